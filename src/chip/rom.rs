//! A chip's character ROM.

use std::sync::Arc;

use super::Chip;
use crate::signal::Bitmap;

/// The bytes of a chip's character ROM. A clone shares them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rom {
    chip: Chip,
    bytes: Arc<[u8]>,
}

impl Rom {
    /// The codes of the letter set are those below this. A second set, of mosaics, follows it where
    /// a chip has one.
    pub const LETTERS: u8 = 128;

    /// The ROM with these bytes, if there are exactly as many as the chip's ROM has.
    pub fn from_bytes(chip: Chip, bytes: &[u8]) -> Option<Self> {
        (bytes.len() == chip.memory_map().rom_bytes()).then(|| Self { chip, bytes: bytes.into() })
    }

    pub fn blank(chip: Chip) -> Self {
        Self { chip, bytes: vec![0; chip.memory_map().rom_bytes()].into() }
    }

    /// The ROM with the dots that `glyph` gives for each code.
    pub fn from_glyphs(chip: Chip, glyph: impl Fn(u8) -> Bitmap) -> Self {
        Self {
            chip,
            bytes: chip.rom_codes().flat_map(|code| chip.glyph_bytes(None, &glyph(code))).collect(),
        }
    }

    pub fn chip(&self) -> Chip {
        self.chip
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The dots at a code. A chip without mosaics ignores the top bit.
    pub fn glyph(&self, code: u8) -> Bitmap {
        let code = usize::from(code & self.chip.rom_codes().end());
        self.chip.behaviour().glyph_dots(&self.bytes, code)
    }
}
