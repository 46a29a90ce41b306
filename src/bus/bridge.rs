//! The kinds of bridge, and what each lets the user choose.

use serde::{Deserialize, Serialize};
use strum::VariantArray;

use super::{
    BusError, Limits, bus_pirate, firmata, i2cdriver, linux, relay, usb_iss, virtual_board,
};
use crate::signal::Wiring;

/// What stands between the computer and the chip.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, VariantArray)]
pub enum Bridge {
    /// An emulated chip, which needs no hardware.
    #[default]
    Virtual,
    BusPirate,
    Firmata,
    I2cDriver,
    UsbIss,
    Linux,
    /// Our own protocol, through the board's own microcontroller.
    Relay,
}

impl Bridge {
    /// Its name in menus and messages.
    pub fn label(self) -> &'static str {
        match self {
            Self::Virtual => "Virtual board",
            Self::BusPirate => "Bus Pirate",
            Self::Firmata => "Arduino with Firmata",
            Self::I2cDriver => "I2CDriver",
            Self::UsbIss => "USB-ISS",
            Self::Linux => "Linux I²C adapter",
            Self::Relay => "Relay",
        }
    }

    /// Its name on the command line.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Virtual => "virtual",
            Self::BusPirate => "bus-pirate",
            Self::Firmata => "firmata",
            Self::I2cDriver => "i2cdriver",
            Self::UsbIss => "usb-iss",
            Self::Linux => "linux",
            Self::Relay => "relay",
        }
    }

    pub fn needs_port(self) -> bool {
        self != Self::Virtual
    }

    pub fn can_drive(self, wiring: Wiring) -> bool {
        wiring == Wiring::I2c || !matches!(self, Self::I2cDriver | Self::Linux)
    }

    /// With its usual firmware, at its usual speed.
    pub fn limits(self, wiring: Wiring) -> Result<Limits, BusError> {
        Ok(match self {
            _ if !self.can_drive(wiring) => return Err(BusError::OnlyI2c { bridge: self }),
            Self::Virtual => virtual_board::LIMITS,
            Self::BusPirate => bus_pirate::limits(wiring),
            Self::Firmata => firmata::limits(wiring),
            Self::I2cDriver => i2cdriver::limits(wiring),
            Self::UsbIss => usb_iss::limits(wiring),
            Self::Linux => linux::limits(wiring),
            Self::Relay => relay::limits(wiring),
        })
    }

    /// Roughly how long `bus_bytes` take, if that is long enough to say so beforehand.
    pub fn long_wait_seconds(self, wiring: Wiring, bus_bytes: usize) -> Option<u64> {
        let bytes_per_second = match self {
            _ if !self.can_drive(wiring) => return None,
            Self::Virtual => return None,
            Self::BusPirate => bus_pirate::bytes_per_second(wiring),
            Self::Firmata => firmata::bytes_per_second(wiring),
            Self::I2cDriver => i2cdriver::bytes_per_second(wiring),
            Self::UsbIss => usb_iss::bytes_per_second(wiring),
            Self::Linux => linux::bytes_per_second(wiring),
            Self::Relay => relay::bytes_per_second(wiring),
        };
        let seconds = bus_bytes as f64 / bytes_per_second;
        (seconds > 4.0).then(|| 5 * (seconds / 5.0).ceil() as u64)
    }

    /// Its bus speeds, slowest first. Some have none to choose from.
    pub fn speeds_khz(self) -> &'static [u32] {
        match self {
            Self::Virtual | Self::Relay => &[],
            Self::BusPirate => &bus_pirate::SPEEDS_KHZ,
            Self::Firmata => &firmata::SPEEDS_KHZ,
            Self::I2cDriver => &i2cdriver::SPEEDS_KHZ,
            Self::UsbIss => &usb_iss::SPEEDS_KHZ,
            Self::Linux => &linux::SPEEDS_KHZ,
        }
    }

    /// Whether it has pull-up resistors that can be switched on.
    pub fn has_pull_ups(self) -> bool {
        matches!(self, Self::BusPirate | Self::I2cDriver)
    }

    /// Whether it has a supply for the board that can be switched on.
    pub fn has_power(self) -> bool {
        self == Self::BusPirate
    }
}
