//! The time base: the registers VERT, HORI, HSYN and PORT (datasheet, 2.3 and 2.4).

use std::ops::{Range, RangeInclusive};

use serde::{Deserialize, Serialize};

use super::layout::{CELL, COLUMNS, PV, TE, VOE};
use crate::chip::flag;

/// The crystal's frequencies. The crystal is the pixel clock.
pub const CLOCKS_HZ: RangeInclusive<f64> = 8e6..=10e6;
pub const FRAME_LINES: RangeInclusive<u16> = 3..=513;
pub const LARGEST_MARGIN: u8 = 7;

/// Where the syncs come from, and what the two sync pins put out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct SyncPins {
    /// VSE: frames start with SYNC IN. With neither VSE nor HSE, the chip is the master.
    pub follows_frames: bool,
    /// HSE: lines lock to SYNC IN.
    pub follows_lines: bool,
    /// C/H: CSYNC has the vertical pulse too.
    pub composite: bool,
    /// V/P: VSYNC is the vertical pulse, not the descriptors' RTP bit.
    pub vertical: bool,
}

/// The syncs that a television needs.
impl Default for SyncPins {
    fn default() -> Self {
        Self { follows_frames: false, follows_lines: false, composite: true, vertical: true }
    }
}

/// What the POR pin puts out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Port {
    #[default]
    Low,
    High,
    /// A square wave, for a buzzer, with a period of 16 × N dots.
    Tone(u8),
}

impl Port {
    pub fn pitch_hz(period: u8, clock_hz: f64) -> f64 {
        clock_hz / (16.0 * f64::from(period.max(1)))
    }

    pub fn decode(word: u16) -> Self {
        match (word & TE != 0, word & PV != 0) {
            (true, _) => Self::Tone(word as u8),
            (false, true) => Self::High,
            (false, false) => Self::Low,
        }
    }

    /// The register PORT, with the video switched on.
    pub fn encode(self) -> u16 {
        VOE | match self {
            Self::Low => 0,
            Self::High => PV,
            Self::Tone(period) => TE | u16::from(period),
        }
    }
}

/// The fields of VERT, HORI and HSYN, which shape the lines, the frames and the syncs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Timebase {
    pub lcd: bool,
    pub interlaced: bool,
    pub pins: SyncPins,
    /// The lines of a frame: F + 2.
    pub frame_lines: u16,
    /// L: a line lasts L + 1 cells.
    pub line_duration: u8,
    /// MG: each margin lasts MG + 1 cells.
    pub margin: u8,
    /// SD: the sync falls 2 × (SD + 1) dots into the line.
    pub sync_fall: u8,
    /// SU: the sync rises 2 × (SU + 1) dots into the line.
    pub sync_rise: u8,
}

impl Timebase {
    const LCD: u16 = 1 << 15;
    const ILC: u16 = 1 << 14;
    const CH: u16 = 1 << 13;
    const VP: u16 = 1 << 12;
    const VSE: u16 = 1 << 11;
    const HSE: u16 = 1 << 10;

    /// Reads the registers VERT, HORI and HSYN.
    pub fn decode([vert, hori, hsyn]: [u16; 3]) -> Self {
        let has = |bit: u16| vert & bit != 0;
        let [sync_fall, sync_rise] = hsyn.to_le_bytes();
        Self {
            lcd: has(Self::LCD),
            interlaced: has(Self::ILC),
            pins: SyncPins {
                follows_frames: has(Self::VSE),
                follows_lines: has(Self::HSE),
                composite: has(Self::CH),
                vertical: has(Self::VP),
            },
            frame_lines: (vert & 0x1FF) + 2,
            line_duration: hori as u8 & 0x3F,
            margin: (hori >> 8) as u8 & LARGEST_MARGIN,
            sync_fall,
            sync_rise,
        }
    }

    pub fn encode(self) -> [u16; 3] {
        let SyncPins { follows_frames, follows_lines, composite, vertical } = self.pins;
        let pins = flag(composite, Self::CH)
            | flag(vertical, Self::VP)
            | flag(follows_frames, Self::VSE)
            | flag(follows_lines, Self::HSE);
        let vert = flag(self.lcd, Self::LCD)
            | flag(self.interlaced, Self::ILC)
            | pins
            | (self.frame_lines - 2);
        [
            vert,
            u16::from_le_bytes([self.line_duration, self.margin]),
            u16::from_le_bytes([self.sync_fall, self.sync_rise]),
        ]
    }

    pub fn line_dots(self) -> usize {
        (usize::from(self.line_duration) + 1) * CELL.width
    }

    /// The dots of the 40 cells. A line starts with one blank cell and a margin.
    pub fn active_dots(self) -> Range<usize> {
        let start = (usize::from(self.margin) + 2) * CELL.width;
        start..start + COLUMNS * CELL.width
    }

    /// The dots from the start of the left margin to the end of the right one.
    pub fn lit_dots(self) -> Range<usize> {
        CELL.width..self.active_dots().end + self.active_dots().start - CELL.width
    }

    /// The dots at which the sync falls and rises.
    pub fn sync_dots(self) -> [usize; 2] {
        [self.sync_fall, self.sync_rise].map(|edge| 2 * (usize::from(edge) + 1))
    }

    pub fn line_rate_hz(self, clock_hz: f64) -> f64 {
        clock_hz / self.line_dots() as f64
    }

    /// The datasheet's conditions that these registers break, each with a remedy. The scans have
    /// lost their signs; these readings hold for the datasheet's own examples.
    pub fn faults(self) -> Vec<(&'static str, &'static str)> {
        let line = usize::from(self.line_duration);
        let margin = usize::from(self.margin);
        let edges = [self.sync_fall, self.sync_rise].map(usize::from);
        let is_late = |edge: usize| edge + 1 > 4 * (margin + 1 + 42);
        let is_slave = self.pins.follows_frames || self.pins.follows_lines;
        let conditions = [
            (
                !FRAME_LINES.contains(&self.frame_lines),
                "A frame of two lines (F = 0) is not allowed.",
                "Lengthen the frame.",
            ),
            (
                edges[0] == edges[1],
                "The sync pulse has no length (SU = SD).",
                "Move one of its edges.",
            ),
            (
                edges.iter().any(|edge| edge / 4 + 1 > line),
                "An edge of the sync pulse lies past the end of the line.",
                "Move it earlier, or lengthen the line.",
            ),
            (
                2 * (margin + 1) + COLUMNS > line,
                "The line is too short for 40 cells and both margins.",
                "Narrow the margins, or lengthen the line.",
            ),
            (
                self.interlaced && !edges.into_iter().all(is_late),
                "With interlace, the sync pulse must come later in the line.",
                "Move it later, or narrow the margins.",
            ),
            (self.lcd && self.interlaced, "An LCD cannot be interlaced.", "Switch interlace off."),
            (
                self.lcd && is_slave,
                "With an LCD, the chip cannot follow an outside sync.",
                "Make it the master.",
            ),
        ];
        conditions
            .into_iter()
            .filter(|&(is_broken, ..)| is_broken)
            .map(|(_, cause, remedy)| (cause, remedy))
            .collect()
    }

    /// Whether the chip can lock to outside lines of `outside_dots`. A slave only ever lengthens its
    /// own line, and by one dot (datasheet, 2.3.2).
    pub fn can_follow_lines(self, outside_dots: f64) -> bool {
        /// What a crystal's frequency loses by being written with four decimals.
        const ROUNDING_DOTS: f64 = 0.01;
        (-ROUNDING_DOTS..=1.0 + ROUNDING_DOTS).contains(&(outside_dots - self.line_dots() as f64))
    }
}
