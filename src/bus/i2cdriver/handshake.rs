//! Brings an I2CDriver from any state to taking commands, and learns how it was set up.

use std::time::Duration;

use crate::bus::serial::Dialogue;
use crate::bus::{Bridge, BusError};

/// Ends the monitor, capture and bit-bang modes. As a command it does nothing.
const FILLER: u8 = b'@';
/// The most that a half-sent command can be waiting for. The firmware would wait for ever.
const LONGEST_OPERAND: usize = 64;
const ECHO: u8 = b'e';
const STATUS: u8 = b'?';
const STATUS_LENGTH: usize = 80;

const MODE_EXIT_TIME: Duration = Duration::from_millis(50);
/// Enough for a bridge that is still starting.
const PATIENCE: Duration = Duration::from_secs(4);

const NOT_AN_I2CDRIVER: BusError = BusError::NotThatBridge { bridge: Bridge::I2cDriver };

/// What the bridge keeps until it restarts.
#[derive(Clone, Copy)]
pub struct Setup {
    pub speed_khz: u32,
    /// One bit for each resistor.
    pub pull_ups: u8,
}

pub fn greet(dialogue: &mut Dialogue) -> Result<Setup, BusError> {
    let deadline = dialogue.link.deadline_in(PATIENCE);
    while !dialogue.link.has_passed(deadline) {
        match resynchronise(dialogue) {
            Ok(()) => {
                return parse_status(&dialogue.ask(&[STATUS], STATUS_LENGTH)?)
                    .ok_or(NOT_AN_I2CDRIVER);
            }
            Err(BusError::Timeout | BusError::Protocol { .. }) => {}
            Err(error) => return Err(error),
        }
    }
    Err(NOT_AN_I2CDRIVER)
}

/// Also proves that the bridge has carried out every command before it.
pub fn echo(dialogue: &mut Dialogue, byte: u8) -> Result<(), BusError> {
    dialogue.expect(&[ECHO, byte], &[byte])
}

fn resynchronise(dialogue: &mut Dialogue) -> Result<(), BusError> {
    let link = &mut dialogue.link;
    link.send(&[FILLER])?;
    link.pause(MODE_EXIT_TIME)?;
    link.send(&[FILLER; LONGEST_OPERAND])?;
    link.drain(link.deadline_in(4 * MODE_EXIT_TIME))?;
    // The last two would work the bus if taken for commands, so they go only to a bridge that is in
    // step.
    [0x55, 0x00, 0xFF, 0xAA].into_iter().try_for_each(|byte| echo(dialogue, byte))
}

/// The line is `[product serial uptime volts mA °C mode SDA SCL kHz pull-ups CRC]`, padded with
/// spaces.
fn parse_status(line: &[u8]) -> Option<Setup> {
    let text = str::from_utf8(line).ok()?.strip_prefix("[i2cdriver")?.strip_suffix(']')?;
    let mut fields = text.split_whitespace().skip(9);
    Some(Setup {
        speed_khz: fields.next()?.parse().ok()?,
        pull_ups: u8::from_str_radix(fields.next()?, 16).ok()?,
    })
}
