//! Excamera's I2CDriver and I2CMini.
//!
//! The source is the I2CDriver's firmware and its maker's clients (jamesbowman/i2cdriver). Its
//! supply pin and its own pull-ups are 3.3 V, which a 5 V chip need not take for a high.

mod handshake;
mod i2c;
#[cfg(test)]
mod tests;

use i2c::I2cDriver;

use super::serial::{self, Dialogue, Link};
use super::spec::{BridgeSpec, BusSpec, Hardware, OpenRequest, OpenResult, PULL_UP, PortKind};
use super::{BusError, BusOptions, Limits};
use crate::signal::Wiring;

pub const SPEC: BridgeSpec = BridgeSpec {
    keyword: "i2cdriver",
    label: "I2CDriver",
    hardware: Some(Hardware { device: "an I2CDriver", firmware: None }),
    i2c: BusSpec {
        limits: LIMITS,
        bytes_per_second: BYTES_PER_SECOND,
        pins: &["SDA", "SCL"],
        pull_up: Some(PULL_UP),
        data_series: None,
    },
    three_wire: None,
    speeds_khz: &SPEEDS_KHZ,
    has_pull_ups: true,
    has_power: false,
    needs_level_shifter: false,
    caution: "The I2CDriver's supply and pull-ups are 3.3 V. Switch its pull-ups off, and never \
              join its VCC to 5 V.",
    ports: PortKind::Serial,
    usb_ids: &[],
    open,
};

const BAUD: u32 = 1_000_000;
const SPEEDS_KHZ: [u32; 2] = [100, 400];
/// An estimate of the speed: each block of 64 bytes waits up to 16 ms in the FTDI serial chip.
const BYTES_PER_SECOND: f64 = 2500.0;

/// The bridge has no limit of its own. A transaction of this length takes about a tenth of a
/// second.
const LIMITS: Limits = Limits { write_bytes: 256, read_bytes: 256 };

const I2C_ONLY: BusError = BusError::Unsupported {
    reason: "An I2CDriver has only the two wires of I²C, and this chip needs three. Choose \
             another bridge.",
};

fn open(request: &OpenRequest) -> OpenResult {
    let link = serial::open(request.port, BAUD, request.cancel)?;
    connect(link, &request.options, request.target.wiring())
}

pub fn connect(link: Link, options: &BusOptions, wiring: Wiring) -> OpenResult {
    match wiring {
        Wiring::I2c => Ok(Box::new(I2cDriver::connect(Dialogue::new(link), options)?)),
        Wiring::ThreeWire | Wiring::NineBit => Err(I2C_ONLY),
    }
}
