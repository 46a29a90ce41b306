//! What the bridges that are not serial ports have in common: being found among the USB devices,
//! and exchanging packets.
//!
//! A driver talks through a [`Link`]. Only `endpoints` and `hid`, behind its [`Transport`], touch
//! a real device.

mod endpoints;
mod find;
#[cfg(any(windows, target_os = "macos"))]
mod hid;
mod id;
mod link;
mod remedy;

pub use endpoints::open_bulk;
#[cfg(not(any(windows, target_os = "macos")))]
pub use endpoints::open_hid;
pub use find::{Lookalike, Product};
#[cfg(any(windows, target_os = "macos"))]
pub use hid::open_hid;
pub use id::{UsbId, UsbMatch};
pub use link::Link;
#[cfg(test)]
pub use link::{PATIENCE, Transport};
