//! The STV2110B behind its decoder: three DC controls and the RGB insertion (SGS-Thomson's
//! datasheet).
//!
//! The decoder itself is [`crate::tv::composite`]. We leave out the deflection outputs and the
//! cut-off loop.

use std::ops::RangeInclusive;

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize};
use strum::VariantArray;

use super::law::Law;
use super::{Amplifier, Path};
use crate::tv::composite::Standard;
use crate::util::fields::{is_default, up_to};

const BRIGHTNESS: Law = Law::Offset(&[(1.8, -0.4), (3.0, 0.0), (4.3, 0.4)]);
const PICTURE_CONTRAST: Law = Law::Gain(&[(2.0, -20.0), (4.0, 0.0)]);
/// The datasheet's table says 14 dB, and its prose 12. We follow the table.
const INSERTED_CONTRAST: Law = Law::Gain(&[(2.0, -14.0), (4.0, 0.0)]);
const SATURATION: Law = Law::Gain(&[(2.0, -50.0), (3.0, 0.0), (4.0, 6.0)]);
const COLOUR_MUTED_BELOW_VOLTS: f32 = 0.5;
const INSERTS_ABOVE_VOLTS: f32 = 0.7;
const BLANKS_ABOVE_VOLTS: f32 = 2.1;
const INSERTED_BANDWIDTH_HZ: f64 = 8e6;

/// The volts that a pin may be given: all that a PWM output can make.
pub const PIN_VOLTS: RangeInclusive<f32> = 0.0..=5.0;

/// A pin whose voltage sets a control.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray, strum::Display, strum::IntoStaticStr)]
pub enum Pin {
    Brightness,
    Contrast,
    Saturation,
}

impl Pin {
    /// The range of volts beyond which the control has no more effect.
    pub fn useful_volts(self) -> RangeInclusive<f32> {
        match self {
            Self::Brightness => 1.8..=4.3,
            Self::Contrast | Self::Saturation => 2.0..=4.0,
        }
    }
}

/// Which PWM output supplies each control pin.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct PwmWiring {
    #[serde(skip_serializing_if = "is_default")]
    brightness: Option<u8>,
    #[serde(skip_serializing_if = "is_default")]
    contrast: Option<u8>,
    #[serde(skip_serializing_if = "is_default")]
    saturation: Option<u8>,
}

/// The volts on an STV2110B's pins, and the signal that it receives.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    #[serde(deserialize_with = "volts")]
    pub brightness: f32,
    #[serde(deserialize_with = "volts")]
    pub contrast: f32,
    #[serde(deserialize_with = "volts")]
    pub saturation: f32,
    /// The level at which the display chip's fast blanking reaches the pin.
    #[serde(deserialize_with = "volts")]
    pub fast_blanking: f32,
    /// The standard that the chip is forced to. Without one it searches.
    #[serde(skip_serializing_if = "is_default")]
    pub standard: Option<Standard>,
    /// The display chip's outputs, counted from 1, that supply the pins.
    #[serde(skip_serializing_if = "is_default")]
    pub pwm: PwmWiring,
    /// The standard in which a picture backdrop is sent, if not the forced one, or else PAL.
    #[serde(skip_serializing_if = "is_default")]
    pub broadcast: Option<Standard>,
    #[serde(skip_serializing_if = "is_default", deserialize_with = "up_to::<_, 100>")]
    pub noise_percent: u8,
    /// The phase error of the chroma against the burst.
    #[serde(skip_serializing_if = "is_default")]
    pub phase_error_degrees: i16,
}

fn volts<'de, D: Deserializer<'de>>(reader: D) -> Result<f32, D::Error> {
    check_volts(f32::deserialize(reader)?).map_err(D::Error::custom)
}

/// Returns `volts` if a pin may be given them, and otherwise a message for the user.
pub fn check_volts(volts: f32) -> Result<f32, String> {
    let (least, most) = PIN_VOLTS.into_inner();
    if PIN_VOLTS.contains(&volts) {
        Ok(volts)
    } else {
        Err(format!("{volts} V is outside {least} to {most} V"))
    }
}

/// The settings at which a picture passes unchanged.
impl Default for Settings {
    fn default() -> Self {
        Self {
            brightness: 3.0,
            contrast: 4.0,
            saturation: 3.0,
            fast_blanking: 1.0,
            standard: None,
            pwm: PwmWiring::default(),
            broadcast: None,
            noise_percent: 0,
            phase_error_degrees: 0,
        }
    }
}

impl Settings {
    /// The pin's volts, and the PWM output that supplies them, if one does.
    pub fn pin_mut(&mut self, pin: Pin) -> (&mut f32, &mut Option<u8>) {
        match pin {
            Pin::Brightness => (&mut self.brightness, &mut self.pwm.brightness),
            Pin::Contrast => (&mut self.contrast, &mut self.pwm.contrast),
            Pin::Saturation => (&mut self.saturation, &mut self.pwm.saturation),
        }
    }

    /// Each pin that a PWM output supplies, with that output and its volts.
    pub fn wired_pins(mut self) -> impl Iterator<Item = (Pin, u8, f32)> {
        Pin::VARIANTS.iter().filter_map(move |&pin| {
            let (&mut volts, &mut output) = self.pin_mut(pin);
            Some((pin, output?, volts))
        })
    }

    /// These settings, with each wired pin at the volts that `supply` gives for its output, if it
    /// gives any.
    pub fn supplied(mut self, supply: impl Fn(u8) -> Option<f32>) -> Self {
        for (pin, output, own) in self.wired_pins() {
            *self.pin_mut(pin).0 = supply(output).unwrap_or(own);
        }
        self
    }

    /// What the level of fast blanking does, as a phrase.
    pub fn describe_fast_blanking(&self) -> &'static str {
        match self.fast_blanking {
            ..=INSERTS_ABOVE_VOLTS => "too low to insert",
            ..=BLANKS_ABOVE_VOLTS => "inserts the menu",
            _ => "blanks, for a menu added after",
        }
    }

    pub fn path(&self) -> Path {
        let brightness = BRIGHTNESS.at(self.brightness);
        let contrast = PICTURE_CONTRAST.at(self.contrast);
        let saturation = if self.saturation < COLOUR_MUTED_BELOW_VOLTS {
            0.0
        } else {
            SATURATION.at(self.saturation)
        };
        let (menu, menu_bandwidth_hz) = match self.fast_blanking {
            ..=INSERTS_ABOVE_VOLTS => (None, None),
            ..=BLANKS_ABOVE_VOLTS => {
                let inserted = Amplifier::new([INSERTED_CONTRAST.at(self.contrast); 3], brightness);
                (Some(inserted), Some(INSERTED_BANDWIDTH_HZ))
            }
            // The outputs are blanked, and the menu joins them behind the chip.
            _ => (Some(Amplifier::NEUTRAL), None),
        };
        let picture =
            Amplifier::new([contrast, contrast * saturation, contrast * saturation], brightness);
        Path { picture, menu, menu_bandwidth_hz, ..Path::DIRECT }
    }
}
