//! The list of bridges, and what follows from each one's [`BridgeSpec`].

use serde::{Deserialize, Serialize};
use strum::VariantArray;

use super::spec::{BridgeSpec, PULL_UP, PortKind};
use super::{BusError, Limits};
use crate::signal::Wiring;
use crate::util::system::System;

/// Makes the enum [`Bridge`] from a list of its variants, each with its spec.
macro_rules! bridges {
    ($($(#[$attribute:meta])* $variant:ident => $spec:path,)*) => {
        /// What stands between the computer and the chip.
        #[derive(
            Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, VariantArray,
        )]
        pub enum Bridge {
            $($(#[$attribute])* $variant,)*
        }

        impl Bridge {
            pub(super) fn spec(self) -> &'static BridgeSpec {
                match self {
                    $(Self::$variant => &$spec,)*
                }
            }
        }
    };
}

// Menus keep this order, and stored preferences hold the names on the left.
bridges! {
    #[default]
    Virtual => super::virtual_board::SPEC,
    Pico => super::pico::SPEC,
    BusPirate5 => super::bus_pirate_5::SPEC,
    BusPirate => super::bus_pirate::SPEC,
    Firmata => super::firmata::SPEC,
    I2cDriver => super::i2cdriver::SPEC,
    UsbIss => super::usb_iss::SPEC,
    Linux => super::linux::SPEC,
    Relay => super::relay::SPEC,
    Ft232h => super::ft232h::SPEC,
    Mcp2221 => super::mcp2221::SPEC,
    Ch341a => super::ch341a::SPEC,
}

/// Which of a bridge's pins go to the chip, and what to beware of.
pub struct Pinout {
    /// The bridge's pins: data and clock for I²C, or select, clock and data for three wires.
    pub pins: &'static [&'static str],
    /// The resistor that each line needs to 5 V.
    pub pull_up: Option<&'static str>,
    /// The resistor that select needs to 5 V. Every bridge lets go of the line while it starts and
    /// after it is closed, and the chip must not take noise for a transaction then.
    pub select_pull_up: Option<&'static str>,
    /// The resistor that the data wire needs in series.
    pub data_series: Option<&'static str>,
    pub needs_level_shifter: bool,
    pub caution: &'static str,
}

impl Bridge {
    /// The bridge's name in menus and messages.
    pub fn label(self) -> &'static str {
        self.spec().label
    }

    /// The bridge's name on the command line.
    pub fn keyword(self) -> &'static str {
        self.spec().keyword
    }

    /// Whether the user can choose a port for the bridge.
    pub fn has_port(self) -> bool {
        !matches!(self.spec().ports, PortKind::NotNeeded)
    }

    /// Whether the user must choose one.
    pub fn needs_port(self) -> bool {
        !matches!(self.spec().ports, PortKind::NotNeeded | PortKind::Usb(_))
    }

    /// Whether this system can have the bridge at all.
    pub fn is_available(self) -> bool {
        self != Self::Linux || System::CURRENT == System::Linux
    }

    /// Whether a port of one bridge could be a port of the other.
    pub fn shares_ports_with(self, other: Self) -> bool {
        let is_serial = |bridge: Self| matches!(bridge.spec().ports, PortKind::Serial);
        self == other || is_serial(self) && is_serial(other)
    }

    pub fn can_drive(self, wiring: Wiring) -> bool {
        self.spec().bus(wiring).is_some()
    }

    /// The bridge's limits with its usual firmware and at its usual speed. If it lacks the bus, the
    /// error names the bridges that have it.
    pub fn limits(self, wiring: Wiring) -> Result<Limits, BusError> {
        let refusal = || BusError::OnlyI2c { label: self.label(), others: hardware_for(wiring) };
        self.spec().bus(wiring).map(|bus| bus.limits).ok_or_else(refusal)
    }

    /// Roughly how long `bus_bytes` take, if that is long enough to say so beforehand.
    pub fn long_wait_seconds(self, wiring: Wiring, bus_bytes: usize) -> Option<u64> {
        let seconds = bus_bytes as f64 / self.spec().bus(wiring)?.bytes_per_second;
        (seconds > 4.0).then(|| 5 * (seconds / 5.0).ceil() as u64)
    }

    /// The bridge's bus speeds, slowest first. Some bridges have none to choose from.
    pub fn speeds_khz(self) -> &'static [u32] {
        self.spec().speeds_khz
    }

    /// Whether the bridge has pull-up resistors that can be switched on.
    pub fn has_pull_ups(self) -> bool {
        self.spec().has_pull_ups
    }

    /// Whether the bridge has a supply for the board that can be switched on.
    pub fn has_power(self) -> bool {
        self.spec().has_power
    }

    /// Whether the bridge refuses some of the ports that it lists, unless [`super::Settings::force`]
    /// is set.
    pub fn can_be_forced(self) -> bool {
        matches!(self.spec().ports, PortKind::ListedBy(_))
    }

    /// How to wire the bridge to a chip. A bridge that lacks the chip's bus gives its bare I²C
    /// pins.
    pub fn pinout(self, wiring: Wiring) -> Pinout {
        let spec = self.spec();
        let bus = spec.bus(wiring);
        Pinout {
            pins: bus.unwrap_or(&spec.i2c).pins,
            pull_up: bus.and_then(|bus| bus.pull_up),
            select_pull_up: bus.filter(|_| wiring != Wiring::I2c).map(|_| PULL_UP),
            data_series: bus.and_then(|bus| bus.data_series),
            needs_level_shifter: spec.needs_level_shifter,
            caution: spec.caution,
        }
    }
}

/// Lists the hardware that can drive `wiring`, to end a sentence with. What is ready as bought
/// comes first, and then each device that needs firmware, with the choice of that.
fn hardware_for(wiring: Wiring) -> String {
    let able = Bridge::VARIANTS.iter().filter(|bridge| bridge.can_drive(wiring));
    let mut hardware: Vec<_> = able.filter_map(|bridge| bridge.spec().hardware).collect();
    hardware.sort_by_key(|hardware| (hardware.firmware.is_some(), hardware.device));

    let mut phrases = Vec::new();
    for same_device in hardware.chunk_by(|a, b| a.device == b.device) {
        let device = same_device[0].device;
        let firmware: Vec<_> = same_device.iter().filter_map(|each| each.firmware).collect();
        phrases.push(if firmware.is_empty() {
            device.to_owned()
        } else {
            format!("{device} with {}", firmware.join(" or "))
        });
    }
    if let [_, .., last] = &mut phrases[..] {
        last.insert_str(0, "or ");
    }
    phrases.join(", ")
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn a_bridge_with_only_i2c_names_those_with_three_wires() {
        assert_eq!(
            Bridge::I2cDriver.limits(Wiring::NineBit).unwrap_err().to_string(),
            "The I2CDriver has only I²C, and this chip needs three wires. Use a Bus Pirate v3 or \
             v4, a USB-ISS, an FT232H, a Pico with MicroPython, or an Arduino with Firmata or the \
             relay sketch."
        );
    }

    #[test]
    fn each_spec_has_its_own_keyword_rising_speeds_and_a_pin_for_each_line() {
        let keywords: BTreeSet<_> = Bridge::VARIANTS.iter().map(|each| each.keyword()).collect();
        assert_eq!(keywords.len(), Bridge::VARIANTS.len());
        for bridge in Bridge::VARIANTS {
            let BridgeSpec { speeds_khz, i2c, three_wire, .. } = bridge.spec();
            assert!(speeds_khz.is_sorted(), "{bridge:?}");
            assert!(i2c.pins.len() == 2 && i2c.pull_up.is_some(), "{bridge:?}");
            assert!(three_wire.iter().all(|bus| bus.pins.len() == 3), "{bridge:?}");
        }
    }

    #[test]
    fn select_is_pulled_up_on_every_bridge_that_has_it() {
        for bridge in Bridge::VARIANTS {
            let is_pulled_up = |wiring| bridge.pinout(wiring).select_pull_up.is_some();
            assert_eq!(is_pulled_up(Wiring::ThreeWire), bridge.can_drive(Wiring::ThreeWire));
            assert!(!is_pulled_up(Wiring::I2c), "{bridge:?}");
        }
    }

    #[test]
    fn only_a_wait_of_more_than_four_seconds_is_announced() {
        // A USB-ISS writes 45 bytes a second on three wires.
        let wait = |bytes| Bridge::UsbIss.long_wait_seconds(Wiring::ThreeWire, bytes);
        assert_eq!([180, 181, 226].map(wait), [None, Some(5), Some(10)]);
        assert_eq!(Bridge::Virtual.long_wait_seconds(Wiring::I2c, usize::MAX), None);
    }
}
