//! I²C through a USB-ISS, with SCL on I/O3 and SDA on I/O4. Each transaction is one command.

use super::OTHER_WIRING;
use super::module::{ALL_INPUTS, Module, SUCCESS};
use crate::bus::{Bus, BusError, Limits, RESERVED_DEVICE, speed_index};
use crate::signal::Transaction;

pub const SPEEDS_KHZ: [u32; 4] = [20, 50, 100, 400];
/// The software I²C mode for each of [`SPEEDS_KHZ`]. The hardware ones can hang the module while
/// SCL is held low.
const MODES: [u8; 4] = [0x20, 0x30, 0x40, 0x50];

/// A command must stay under 60 bytes, its steps included.
pub const LIMITS: Limits = Limits { write_bytes: 50, read_bytes: 48 };

/// Runs a list of steps. It is the only command whose reads report a missing acknowledgement.
const DIRECT: u8 = 0x57;
const START: u8 = 0x01;
const STOP: u8 = 0x03;
const NACK_NEXT_READ: u8 = 0x04;
/// `READ` and `WRITE` take the count, less one, in their low bits.
const READ: u8 = 0x20;
const WRITE: u8 = 0x30;
const STEP_BYTES: usize = 16;

const NOT_ACKNOWLEDGED: [u8; 2] = [0x00, 0x01];

pub struct I2c {
    module: Module,
}

impl I2c {
    pub fn connect(mut module: Module, speed_khz: u32) -> Result<Self, BusError> {
        let speed = speed_index(&SPEEDS_KHZ, speed_khz);
        module.set_mode(MODES[speed], ALL_INPUTS)?;
        let mut bus = Self { module };
        // A low data line acknowledges everything. If a chip that was cut off holds it, the first
        // probe frees it.
        for _ in 0..2 {
            let reply = bus.run(&Transaction::I2cRead { device: RESERVED_DEVICE, length: 1 })?;
            if reply.is_none() {
                return Ok(bus);
            }
        }
        Err(BusError::BusHeldLow)
    }

    /// Carries a transaction out. Returns the bytes read, or `None` if a byte went unacknowledged.
    fn run(&mut self, transaction: &Transaction) -> Result<Option<Vec<u8>>, BusError> {
        let dialogue = &mut self.module.dialogue;
        let length = transaction.reply_length();
        let status = dialogue.ask(&command(transaction), 2)?;
        if status == [SUCCESS, length as u8] {
            dialogue.receive(length).map(Some)
        } else if status == NOT_ACKNOWLEDGED {
            // Firmware before version 8 gives up without ending the transaction.
            dialogue.ask(&[DIRECT, STOP], 2).map(|_| None)
        } else {
            Err(BusError::unexpected(&status))
        }
    }

    /// Tells a missing chip from a low clock line, without which no chip can answer. It is a guess
    /// that the pins can be read in an I²C mode, so they count only if SDA shows as high. Shorting
    /// SCL on a real module would settle it.
    fn cause_of_silence(&mut self) -> Result<BusError, BusError> {
        let [.., scl, sda] = self.module.levels()?;
        Ok(if sda && !scl { BusError::BusHeldLow } else { BusError::NoChip })
    }
}

fn command(transaction: &Transaction) -> Vec<u8> {
    let mut command = vec![DIRECT, START];
    for bytes in transaction.sent_bytes().chunks(STEP_BYTES) {
        command.push(WRITE | (bytes.len() - 1) as u8);
        command.extend(bytes);
    }
    if let Some(acknowledged) = transaction.reply_length().checked_sub(1) {
        let counts =
            (0..acknowledged).step_by(STEP_BYTES).map(|done| STEP_BYTES.min(acknowledged - done));
        command.extend(counts.map(|count| READ | (count - 1) as u8));
        command.extend([NACK_NEXT_READ, READ]);
    }
    command.push(STOP);
    command
}

impl Bus for I2c {
    fn limits(&self) -> Limits {
        LIMITS
    }

    fn identity(&self) -> Option<String> {
        Some(self.module.identity())
    }

    fn transfer(&mut self, transaction: &Transaction) -> Result<Vec<u8>, BusError> {
        if matches!(transaction, Transaction::ThreeWire { .. }) {
            return Err(OTHER_WIRING);
        }
        LIMITS.check(transaction)?;
        match self.run(transaction)? {
            Some(bytes) => Ok(bytes),
            None => Err(self.cause_of_silence()?),
        }
    }
}
