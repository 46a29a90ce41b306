//! A Bus Pirate 5 or 6, in its binary mode BPIO2.
//!
//! The source is the firmware of March 2026 (`bpio.fbs`, `bpio.c`). BPIO2 has no mode for three
//! wires yet.

mod i2c;
mod reply;
mod request;
#[cfg(test)]
mod tests;

use super::serial::{self, Link};
use super::spec::{BridgeSpec, BusSpec, Hardware, OpenRequest, OpenResult, PULL_UP, PortKind};
use super::{BusError, BusOptions, Limits, UsbId, UsbMatch};
use crate::signal::Wiring;

pub const SPEC: BridgeSpec = BridgeSpec {
    keyword: "bus-pirate-5",
    label: "Bus Pirate 5 or 6",
    hardware: Some(Hardware { device: "a Bus Pirate 5 or 6", firmware: None }),
    i2c: BusSpec {
        limits: LIMITS,
        bytes_per_second: 8000.0,
        pins: &["IO0", "IO1"],
        pull_up: Some(PULL_UP),
        data_series: None,
    },
    three_wire: None,
    speeds_khz: &SPEEDS_KHZ,
    has_pull_ups: true,
    has_power: true,
    needs_level_shifter: false,
    caution: "First choose BPIO2 with `binmode` in its terminal, and save: as delivered, it puts \
              3.3 V on VOUT when its port opens. Then wire VOUT to the board's 5 V, and leave Power \
              off. It needs no level shifter.",
    ports: PortKind::Serial,
    usb_ids: &[UsbMatch::Product(UsbId { vendor: 0x1209, product: 0x7331 })],
    open,
};

/// The port ignores its speed.
const BAUD: u32 = 115_200;
const SPEEDS_KHZ: [u32; 4] = [20, 50, 100, 400];
/// Half of what the firmware takes. A longer read than 512 would crash it.
const LIMITS: Limits = Limits { write_bytes: 256, read_bytes: 256 };

const I2C_ONLY: BusError = BusError::Unsupported {
    reason: "A Bus Pirate 5 or 6 can be driven only for I²C, and this chip needs three wires. \
             Choose another bridge.",
};

fn open(request: &OpenRequest) -> OpenResult {
    let link = serial::open(request.port, BAUD, request.cancel)?;
    connect(link, &request.options, request.target.wiring())
}

pub fn connect(link: Link, options: &BusOptions, wiring: Wiring) -> OpenResult {
    match wiring {
        Wiring::I2c => Ok(Box::new(i2c::I2c::connect(link, options)?)),
        Wiring::ThreeWire | Wiring::NineBit => Err(I2C_ONLY),
    }
}
