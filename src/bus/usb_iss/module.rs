//! The module itself: finding it, choosing its mode, and putting that back afterwards.

use std::time::Duration;

use super::SPEC;
use crate::bus::BusError;
use crate::bus::serial::{Dialogue, Link};

const SETUP: u8 = 0x5A;
const IDENTIFY: u8 = 0x01;
const SET_MODE: u8 = 0x02;
const GET_PINS: u8 = 0x64;
const MODULE_ID: u8 = 0x07;
pub const SUCCESS: u8 = 0xFF;

pub const PIN_MODE: u8 = 0x00;
const I2C_MODES: [u8; 7] = [0x20, 0x30, 0x40, 0x50, 0x60, 0x70, 0x80];

/// The silence after which the module has forgotten any part of a command.
const FORGETTING_TIME: Duration = Duration::from_millis(500);
/// A time-out that is long enough for a module that is still starting.
const CONNECT_TIMEOUT: Duration = Duration::from_millis(4500);

/// What a pin does, with the manual's codes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Drive {
    Low = 0,
    High = 1,
    Input = 2,
}

/// What each of I/O1 to I/O4 does. The I²C modes take the last two for themselves.
pub type Drives = [Drive; 4];
pub const ALL_INPUTS: Drives = [Drive::Input; 4];

/// A USB-ISS that has answered. Dropping it puts its mode back.
pub struct Module {
    pub dialogue: Dialogue,
    /// How the pins are left at the end. No command tells how they were found.
    pub resting_drives: Drives,
    found_mode: u8,
    firmware_version: u8,
}

impl Module {
    /// Makes sure that the device is a USB-ISS. It sends nothing but that question, since the other
    /// setup commands mean other things to the older USB-I2C.
    pub fn identify(link: Link) -> Result<Self, BusError> {
        let mut dialogue = Dialogue::new(link);
        let deadline = dialogue.link.deadline_in(CONNECT_TIMEOUT);
        while !dialogue.link.has_passed(deadline) {
            dialogue.link.pause(FORGETTING_TIME)?;
            match ask_identity(&mut dialogue) {
                Ok(Some([_, firmware_version, found_mode])) => {
                    let resting_drives = ALL_INPUTS;
                    return Ok(Self { dialogue, resting_drives, found_mode, firmware_version });
                }
                Ok(None) | Err(BusError::Timeout) => {}
                Err(error) => return Err(error),
            }
        }
        Err(BusError::NotThatBridge { label: SPEC.label })
    }

    pub fn identity(&self) -> String {
        format!("a USB-ISS with firmware version {}", self.firmware_version)
    }

    pub fn set_mode(&mut self, mode: u8, drives: Drives) -> Result<(), BusError> {
        let pin_count = if I2C_MODES.contains(&mode) { 2 } else { 4 };
        let types = drives[..pin_count].iter().rfold(0, |types, &drive| types << 2 | drive as u8);
        self.dialogue.expect(&[SETUP, SET_MODE, mode, types], &[SUCCESS, 0])
    }

    /// Whether each of I/O1 to I/O4 is high.
    pub fn levels(&mut self) -> Result<[bool; 4], BusError> {
        let bits = self.dialogue.ask(&[GET_PINS], 1)?[0];
        Ok(std::array::from_fn(|pin| bits >> pin & 1 == 1))
    }
}

/// Asks twice for the module's id, its firmware version and its mode. Noise would not say the same
/// thing twice.
fn ask_identity(dialogue: &mut Dialogue) -> Result<Option<[u8; 3]>, BusError> {
    let reply = dialogue.ask(&[SETUP, IDENTIFY], 3)?;
    if reply[0] != MODULE_ID {
        return Ok(None);
    }
    let repeated = dialogue.ask(&[SETUP, IDENTIFY], 3)?;
    Ok(reply.try_into().ok().filter(|reply: &[u8; 3]| repeated == reply))
}

impl Drop for Module {
    fn drop(&mut self) {
        self.dialogue.prepare_to_close();
        // The SPI and serial modes need a rate that cannot be read back, and would drive the chip's
        // lines.
        let mode = if I2C_MODES.contains(&self.found_mode) { self.found_mode } else { PIN_MODE };
        let _ = self.set_mode(mode, self.resting_drives);
    }
}
