//! All that the rest of the program knows about one kind of bridge. Each bridge's folder has one
//! [`BridgeSpec`].

use super::usb::Product;
use super::{Bus, BusError, BusOptions, Cancel, Limits, Target, UsbMatch};
use crate::signal::Wiring;

/// The resistor from an open-drain line to 5 V.
pub const PULL_UP: &str = "4k7";

/// The facts about one kind of bridge, and the function that connects to it.
pub struct BridgeSpec {
    /// The bridge's name on the command line.
    pub keyword: &'static str,
    /// The bridge's name in menus and messages.
    pub label: &'static str,
    /// What a message recommends to a user who needs this bridge. The virtual board has none.
    pub hardware: Option<Hardware>,
    pub i2c: BusSpec,
    /// The bus for an STV9410 or a TEA5040, unless the bridge has only I²C.
    pub three_wire: Option<BusSpec>,
    /// The bus speeds that the user can choose from, slowest first.
    pub speeds_khz: &'static [u32],
    /// Whether the bridge has pull-up resistors that can be switched on.
    pub has_pull_ups: bool,
    /// Whether the bridge has a supply for the board that can be switched on.
    pub has_power: bool,
    /// Whether 5 V harms the bridge, so that each line must go through a level shifter.
    pub needs_level_shifter: bool,
    /// What to beware of when wiring the bridge to a 5 V chip.
    pub caution: &'static str,
    pub ports: PortKind,
    /// The USB devices that are likely to be this bridge. Leave out generic serial chips.
    pub usb_ids: &'static [UsbMatch],
    /// Connects to the bridge, whatever state it was left in. It is called only for a target whose
    /// bus the bridge has.
    pub open: fn(&OpenRequest) -> OpenResult,
}

impl BridgeSpec {
    /// The bridge's bus for chips with this wiring, if it has one.
    pub fn bus(&self, wiring: Wiring) -> Option<&BusSpec> {
        match wiring {
            Wiring::I2c => Some(&self.i2c),
            Wiring::ThreeWire | Wiring::NineBit => self.three_wire.as_ref(),
        }
    }
}

/// One of a bridge's buses, with the usual firmware and at the usual speed.
pub struct BusSpec {
    pub limits: Limits,
    /// Roughly how fast the bridge writes.
    pub bytes_per_second: f64,
    /// The bridge's pins: data and clock for I²C, or select, clock and data for three wires.
    pub pins: &'static [&'static str],
    /// The resistor that each line needs to 5 V.
    pub pull_up: Option<&'static str>,
    /// The resistor that the data wire needs in series.
    pub data_series: Option<&'static str>,
}

/// A bridge as a sentence names it: "an Arduino" with "Firmata".
#[derive(Clone, Copy)]
pub struct Hardware {
    pub device: &'static str,
    /// What the user has to load onto the device.
    pub firmware: Option<&'static str>,
}

/// What the user chooses as a bridge's port.
pub enum PortKind {
    NotNeeded,
    /// One of the computer's serial ports.
    Serial,
    /// One of the devices that the bridge's own driver lists, without opening any.
    ListedBy(fn() -> Vec<ListedDevice>),
    /// Like `ListedBy`, for USB devices that are known by their ids. With no port chosen, the driver
    /// takes the only one that is plugged in.
    Usb(fn() -> Vec<ListedDevice>),
}

/// A device that is not a serial port, as the driver for its kind lists it.
pub struct ListedDevice {
    pub path: String,
    pub description: String,
    /// Whether the driver would agree to open the device.
    pub is_usable: bool,
}

impl ListedDevice {
    /// Each USB device that is the `product`, or could be taken for it.
    pub fn on_usb(product: &Product) -> Vec<Self> {
        let listed = product.list().into_iter().map(|device| Self {
            path: device.port,
            description: device.description,
            is_usable: device.refusal.is_none(),
        });
        listed.collect()
    }
}

/// What a driver needs in order to connect.
pub struct OpenRequest<'a> {
    pub port: &'a str,
    pub options: BusOptions,
    pub target: Target,
    pub cancel: &'a Cancel,
}

pub type OpenResult = Result<Box<dyn Bus>, BusError>;
