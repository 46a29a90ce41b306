//! Devantech's USB-ISS, as an I²C bridge or as three plain pins.
//!
//! The firmware is closed, so the source is the maker's manual ("USB-ISS Documentation", 2022). The
//! module has 5 V logic with its power link fitted. Without the link it has 3.3 V, and 5 V can
//! damage it; no command tells which.

mod i2c;
mod module;
mod pins;
#[cfg(test)]
mod tests;
mod three_wire;

use i2c::I2c;
pub use i2c::SPEEDS_KHZ;
use module::Module;
use three_wire::ThreeWire;

use super::ports::UsbId;
use super::serial::Link;
use super::{Bus, BusError, Limits, Settings};
use crate::signal::Wiring;

/// The module ignores it.
pub const BAUD: u32 = 115_200;
pub const USB_IDS: [UsbId; 1] = [UsbId { vendor: 0x04D8, product: 0xFFEE }];

const OTHER_WIRING: BusError = BusError::Unsupported {
    reason: "The USB-ISS is set up for another kind of chip. Connect to it again.",
};

pub fn connect(link: Link, settings: &Settings, wiring: Wiring) -> Result<Box<dyn Bus>, BusError> {
    let module = Module::identify(link)?;
    Ok(match wiring {
        Wiring::I2c => Box::new(I2c::connect(module, settings.speed_khz)?),
        Wiring::ThreeWire | Wiring::NineBit => Box::new(ThreeWire::connect(module)?),
    })
}

pub fn limits(wiring: Wiring) -> Limits {
    match wiring {
        Wiring::I2c => i2c::LIMITS,
        Wiring::ThreeWire | Wiring::NineBit => three_wire::LIMITS,
    }
}

/// An estimate, from a millisecond for each USB round trip. On three wires a byte takes 16 to write
/// and 24 to read.
pub fn bytes_per_second(wiring: Wiring) -> f64 {
    match wiring {
        Wiring::I2c => 6000.0,
        Wiring::ThreeWire | Wiring::NineBit => 45.0,
    }
}
