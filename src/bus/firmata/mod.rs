//! An Arduino that runs StandardFirmata, the sketch among the Arduino IDE's examples.
//!
//! The source is the firmware (firmata/arduino, 2.3 to 2.5.9) and the AVR core's Wire library,
//! which drives the bus.

mod board;
mod i2c;
mod pins;
mod protocol;
mod reply;
mod request;
#[cfg(test)]
mod tests;
mod three_wire;

use std::time::Duration;

use i2c::{Firmata, LIMITS};
use three_wire::ThreeWire;

use super::serial::Link;
use super::{Bus, BusError, Limits, Settings};
use crate::signal::Wiring;

pub const BAUD: u32 = 57_600;
const SERIAL_BYTES_PER_SECOND: f64 = BAUD as f64 / 10.0;
/// What USB adds to an exchange with an Uno. A guess: timing a version request on a real one would
/// settle it.
const ROUND_TRIP: Duration = Duration::from_millis(4);

/// The firmware has no command to change the speed.
pub const SPEEDS_KHZ: [u32; 1] = [100];

/// Arduino's two vendor ids. Clones have generic serial chips.
pub const USB_VENDORS: [u16; 2] = [0x2341, 0x2A03];

/// Waits for the board to start, and sets it up for the chip's kind of bus. It has no use for any
/// of the settings.
pub fn connect(link: Link, _settings: &Settings, wiring: Wiring) -> Result<Box<dyn Bus>, BusError> {
    Ok(match wiring {
        Wiring::I2c => Box::new(Firmata::connect(link)?),
        Wiring::ThreeWire | Wiring::NineBit => Box::new(ThreeWire::connect(link)?),
    })
}

/// With firmware 2.4 or later.
pub fn limits(wiring: Wiring) -> Limits {
    match wiring {
        Wiring::I2c => LIMITS,
        Wiring::ThreeWire | Wiring::NineBit => three_wire::LIMITS,
    }
}

/// Roughly how fast an Uno writes. On three wires it reads at about 60 % of that.
pub fn bytes_per_second(wiring: Wiring) -> f64 {
    match wiring {
        Wiring::I2c => i2c::bytes_per_second(),
        Wiring::ThreeWire | Wiring::NineBit => three_wire::bytes_per_second(),
    }
}
