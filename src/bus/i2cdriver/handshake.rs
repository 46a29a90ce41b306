//! Brings an I2CDriver from any state to taking commands, and learns how it was set up.

use std::time::Duration;

use super::SPEC;
use crate::bus::BusError;
use crate::bus::serial::Dialogue;

/// Ends the monitor, capture and bit-bang modes. As a command it does nothing.
const FILLER: u8 = b'@';
/// The most that a half-sent command can be waiting for. The firmware would wait for ever.
const LONGEST_OPERAND: usize = 64;
const ECHO: u8 = b'e';
const STATUS: u8 = b'?';
const STATUS_LENGTH: usize = 80;

const MODE_EXIT_TIME: Duration = Duration::from_millis(50);
/// A time-out that is long enough for a bridge that is still starting.
const CONNECT_TIMEOUT: Duration = Duration::from_secs(4);

const NOT_AN_I2CDRIVER: BusError = BusError::NotThatBridge { label: SPEC.label };

/// The settings that the bridge keeps until it restarts.
#[derive(Clone, Copy)]
pub struct Setup {
    pub speed_khz: u32,
    /// The pull-ups that are on, with one bit for each resistor.
    pub pull_ups: u8,
}

/// What the bridge says about itself.
pub struct Status {
    /// The product's name and its serial number.
    pub identity: String,
    pub setup: Setup,
}

/// Gets in step with the bridge, and asks for its status.
pub fn greet(dialogue: &mut Dialogue) -> Result<Status, BusError> {
    let deadline = dialogue.link.deadline_in(CONNECT_TIMEOUT);
    while !dialogue.link.has_passed(deadline) {
        match resynchronise(dialogue) {
            Ok(()) => {
                let line = dialogue.ask(&[STATUS], STATUS_LENGTH)?;
                return parse_status(&line).ok_or(NOT_AN_I2CDRIVER);
            }
            Err(BusError::Timeout | BusError::Protocol { .. }) => {}
            Err(error) => return Err(error),
        }
    }
    Err(NOT_AN_I2CDRIVER)
}

/// Has the bridge echo a byte, which also proves that the bridge has carried out every command
/// before it.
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

/// Reads the status line, which is `[product serial uptime volts mA °C mode SDA SCL kHz pull-ups
/// CRC]`, padded with spaces.
fn parse_status(line: &[u8]) -> Option<Status> {
    let text = str::from_utf8(line).ok().filter(|text| text.starts_with("[i2cdriver"))?;
    let fields: Vec<_> = text[1..].strip_suffix(']')?.split_whitespace().collect();
    let [product, serial, _, _, _, _, _, _, _, speed_khz, pull_ups, ..] = fields[..] else {
        return None;
    };
    let setup = Setup {
        speed_khz: speed_khz.parse().ok()?,
        pull_ups: u8::from_str_radix(pull_ups, 16).ok()?,
    };
    Some(Status { identity: format!("{product} {serial}"), setup })
}
