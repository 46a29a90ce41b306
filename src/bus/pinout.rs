//! Which of a bridge's pins go to the chip, and what to beware of.

use super::Bridge;
use crate::signal::Wiring;

pub struct Pinout {
    /// For I²C, data and clock. For three wires, select, clock and data.
    pub pins: &'static [&'static str],
    /// From each of those to 5 V.
    pub pull_up: Option<&'static str>,
    /// In the data wire.
    pub data_series: Option<&'static str>,
    pub caution: &'static str,
}

impl Bridge {
    pub fn pinout(self, wiring: Wiring) -> Pinout {
        let is_i2c = wiring == Wiring::I2c;
        let either =
            |i2c: &'static [&'static str], three_wire| if is_i2c { i2c } else { three_wire };
        let (pins, caution) = match self {
            Self::BusPirate => (
                either(&["MOSI", "CLK"], &["CS", "CLK", "MOSI"]),
                "The Bus Pirate's own pull-ups can stand in for those drawn, but on a v3 only \
                 with 5 V on its Vpu pin.",
            ),
            Self::Firmata | Self::Relay => (
                either(&["SDA (Uno: A4)", "SCL (Uno: A5)"], &["D2", "D3", "D4"]),
                "Use a 5 V Arduino, such as an Uno, a classic Nano or a Mega. A 3.3 V board needs \
                 a level shifter.",
            ),
            Self::I2cDriver => (
                &["SDA", "SCL"][..],
                "The I2CDriver's supply and pull-ups are 3.3 V. Switch its pull-ups off, and \
                 never join its VCC to 5 V.",
            ),
            Self::UsbIss => (
                either(&["I/O4", "I/O3"], &["I/O1", "I/O2", "I/O3"]),
                "Fit the USB-ISS's power link. Without it, its pins are 3.3 V and 5 V harms them. \
                 Never feed its supply pin.",
            ),
            Self::Linux => (
                &["SDA", "SCL"][..],
                "A Raspberry Pi's pins are 3.3 V and need a level shifter. A VGA port has SDA on \
                 pin 12 and SCL on 15, at 5 V.",
            ),
            Self::Virtual => (
                either(&["SDA", "SCL"], &["Select", "Clock", "Data"]),
                "The virtual board needs no wires. Choose a bridge to see its pins.",
            ),
        };
        let is_open_drain = is_i2c || matches!(self, Self::BusPirate | Self::UsbIss);
        // After a reset, Firmata drives every pin low, also while the chip answers.
        let data_series = (!is_i2c && self == Self::Firmata).then_some("1 kΩ");
        Pinout { pins, pull_up: is_open_drain.then_some("4k7"), data_series, caution }
    }
}
