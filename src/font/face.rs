//! The built-in drawings for one cell size.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use super::art;
use crate::chip::{Chip, RomKind};
use crate::signal::{Bitmap, Size};

/// The cells of a bar, from empty to full, at codes that Unicode leaves for private use.
pub const BAR_LETTERS: [char; 5] = ['\u{E000}', '\u{E001}', '\u{E002}', '\u{E003}', '\u{E004}'];

/// The cells of a bar that grows to the left, which are the mirror images of those.
pub const LEFTWARD_BAR_LETTERS: [char; 5] =
    [BAR_LETTERS[0], '\u{E005}', '\u{E006}', '\u{E007}', BAR_LETTERS[4]];

pub fn is_bar_letter(letter: char) -> bool {
    BAR_LETTERS.contains(&letter) || LEFTWARD_BAR_LETTERS.contains(&letter)
}

/// The built-in letters, symbols and icons for one cell size.
pub struct Face {
    letters: BTreeMap<char, Bitmap>,
    symbols: BTreeMap<&'static str, Bitmap>,
    icons: Vec<(&'static str, Bitmap)>,
}

static FACE_12X18: LazyLock<Face> = LazyLock::new(|| {
    Face::parse(
        include_str!("../../fonts/12x18/icons.txt"),
        &[
            include_str!("../../fonts/12x18/latin.txt"),
            include_str!("../../fonts/12x18/marks.txt"),
            include_str!("../../fonts/12x18/greek.txt"),
            include_str!("../../fonts/12x18/cyrillic.txt"),
            include_str!("../../fonts/12x18/hebrew.txt"),
            include_str!("../../fonts/12x18/symbols.txt"),
            include_str!("../../fonts/12x18/stv9425.txt"),
        ],
    )
});

static FACE_8X10: LazyLock<Face> = LazyLock::new(|| {
    Face::parse(
        include_str!("../../fonts/8x10/icons.txt"),
        &[
            include_str!("../../fonts/8x10/latin.txt"),
            include_str!("../../fonts/8x10/marks.txt"),
            include_str!("../../fonts/8x10/greek.txt"),
            include_str!("../../fonts/8x10/cyrillic.txt"),
            include_str!("../../fonts/8x10/hebrew.txt"),
            include_str!("../../fonts/8x10/symbols.txt"),
        ],
    )
});

static FACES: [(Size, &LazyLock<Face>); 2] =
    [(Size::new(12, 18), &FACE_12X18), (Size::new(8, 10), &FACE_8X10)];

impl Face {
    /// The face that fits the chip's cells.
    pub fn of(chip: Chip) -> &'static Self {
        let face = FACES.iter().find(|(cell, _)| *cell == chip.cell());
        face.expect("there is a face for every chip's cell size").1
    }

    fn parse(icons: &'static str, files: &[&'static str]) -> Self {
        let mut face =
            Self { letters: BTreeMap::new(), symbols: BTreeMap::new(), icons: art::parse(icons) };
        for (label, dots) in files.iter().flat_map(|file| art::parse(file)) {
            match art::character(label) {
                Some(character) => face.letters.insert(character, dots),
                None => face.symbols.insert(label, dots),
            };
        }
        let bars = face.icons.iter().filter(|(name, _)| {
            name.strip_prefix("bar-").is_some_and(|dots| dots.parse::<u8>().is_ok())
        });
        for (index, (_, dots)) in bars.enumerate() {
            let size = dots.size();
            let mirrored = Bitmap::from_fn(size, |x, y| dots.get(size.width - 1 - x, y));
            face.letters.insert(LEFTWARD_BAR_LETTERS[index], mirrored);
            face.letters.insert(BAR_LETTERS[index], dots.clone());
        }
        face
    }

    /// The face's own drawing of `character`, or of one that looks the same.
    pub fn letter(&self, character: char) -> Option<&Bitmap> {
        self.letters.get(&character).or_else(|| self.letters.get(&lookalike(character)?))
    }

    /// Every character that is drawn whole, in Unicode's order.
    pub fn characters(&self) -> impl Iterator<Item = char> {
        self.letters.keys().copied().filter(|&character| {
            !is_bar_letter(character) && !unicode_normalization::char::is_combining_mark(character)
        })
    }

    /// The picture at a ROM code that stands for no character, where the datasheet shows one.
    pub fn rom_symbol(&self, chip: Chip, code: u8) -> Option<&Bitmap> {
        self.symbols
            .get(format!("rom-{code:02X}").as_str())
            .filter(|_| chip.spec().rom == RomKind::Stv9425)
    }

    /// The library of menu icons, by name. Each is one or two cells wide.
    pub fn icons(&self) -> &[(&'static str, Bitmap)] {
        &self.icons
    }

    /// The box that stands for anything unknown.
    pub fn unknown(&self) -> &Bitmap {
        &self.symbols["unknown"]
    }
}

/// The character that looks the same as this one, and that a ROM is more likely to have.
pub fn lookalike(character: char) -> Option<char> {
    const PAIRS: [(&str, &str); 3] = [
        ("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEZHIKMNOPTYXo"),
        ("АВЕКМНОРСТХІЈЅаеорсухіјѕ", "ABEKMHOPCTXIJSaeopcyxijs"),
        ("Đ−‐‑►◄", "Ð---▶◀"),
    ];
    let mut pairs = PAIRS.iter().flat_map(|(foreign, plain)| foreign.chars().zip(plain.chars()));
    pairs.find(|&(foreign, _)| foreign == character).map(|(_, plain)| plain)
}

#[cfg(test)]
mod tests {
    use strum::IntoEnumIterator;

    use super::*;

    #[test]
    fn every_drawing_fills_one_cell() {
        for chip in Chip::iter() {
            let face = Face::of(chip);
            for dots in face.letters.values().chain(face.symbols.values()) {
                assert_eq!(dots.size(), chip.cell(), "{dots:?}");
            }
            for (name, dots) in face.icons() {
                assert!(
                    dots.size().width % chip.cell().width == 0
                        && dots.size().height == chip.cell().height,
                    "{name}"
                );
            }
        }
    }
}
