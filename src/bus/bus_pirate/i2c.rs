//! I²C through a Bus Pirate, with SDA on its MOSI pin and SCL on its CLK pin.

use std::time::Duration;

use super::binary_mode::{BinaryMode, REPLY_TIMEOUT};
use super::speed::Speed;
use crate::bus::serial::Link;
use crate::bus::{Bus, BusError, Limits, RESERVED_DEVICE, Settings};
use crate::signal::Transaction;

/// Leads from bit-bang mode to I²C mode.
const I2C_MODE: u8 = 0x02;
const I2C_MODE_NAME: &[u8] = b"I2C1";

const STOP: u8 = 0x03;
/// START, write, read, STOP. The two counts follow, high byte first, and then the bytes to write. The firmware
/// collects them all before it starts, so this is the one command that may be sent in a burst.
const WRITE_THEN_READ: u8 = 0x08;
/// Feeds a v4's pull-ups from its own 5 V rail.
const PULL_UP_TO_5V: u8 = 0x52;
const SET_PERIPHERALS: u8 = 0x40;
const POWER_ON: u8 = 1 << 3;
const PULL_UPS_ON: u8 = 1 << 2;

/// For the supply to rise and the chip to leave reset. A guess: a scope on a board's RESET pin would settle it.
const POWER_UP_TIME: Duration = Duration::from_millis(200);

pub struct BusPirate {
    mode: BinaryMode,
    speed: Speed,
}

impl BusPirate {
    pub fn connect(link: Link, settings: &Settings) -> Result<Self, BusError> {
        let mut mode = BinaryMode::enter(link)?;
        mode.select_protocol(I2C_MODE, I2C_MODE_NAME)?;
        let mut pirate = Self { mode, speed: Speed::at_most(settings.speed_khz) };
        pirate.configure(settings)?;
        pirate.check_lines()?;
        Ok(pirate)
    }

    fn configure(&mut self, settings: &Settings) -> Result<(), BusError> {
        self.mode.command(self.speed.command())?;
        let mut peripherals = SET_PERIPHERALS;
        if settings.pull_ups {
            // A v3 refuses this, and so does a v4 with a voltage on its Vpu pin. Both then pull up to that pin.
            self.mode.request(&[PULL_UP_TO_5V], REPLY_TIMEOUT)?;
            peripherals |= PULL_UPS_ON;
        }
        if settings.power {
            peripherals |= POWER_ON;
        }
        self.mode.command(peripherals)?;
        if settings.power {
            self.mode.link.pause(POWER_UP_TIME)?;
        }
        Ok(())
    }

    /// A data line that stays low acknowledges everything, and would make every write look like a success.
    fn check_lines(&mut self) -> Result<(), BusError> {
        // A chip that was cut off in a read holds the line too, but the first probe's clock pulses free it.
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

    fn transfer(&mut self, transaction: &Transaction) -> Result<Vec<u8>, BusError> {
        self.limits().check(transaction)?;
        let sent = transaction.sent_bytes();
        let [writes, reads] = [sent.len(), transaction.reply_length()]
            .map(|count| u16::try_from(count).expect("the limits keep counts far below 65536"));
        let command = [&[WRITE_THEN_READ][..], &writes.to_be_bytes(), &reads.to_be_bytes(), &sent].concat();

        let acknowledged = self.mode.request(&command, REPLY_TIMEOUT + self.speed.time_for(writes + reads))?;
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
        // A transfer that was cut short may have left the bus open. Leaving binary mode skips over the reply.
        self.mode.link.ignore_cancel();
        let _ = self.mode.link.send(&[STOP]);
    }
}
