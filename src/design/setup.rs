//! What all pages of a design share: the chip, its board, and the video modes that it works in.

use std::collections::BTreeSet;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{Background, Output, ProblemCode};
use crate::chip::stv942x::timing::TimeConstants;
use crate::chip::stv9410::layout::{CursorLook, GlyphSets, Insertion};
use crate::chip::stv9410::timing::{Port, SyncPins};
use crate::chip::{Address, Chip, Flashing};
use crate::font::Font;
use crate::signal::{Dot, VideoMode};
use crate::util::fields::{is_default, megahertz, within};

#[derive(Clone, Debug, PartialEq)]
pub struct Setup {
    pub chip: Chip,
    /// The video modes. There is at least one, no two have the same name, and pages are laid out in
    /// the first.
    pub modes: Vec<Mode>,
    pub display: Display,
    pub board: Board,
    /// RAM that belongs to the firmware.
    pub reserved: Vec<Range<Address>>,
    /// The ROM of the user's own chip, where it is known.
    pub own_font: Option<Font>,
    /// The kinds of problem that the user knows of, and does not want to hear of again.
    pub allow: BTreeSet<ProblemCode>,
}

impl Setup {
    pub fn new(chip: Chip) -> Self {
        let modes = vec![Mode::new(
            chip.spec().usual_mode.parse().expect("the table of chips names standard modes"),
        )];
        Self {
            chip,
            modes,
            display: Display::default(),
            board: Board::default(),
            reserved: Vec::new(),
            own_font: None,
            allow: BTreeSet::new(),
        }
    }

    pub fn video_modes(&self) -> Vec<&VideoMode> {
        self.modes.iter().map(|mode| &mode.video).collect()
    }

    pub fn font(&self) -> &Font {
        self.own_font.as_ref().unwrap_or_else(|| Font::stand_in(self.chip))
    }
}

/// A video mode, with what the design sets for it.
#[derive(Clone, Debug, PartialEq)]
pub struct Mode {
    pub video: VideoMode,
    pub registers: Registers,
    /// How many pixels right and lines down this board moves the display in this mode, as by
    /// delaying the syncs.
    pub offset: (i16, i16),
}

impl Mode {
    pub fn new(video: VideoMode) -> Self {
        Self { video, registers: Registers::default(), offset: (0, 0) }
    }
}

/// The registers that depend on the video mode. Those that are `None` are worked out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Registers {
    /// LD, or the STV9410's L: a line's length in characters.
    #[serde(skip_serializing_if = "is_default", deserialize_with = "within::<_, _, 0, 63>")]
    pub line_duration: Option<u8>,
    /// DD: the dots from the sync to the first character.
    #[serde(skip_serializing_if = "is_default", deserialize_with = "within::<_, _, 0, 255>")]
    pub horizontal_delay: Option<u8>,
    /// CH: the scan lines of a text strip.
    #[serde(skip_serializing_if = "is_default", deserialize_with = "within::<_, _, 1, 63>")]
    pub character_height: Option<u8>,
    /// FM: the multiplier of the crystal's frequency.
    #[serde(skip_serializing_if = "is_default", deserialize_with = "within::<_, _, 0, 15>")]
    pub frequency_multiplier: Option<u8>,
    /// PP: the pixel clock's period before the PLL locks.
    #[serde(skip_serializing_if = "is_default", deserialize_with = "within::<_, _, 0, 255>")]
    pub initial_pixel_period: Option<u8>,
    /// AS and BS: the PLL's time constants once it is locked.
    #[serde(skip_serializing_if = "is_default")]
    pub locking: Option<TimeConstants>,
    /// AF and BF: the PLL's time constants while it seeks lock.
    #[serde(skip_serializing_if = "is_default")]
    pub capture: Option<TimeConstants>,
    /// FR: the PLL is off, and the pixel clock keeps its last frequency.
    #[serde(skip_serializing_if = "is_default")]
    pub free_running: bool,
    /// Whether the STV9425/26 counts from the rising edge of H-SYNC.
    #[serde(skip_serializing_if = "is_default")]
    pub h_sync_rising: Option<bool>,
    /// Whether the STV9425/26 counts from the rising edge of V-SYNC.
    #[serde(skip_serializing_if = "is_default")]
    pub v_sync_rising: Option<bool>,

    /// F + 2: the lines of a frame. The fields from here on are the STV9410's.
    #[serde(skip_serializing_if = "is_default", deserialize_with = "within::<_, _, 3, 513>")]
    pub frame_lines: Option<u16>,
    /// The lines of the blank strip above the page.
    #[serde(skip_serializing_if = "is_default", deserialize_with = "within::<_, _, 0, 255>")]
    pub flyback_lines: Option<u8>,
    /// MG: the width of the left margin.
    #[serde(skip_serializing_if = "is_default", deserialize_with = "within::<_, _, 0, 7>")]
    pub margin: Option<u8>,
    /// SD: where in the line the sync falls.
    #[serde(skip_serializing_if = "is_default", deserialize_with = "within::<_, _, 0, 255>")]
    pub sync_fall: Option<u8>,
    /// SU: where in the line the sync rises.
    #[serde(skip_serializing_if = "is_default", deserialize_with = "within::<_, _, 0, 255>")]
    pub sync_rise: Option<u8>,
    /// ILC: whether the fields are interlaced.
    #[serde(skip_serializing_if = "is_default")]
    pub interlaced: bool,
}

/// The registers that are the same in every mode.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Display {
    #[serde(skip_serializing_if = "is_default")]
    pub flashing: Flashing,
    /// Blacks out the picture around the characters.
    #[serde(skip_serializing_if = "is_default")]
    pub black_screen: bool,
    /// What each PWM output is set to. An upload leaves one without a value alone, since on a real
    /// board the outputs control the monitor.
    #[serde(skip_serializing_if = "is_default")]
    pub pwm: Vec<Option<u8>>,

    /// The margin's colour, where `Clear` is black with the I output low. The fields from here on
    /// are the STV9410's.
    #[serde(skip_serializing_if = "is_default")]
    pub margin: Background,
    /// The margin keeps its colour, but the I output lets the picture through.
    #[serde(skip_serializing_if = "is_default")]
    pub margin_see_through: bool,
    /// Every letter is white on black.
    #[serde(skip_serializing_if = "is_default")]
    pub high_contrast: bool,
    /// Concealed text shows.
    #[serde(skip_serializing_if = "is_default")]
    pub reveal: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub insertion: Insertion,
    /// BR: the black level of the Y output, or an LCD's contrast voltage.
    #[serde(skip_serializing_if = "is_default", deserialize_with = "within::<_, _, 0, 15>")]
    pub brightness: Option<u8>,
    #[serde(skip_serializing_if = "is_default")]
    pub cursor: CursorLook,
    #[serde(skip_serializing_if = "is_default")]
    pub glyph_sets: GlyphSets,
}

impl Display {
    pub fn margin_dot(&self) -> Dot {
        self.margin.colour().map_or(Dot::OFF, |colour| Dot::new(colour, !self.margin_see_through))
    }
}

/// How the chip is wired on its board.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Board {
    #[serde(deserialize_with = "megahertz")]
    pub crystal_mhz: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub syncs: Syncs,
    #[serde(skip_serializing_if = "is_default")]
    pub output: Output,
    /// How the STV9410 uses its sync pins.
    #[serde(skip_serializing_if = "is_default")]
    pub sync_pins: SyncPins,
    /// How the STV9410 uses its port pin.
    #[serde(skip_serializing_if = "is_default")]
    pub port: Port,
}

impl Default for Board {
    fn default() -> Self {
        Self {
            crystal_mhz: 8.0,
            syncs: Syncs::default(),
            output: Output::default(),
            sync_pins: SyncPins::default(),
            port: Port::default(),
        }
    }
}

/// How the syncs reach the chip.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, strum::EnumIter)]
pub enum Syncs {
    /// Always as negative pulses, which is what a monitor's controller makes of them.
    #[default]
    Negative,
    /// With the polarity that the video mode gives them.
    Unchanged,
}
