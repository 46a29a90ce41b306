//! I²C through an I2CDriver, one step of a transaction at a time.

use super::handshake::{self, Setup, Status};
use super::{I2C_ONLY, LIMITS, SPEEDS_KHZ};
use crate::bus::serial::Dialogue;
use crate::bus::{Bus, BusError, BusOptions, Limits};
use crate::signal::{Device, Transaction};

const START: u8 = b's';
const STOP: u8 = b'p';
/// `WRITE` and `READ_LAST_BLOCK` take the count, less one, in their low bits.
const WRITE: u8 = 0xC0;
const READ_LAST_BLOCK: u8 = 0x80;
/// Reads a block and acknowledges its last byte too, so that the device goes on sending.
const READ_BLOCK: u8 = b'a';
const BLOCK_BYTES: usize = 64;
/// Sends ten clock pulses and a STOP. The reply holds the levels of the lines.
const RESET_BUS: u8 = b'x';
const SET_100_KHZ: u8 = b'1';
const SET_400_KHZ: u8 = b'4';
const SET_PULL_UPS: u8 = b'u';
/// 4.7 kΩ from each line to 3.3 V.
const USUAL_PULL_UPS: u8 = 0x24;

const NACK: u8 = 0x30;
const ACK: u8 = 0x31;
/// The statuses with the flag for a time-out or for lost arbitration: a line did not rise when it
/// was let go.
const LINE_FAULTS: std::ops::RangeInclusive<u8> = 0x32..=0x37;
const BOTH_LINES_HIGH: u8 = 0x33;

#[derive(Clone, Copy)]
enum Phase {
    Idle,
    Writing,
    Reading,
}

pub struct I2cDriver {
    dialogue: Dialogue,
    /// The bridge as it was found, and as it is to be left.
    found: Status,
    phase: Phase,
}

impl I2cDriver {
    pub fn connect(mut dialogue: Dialogue, options: &BusOptions) -> Result<Self, BusError> {
        let found = handshake::greet(&mut dialogue)?;
        let mut driver = Self { dialogue, found, phase: Phase::Idle };
        let pull_ups = if options.pull_ups { USUAL_PULL_UPS } else { 0 };
        driver.set_up(Setup { speed_khz: options.speed_khz, pull_ups })?;
        driver.reset_bus()?;
        Ok(driver)
    }

    fn set_up(&mut self, setup: Setup) -> Result<(), BusError> {
        let speed = if setup.speed_khz >= SPEEDS_KHZ[1] { SET_400_KHZ } else { SET_100_KHZ };
        for command in [&[speed][..], &[SET_PULL_UPS, setup.pull_ups]] {
            self.dialogue.link.send(command)?;
            handshake::echo(&mut self.dialogue, 0)?;
        }
        Ok(())
    }

    fn reset_bus(&mut self) -> Result<(), BusError> {
        match self.dialogue.ask(&[RESET_BUS], 1)?[0] {
            BOTH_LINES_HIGH => Ok(()),
            0x30..BOTH_LINES_HIGH => Err(BusError::BusHeldLow),
            other => Err(BusError::unexpected(&[other])),
        }
    }

    fn write(&mut self, device: Device, bytes: &[u8]) -> Result<(), BusError> {
        self.phase = Phase::Writing;
        self.send_acknowledged(&[START, device.write_byte()])?;
        for block in bytes.chunks(BLOCK_BYTES) {
            self.send_acknowledged(&[&[WRITE | (block.len() - 1) as u8], block].concat())?;
        }
        self.stop()
    }

    fn read(&mut self, device: Device, length: usize) -> Result<Vec<u8>, BusError> {
        self.phase = Phase::Reading;
        self.send_acknowledged(&[START, device.read_byte()])?;
        let mut bytes = Vec::new();
        while length - bytes.len() > BLOCK_BYTES {
            bytes.extend(self.dialogue.ask(&[READ_BLOCK, BLOCK_BYTES as u8], BLOCK_BYTES)?);
        }
        let rest = length - bytes.len();
        bytes.extend(self.dialogue.ask(&[READ_LAST_BLOCK | (rest - 1) as u8], rest)?);
        self.stop()?;
        Ok(bytes)
    }

    /// Sends a command, and fails unless the chip acknowledges. The status covers only the
    /// command's last byte.
    fn send_acknowledged(&mut self, command: &[u8]) -> Result<(), BusError> {
        match self.dialogue.ask(command, 1)?[0] {
            ACK => Ok(()),
            NACK => self.stop().and(Err(BusError::NoChip)),
            status if LINE_FAULTS.contains(&status) => Err(BusError::BusHeldLow),
            other => Err(BusError::unexpected(&[other])),
        }
    }

    fn stop(&mut self) -> Result<(), BusError> {
        self.dialogue.link.send(&[STOP])?;
        self.phase = Phase::Idle;
        Ok(())
    }
}

impl Bus for I2cDriver {
    fn limits(&self) -> Limits {
        LIMITS
    }

    fn identity(&self) -> Option<String> {
        Some(self.found.identity.clone())
    }

    fn transfer(&mut self, transaction: &Transaction) -> Result<Vec<u8>, BusError> {
        LIMITS.check(transaction)?;
        match transaction {
            Transaction::I2cWrite { device, bytes } => {
                self.write(*device, bytes).map(|()| Vec::new())
            }
            Transaction::I2cRead { device, length } => self.read(*device, *length),
            Transaction::ThreeWire { .. } | Transaction::NineBit(_) => Err(I2C_ONLY),
        }
    }
}

impl Drop for I2cDriver {
    fn drop(&mut self) {
        self.dialogue.prepare_to_close();
        // A device that is sending needs clock pulses to let go of SDA. One that is listening would
        // store them as data.
        let _ = match self.phase {
            Phase::Idle => Ok(()),
            Phase::Writing => self.stop(),
            Phase::Reading => self.reset_bus(),
        };
        let _ = self.set_up(self.found.setup);
    }
}
