//! An Arduino that runs StandardFirmata, the sketch among the Arduino IDE's examples, or
//! ConfigurableFirmata.
//!
//! The source is the firmware (firmata/arduino, 2.3 to 2.5.9) and the AVR core's Wire library,
//! which drives the bus.

mod board;
mod i2c;
mod pins;
mod protocol;
mod reply;
mod request;
#[cfg(test)]
mod tests;
mod three_wire;

use std::time::Duration;

use i2c::Firmata;
use three_wire::ThreeWire;

use super::UsbMatch;
use super::serial::{self, Link};
use super::spec::{BridgeSpec, BusSpec, Hardware, OpenRequest, OpenResult, PULL_UP, PortKind};
use crate::signal::Wiring;

pub const SPEC: BridgeSpec = BridgeSpec {
    keyword: "firmata",
    label: "Arduino with Firmata",
    hardware: Some(Hardware { device: "an Arduino", firmware: Some("Firmata") }),
    i2c: BusSpec {
        limits: i2c::LIMITS,
        bytes_per_second: i2c::bytes_per_second(),
        pins: &["SDA (Uno: A4)", "SCL (Uno: A5)"],
        pull_up: Some(PULL_UP),
        data_series: None,
    },
    three_wire: Some(BusSpec {
        limits: three_wire::LIMITS,
        bytes_per_second: three_wire::bytes_per_second(),
        pins: &["D2", "D3", "D4"],
        pull_up: None,
        // After a reset, Firmata drives every pin low, also while the chip answers.
        data_series: Some("1 kΩ"),
    }),
    speeds_khz: &[I2C_SPEED_KHZ],
    has_pull_ups: false,
    has_power: false,
    needs_level_shifter: false,
    caution: "Use a 5 V Arduino, such as an Uno, a classic Nano or a Mega. A 3.3 V board needs a \
              level shifter.",
    ports: PortKind::Serial,
    // These are Arduino's two vendor ids. Clones have generic serial chips.
    usb_ids: &[UsbMatch::Vendor(0x2341), UsbMatch::Vendor(0x2A03)],
    open,
};

/// StandardFirmata's baud rate.
const BAUD: u32 = 57_600;
const CONFIGURABLE_FIRMATA_BAUD: u32 = 115_200;
const SERIAL_BYTES_PER_SECOND: f64 = BAUD as f64 / 10.0;
/// What USB adds to an exchange with an Uno. A guess: timing a version request on a real one would
/// settle it.
const ROUND_TRIP: Duration = Duration::from_millis(4);

/// The firmware has no command to change the speed.
const I2C_SPEED_KHZ: u32 = 100;

fn open(request: &OpenRequest) -> OpenResult {
    let link = serial::open(request.port, BAUD, request.cancel)?;
    connect(link, request.target.wiring())
}

/// Waits for the board to start, and sets it up for the chip's kind of bus.
pub fn connect(link: Link, wiring: Wiring) -> OpenResult {
    Ok(match wiring {
        Wiring::I2c => Box::new(Firmata::connect(link)?),
        Wiring::ThreeWire | Wiring::NineBit => Box::new(ThreeWire::connect(link)?),
    })
}
