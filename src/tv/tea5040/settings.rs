//! The TV's side of a TEA5040: how it is wired, what its controls are set to, and the words that
//! set them.

use serde::{Deserialize, Serialize};
use strum::VariantArray;

use super::{CONTRAST, Latch, Word};
use crate::util::fields::{is_default, up_to};

/// A gain of 1 in [`tracking_gains`].
const UNITY: u16 = 128;

/// What a user or a menu can set. A switch is 1 when it is on.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, VariantArray, strum::IntoStaticStr,
)]
#[strum(serialize_all = "kebab-case")]
pub enum Control {
    Brightness,
    Contrast,
    /// The saturation of both channels.
    Saturation,
    RedSaturation,
    BlueSaturation,
    Colour,
    Insertion,
    Scart,
    Asynchronous,
}

impl Control {
    pub fn label(self) -> &'static str {
        match self {
            Self::Brightness => "Brightness",
            Self::Contrast => "Contrast",
            Self::Saturation => "Saturation",
            Self::RedSaturation => "R−Y saturation",
            Self::BlueSaturation => "B−Y saturation",
            Self::Colour => "Colour",
            Self::Insertion => "Insertion",
            Self::Scart => "SCART video",
            Self::Asynchronous => "Asynchronous",
        }
    }

    /// The latches that the control sets.
    pub fn latches(self) -> &'static [Latch] {
        match self {
            Self::Brightness => &[Latch::Brightness],
            Self::Contrast => &[Latch::Contrast],
            Self::Saturation => &[Latch::BlueSaturation, Latch::RedSaturation],
            Self::RedSaturation => &[Latch::RedSaturation],
            Self::BlueSaturation => &[Latch::BlueSaturation],
            Self::Colour => &[Latch::ColourOn],
            Self::Insertion => &[Latch::InsertionBarred],
            Self::Scart => &[Latch::InternalVideo],
            Self::Asynchronous => &[Latch::Asynchronous],
        }
    }

    /// The control's highest setting.
    pub fn most(self) -> u8 {
        self.latches()[0].most()
    }

    /// What the control's latches hold for `setting`, and the reverse: two of the switches are on
    /// at 0.
    pub fn latched(self, setting: u8) -> u8 {
        let setting = setting.min(self.most());
        if matches!(self, Self::Insertion | Self::Scart) { 1 - setting } else { setting }
    }
}

/// One of the chip's two RGB inputs.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, VariantArray, strum::Display,
)]
pub enum RgbInput {
    #[default]
    Internal,
    /// The SCART socket's input, which wins over the internal one.
    External,
}

/// What a TEA5040's controls are set to, and how it is wired.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    #[serde(deserialize_with = "up_to::<_, 31>")]
    pub brightness: u8,
    #[serde(deserialize_with = "up_to::<_, 31>")]
    pub contrast: u8,
    /// The saturation of R−Y, then of B−Y.
    #[serde(deserialize_with = "saturations")]
    pub saturation: (u8, u8),
    #[serde(skip_serializing_if = "is_on")]
    pub colour: bool,
    #[serde(skip_serializing_if = "is_on")]
    pub insertion: bool,
    /// The picture is the SCART socket's, not the tuner's.
    #[serde(skip_serializing_if = "is_default")]
    pub scart: bool,
    /// With `scart`, the sync input is chosen instead, which has no picture.
    #[serde(skip_serializing_if = "is_default")]
    pub asynchronous: bool,
    /// The saturation words follow the contrast, which by itself acts on Y alone.
    #[serde(skip_serializing_if = "is_default")]
    pub tracking: bool,
    /// The RGB input that the display chip is on.
    #[serde(skip_serializing_if = "is_default")]
    pub input: RgbInput,
    /// A second source inserts a patch through the other input.
    #[serde(skip_serializing_if = "is_default")]
    pub other_source: bool,
    /// The permitted average beam current, where a white screen draws 100 %.
    #[serde(deserialize_with = "up_to::<_, 200>")]
    pub beam_limit_percent: u8,
}

fn is_on(switch: &bool) -> bool {
    *switch
}

fn saturations<'de, D: serde::Deserializer<'de>>(reader: D) -> Result<(u8, u8), D::Error> {
    #[derive(Deserialize)]
    struct Both(
        #[serde(deserialize_with = "up_to::<_, 63>")] u8,
        #[serde(deserialize_with = "up_to::<_, 63>")] u8,
    );
    Both::deserialize(reader).map(|Both(red, blue)| (red, blue))
}

/// The settings at which a picture passes unchanged.
impl Default for Settings {
    fn default() -> Self {
        Self {
            brightness: 16,
            contrast: 22,
            saturation: (30, 30),
            colour: true,
            insertion: true,
            scart: false,
            asynchronous: false,
            tracking: false,
            input: RgbInput::default(),
            other_source: false,
            beam_limit_percent: 100,
        }
    }
}

impl Settings {
    pub fn get(&self, control: Control) -> u8 {
        control.latched(self.untracked(control.latches()[0]))
    }

    pub fn set(&mut self, control: Control, setting: u8) {
        let setting = setting.min(control.most());
        match control {
            Control::Brightness => self.brightness = setting,
            Control::Contrast => self.contrast = setting,
            Control::Saturation => self.saturation = (setting, setting),
            Control::RedSaturation => self.saturation.0 = setting,
            Control::BlueSaturation => self.saturation.1 = setting,
            Control::Colour => self.colour = setting != 0,
            Control::Insertion => self.insertion = setting != 0,
            Control::Scart => self.scart = setting != 0,
            Control::Asynchronous => self.asynchronous = setting != 0,
        }
    }

    /// What the latch gets without tracking.
    pub fn untracked(&self, latch: Latch) -> u8 {
        match latch {
            Latch::Brightness => self.brightness,
            Latch::Contrast => self.contrast,
            Latch::ColourOn => self.colour.into(),
            Latch::InsertionBarred => (!self.insertion).into(),
            Latch::Asynchronous => self.asynchronous.into(),
            Latch::InternalVideo => (!self.scart).into(),
            Latch::BlueSaturation => self.saturation.1,
            Latch::RedSaturation => self.saturation.0,
        }
    }

    /// The word that sets `latch`, with tracking if that is on.
    pub fn word(&self, latch: Latch) -> Word {
        let number = self.untracked(latch);
        let is_tracked = self.tracking && Control::Saturation.latches().contains(&latch);
        let tracked = || tracked_saturation(number, tracking_gains()[usize::from(self.contrast)]);
        Word::new(latch, if is_tracked { tracked() } else { number })
    }

    /// The words that bring a chip in any state to these settings. The first is there twice, since
    /// a chip that has just been powered takes it for a reset.
    pub fn words(&self) -> Vec<Word> {
        [Latch::Brightness].iter().chain(Latch::VARIANTS).map(|&latch| self.word(latch)).collect()
    }
}

/// The gain of each step of contrast, in 128ths.
pub fn tracking_gains() -> [u8; 32] {
    std::array::from_fn(|step| (CONTRAST.at(step as f32) * f32::from(UNITY)).round() as u8)
}

/// The step whose gain is that of `saturation` times `gain`. A step's gain is very nearly (3 × step
/// + 10) / 100, which lets firmware do this in 16-bit integers.
pub fn tracked_saturation(saturation: u8, gain: u8) -> u8 {
    let percent = (3 * u16::from(saturation) + 10) * u16::from(gain) / UNITY;
    (percent.saturating_sub(9) / 3).min(Latch::RedSaturation.most().into()) as u8
}
