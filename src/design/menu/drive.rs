//! What the player sets from a value, without the firmware's help.

use serde::{Deserialize, Serialize};

use crate::tv::tea5040::Control;

/// Something that follows a value. It goes from `from` at the value's least to `to` at its most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Drive {
    Language,
    /// One of the chip's outputs, counted from 1.
    Pwm {
        output: u8,
        from: u8,
        to: u8,
    },
    /// A control of the TV's processor.
    Tea5040 {
        control: Control,
        from: u8,
        to: u8,
    },
    /// The menu is at the screen's left edge at the value's least, where it was designed at the
    /// default, and at the right edge at the most.
    MenuX,
    /// Like [`Drive::MenuX`], from the bottom to the top.
    MenuY,
    /// What the chip adds to its luminance output.
    Brightness {
        from: u8,
        to: u8,
    },
    /// Concealed text shows while the value is above its least.
    Reveal,
    /// The chip's buzzer, which is silent at the value's least. The ends are periods, in 16 dots.
    Tone {
        from: u8,
        to: u8,
    },
}

impl Drive {
    pub const MOST_BRIGHTNESS: u8 = 15;

    /// What the driven thing is set to at the least and at the most of its value.
    pub fn ends(self) -> Option<(u8, u8)> {
        let held = |from: u8, to: u8, most| Some((from.min(most), to.min(most)));
        match self {
            Self::Language | Self::MenuX | Self::MenuY | Self::Reveal => None,
            Self::Pwm { from, to, .. } | Self::Tone { from, to } => Some((from, to)),
            Self::Tea5040 { control, from, to } => held(from, to, control.most()),
            Self::Brightness { from, to } => held(from, to, Self::MOST_BRIGHTNESS),
        }
    }
}
