//! What all pages of a design share: the chip, its board, and the video modes that it works in.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{Background, Output};
use crate::chip::stv942x::layout::Flashing;
use crate::chip::stv942x::timing::TimeConstants;
use crate::chip::stv9410::layout::{CursorLook, Insertion};
use crate::chip::stv9410::timing::{Port, SyncPins};
use crate::chip::{Address, Chip};
use crate::font::Font;
use crate::signal::{Dot, VideoMode};
use crate::util::fields::{is_default, megahertz, within};

#[derive(Clone, Debug, PartialEq)]
pub struct Setup {
    pub chip: Chip,
    /// Never empty, and no two have the same name. Pages are laid out in the first.
    pub modes: Vec<Mode>,
    pub display: Display,
    pub board: Board,
    /// RAM that belongs to the firmware.
    pub reserved: Vec<Range<Address>>,
    /// The ROM of the user's own chip, where it is known.
    pub own_font: Option<Font>,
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
        }
    }

    pub fn font(&self) -> &Font {
        self.own_font.as_ref().unwrap_or_else(|| Font::stand_in(self.chip))
    }
}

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
    /// LD, or the STV9410's L
    #[serde(skip_serializing_if = "is_default", deserialize_with = "within::<_, _, 0, 63>")]
    pub line_duration: Option<u8>,
    /// DD
    #[serde(skip_serializing_if = "is_default", deserialize_with = "within::<_, _, 0, 255>")]
    pub horizontal_delay: Option<u8>,
    /// CH
    #[serde(skip_serializing_if = "is_default", deserialize_with = "within::<_, _, 1, 63>")]
    pub character_height: Option<u8>,
    /// FM
    #[serde(skip_serializing_if = "is_default", deserialize_with = "within::<_, _, 0, 15>")]
    pub frequency_multiplier: Option<u8>,
    /// PP
    #[serde(skip_serializing_if = "is_default", deserialize_with = "within::<_, _, 0, 255>")]
    pub initial_pixel_period: Option<u8>,
    /// AS and BS
    #[serde(skip_serializing_if = "is_default")]
    pub locking: Option<TimeConstants>,
    /// AF and BF
    #[serde(skip_serializing_if = "is_default")]
    pub capture: Option<TimeConstants>,

    /// F + 2. This and the rest are the STV9410's.
    #[serde(skip_serializing_if = "is_default", deserialize_with = "within::<_, _, 3, 513>")]
    pub frame_lines: Option<u16>,
    /// Of the blank strip above the page.
    #[serde(skip_serializing_if = "is_default", deserialize_with = "within::<_, _, 0, 255>")]
    pub flyback_lines: Option<u8>,
    /// MG
    #[serde(skip_serializing_if = "is_default", deserialize_with = "within::<_, _, 0, 7>")]
    pub margin: Option<u8>,
    /// SD
    #[serde(skip_serializing_if = "is_default", deserialize_with = "within::<_, _, 0, 255>")]
    pub sync_fall: Option<u8>,
    /// SU
    #[serde(skip_serializing_if = "is_default", deserialize_with = "within::<_, _, 0, 255>")]
    pub sync_rise: Option<u8>,
    /// ILC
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
    /// An upload leaves the PWM outputs without a value alone, since on a real board they control
    /// the monitor.
    #[serde(skip_serializing_if = "is_default")]
    pub pwm: Vec<Option<u8>>,

    /// `Clear` is black with the I output low. This and the rest are the STV9410's.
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
}

impl Display {
    pub fn margin_dot(&self) -> Dot {
        self.margin.colour().map_or(Dot::OFF, |colour| Dot::new(colour, !self.margin_see_through))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Board {
    #[serde(deserialize_with = "megahertz")]
    pub crystal_mhz: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub syncs: Syncs,
    #[serde(skip_serializing_if = "is_default")]
    pub output: Output,
    /// This and the next are the STV9410's.
    #[serde(skip_serializing_if = "is_default")]
    pub sync_pins: SyncPins,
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
