//! The Bus Pirate v3 and v4, through their binary protocol BBIO1.
//!
//! The source is the firmware (BusPirate/Bus_Pirate, v6.1 to v8.0). Old and new builds differ in places, and the
//! driver keeps to the commands on which they agree.

mod binary_mode;
mod i2c;
mod speed;
#[cfg(test)]
mod tests;

pub use i2c::BusPirate;
pub use speed::{SPEEDS_KHZ, usual_limits};

use super::BusError;
use super::ports::UsbId;

pub const BAUD: u32 = 115_200;

/// The v3 is missing here, because it has the id of every other FTDI serial chip.
pub const USB_IDS: [UsbId; 2] = [V4, V5_OR_V6];
const V4: UsbId = UsbId { vendor: 0x04D8, product: 0xFB00 };
const V5_OR_V6: UsbId = UsbId { vendor: 0x1209, product: 0x7331 };

const SPI_ONLY: BusError = BusError::Unsupported {
    reason: "This is a Bus Pirate 5 or 6, whose legacy binary mode speaks only SPI, not I²C. \
             Use a Bus Pirate v3 or v4, or another bridge.",
};

/// Refuses a 5 or 6 by its id. Unless it is in its legacy mode, it would never answer and give itself away.
pub fn check_model(id: Option<UsbId>) -> Result<(), BusError> {
    if id == Some(V5_OR_V6) { Err(SPI_ONLY) } else { Ok(()) }
}
