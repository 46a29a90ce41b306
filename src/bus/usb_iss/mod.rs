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
use module::Module;
use three_wire::ThreeWire;

use super::serial::{self, Link};
use super::spec::{BridgeSpec, BusSpec, Hardware, OpenRequest, OpenResult, PULL_UP, PortKind};
use super::{BusError, BusOptions, UsbId, UsbMatch};
use crate::signal::Wiring;

pub const SPEC: BridgeSpec = BridgeSpec {
    keyword: "usb-iss",
    label: "USB-ISS",
    hardware: Some(Hardware { device: "a USB-ISS", firmware: None }),
    // Both speeds are estimates, from a millisecond for each USB round trip.
    i2c: BusSpec {
        limits: i2c::LIMITS,
        bytes_per_second: 6000.0,
        pins: &["I/O4", "I/O3"],
        pull_up: Some(PULL_UP),
        data_series: None,
    },
    // A byte takes 16 round trips to write, and 24 to read.
    three_wire: Some(BusSpec {
        limits: three_wire::LIMITS,
        bytes_per_second: 45.0,
        pins: &["I/O1", "I/O2", "I/O3"],
        pull_up: Some(PULL_UP),
        data_series: None,
    }),
    speeds_khz: &i2c::SPEEDS_KHZ,
    has_pull_ups: false,
    has_power: false,
    needs_level_shifter: false,
    caution: "Fit the USB-ISS's power link. Without it, its pins are 3.3 V and 5 V harms them. \
              Never feed its supply pin.",
    ports: PortKind::Serial,
    usb_ids: &[UsbMatch::Product(UsbId { vendor: 0x04D8, product: 0xFFEE })],
    open,
};

/// The module ignores the baud rate.
const BAUD: u32 = 115_200;

const OTHER_WIRING: BusError = BusError::Unsupported {
    reason: "The USB-ISS is set up for another kind of chip. Connect to it again.",
};

fn open(request: &OpenRequest) -> OpenResult {
    let link = serial::open(request.port, BAUD, request.cancel)?;
    connect(link, &request.options, request.target.wiring())
}

pub fn connect(link: Link, options: &BusOptions, wiring: Wiring) -> OpenResult {
    let module = Module::identify(link)?;
    Ok(match wiring {
        Wiring::I2c => Box::new(I2c::connect(module, options.speed_khz)?),
        Wiring::ThreeWire | Wiring::NineBit => Box::new(ThreeWire::connect(module)?),
    })
}
