//! The Bus Pirate v3 and v4, through their binary protocol BBIO1.
//!
//! The source is the firmware (BusPirate/Bus_Pirate, v6.1 to v8.0). Old and new builds differ in
//! places, and the driver keeps to the commands on which they agree.

mod binary_mode;
mod i2c;
mod raw_wire;
mod setup;
mod speed;
#[cfg(test)]
mod tests;
mod three_wire;
mod vpu;

use std::time::Duration;

use i2c::BusPirate;
use speed::{SPEEDS_KHZ, USUAL_LIMITS};
use three_wire::ThreeWire;

use super::serial::{self, Link};
use super::spec::{BridgeSpec, BusSpec, Hardware, OpenRequest, OpenResult, PULL_UP, PortKind};
use super::{BusError, BusOptions, UsbId, UsbMatch};
use crate::signal::Wiring;

pub const SPEC: BridgeSpec = BridgeSpec {
    keyword: "bus-pirate",
    label: "Bus Pirate",
    hardware: Some(Hardware { device: "a Bus Pirate v3 or v4", firmware: None }),
    i2c: BusSpec {
        limits: USUAL_LIMITS,
        bytes_per_second: i2c::bytes_per_second(),
        pins: &["MOSI", "CLK"],
        pull_up: Some(PULL_UP),
        data_series: None,
    },
    three_wire: Some(BusSpec {
        limits: three_wire::LIMITS,
        bytes_per_second: three_wire::bytes_per_second(),
        pins: &["CS", "CLK", "MOSI"],
        pull_up: Some(PULL_UP),
        data_series: None,
    }),
    speeds_khz: &SPEEDS_KHZ,
    has_pull_ups: true,
    has_power: true,
    needs_level_shifter: false,
    caution: "The Bus Pirate's own pull-ups need 5 V on its Vpu pin, or on a v4 its power on. They \
              can then stand in for those on clock and data, but not for one on select. Leave MISO \
              open.",
    ports: PortKind::Serial,
    // The v3 is missing here, because it has the id of every other FTDI serial chip.
    usb_ids: &[UsbMatch::Product(V4)],
    open,
};

const BAUD: u32 = 115_200;
const SERIAL_BYTES_PER_SECOND: f64 = BAUD as f64 / 10.0;
/// The time for a command and its reply. By default a v3's FTDI chip holds a short reply back for
/// this long. A v4 is quicker.
const ROUND_TRIP: Duration = Duration::from_millis(16);

const V4: UsbId = UsbId { vendor: 0x04D8, product: 0xFB00 };
const V5_OR_V6: UsbId = UsbId { vendor: 0x1209, product: 0x7331 };

const SPI_ONLY: BusError = BusError::Unsupported {
    reason: "This is a Bus Pirate 5 or 6, whose legacy binary mode speaks only SPI. Choose BPIO2 \
             with `binmode` in its terminal, and here the bridge bus-pirate-5.",
};

fn open(request: &OpenRequest) -> OpenResult {
    check_model(serial::usb_id(request.port))?;
    let link = serial::open(request.port, BAUD, request.cancel)?;
    connect(link, &request.options, request.target.wiring())
}

/// Finds the bridge in whatever state it was left, and sets it up for the chip's kind of bus.
pub fn connect(link: Link, options: &BusOptions, wiring: Wiring) -> OpenResult {
    Ok(match wiring {
        Wiring::I2c => Box::new(BusPirate::connect(link, options)?),
        Wiring::ThreeWire | Wiring::NineBit => Box::new(ThreeWire::connect(link, options)?),
    })
}

/// Refuses a 5 or 6 by its id. Unless it is in its legacy mode, it would never answer and give
/// itself away.
fn check_model(id: Option<UsbId>) -> Result<(), BusError> {
    if id == Some(V5_OR_V6) { Err(SPI_ONLY) } else { Ok(()) }
}
