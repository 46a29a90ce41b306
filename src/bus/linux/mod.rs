//! An I²C adapter that Linux drives, as `/dev/i2c-N`: an MCP2221, a CP2112, a Raspberry Pi's pins
//! or a VGA port's.
//!
//! The source is the kernel's i2c-dev and its adapter drivers. A computer's own buses look just the
//! same, and a stray write there can leave it unable to start. So only the chosen bus is opened,
//! and only the chip's address goes on it.

mod adapters;
#[cfg(target_os = "linux")]
mod device;
#[cfg(target_os = "linux")]
mod i2c;
#[cfg(all(test, target_os = "linux"))]
mod tests;

pub use adapters::{Adapter, adapters};

use super::{Bus, BusError, Limits, Settings};
use crate::signal::Wiring;

/// The kernel sets the speed.
pub const SPEEDS_KHZ: [u32; 0] = [];

/// What every known adapter can carry.
const LIMITS: Limits = Limits { write_bytes: 32, read_bytes: 32 };

const I2C_ONLY: BusError = BusError::Unsupported {
    reason: "A Linux I²C adapter has only two wires, and this chip needs three. Choose another \
             bridge.",
};

/// Sends nothing. The kernel finishes every transaction that it starts, so there is no state to
/// recover or restore.
pub fn connect(settings: &Settings, wiring: Wiring) -> Result<Box<dyn Bus>, BusError> {
    match wiring {
        Wiring::I2c => open(&settings.port),
        Wiring::ThreeWire | Wiring::NineBit => Err(I2C_ONLY),
    }
}

pub fn limits(_wiring: Wiring) -> Limits {
    LIMITS
}

/// An estimate for a USB adapter. A built-in one is about three times as fast.
pub fn bytes_per_second(_wiring: Wiring) -> f64 {
    3000.0
}

#[cfg(target_os = "linux")]
fn open(port: &str) -> Result<Box<dyn Bus>, BusError> {
    Ok(Box::new(i2c::I2c::connect(port, &adapters(), device::open)?))
}

#[cfg(not(target_os = "linux"))]
fn open(_port: &str) -> Result<Box<dyn Bus>, BusError> {
    Err(BusError::Unsupported {
        reason: "Only Linux has /dev/i2c adapters. Choose another bridge.",
    })
}
