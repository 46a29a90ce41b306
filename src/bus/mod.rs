//! The way to a chip: the [`Bus`] trait, and the bridges that put it behind a serial port.
//!
//! A driver knows its bridge's protocol and limits, and nothing about the chip behind it. The
//! drivers follow the bridges' firmware sources and have run against simulated bridges, but not yet
//! against hardware.

mod bridge;
mod bus_pirate;
mod cancel;
mod error;
mod firmata;
mod i2cdriver;
mod limits;
mod linux;
mod pinout;
mod ports;
mod relay;
mod serial;
mod settings;
mod three_wires;
mod usb_iss;
mod virtual_board;

pub use bridge::Bridge;
pub use cancel::Cancel;
pub use error::BusError;
pub use limits::Limits;
pub use ports::{Port, ports};
pub use settings::Settings;
pub use virtual_board::VirtualBoard;

use crate::chip::Chip;
use crate::signal::{Device, Transaction, Wiring};

/// An address that the I²C specification reserves. No device answers it, so an acknowledgement
/// means that the data line is low anyway. Its read byte is all ones: to a device that is cut off
/// in mid-transaction, just clock pulses.
const RESERVED_DEVICE: Device = Device(0x7F);

/// Carries transactions to a chip. Dropping it leaves the bus idle and the bridge as it was found.
pub trait Bus: Send {
    fn limits(&self) -> Limits;

    /// Returns the transaction's `reply_length()` bytes, once the bridge has carried it out.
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

/// Connects to the chosen bridge, whatever state it was left in. A bridge that cannot drive the
/// `target` is refused before its port is opened.
///
/// This can take several seconds, since opening its port makes an Arduino restart.
pub fn open(
    settings: &Settings,
    target: Target,
    cancel: &Cancel,
) -> Result<Box<dyn Bus>, BusError> {
    let link = |baud| serial::open(&settings.port, baud, cancel);
    let wiring = target.wiring();
    settings.bridge.limits(wiring)?;
    match settings.bridge {
        Bridge::Virtual => Ok(Box::new(VirtualBoard::new(target))),
        Bridge::BusPirate => {
            bus_pirate::check_model(ports::usb_id(&settings.port))?;
            bus_pirate::connect(link(bus_pirate::BAUD)?, settings, wiring)
        }
        Bridge::Firmata => firmata::connect(link(firmata::BAUD)?, settings, wiring),
        Bridge::I2cDriver => i2cdriver::connect(link(i2cdriver::BAUD)?, settings, wiring),
        Bridge::UsbIss => usb_iss::connect(link(usb_iss::BAUD)?, settings, wiring),
        Bridge::Linux => linux::connect(settings, wiring),
        Bridge::Relay => relay::connect(link(relay::BAUD)?, wiring),
    }
}
