//! The messages that we send to Firmata.

use super::protocol::{
    CAPABILITY_QUERY, END_SYSEX, I2C_CONFIG, I2C_READ, I2C_REQUEST, I2C_WRITE, PIN_MODE_INPUT, REPORT_VERSION,
    SET_PIN_MODE, START_SYSEX, to_pairs,
};
use crate::signal::Device;

#[derive(Clone, Copy)]
pub enum Request<'a> {
    /// Closes a sysex that was left half sent, which would swallow all that follows. Otherwise it does nothing.
    EndSysex,
    Version,
    Capabilities,
    MakeInput {
        pin: u8,
    },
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
            // The value is a delay before each read, which our chips do not need.
            Self::StartI2c => sysex(&[I2C_CONFIG], &[0]),
            Self::I2cWrite { device, bytes } => sysex(&[I2C_REQUEST, device.0, I2C_WRITE], bytes),
            Self::I2cRead { device, length } => sysex(&[I2C_REQUEST, device.0, I2C_READ], &[length]),
        }
    }
}

fn sysex(header: &[u8], values: &[u8]) -> Vec<u8> {
    [&[START_SYSEX], header, &to_pairs(values), &[END_SYSEX]].concat()
}
