//! Which character has which dots.

use std::collections::{BTreeMap, HashMap};

use super::symbols;
use crate::chip::Rom;
use crate::design::Glyphs;
use crate::font::{BAR_LETTERS, Face, Font, LEFTWARD_BAR_LETTERS};
use crate::signal::{Bitmap, Size};

/// Every letter and symbol that a chip may have been given. Letters with the same dots are *twins*,
/// as the Latin and the Cyrillic A are.
pub struct Alphabet {
    by_dots: HashMap<Bitmap, char>,
    /// For each letter, the twin that its dots read as.
    first_twins: BTreeMap<char, char>,
}

impl Alphabet {
    /// Of characters with the same dots, the ROM's comes first, then the design's own, then the
    /// built-in one, and an icon last.
    pub fn new(font: &Font, glyphs: &Glyphs) -> Self {
        let chip = font.rom.chip();
        let cell = chip.cell();
        let face = Face::of(chip);
        let mut alphabet = Self { by_dots: HashMap::new(), first_twins: BTreeMap::new() };

        let in_rom = (0..Rom::LETTERS).filter_map(|code| font.charset.character(code));
        alphabet.add_letters(in_rom.filter_map(|letter| Some((letter, font.dots(letter)?))));
        alphabet.add_letters(
            glyphs.iter().filter_map(|(_, glyph)| Some((glyph.letter(cell)?, glyph.dots.clone()))),
        );
        // An image's accented letters may have been made from the stand-in, whatever its ROM is.
        let stand_in = Some(Font::stand_in(chip)).filter(|&stand_in| stand_in != font);
        for font in [font].into_iter().chain(stand_in) {
            let letters = built_in_letters(face);
            alphabet.add_letters(letters.filter_map(|letter| Some((letter, font.dots(letter)?))));
        }

        let leftward = LEFTWARD_BAR_LETTERS.into_iter().zip(symbols::LEFTWARD_BAR);
        for (letter, symbol) in BAR_LETTERS.into_iter().zip(symbols::BAR).chain(leftward) {
            alphabet.add_symbol(symbol, face.letter(letter).into_iter().cloned());
        }
        let library = face.icons().iter().map(|(name, dots)| (*name, dots));
        let own = glyphs.iter().map(|(_, glyph)| (glyph.name.as_str(), &glyph.dots));
        for (name, dots) in library.chain(own) {
            if let Some(symbol) = symbols::of_icon(name) {
                alphabet.add_symbol(symbol, tiles(dots, cell));
            }
        }
        alphabet.add_symbol(symbols::UNKNOWN, [face.unknown().clone()]);
        if chip.spec().has_effects {
            alphabet.add_effects();
        }
        alphabet
    }

    fn add_letters(&mut self, letters: impl Iterator<Item = (char, Bitmap)>) {
        for (letter, dots) in letters.filter(|(_, dots)| !dots.is_blank()) {
            if !letter.is_control() && !letter.is_whitespace() {
                let first = *self.by_dots.entry(dots).or_insert(letter);
                self.first_twins.entry(letter).or_insert(first);
            }
        }
    }

    fn add_symbol(&mut self, symbol: char, tiles: impl IntoIterator<Item = Bitmap>) {
        for dots in tiles.into_iter().filter(|dots| !dots.is_blank()) {
            self.by_dots.entry(dots).or_insert(symbol);
        }
    }

    /// Adds each character underlined, inverted and both, since the compiler draws these effects
    /// into a glyph where the chip's own would not do.
    fn add_effects(&mut self) {
        for effect in [underlined, inverted] {
            let mut known = Vec::from_iter(self.by_dots.clone());
            known.sort_by_key(|&(_, character)| (!character.is_alphanumeric(), character));
            for (dots, character) in known {
                self.add_symbol(character, [effect(&dots)]);
            }
        }
    }

    pub fn with_dots(&self, dots: &Bitmap) -> Option<char> {
        self.by_dots.get(dots).copied()
    }

    /// The one character that stands for `character` and all its twins.
    pub fn first_twin(&self, character: char) -> char {
        let own = if character.is_whitespace() { ' ' } else { character };
        self.first_twins.get(&character).copied().unwrap_or(own)
    }

    /// `letter`, and then the letters that look the same.
    pub fn twins(&self, letter: char) -> impl Iterator<Item = char> {
        let first = self.first_twin(letter);
        let twins = self.first_twins.iter().filter(move |&(_, &other)| other == first);
        [letter].into_iter().chain(twins.map(|(&twin, _)| twin))
    }
}

/// The characters that a face may draw or compose, with the more usual ones first.
fn built_in_letters(face: &Face) -> impl Iterator<Item = char> {
    let usual = ['!'..='~', '¡'..='ž', 'Ș'..='ț'];
    let rarer =
        ['ſ'..='ɏ', 'Ά'..='ώ', 'Ѐ'..='ӹ', 'Ḁ'..='ỹ', 'ἀ'..='ῼ', '‐'..='‑', '−'..='−', '►'..='◄'];
    usual.into_iter().flatten().chain(face.characters()).chain(rarer.into_iter().flatten())
}

fn tiles(dots: &Bitmap, cell: Size) -> impl Iterator<Item = Bitmap> {
    let Size { width, height } = dots.size();
    (0..height)
        .step_by(cell.height)
        .flat_map(move |y| (0..width).step_by(cell.width).map(move |x| dots.crop(x, y, cell)))
}

fn underlined(dots: &Bitmap) -> Bitmap {
    Bitmap::from_fn(dots.size(), |x, y| dots.get(x, y) || y + 1 == dots.size().height)
}

pub fn inverted(dots: &Bitmap) -> Bitmap {
    Bitmap::from_fn(dots.size(), |x, y| !dots.get(x, y))
}
