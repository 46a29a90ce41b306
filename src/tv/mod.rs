//! What stands between the display chip and the tube of a TV.
//!
//! A [`Tv`] is what a design says about the TV. A [`TvSet`] is one that is switched on and listens
//! to its bus, and its controls come down to a [`Path`], which turns a [`VideoInput`] and the
//! chip's colours into what the screen shows.

mod amplifier;
pub mod composite;
mod law;
mod path;
pub mod stv2110b;
pub mod tea5040;
mod video_input;

#[cfg(test)]
mod tests;

pub use amplifier::Amplifier;
pub use path::{OtherSource, Path, Video};
use serde::{Deserialize, Serialize};
use tea5040::{Tea5040, Word};
pub use video_input::{Reception, Tuning, VideoInput};

use crate::util::fields::is_default;
use crate::video::Picture;

/// The chip that processes a TV's picture, if there is one.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    strum::VariantArray,
    strum::IntoStaticStr,
)]
#[strum(serialize_all = "lowercase")]
pub enum Processor {
    #[default]
    Monitor,
    Tea5040,
    Stv2110b,
}

impl Processor {
    pub fn label(&self) -> &'static str {
        match self {
            Self::Monitor => "Plain monitor",
            Self::Tea5040 => "TEA5040",
            Self::Stv2110b => "STV2110B",
        }
    }
}

/// The TV that a design is shown on. It keeps the settings of both processors, so that trying the
/// other loses nothing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Tv {
    pub processor: Processor,
    #[serde(skip_serializing_if = "is_default")]
    pub tea5040: tea5040::Settings,
    #[serde(skip_serializing_if = "is_default")]
    pub stv2110b: stv2110b::Settings,
}

impl Tv {
    /// Whether the tube scans in step with a picture that comes from elsewhere. A TEA5040 that
    /// takes its sync input can be led by the display chip instead.
    pub fn follows_broadcast(&self) -> bool {
        match self.processor {
            Processor::Monitor => false,
            Processor::Tea5040 => !(self.tea5040.scart && self.tea5040.asynchronous),
            Processor::Stv2110b => true,
        }
    }

    /// The bus words that bring the processor to these settings. Only a TEA5040 has any.
    pub fn words(&self) -> Vec<Word> {
        if self.processor == Processor::Tea5040 { self.tea5040.words() } else { Vec::new() }
    }
}

/// A TV that is switched on, with the state that its bus has left it in.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TvSet {
    pub tv: Tv,
    tea5040: Tea5040,
}

impl TvSet {
    /// Switches a TV on. Its TEA5040 has yet to get its words.
    pub fn new(tv: Tv) -> Self {
        Self { tv, tea5040: Tea5040::default() }
    }

    pub fn receive(&mut self, word: Word) {
        self.tea5040.receive(word);
    }

    /// What the controls do to picture and menu. `pwm_volts` gives the volts of a display chip's
    /// PWM output. `menu` draws that chip's overlay at the size of `video_input.coarse`, for the
    /// beam limiter.
    pub fn path(
        &self,
        video_input: &VideoInput,
        pwm_volts: impl Fn(u8) -> Option<f32>,
        menu: impl FnOnce() -> Picture,
    ) -> Path {
        match self.tv.processor {
            Processor::Monitor => Path::DIRECT,
            Processor::Stv2110b => self.tv.stv2110b.supplied(pwm_volts).path(),
            Processor::Tea5040 => {
                let board = &self.tv.tea5040;
                let menu = menu();
                let permitted = f32::from(board.beam_limit_percent) / 100.0;
                tea5040::limit_beam(self.tea5040.path(board), permitted, |path| {
                    path.outputs(&video_input.coarse, &menu)
                })
            }
        }
    }
}
