//! The messages that we send to Firmata.

use super::protocol::{
    CAPABILITY_QUERY, COMMAND_BIT, DIGITAL_MESSAGE, END_SYSEX, I2C_CONFIG, I2C_READ, I2C_REQUEST,
    I2C_WRITE, PIN_MODE_INPUT, PIN_MODE_OUTPUT, REPORT_DIGITAL, REPORT_VERSION, SET_PIN_MODE,
    START_SYSEX, to_pairs,
};
use crate::signal::Device;

#[derive(Clone, Copy)]
pub enum Request<'a> {
    /// Closes a sysex that was left half sent, which would swallow all that follows. Otherwise it
    /// does nothing.
    EndSysex,
    Version,
    Capabilities,
    MakeInput {
        pin: u8,
    },
    /// Makes a pin an output, which starts low.
    MakeOutput {
        pin: u8,
    },
    /// Sets all outputs among pins 0 to 7 at once, a bit each. A 1 for an input switches its
    /// pull-up on.
    SetPort {
        levels: u8,
    },
    /// Reports the inputs among those pins once. Reporting is switched on, which sends them, and
    /// straight off again.
    ReadPort,
    StopPortReports,
    StartI2c,
    I2cWrite {
        device: Device,
        bytes: &'a [u8],
    },
    I2cRead {
        device: Device,
        length: u8,
    },
}

impl Request<'_> {
    pub fn encode(self) -> Vec<u8> {
        match self {
            Self::EndSysex => vec![END_SYSEX],
            Self::Version => vec![REPORT_VERSION],
            Self::Capabilities => sysex(&[CAPABILITY_QUERY], &[]),
            Self::MakeInput { pin } => vec![SET_PIN_MODE, pin, PIN_MODE_INPUT],
            Self::MakeOutput { pin } => vec![SET_PIN_MODE, pin, PIN_MODE_OUTPUT],
            Self::SetPort { levels } => vec![DIGITAL_MESSAGE, levels & !COMMAND_BIT, levels >> 7],
            Self::ReadPort => vec![REPORT_DIGITAL, 1, REPORT_DIGITAL, 0],
            Self::StopPortReports => vec![REPORT_DIGITAL, 0],
            // The value is a delay before each read, which our chips do not need.
            Self::StartI2c => sysex(&[I2C_CONFIG], &[0]),
            Self::I2cWrite { device, bytes } => sysex(&[I2C_REQUEST, device.0, I2C_WRITE], bytes),
            Self::I2cRead { device, length } => {
                sysex(&[I2C_REQUEST, device.0, I2C_READ], &[length])
            }
        }
    }
}

fn sysex(header: &[u8], values: &[u8]) -> Vec<u8> {
    [&[START_SYSEX], header, &to_pairs(values), &[END_SYSEX]].concat()
}
