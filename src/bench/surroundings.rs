//! The ROM and the video mode with which bytes are shown.

use crate::chip::{Chip, Rom};
use crate::font::Font;
use crate::signal::VideoMode;

/// What bytes do not say of their picture: the chip's ROM, and the video mode that it follows.
#[derive(Clone, Debug, PartialEq)]
pub struct Surroundings {
    pub rom: Rom,
    pub video: VideoMode,
}

impl Surroundings {
    /// As much of these as suits `chip`, and what is usual for the rest.
    pub fn for_chip(&self, chip: Chip) -> Self {
        let own = self.rom.chip();
        Self {
            rom: if own == chip { &self.rom } else { &Font::stand_in(chip).rom }.clone(),
            video: if own.is_compatible_with(chip) {
                self.video.clone()
            } else {
                VideoMode::default()
            },
        }
    }
}
