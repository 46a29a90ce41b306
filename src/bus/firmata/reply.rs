//! The messages that Firmata sends, picked out of a stream that also holds boot noise and reports
//! we never asked for.

use super::protocol::{
    CAPABILITY_RESPONSE, COMMAND_BIT, DIGITAL_MESSAGE, END_OF_PIN, END_SYSEX, I2C_REPLY,
    PIN_MODE_I2C, REPORT_FIRMWARE, REPORT_VERSION, START_SYSEX, STRING_DATA, from_pairs,
};
use crate::signal::Device;

/// The version of the protocol, as (major, minor).
pub type Version = (u8, u8);

pub enum Reply {
    Version(Version),
    /// The sketch's name, which it announces whenever it starts.
    Greeting,
    Capabilities {
        i2c_pins: Vec<u8>,
    },
    Text(String),
    /// The inputs among pins 0 to 7, a bit each.
    Port {
        levels: u8,
    },
    I2cData {
        device: Device,
        bytes: Vec<u8>,
    },
}

/// Assembles replies byte by byte.
#[derive(Default)]
pub struct Parser {
    /// All that came since the last message began.
    message: Vec<u8>,
}

impl Parser {
    /// Takes the next byte, and returns the reply that it completes.
    pub fn push(&mut self, byte: u8) -> Option<Reply> {
        // Starting afresh at every command is what brings us back into step after noise.
        if byte & COMMAND_BIT != 0 && byte != END_SYSEX {
            self.message.clear();
        }
        self.message.push(byte);
        let reply = match self.message[..] {
            [REPORT_VERSION, major, minor] => Some(Reply::Version((major, minor))),
            [DIGITAL_MESSAGE, low, high] if high != END_SYSEX => {
                Some(Reply::Port { levels: low | high << 7 })
            }
            [START_SYSEX, kind, ref body @ .., END_SYSEX] => parse_sysex(kind, body),
            [.., END_SYSEX] => None,
            [DIGITAL_MESSAGE | REPORT_VERSION | START_SYSEX, ..] => return None,
            _ => None,
        };
        self.message.clear();
        reply
    }
}

fn parse_sysex(kind: u8, body: &[u8]) -> Option<Reply> {
    match kind {
        REPORT_FIRMWARE => Some(Reply::Greeting),
        CAPABILITY_RESPONSE => Some(Reply::Capabilities { i2c_pins: i2c_pins(body) }),
        STRING_DATA => Some(Reply::Text(String::from_utf8_lossy(&from_pairs(body)).into_owned())),
        I2C_REPLY => match &from_pairs(body)[..] {
            [address, _register, bytes @ ..] => {
                Some(Reply::I2cData { device: Device(*address), bytes: bytes.into() })
            }
            _ => None,
        },
        _ => None,
    }
}

/// A capability response lists, for each pin in turn, pairs of a mode and its resolution.
fn i2c_pins(capabilities: &[u8]) -> Vec<u8> {
    let has_i2c = |modes: &[u8]| modes.iter().step_by(2).any(|&mode| mode == PIN_MODE_I2C);
    let pins = (0..COMMAND_BIT).zip(capabilities.split(|&byte| byte == END_OF_PIN));
    pins.filter_map(|(pin, modes)| has_i2c(modes).then_some(pin)).collect()
}
