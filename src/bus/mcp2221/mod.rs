//! Microchip's MCP2221 and MCP2221A, whose I²C is behind a HID interface.
//!
//! The firmware is closed. What the states of its I²C engine mean is known from the trials of those
//! who wrote its clients: EasyMCP2221, Blinka and Linux's driver.

mod i2c;
#[cfg(test)]
mod model;
mod reports;
#[cfg(test)]
mod tests;

use super::UsbId;
use super::spec::{
    BridgeSpec, BusSpec, Hardware, ListedDevice, OpenRequest, OpenResult, PULL_UP, PortKind,
};
use super::usb::{self, Product};

pub const SPEC: BridgeSpec = BridgeSpec {
    keyword: "mcp2221",
    label: PRODUCT.label,
    hardware: Some(Hardware { device: "an MCP2221", firmware: None }),
    i2c: BusSpec {
        limits: i2c::LIMITS,
        // An estimate, from 2 to 3 ms for each report.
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
    caution: "Run the MCP2221 at 5 V. Many boards come set to 3.3 V, where 5 V may harm it: move \
              the jumper first.",
    ports: PortKind::Usb(|| ListedDevice::on_usb(&PRODUCT)),
    // Its serial port has nothing to do with I²C.
    usb_ids: &[],
    open,
};

const PRODUCT: Product = Product {
    label: "MCP2221",
    id: UsbId { vendor: 0x04D8, product: 0x00DD },
    interface: 2,
    lookalikes: &[],
};

fn open(request: &OpenRequest) -> OpenResult {
    let link = usb::open_hid(&PRODUCT, request.port, request.cancel)?;
    Ok(Box::new(i2c::I2c::connect(link, request.options.speed_khz)?))
}
