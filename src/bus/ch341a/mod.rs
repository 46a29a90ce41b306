//! WCH's CH341A, the chip of the common EEPROM programmer.
//!
//! The sources are the comments in the maker's header, CH341DLL.H, and what Frank Zago's Linux
//! driver sends. The chip reports no errors, and ignores whether written data is acknowledged.

mod i2c;
#[cfg(test)]
mod model;
#[cfg(test)]
mod tests;

use super::UsbId;
use super::spec::{
    BridgeSpec, BusSpec, Hardware, ListedDevice, OpenRequest, OpenResult, PULL_UP, PortKind,
};
use super::usb::{self, Lookalike, Product};

pub const SPEC: BridgeSpec = BridgeSpec {
    keyword: "ch341a",
    label: PRODUCT.label,
    hardware: Some(Hardware { device: "a CH341A", firmware: None }),
    i2c: BusSpec {
        limits: i2c::LIMITS,
        // An estimate, from a millisecond for each packet on top of the bus's own time.
        bytes_per_second: 5000.0,
        pins: &["SDA", "SCL"],
        pull_up: Some(PULL_UP),
        data_series: None,
    },
    three_wire: None,
    speeds_khz: &i2c::SPEEDS_KHZ,
    has_pull_ups: false,
    has_power: false,
    needs_level_shifter: false,
    caution: "The CH341A must run at 5 V, as on the black programmer; set any switch to 5 V. Never \
              join its socket's 3.3 V pin to 5 V.",
    ports: PortKind::Usb(|| ListedDevice::on_usb(&PRODUCT)),
    usb_ids: &[],
    open,
};

const WCH: u16 = 0x1A86;

const PRODUCT: Product = Product {
    label: "CH341A",
    id: UsbId { vendor: WCH, product: 0x5512 },
    interface: 0,
    lookalikes: &[
        Lookalike {
            label: "CH341 in serial mode",
            id: UsbId { vendor: WCH, product: 0x5523 },
            refusal: MOVE_JUMPER,
        },
        Lookalike {
            label: "CH341 in printer mode",
            id: UsbId { vendor: WCH, product: 0x5584 },
            refusal: MOVE_JUMPER,
        },
    ],
};

const MOVE_JUMPER: &str =
    "Move its jumper to the setting for I²C or programming, and plug it in again.";

fn open(request: &OpenRequest) -> OpenResult {
    let link = usb::open_bulk(&PRODUCT, request.port, request.cancel)?;
    Ok(Box::new(i2c::I2c::connect(link, request.options.speed_khz)?))
}
