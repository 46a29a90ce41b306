//! Excamera's I2CDriver and I2CMini.
//!
//! The source is the I2CDriver's firmware and its maker's clients (jamesbowman/i2cdriver). Its
//! supply pin and its own pull-ups are 3.3 V, which a 5 V chip need not take for a high.

mod handshake;
mod i2c;
#[cfg(test)]
mod tests;

use i2c::I2cDriver;

use super::serial::{Dialogue, Link};
use super::{Bus, BusError, Limits, Settings};
use crate::signal::Wiring;

pub const BAUD: u32 = 1_000_000;
pub const SPEEDS_KHZ: [u32; 2] = [100, 400];

/// The bridge has no limit of its own. These take about a tenth of a second.
const LIMITS: Limits = Limits { write_bytes: 256, read_bytes: 256 };

const I2C_ONLY: BusError = BusError::Unsupported {
    reason: "An I2CDriver has only the two wires of I²C, and this chip needs three. Choose \
             another bridge.",
};

pub fn connect(link: Link, settings: &Settings, wiring: Wiring) -> Result<Box<dyn Bus>, BusError> {
    match wiring {
        Wiring::I2c => Ok(Box::new(I2cDriver::connect(Dialogue::new(link), settings)?)),
        Wiring::ThreeWire | Wiring::NineBit => Err(I2C_ONLY),
    }
}

pub fn limits(_wiring: Wiring) -> Limits {
    LIMITS
}

/// An estimate: each block of 64 bytes waits up to 16 ms in the FTDI serial chip.
pub fn bytes_per_second(_wiring: Wiring) -> f64 {
    2500.0
}
