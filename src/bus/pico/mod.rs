//! A Raspberry Pi Pico with stock MicroPython.
//!
//! The driver sends Python through the raw REPL, and the board runs that from its RAM. Nothing is
//! stored on it. The source is MicroPython's `pyexec.c` and `machine_i2c.c`.

mod i2c;
mod repl;
#[cfg(test)]
mod tests;
mod three_wire;

use repl::Repl;

use super::serial::{self, Link};
use super::spec::{BridgeSpec, BusSpec, Hardware, OpenRequest, OpenResult, PULL_UP, PortKind};
use super::{BusError, BusOptions, Limits, UsbId, UsbMatch};
use crate::signal::Wiring;

pub const SPEC: BridgeSpec = BridgeSpec {
    keyword: "pico",
    label: "Pico with MicroPython",
    hardware: Some(Hardware { device: "a Pico", firmware: Some("MicroPython") }),
    i2c: BusSpec {
        limits: LIMITS,
        bytes_per_second: 5000.0,
        pins: &["GP4 (pin 6)", "GP5 (pin 7)"],
        pull_up: Some(PULL_UP),
        data_series: None,
    },
    three_wire: Some(BusSpec {
        limits: LIMITS,
        bytes_per_second: 2000.0,
        pins: &["GP2 (pin 4)", "GP3 (pin 5)", "GP6 (pin 9)"],
        pull_up: Some(PULL_UP),
        data_series: None,
    }),
    speeds_khz: &i2c::SPEEDS_KHZ,
    has_pull_ups: false,
    has_power: false,
    needs_level_shifter: true,
    caution: "5 V harms a Pico. Put a two-way level shifter into every line, with its low side on \
              3V3, and the pull-ups to 5 V on the chip's side only.",
    ports: PortKind::Serial,
    usb_ids: &[UsbMatch::Product(UsbId { vendor: 0x2E8A, product: 0x0005 })],
    open,
};

/// The port ignores its speed, except that 1200 baud starts the boot loader.
const BAUD: u32 = 115_200;

/// In hex, such a write stays within the 256 characters that the raw REPL surely takes at once.
const LIMITS: Limits = Limits { write_bytes: 112, read_bytes: 128 };

const OTHER_WIRING: BusError = BusError::Unsupported {
    reason: "The Pico was set up for another kind of chip. Connect again.",
};

fn open(request: &OpenRequest) -> OpenResult {
    let link = serial::open(request.port, BAUD, request.cancel)?;
    connect(link, &request.options, request.target.wiring())
}

pub fn connect(link: Link, options: &BusOptions, wiring: Wiring) -> OpenResult {
    let repl = Repl::enter(link)?;
    Ok(match wiring {
        Wiring::I2c => Box::new(i2c::I2c::connect(repl, options)?),
        Wiring::ThreeWire | Wiring::NineBit => Box::new(three_wire::ThreeWire::connect(repl)?),
    })
}
