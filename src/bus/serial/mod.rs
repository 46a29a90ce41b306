//! The serial connection to a bridge: a [`Line`] moves bytes, and a [`Link`] adds deadlines and
//! cancelling.

mod dialogue;
mod found_baud;
mod link;
mod list;
mod names;
pub mod recording;
#[cfg(test)]
pub mod script;
mod system;

use std::time::{Duration, Instant};

pub use dialogue::Dialogue;
use found_baud::FoundBaud;
pub use link::Link;
pub use list::{system_ports, usb_id, usb_info};
#[cfg(windows)]
pub use names::com_number;
use system::SystemLine;

use super::{BusError, Cancel};

/// A serial port and the clock that times it. Tests replace both, so that a time-out takes them no
/// time.
trait Line: Send {
    fn write(&mut self, bytes: &[u8]) -> Result<(), BusError>;

    /// The next byte, or `None` if there is none yet. Waits no longer than `timeout`.
    fn read(&mut self, timeout: Duration) -> Result<Option<u8>, BusError>;

    /// Changes the baud rate without closing the port, which would restart an Arduino.
    fn set_baud(&mut self, baud: u32) -> Result<(), BusError>;

    fn now(&self) -> Instant;
}

/// Opens one of the computer's ports as 8N1, without flow control.
pub fn open(port: &str, baud: u32, cancel: &Cancel) -> Result<Link, BusError> {
    let line = SystemLine::open(port, baud)?;
    tracing::info!("The serial port is open at {baud} baud.");
    let mut link = Link::new(line, cancel);
    link.found_baud = FoundBaud::of_port(port);
    Ok(link)
}

/// Opens a port as [`open`] does, only to listen to it.
pub fn listen(port: &str, baud: u32) -> Result<impl std::io::Read + Send + use<>, BusError> {
    SystemLine::open_with_waiting_input(port, baud)
}
