//! A board whose own firmware carries our transactions to the chip, and takes them over its serial
//! console.
//!
//! The protocol is ours, and later releases keep it: see `docs/relay.md`. The board's side is in
//! `assets/relay/`.

mod console;
mod driver;
mod frame;
mod protocol;
#[cfg(test)]
mod tests;

use std::hash::{BuildHasher, RandomState};

use console::Console;
use driver::Relay;
pub use frame::Frame;

use super::Limits;
use super::serial::{self, Link};
use super::spec::{BridgeSpec, BusSpec, Hardware, OpenRequest, OpenResult, PULL_UP, PortKind};
use crate::signal::Wiring;

pub const SPEC: BridgeSpec = BridgeSpec {
    keyword: "relay",
    label: "Relay",
    hardware: Some(Hardware { device: "an Arduino", firmware: Some("the relay sketch") }),
    // Both speeds are estimates: a full write takes 7 ms on the serial line, about 4 ms in USB, and
    // 2 ms on I²C or under 1 ms on three wires.
    i2c: BusSpec {
        limits: SHIPPED_LIMITS,
        bytes_per_second: 1800.0,
        pins: &["SDA (Uno: A4)", "SCL (Uno: A5)"],
        pull_up: Some(PULL_UP),
        data_series: None,
    },
    three_wire: Some(BusSpec {
        limits: SHIPPED_LIMITS,
        bytes_per_second: 2100.0,
        pins: &["D2", "D3", "D4"],
        pull_up: None,
        data_series: None,
    }),
    speeds_khz: &[],
    has_pull_ups: false,
    has_power: false,
    needs_level_shifter: false,
    caution: "Use a 5 V Arduino, such as an Uno, a classic Nano or a Mega. A 3.3 V board needs a \
              level shifter.",
    ports: PortKind::Serial,
    usb_ids: &[],
    open,
};

const BAUD: u32 = 115_200;

/// The limits of the handler as it is shipped, on either bus. A board reports its own. The longest
/// request then has 62 characters, which an Arduino's 64-byte buffer holds while its loop is busy.
const SHIPPED_LIMITS: Limits = Limits { write_bytes: 24, read_bytes: 24 };

fn open(request: &OpenRequest) -> OpenResult {
    let link = serial::open(request.port, BAUD, request.cancel)?;
    connect(link, request.target.wiring())
}

/// Waits for the board to start, and makes sure that it has a bus of this kind.
fn connect(link: Link, wiring: Wiring) -> OpenResult {
    // A random start keeps the replies to an earlier connection from passing for ours.
    connect_from(RandomState::new().hash_one(()) as u16, link, wiring)
}

pub fn connect_from(first_sequence: u16, link: Link, wiring: Wiring) -> OpenResult {
    Ok(Box::new(Relay::connect(Console::new(link, first_sequence), wiring)?))
}
