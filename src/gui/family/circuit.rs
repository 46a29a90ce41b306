//! What is joined to each pin of a chip.

use crate::bus::Bridge;
use crate::chip::{Chip, Family};
use crate::design::Setup;
use crate::signal::Wiring;

pub enum End {
    /// A pin of the bridge.
    Bridge(&'static str),
    Named(String),
    Ground,
    /// The crystal lies between this pin and the next.
    Crystal(String),
    /// The far end of the crystal.
    None,
}

pub struct Pin {
    pub name: &'static str,
    /// The pin's number in the dual-in-line package, where it is known.
    pub number: Option<u8>,
    /// A resistor in the wire.
    pub series: Option<&'static str>,
    /// Whether a buffer stands between the pin and that resistor.
    pub is_buffered: bool,
    /// A resistor to 5 V.
    pub pull_up: Option<&'static str>,
    pub end: End,
}

pub struct Circuit {
    pub bridge: &'static str,
    /// How many of the first wires go through a level shifter.
    pub shifted_wires: usize,
    pub chip: Chip,
    pub left: Vec<Pin>,
    pub right: Vec<Pin>,
    pub notes: Vec<&'static str>,
}

/// The pin numbers of the STV9420 (DIP16), the STV9421 (DIP20) and the STV9410 (DIP20), from their
/// datasheets.
fn number(chip: Chip, name: &str) -> Option<u8> {
    let pins = match chip {
        Chip::Stv9420 => {
            "FBLK H-SYNC V-SYNC VDD PXCK CKOUT XTALOUT XTALIN SCL SDA RESET GND R G B TEST"
        }
        Chip::Stv9421 => {
            "PWM1 FBLK H-SYNC V-SYNC VDD PXCK CKOUT XTALOUT XTALIN PWM4 PWM2 SCL SDA RESET GND R G \
             B TEST PWM3"
        }
        Chip::Stv9410 => {
            "XTO XTI CKO POR NCS SDA SCK VREF VSSA VSS Y R G B I DF CSYNC VSYNC SYNCIN VDD"
        }
        Chip::Stv9425 | Chip::Stv9426 => return None,
    };
    (1..).zip(pins.split(' ')).find(|&(_, pin)| pin == name).map(|(number, _)| number)
}

/// Each of the chip's bus pins, with the bridge's pin that it is joined to.
pub fn bus_wires(bridge: Bridge, chip: Chip) -> impl Iterator<Item = (&'static str, &'static str)> {
    let names: &[&str] =
        if chip.wiring() == Wiring::I2c { &["SDA", "SCL"] } else { &["NCS", "SCK", "SDA"] };
    names.iter().copied().zip(bridge.pinout(chip.wiring()).pins.iter().copied())
}

impl Circuit {
    pub fn new(bridge: Bridge, setup: &Setup) -> Self {
        let chip = setup.chip;
        let wiring = setup.chip.wiring();
        let pin = |name, end| Pin {
            name,
            number: number(chip, name),
            series: None,
            is_buffered: false,
            pull_up: None,
            end,
        };
        let named = |name, text: &str| pin(name, End::Named(text.into()));
        let crystal = |name| pin(name, End::Crystal(format!("{} MHz", setup.board.crystal_mhz)));
        let video =
            |name, text| Pin { series: Some("470 Ω"), is_buffered: true, ..named(name, text) };
        let colours = [
            video("R", "Red, 75 Ω input"),
            video("G", "Green, 75 Ω input"),
            video("B", "Blue, 75 Ω input"),
        ];
        let pinout = bridge.pinout(wiring);
        let wire = |(name, far)| Pin {
            pull_up: if name == "NCS" { pinout.select_pull_up } else { pinout.pull_up },
            series: pinout.data_series.filter(|_| name == "SDA"),
            ..pin(name, End::Bridge(far))
        };
        let mut left: Vec<_> = bus_wires(bridge, chip).map(wire).collect();
        let shifted_wires = if pinout.needs_level_shifter { left.len() } else { 0 };
        let mut notes = vec![
            pinout.caution,
            "A demo board has the rest of this circuit already, so join only the bridge's wires.",
            "The colour outputs are 5 V logic. Through 470 Ω into 75 Ω they give the 0.7 V of \
             video. That draws 9 mA, more than they are rated for, so each has a buffer, drawn \
             as a triangle: a 74HCT244 has enough of them.",
        ];
        let right = match chip.family() {
            Family::Stv942x => {
                left.extend([
                    pin("GND", End::Bridge("GND")),
                    named("VDD", "5 V, with 100 nF to ground"),
                    named("RESET", "Reset pulse at power-on"),
                    pin("TEST", End::Ground),
                    crystal("XTALIN"),
                    pin("XTALOUT", End::None),
                ]);
                notes.extend([
                    "The chip takes 4 V for a high, so the bus must be pulled up to 5 V, not to \
                     3.3 V.",
                    "The chip makes no syncs. They come from a running video source in the \
                     design's mode, which also goes to the monitor.",
                    "FBLK is high where the menu is, to switch between it and the picture. Leave \
                     it open to see the menu alone.",
                    "RESET needs a pulse of at least 4 µs once there is power. The STV9420's \
                     datasheet calls it a high pulse; check your chip's.",
                ]);
                notes.extend(
                    number(chip, "SDA")
                        .is_none()
                        .then_some("Take the pin numbers from the STV9425/26 datasheet."),
                );
                let syncs = [
                    named("H-SYNC", "From the source (VGA 13)"),
                    named("V-SYNC", "From the source (VGA 14)"),
                ];
                colours
                    .into_iter()
                    .chain([named("FBLK", "To the video switch")])
                    .chain(syncs)
                    .collect()
            }
            Family::Stv9410 => {
                left.extend([
                    pin("VSS", End::Bridge("GND")),
                    named("VDD", "5 V, with 100 nF to ground"),
                    named("VREF", "5 V; below 0.4 V resets"),
                    pin("VSSA", End::Ground),
                    crystal("XTI"),
                    pin("XTO", End::None),
                ]);
                notes.extend([
                    "The chip takes 2 V for a high, but answers at 5 V on SDA. Each side of the \
                     crystal has 47 pF to ground.",
                    "The chip makes its own syncs. As a slave it follows SYNCIN, and I switches \
                     between it and the picture.",
                    "An LCD takes the same pins as D0 to D3, LOAD, FRAME, DF and CKD, without \
                     resistors.",
                ]);
                colours
                    .into_iter()
                    .chain([
                        video("CSYNC", "Sync (SCART 20)"),
                        named("I", "To the video switch"),
                        named("SYNCIN", "Outside sync, if a slave"),
                    ])
                    .collect()
            }
        };
        Self { bridge: bridge.label(), shifted_wires, chip, left, right, notes }
    }
}
