//! FTDI's FT232H, whose serial engine (the MPSSE) spells out I²C or three wires.
//!
//! The source is what the pyftdi library sends. The pins are 3.3 V and sold as tolerating 5 V, so
//! they only ever pull low, and the pull-ups make the highs.

mod engine;
mod i2c;
#[cfg(test)]
mod model;
#[cfg(test)]
mod tests;
mod three_wire;

use i2c::I2c;
use three_wire::ThreeWire;

use super::spec::{
    BridgeSpec, BusSpec, Hardware, ListedDevice, OpenRequest, OpenResult, PULL_UP, PortKind,
};
use super::usb::{self, Link, Lookalike, Product};
use super::{BusError, BusOptions, UsbId};
use crate::signal::Wiring;

pub const SPEC: BridgeSpec = BridgeSpec {
    keyword: "ft232h",
    label: PRODUCT.label,
    hardware: Some(Hardware { device: "an FT232H", firmware: None }),
    // Both speeds are estimates. On I²C each byte takes a USB round trip.
    i2c: BusSpec {
        limits: i2c::LIMITS,
        bytes_per_second: 2000.0,
        pins: &["AD1+AD2", "AD0"],
        pull_up: Some(PULL_UP),
        data_series: None,
    },
    three_wire: Some(BusSpec {
        limits: three_wire::LIMITS,
        bytes_per_second: 10_000.0,
        pins: &["AD3", "AD0", "AD1+AD2"],
        pull_up: Some(PULL_UP),
        data_series: None,
    }),
    speeds_khz: &i2c::SPEEDS_KHZ,
    has_pull_ups: false,
    has_power: false,
    needs_level_shifter: false,
    caution: "Join AD1 to AD2. The FT232H is 3.3 V and only tolerates 5 V: pull up to 5 V, and \
              never join its 3.3 V pin to 5 V.",
    ports: PortKind::Usb(|| ListedDevice::on_usb(&PRODUCT)),
    // Its serial port is not the way to the engine.
    usb_ids: &[],
    open,
};

const FTDI: u16 = 0x0403;

const PRODUCT: Product = Product {
    label: "FT232H",
    id: UsbId { vendor: FTDI, product: 0x6014 },
    interface: 0,
    lookalikes: &[
        Lookalike {
            label: "FT2232",
            id: UsbId { vendor: FTDI, product: 0x6010 },
            refusal: NO_OPEN_DRAIN,
        },
        Lookalike {
            label: "FT4232H",
            id: UsbId { vendor: FTDI, product: 0x6011 },
            refusal: NO_OPEN_DRAIN,
        },
    ],
};

const NO_OPEN_DRAIN: &str = "That chip has no open-drain outputs, so it would drive 3.3 V into a \
                             5 V bus. Use an FT232H.";

const OTHER_WIRING: BusError = BusError::Unsupported {
    reason: "The FT232H is set up for another kind of chip. Connect to it again.",
};

fn open(request: &OpenRequest) -> OpenResult {
    let link = usb::open_bulk(&PRODUCT, request.port, request.cancel)?;
    connect(link, &request.options, request.target.wiring())
}

fn connect(link: Link, options: &BusOptions, wiring: Wiring) -> OpenResult {
    Ok(match wiring {
        Wiring::I2c => Box::new(I2c::connect(link, options.speed_khz)?),
        Wiring::ThreeWire | Wiring::NineBit => Box::new(ThreeWire::connect(link)?),
    })
}
