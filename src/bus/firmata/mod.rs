//! An Arduino that runs StandardFirmata, the sketch among the Arduino IDE's examples.
//!
//! The source is the firmware (firmata/arduino, 2.3 to 2.5.9) and the AVR core's Wire library, which drives the bus.

mod board;
mod i2c;
mod protocol;
mod reply;
mod request;
#[cfg(test)]
mod tests;

pub use i2c::{Firmata, LIMITS};

pub const BAUD: u32 = 57_600;

/// The firmware has no command to change the speed.
pub const SPEEDS_KHZ: [u32; 1] = [100];

/// Arduino's two vendor ids. Clones have generic serial chips.
pub const USB_VENDORS: [u16; 2] = [0x2341, 0x2A03];
