//! How transactions reach a chip: the [`Bus`] trait, and the bridges that implement it.
//!
//! To add a bridge, give it a folder with a driver that implements [`Bus`] and a
//! [`spec::BridgeSpec`], and a line in the list in `bridge.rs`. No other code asks which bridge it
//! has.
//!
//! A driver knows its bridge's protocol and limits, and nothing about the chip behind it. The
//! drivers follow the bridges' firmware sources and have run against simulated bridges, but not yet
//! against hardware.

mod bridge;
mod cancel;
mod error;
mod limits;
mod open;
mod options;
mod ports;
mod replay;
mod serial;
mod settings;
mod spec;
mod three_wires;
mod usb;
#[cfg(test)]
mod usb_rig;

// The bridges.
mod bus_pirate;
mod bus_pirate_5;
mod ch341a;
mod firmata;
mod ft232h;
mod i2cdriver;
mod linux;
mod mcp2221;
mod pico;
mod relay;
mod usb_iss;
mod virtual_board;

use std::fmt;

pub use bridge::Bridge;
pub use cancel::Cancel;
pub use error::BusError;
pub use limits::Limits;
pub use open::open;
use options::{BusOptions, speed_index};
pub use ports::{NO_PORTS, Port, ports};
pub use replay::replay;
#[cfg(windows)]
pub use serial::com_number;
pub use serial::listen;
pub use settings::Settings;
use usb::{UsbId, UsbMatch};
#[cfg(test)]
pub use virtual_board::VirtualBoard;

use crate::chip::Chip;
use crate::signal::{Device, Transaction, Wiring};

/// An address that the I²C specification reserves. No device answers it, so an acknowledgement
/// means that the data line is low anyway. Its read byte is all ones: to a device that is cut off
/// in mid-transaction, just clock pulses.
const RESERVED_DEVICE: Device = Device(0x7F);

/// Carries transactions to a chip. Dropping it leaves the bus idle and the bridge as it was found.
pub trait Bus: Send {
    /// The longest transactions that this connection carries, which may depend on firmware and
    /// speed.
    fn limits(&self) -> Limits;

    /// What the bridge said about itself when it was opened, for the log.
    fn identity(&self) -> Option<String> {
        None
    }

    /// Has the bridge carry a transaction out, and returns the `reply_length()` bytes of its reply.
    ///
    /// Some bridges cannot tell whether a write was acknowledged, so only a read proves that the
    /// chip is there. After an error, host and bridge may be out of step: drop the bus and open it
    /// anew.
    fn transfer(&mut self, transaction: &Transaction) -> Result<Vec<u8>, BusError>;
}

/// The chip at the end of a bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Display(Chip),
    Tea5040,
}

impl Target {
    pub fn wiring(self) -> Wiring {
        match self {
            Self::Display(chip) => chip.wiring(),
            Self::Tea5040 => Wiring::NineBit,
        }
    }
}

impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Display(chip) => chip.fmt(f),
            Self::Tea5040 => f.write_str("TEA5040"),
        }
    }
}
