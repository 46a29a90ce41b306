//! I²C through a Bus Pirate, with SDA on its MOSI pin and SCL on its CLK pin.

use super::binary_mode::{BinaryMode, Protocol, REPLY_TIMEOUT};
use super::setup::configure;
use super::speed::{Speed, USUAL_LIMITS};
use super::{ROUND_TRIP, SERIAL_BYTES_PER_SECOND};
use crate::bus::serial::Link;
use crate::bus::{Bus, BusError, BusOptions, Limits, RESERVED_DEVICE};
use crate::signal::Transaction;

const STOP: u8 = 0x03;
/// The command for START, write, read and STOP. The two counts follow, high byte first, and then
/// the bytes to write. The firmware collects them all before it starts, so this is the one command
/// that may be sent in a burst.
const WRITE_THEN_READ: u8 = 0x08;

/// Roughly how fast a v3 writes or reads at the usual speed. A write crosses the serial line, then
/// the bus, and then its answer comes back.
pub const fn bytes_per_second() -> f64 {
    let bytes = USUAL_LIMITS.write_bytes as f64;
    let serial_seconds = (bytes + 7.0) / SERIAL_BYTES_PER_SECOND;
    let bus_seconds = (bytes + 1.0) * 9.0 / (1000.0 * BusOptions::USUAL_SPEED_KHZ as f64);
    bytes / (serial_seconds + bus_seconds + ROUND_TRIP.as_secs_f64())
}

pub struct BusPirate {
    mode: BinaryMode,
    speed: Speed,
}

impl BusPirate {
    pub fn connect(link: Link, options: &BusOptions) -> Result<Self, BusError> {
        let mut mode = BinaryMode::enter(link)?;
        configure(&mut mode, Protocol::I2c, options)?;
        let mut pirate = Self { mode, speed: Speed::at_most(options.speed_khz) };
        pirate.check_lines()?;
        Ok(pirate)
    }

    /// Fails if the data line stays low. Such a line acknowledges everything, and would make every
    /// write look like a success.
    fn check_lines(&mut self) -> Result<(), BusError> {
        // A chip that was cut off in a read holds the line too, but the first probe's clock pulses
        // free it.
        for _ in 0..2 {
            match self.transfer(&Transaction::I2cRead { device: RESERVED_DEVICE, length: 1 }) {
                Ok(_) => {}
                Err(BusError::NoChip) => return Ok(()),
                Err(error) => return Err(error),
            }
        }
        Err(BusError::BusHeldLow)
    }
}

impl Bus for BusPirate {
    fn limits(&self) -> Limits {
        self.speed.limits()
    }

    fn identity(&self) -> Option<String> {
        Some(Protocol::I2c.identity())
    }

    fn transfer(&mut self, transaction: &Transaction) -> Result<Vec<u8>, BusError> {
        if matches!(transaction, Transaction::ThreeWire { .. }) {
            return Err(BusError::Unsupported {
                reason: "The Bus Pirate is set up for I²C. Connect again for this chip.",
            });
        }
        self.limits().check(transaction)?;
        let sent = transaction.sent_bytes();
        let [writes, reads] = [sent.len(), transaction.reply_length()]
            .map(|count| u16::try_from(count).expect("the limits keep counts far below 65536"));
        let command =
            [&[WRITE_THEN_READ][..], &writes.to_be_bytes(), &reads.to_be_bytes(), &sent].concat();

        let acknowledged =
            self.mode.request(&command, REPLY_TIMEOUT + self.speed.time_for(writes + reads))?;
        if !acknowledged {
            // The firmware gives up without ending the transaction.
            self.mode.command(STOP)?;
            return Err(BusError::NoChip);
        }
        let deadline = self.mode.link.deadline_in(REPLY_TIMEOUT);
        (0..reads).map(|_| self.mode.link.receive(deadline)).collect()
    }
}

impl Drop for BusPirate {
    fn drop(&mut self) {
        // A transfer that was cut short may have left the bus open. Leaving binary mode skips over
        // the reply.
        self.mode.link.ignore_cancel();
        let _ = self.mode.link.send(&[STOP]);
    }
}
