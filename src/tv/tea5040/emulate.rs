//! The chip seen from its pins: words go in, and decide the path of the picture.

use strum::VariantArray;

use super::{BRIGHTNESS, CONTRAST, Latch, RgbInput, SATURATION, Settings, Word};
use crate::tv::{Amplifier, OtherSource, Path, Video};

/// An emulated TEA5040.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tea5040 {
    latches: [u8; Latch::VARIANTS.len()],
    awaits_reset: bool,
}

/// A chip that has just been powered. That its latches start neutral is a guess; the picture of a
/// chip that has had one word would settle it.
impl Default for Tea5040 {
    fn default() -> Self {
        let neutral = Settings::default();
        Self {
            latches: std::array::from_fn(|address| neutral.untracked(Latch::VARIANTS[address])),
            awaits_reset: true,
        }
    }
}

impl Tea5040 {
    /// Latches a word from the bus. The first word after power-up only resets the chip.
    pub fn receive(&mut self, word: Word) {
        if self.awaits_reset {
            self.awaits_reset = false;
        } else {
            self.latches[word.latch() as usize] = word.number();
        }
    }

    /// The path that the latches set. Of `board`, only the wiring counts.
    pub fn path(&self, board: &Settings) -> Path {
        let step = |latch: Latch| f32::from(self.latches[latch as usize]);
        let is_set = |latch: Latch| self.latches[latch as usize] != 0;
        let saturation =
            |latch| if is_set(Latch::ColourOn) { SATURATION.at(step(latch)) } else { 0.0 };
        let amplifier = Amplifier::new(
            [
                CONTRAST.at(step(Latch::Contrast)),
                saturation(Latch::RedSaturation),
                saturation(Latch::BlueSaturation),
            ],
            BRIGHTNESS.at(step(Latch::Brightness)),
        );
        let insert_mode = !is_set(Latch::InsertionBarred);
        Path {
            video: match (is_set(Latch::InternalVideo), is_set(Latch::Asynchronous)) {
                (true, _) => Video::Tuner,
                (false, false) => Video::Scart,
                (false, true) => Video::SyncAlone,
            },
            picture: amplifier,
            // Inserted RGB is matrixed to Y, R−Y and B−Y ahead of all the controls.
            menu: insert_mode.then_some(amplifier),
            other_source: (insert_mode && board.other_source).then_some(match board.input {
                RgbInput::Internal => OtherSource::OverMenu,
                RgbInput::External => OtherSource::UnderMenu,
            }),
            menu_bandwidth_hz: None,
        }
    }
}
