//! An I²C adapter that Linux drives, as `/dev/i2c-N`: an MCP2221, a CP2112, a Raspberry Pi's pins
//! or a VGA port's.
//!
//! The source is the kernel's i2c-dev and its adapter drivers. A computer's own buses look just the
//! same, and a stray write there can leave it unable to start. So only the chosen bus is opened,
//! and only the chip's address goes on it.

mod adapters;
#[cfg(target_os = "linux")]
mod device;
#[cfg(target_os = "linux")]
mod i2c;
#[cfg(all(test, target_os = "linux"))]
mod tests;

use adapters::{Adapter, adapters};

use super::Limits;
use super::spec::{
    BridgeSpec, BusSpec, Hardware, ListedDevice, OpenRequest, OpenResult, PULL_UP, PortKind,
};

pub const SPEC: BridgeSpec = BridgeSpec {
    keyword: "linux",
    label: "Linux I²C adapter",
    hardware: Some(Hardware { device: "a Linux I²C adapter", firmware: None }),
    i2c: BusSpec {
        limits: LIMITS,
        bytes_per_second: BYTES_PER_SECOND,
        pins: &["SDA", "SCL"],
        pull_up: Some(PULL_UP),
        data_series: None,
    },
    three_wire: None,
    // The kernel sets the speed.
    speeds_khz: &[],
    has_pull_ups: false,
    has_power: false,
    needs_level_shifter: false,
    caution: "A Raspberry Pi's pins are 3.3 V and need a level shifter. A VGA port has SDA on \
              pin 12 and SCL on 15, at 5 V.",
    ports: PortKind::ListedBy(list),
    usb_ids: &[],
    open,
};

/// The lengths that every known adapter can carry.
const LIMITS: Limits = Limits { write_bytes: 32, read_bytes: 32 };

/// An estimate of a USB adapter's speed. A built-in one is about three times as fast.
const BYTES_PER_SECOND: f64 = 3000.0;

fn list() -> Vec<ListedDevice> {
    let describe = |adapter: Adapter| ListedDevice {
        is_usable: !adapter.is_internal(),
        path: adapter.path,
        description: adapter.name,
    };
    adapters().into_iter().map(describe).collect()
}

/// Opens the adapter, and sends nothing. The kernel finishes every transaction that it starts, so
/// there is no state to recover or restore.
#[cfg(target_os = "linux")]
fn open(request: &OpenRequest) -> OpenResult {
    Ok(Box::new(i2c::I2c::connect(request.port, &adapters(), request.options.force, device::open)?))
}

#[cfg(not(target_os = "linux"))]
fn open(_request: &OpenRequest) -> OpenResult {
    Err(super::BusError::Unsupported {
        reason: "Only Linux has /dev/i2c adapters. Choose another bridge.",
    })
}
