//! The picker's keys for a ROM's letters, which are worked out once for each font.

use crate::chip::Rom;
use crate::font::{Face, Font};
use crate::signal::Bitmap;

pub struct RomKeys {
    font: Font,
    keys: Vec<RomKey>,
}

pub struct RomKey {
    pub code: u8,
    pub character: Option<char>,
    pub name: String,
    pub dots: Bitmap,
}

impl RomKeys {
    pub fn new(font: &Font) -> Self {
        let key = |code| {
            let character = font.charset.character(code);
            let name = match character {
                Some(character) => format!("{character}, ROM code {code:02X}"),
                None => format!("ROM code {code:02X}"),
            };
            RomKey { code, character, name, dots: font.rom.glyph(code) }
        };
        let mut keys: Vec<_> = (0..Rom::LETTERS).map(key).collect();
        let unknown = Face::of(font.rom.chip()).unknown();
        keys.sort_by_key(|key| key.dots == *unknown);
        Self { font: font.clone(), keys }
    }

    pub fn are_of(&self, font: &Font) -> bool {
        self.font == *font
    }

    /// The keys by their codes, with those last whose dots are unknown.
    pub fn iter(&self) -> impl Iterator<Item = &RomKey> {
        self.keys.iter()
    }
}
