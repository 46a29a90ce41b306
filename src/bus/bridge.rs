//! The kinds of bridge, and what each lets the user choose.

use serde::{Deserialize, Serialize};
use strum::VariantArray;

use super::{Limits, bus_pirate, firmata, virtual_board};

/// What stands between the computer and the chip.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, VariantArray)]
pub enum Bridge {
    /// An emulated chip, which needs no hardware.
    #[default]
    Virtual,
    BusPirate,
    Firmata,
}

impl Bridge {
    /// Its name in menus and messages.
    pub fn label(self) -> &'static str {
        match self {
            Self::Virtual => "Virtual board",
            Self::BusPirate => "Bus Pirate",
            Self::Firmata => "Arduino with Firmata",
        }
    }

    /// Its name on the command line.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Virtual => "virtual",
            Self::BusPirate => "bus-pirate",
            Self::Firmata => "firmata",
        }
    }

    pub fn needs_port(self) -> bool {
        self != Self::Virtual
    }

    /// With its usual firmware, at its usual speed.
    pub fn limits(self) -> Limits {
        match self {
            Self::Virtual => virtual_board::LIMITS,
            Self::BusPirate => bus_pirate::usual_limits(),
            Self::Firmata => firmata::LIMITS,
        }
    }

    /// Its bus speeds, slowest first. The virtual board has none.
    pub fn speeds_khz(self) -> &'static [u32] {
        match self {
            Self::Virtual => &[],
            Self::BusPirate => &bus_pirate::SPEEDS_KHZ,
            Self::Firmata => &firmata::SPEEDS_KHZ,
        }
    }

    /// Whether it has pull-up resistors that can be switched on.
    pub fn has_pull_ups(self) -> bool {
        self == Self::BusPirate
    }

    /// Whether it has a supply for the board that can be switched on.
    pub fn has_power(self) -> bool {
        self == Self::BusPirate
    }
}
