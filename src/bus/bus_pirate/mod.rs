//! The Bus Pirate v3 and v4, through their binary protocol BBIO1.
//!
//! The source is the firmware (BusPirate/Bus_Pirate, v6.1 to v8.0). Old and new builds differ in
//! places, and the driver keeps to the commands on which they agree.

mod binary_mode;
mod i2c;
mod raw_wire;
mod setup;
mod speed;
#[cfg(test)]
mod tests;
mod three_wire;

use std::time::Duration;

use i2c::BusPirate;
pub use speed::SPEEDS_KHZ;
use speed::usual_limits;
use three_wire::ThreeWire;

use super::ports::UsbId;
use super::serial::Link;
use super::{Bus, BusError, Limits, Settings};
use crate::signal::Wiring;

pub const BAUD: u32 = 115_200;
const SERIAL_BYTES_PER_SECOND: f64 = BAUD as f64 / 10.0;
/// By default a v3's FTDI chip holds a short reply back for this long. A v4 is quicker.
const ROUND_TRIP: Duration = Duration::from_millis(16);

/// The v3 is missing here, because it has the id of every other FTDI serial chip.
pub const USB_IDS: [UsbId; 2] = [V4, V5_OR_V6];
const V4: UsbId = UsbId { vendor: 0x04D8, product: 0xFB00 };
const V5_OR_V6: UsbId = UsbId { vendor: 0x1209, product: 0x7331 };

const SPI_ONLY: BusError = BusError::Unsupported {
    reason: "This is a Bus Pirate 5 or 6, whose legacy binary mode speaks only SPI. Use a Bus \
             Pirate v3 or v4, or another bridge.",
};

/// Finds the bridge in whatever state it was left, and sets it up for the chip's kind of bus.
pub fn connect(link: Link, settings: &Settings, wiring: Wiring) -> Result<Box<dyn Bus>, BusError> {
    Ok(match wiring {
        Wiring::I2c => Box::new(BusPirate::connect(link, settings)?),
        Wiring::ThreeWire | Wiring::NineBit => Box::new(ThreeWire::connect(link, settings)?),
    })
}

/// At the usual speed.
pub fn limits(wiring: Wiring) -> Limits {
    match wiring {
        Wiring::I2c => usual_limits(),
        Wiring::ThreeWire | Wiring::NineBit => three_wire::LIMITS,
    }
}

/// Roughly how fast a v3 writes. Reading is about as fast.
pub fn bytes_per_second(wiring: Wiring) -> f64 {
    match wiring {
        Wiring::I2c => i2c::bytes_per_second(),
        Wiring::ThreeWire | Wiring::NineBit => three_wire::bytes_per_second(),
    }
}

/// Refuses a 5 or 6 by its id. Unless it is in its legacy mode, it would never answer and give
/// itself away.
pub fn check_model(id: Option<UsbId>) -> Result<(), BusError> {
    if id == Some(V5_OR_V6) { Err(SPI_ONLY) } else { Ok(()) }
}
