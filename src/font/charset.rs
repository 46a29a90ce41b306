//! Which character each ROM code stands for.

use crate::chip::{Chip, Rom};

/// The character at each code of a ROM's letter set, where that is known.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Charset([Option<char>; Rom::LETTERS as usize]);

impl Charset {
    pub fn of(chip: Chip) -> Self {
        Self(std::array::from_fn(|code| chip.rom_letter(code as u8)))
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
