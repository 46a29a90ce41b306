//! Which character each ROM code stands for.

use crate::chip::{Chip, Rom, RomKind};

/// Runs of characters, each with its first code. No ROM of the STV942x has a space: code 20 is a
/// letter.
type Runs = &'static [(u8, &'static str)];

const DIGITS_AND_LETTERS: Runs = &[
    (0x30, "0123456789"),
    (0x41, "ABCDEFGHIJKLMNOPQRSTUVWXYZ"),
    (0x61, "abcdefghijklmnopqrstuvwxyz"),
];
/// The STV9420's characters. The rest of its table cannot be read in the surviving scans.
const STV9420: Runs = &[(0x21, "!\"#"), (0x25, "%&'()*+,-./"), (0x3A, ":;<=>?")];
const STV9425: Runs = &[
    (0x20, "àèùêôëß'âîçñ"),
    (0x2E, "./"),
    (0x3A, ":±+=-"),
    (0x40, "ò"),
    (0x5B, "áóíú"),
    (0x60, "é"),
    (0x7B, "äöåü"),
];

/// The STV9410's characters, after the related EF9345. The rest is unknown.
const STV9410: Runs =
    &[(0x20, " !\"#$%&'()*+,-./"), (0x3A, ":;<=>?@"), (0x5B, "[\\]"), (0x5F, "_`")];

/// The character at each code of a ROM's letter set, where that is known.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Charset([Option<char>; Rom::LETTERS as usize]);

impl Charset {
    pub fn of(chip: Chip) -> Self {
        let own = match chip.spec().rom {
            RomKind::Stv9420 => STV9420,
            RomKind::Stv9425 => STV9425,
            RomKind::Stv9410 => STV9410,
        };
        let mut characters = [None; Rom::LETTERS as usize];
        for &(first, run) in DIGITS_AND_LETTERS.iter().chain(own) {
            for (known, character) in characters[first.into()..].iter_mut().zip(run.chars()) {
                *known = Some(character);
            }
        }
        Self(characters)
    }

    pub fn character(&self, code: u8) -> Option<char> {
        *self.0.get(usize::from(code))?
    }

    /// Makes `code` the only code that stands for `character`.
    pub fn set(&mut self, code: u8, character: Option<char>) {
        for known in self.0.iter_mut().filter(|known| **known == character) {
            *known = None;
        }
        self.0[usize::from(code % Rom::LETTERS)] = character;
    }

    pub fn code(&self, character: char) -> Option<u8> {
        self.0.iter().position(|&known| known == Some(character)).map(|code| code as u8)
    }
}
