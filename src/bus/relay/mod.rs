//! A board whose own firmware carries our transactions to the chip, and takes them over its serial
//! console.
//!
//! The protocol is ours, and later releases keep it: see `docs/relay.md`. The board's side is in
//! `assets/relay/`.

mod console;
mod driver;
mod frame;
mod protocol;
#[cfg(test)]
mod tests;

use std::hash::{BuildHasher, RandomState};

use console::Console;
use driver::Relay;

use super::serial::Link;
use super::{Bus, BusError, Limits};
use crate::signal::Wiring;

pub const BAUD: u32 = 115_200;

/// Waits for the board to start, and makes sure that it has a bus of this kind.
pub fn connect(link: Link, wiring: Wiring) -> Result<Box<dyn Bus>, BusError> {
    // A random start keeps the replies to an earlier connection from passing for ours.
    let first_sequence = RandomState::new().hash_one(()) as u16;
    Ok(Box::new(Relay::connect(Console::new(link, first_sequence), wiring)?))
}

/// Those of the handler as it is shipped, on either bus. A board reports its own.
pub fn limits(_wiring: Wiring) -> Limits {
    Limits { write_bytes: 32, read_bytes: 32 }
}

/// An estimate, not a measurement: a full write takes 8 ms on the serial line, about 4 ms in USB,
/// and 3 ms on I²C or under 1 ms on three wires.
pub fn bytes_per_second(wiring: Wiring) -> f64 {
    match wiring {
        Wiring::I2c => 2100.0,
        Wiring::ThreeWire | Wiring::NineBit => 2500.0,
    }
}
