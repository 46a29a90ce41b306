//! A chip's character ROM.

use std::sync::Arc;

use super::stv9410::pattern::Pattern;
use super::{Chip, Family, stv942x};
use crate::signal::Bitmap;

/// Cheap to clone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rom {
    chip: Chip,
    bytes: Arc<[u8]>,
}

impl Rom {
    /// The codes of the letter set are those below this. A second set, of mosaics, follows it where
    /// a chip has one.
    pub const LETTERS: u8 = 128;

    /// `None` unless there are exactly as many bytes as the chip's ROM has.
    pub fn from_bytes(chip: Chip, bytes: &[u8]) -> Option<Self> {
        (bytes.len() == chip.memory_map().rom_bytes()).then(|| Self { chip, bytes: bytes.into() })
    }

    pub fn blank(chip: Chip) -> Self {
        Self { chip, bytes: vec![0; chip.memory_map().rom_bytes()].into() }
    }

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

    pub fn glyph(&self, code: u8) -> Bitmap {
        let code = usize::from(code & self.chip.rom_codes().end());
        match self.chip.family() {
            Family::Stv942x => stv942x::layout::glyph_dots(&self.bytes.as_chunks().0[code]),
            Family::Stv9410 => Pattern(self.bytes.as_chunks().0[code]).dots(),
        }
    }
}
