//! The screen as text, read from what the emulated chip holds.
//!
//! A ROM code reads as its character, and a user glyph as whatever has its dots. A design only
//! teaches the reader its own letters and how its words are spelt.

mod alphabet;
mod halves;
mod spelling;
mod symbols;

#[cfg(test)]
mod tests;

use std::fmt;

use alphabet::Alphabet;
use spelling::Spelling;
use unicode_normalization::UnicodeNormalization;

use super::Preview;
use crate::chip::{Rom, ShownCell, ShownCharacter};
use crate::design::direction::{takes_no_cell, visual_order};
use crate::design::{Design, Glyphs};
use crate::font::Font;

/// Turns screens into text.
pub struct TextReader {
    font: Font,
    alphabet: Alphabet,
    spelling: Spelling,
}

/// A line for each text strip that shows, and a character for each of its cells.
#[derive(Clone, Debug)]
pub struct ScreenText(Vec<Vec<Reading>>);

/// What one cell reads as.
#[derive(Clone, Copy, Debug)]
struct Reading {
    character: char,
    is_right_half: bool,
}

impl TextReader {
    /// A reader for the screens of a plain design.
    pub fn of_design(design: &Design) -> Self {
        let font = design.setup.font().clone();
        let alphabet = Alphabet::new(&font, &design.glyphs);
        Self { spelling: Spelling::of(design, &alphabet), font, alphabet }
    }

    /// A reader for a memory image, of which only the ROM is known.
    pub fn of_rom(rom: &Rom) -> Self {
        let font = Font { rom: rom.clone(), ..Font::stand_in(rom.chip()).clone() };
        let alphabet = Alphabet::new(&font, &Glyphs::default());
        Self { font, alphabet, spelling: Spelling::default() }
    }

    pub fn read(&self, preview: &Preview) -> ScreenText {
        let strips = preview.emulator.shown_strips(preview.screen.raster.height);
        let read_strip = |cells: &Vec<_>| cells.iter().map(|cell| self.read_cell(cell)).collect();
        let mut lines: Vec<Vec<_>> = strips.iter().map(read_strip).collect();
        if self.font.rom.chip().spec().has_effects {
            halves::read_doubled(&mut lines, &strips, &self.alphabet);
        }
        for line in &mut lines {
            self.spelling.mend(line, &self.alphabet);
        }
        ScreenText(lines)
    }

    fn read_cell(&self, cell: &ShownCell) -> Reading {
        let character = match &cell.character {
            ShownCharacter::Blank => ' ',
            &ShownCharacter::Rom(code) => (self.font.charset.character(code))
                .or_else(|| symbols::of_rom(self.font.rom.chip(), code))
                .or_else(|| self.alphabet.with_dots(&self.font.rom.glyph(code)))
                .unwrap_or(symbols::UNKNOWN),
            ShownCharacter::User(dots) => self.alphabet.with_dots(dots).unwrap_or(symbols::PICTURE),
        };
        Reading { character, is_right_half: cell.is_right_half }
    }

    /// Whether a line of `screen` has `text`. Letters that look the same on the chip count as the
    /// same, and a letter of double width may be given once or twice. A text that is read from the
    /// right may be given in reading order.
    pub fn finds(&self, text: &str, screen: &ScreenText) -> bool {
        let plain = |character| self.alphabet.first_twin(character);
        let as_typed = text.nfc().filter(|&letter| !takes_no_cell(letter));
        let reordered = visual_order(text, usize::MAX).into_iter().map(|own| own.letter);
        let wanted: [String; 2] = [as_typed.map(plain).collect(), reordered.map(plain).collect()];
        let lines = screen.0.iter().flat_map(|line| [line.clone(), halves::narrowed(line)]);
        lines
            .map(|line| String::from_iter(line.iter().map(|cell| plain(cell.character))))
            .any(|line| wanted.iter().any(|text| line.contains(text)))
    }
}

impl fmt::Display for ScreenText {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|line| {
            writeln!(f, "{}", String::from_iter(line.iter().map(|cell| cell.character)))
        })
    }
}
