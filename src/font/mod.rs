//! Letters: the stand-in ROMs, which ROM code shows which character, and dots for the characters
//! that no ROM has.

mod art;
mod charset;
mod compose;
mod face;
pub mod glyph_rules;

use std::sync::OnceLock;

pub use charset::Charset;
pub use face::{BAR_LETTERS, Face, LEFTWARD_BAR_LETTERS, is_bar_letter};

use crate::chip::{Chip, Rom};
use crate::signal::Bitmap;

/// How a chip can show a character.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Letter {
    Space,
    Rom(u8),
    /// As a user glyph, of which the RAM holds only so many.
    Drawn(Bitmap),
}

/// A ROM, and the character that each of its codes stands for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Font {
    pub rom: Rom,
    pub charset: Charset,
}

impl Font {
    /// The font for a chip whose ROM has not been read. ST's artwork is not ours to ship, so this
    /// ROM has our own letters at the same codes and in the same metrics.
    pub fn stand_in(chip: Chip) -> &'static Self {
        const CHIPS: usize = <Chip as strum::VariantArray>::VARIANTS.len();
        static FONTS: [OnceLock<Font>; CHIPS] = [const { OnceLock::new() }; CHIPS];
        FONTS[chip as usize].get_or_init(|| Self::draw_stand_in(chip, Charset::of(chip)))
    }

    /// Whether the font's dots come from a real chip.
    pub fn has_own_rom(&self) -> bool {
        self != Self::stand_in(self.rom.chip())
            && self.rom != Self::draw_stand_in(self.rom.chip(), self.charset.clone()).rom
    }

    /// The font, if it differs from the stand-in and so is worth saving with a design.
    pub fn unless_stand_in(self) -> Option<Self> {
        (self != *Self::stand_in(self.rom.chip())).then_some(self)
    }

    /// This font with other characters for some codes. A stand-in ROM is drawn again to match.
    pub fn with_characters(
        &self,
        corrections: impl IntoIterator<Item = (u8, Option<char>)>,
    ) -> Self {
        let mut charset = self.charset.clone();
        for (code, character) in corrections {
            charset.set(code, character);
        }
        if charset == self.charset || self.has_own_rom() {
            Self { rom: self.rom.clone(), charset }
        } else {
            Self::draw_stand_in(self.rom.chip(), charset)
        }
    }

    fn draw_stand_in(chip: Chip, charset: Charset) -> Self {
        let face = Face::of(chip);
        let glyph = |code| match charset.character(code) {
            _ if code >= Rom::LETTERS => chip.mosaic_dots(code),
            Some(' ') => Some(Bitmap::blank(chip.cell())),
            Some(character) => compose::draw(face, character, |base| face.letter(base).cloned()),
            None => face.rom_symbol(chip, code).cloned(),
        };
        let glyph_or_box = |code| glyph(code).unwrap_or_else(|| face.unknown().clone());
        Self { rom: Rom::from_glyphs(chip, glyph_or_box), charset }
    }

    /// How the chip can show `character`, or `None` if no font has it.
    pub fn letter(&self, character: char) -> Option<Letter> {
        if character.is_whitespace() && !character.is_control() {
            return Some(Letter::Space);
        }
        if let Some(code) = self.code(character) {
            return Some(Letter::Rom(code));
        }
        // The ROM's own base letter keeps an accented one in the style of its neighbours.
        let face = Face::of(self.rom.chip());
        let base = |base| {
            self.code(base).map(|code| self.rom.glyph(code)).or_else(|| face.letter(base).cloned())
        };
        compose::draw(face, character, base).map(Letter::Drawn)
    }

    /// The dots of `character`, whether from the ROM or drawn as a user glyph.
    pub fn dots(&self, character: char) -> Option<Bitmap> {
        Some(match self.letter(character)? {
            Letter::Space => Bitmap::blank(self.rom.chip().cell()),
            Letter::Rom(code) => self.rom.glyph(code),
            Letter::Drawn(dots) => dots,
        })
    }

    /// The ROM code that shows `character`, or a character that looks the same.
    pub fn code(&self, character: char) -> Option<u8> {
        self.charset.code(character).or_else(|| self.charset.code(face::lookalike(character)?))
    }
}

#[cfg(test)]
mod tests {
    use strum::IntoEnumIterator;

    use super::*;

    #[test]
    fn rom_letters_cost_no_glyph() {
        let early = Font::stand_in(Chip::Stv9421);
        let late = Font::stand_in(Chip::Stv9426);
        assert_eq!(
            ['A', '-', ' '].map(|letter| early.letter(letter).unwrap()),
            [Letter::Rom(0x41), Letter::Rom(0x2D), Letter::Space]
        );
        assert_eq!(
            ['à', '-', 'ü'].map(|letter| late.letter(letter).unwrap()),
            [0x20, 0x3E, 0x7E].map(Letter::Rom)
        );
        assert_eq!(early.letter('\u{420}'), Some(Letter::Rom(b'P')), "Cyrillic Er looks like P");
    }

    #[test]
    fn european_alphabets_and_hebrew_can_be_typed_on_every_chip() {
        let alphabets = [
            '!'..='~',
            'À'..='ı',
            'Ĵ'..='ķ',
            'Ł'..='ň',
            'Ō'..='ť',
            'Ũ'..='ž',
            'Α'..='Ρ',
            'Σ'..='ώ',
            'Ѐ'..='џ',
            '\u{5D0}'..='\u{5EA}',
            '←'..='↕',
        ];
        for chip in Chip::iter() {
            let is_missing = |&letter: &char| Font::stand_in(chip).letter(letter).is_none();
            assert_eq!(
                alphabets.clone().into_iter().flatten().filter(is_missing).collect::<String>(),
                "",
                "{chip}"
            );
        }
        assert_eq!(Font::stand_in(Chip::Stv9421).letter('漢'), None);
    }

    #[test]
    fn an_accent_goes_on_the_roms_own_base_letter() {
        let block = Bitmap::from_fn(Chip::Stv9421.cell(), |_, y| y >= 8);
        let font = Font {
            rom: Rom::from_glyphs(Chip::Stv9421, |_| block.clone()),
            charset: Charset::of(Chip::Stv9421),
        };
        let Some(Letter::Drawn(dots)) = font.letter('é') else { panic!("é is not in this ROM") };
        assert_eq!(dots.art()[7..], block.art()[7..]);
        assert!(dots.row(6).contains(&true));
    }
}
