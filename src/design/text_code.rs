//! How the players store a text that changes while the menu runs: one byte for each cell.

use std::iter;
use std::ops::RangeInclusive;

use super::menu::{Shows, Slot};
use super::{Content, letters};
use crate::font::Font;

/// The byte for a character that the text cannot show.
const UNKNOWN: u8 = b'.';
/// What a user can enter, as far as the text can show it.
const ENTERED: &str = " ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-.";

/// The bytes of one text. ASCII stands for itself, and the slot's other letters follow it.
pub struct TextCode {
    /// The slot's further letters, each once.
    further: Vec<char>,
}

impl TextCode {
    /// The byte of the first letter beyond ASCII.
    pub const FIRST_FURTHER: u8 = 0x80;
    /// The most further letters of one text. No chip has glyphs for more.
    const MOST_FURTHER: usize = 127;

    pub fn of(slot: &Slot) -> Self {
        let given = if let Shows::Text { letters, .. } = &slot.shows { letters } else { "" };
        let mut further = Vec::new();
        for content in letters(given) {
            if let Content::Letter(letter) = content
                && !(letter.is_whitespace() || letter.is_control() || further.contains(&letter))
                && further.len() < Self::MOST_FURTHER
            {
                further.push(letter);
            }
        }
        Self { further }
    }

    /// The letters that the bytes from [`TextCode::FIRST_FURTHER`] on stand for.
    pub fn beyond_ascii(&self) -> impl Iterator<Item = char> {
        self.further.iter().copied().filter(|letter| !letter.is_ascii())
    }

    /// The bytes that a table of the text's characters covers.
    pub fn bytes(&self) -> RangeInclusive<u8> {
        b' '..=Self::FIRST_FURTHER - 1 + self.beyond_ascii().count() as u8
    }

    fn byte_of(&self, letter: char) -> u8 {
        match self.beyond_ascii().position(|own| own == letter) {
            Some(place) => Self::FIRST_FURTHER + place as u8,
            None => u8::try_from(letter).ok().filter(u8::is_ascii).unwrap_or(UNKNOWN),
        }
    }

    /// `text` in exactly `width` bytes. Where there are no letters beyond ASCII, the firmware's
    /// bytes are stored as they come.
    pub fn encode(&self, text: &str, width: usize) -> Vec<u8> {
        let bytes: Vec<_> = match self.beyond_ascii().next() {
            None => text.bytes().take(width).collect(),
            Some(_) => text.chars().take(width).map(|letter| self.byte_of(letter)).collect(),
        };
        bytes.into_iter().chain(iter::repeat(b' ')).take(width).collect()
    }

    /// The text that `bytes` stand for, without its trailing spaces.
    pub fn decode(&self, bytes: &[u8]) -> String {
        let bytes = &bytes[..bytes.iter().rposition(|&byte| byte != b' ').map_or(0, |at| at + 1)];
        match self.beyond_ascii().next() {
            None => String::from_utf8_lossy(bytes).into(),
            Some(_) => bytes.iter().filter_map(|&byte| self.letter_of(byte)).collect(),
        }
    }

    fn letter_of(&self, byte: u8) -> Option<char> {
        match byte.checked_sub(Self::FIRST_FURTHER) {
            Some(place) => self.beyond_ascii().nth(place.into()),
            None => Some(byte.into()),
        }
    }

    fn can_show(&self, letter: char, font: &Font) -> bool {
        letter == ' '
            || self.further.contains(&letter)
            || (letter.is_ascii_graphic() && font.code(letter).is_some())
    }

    /// What a byte shows as: its letter, or a dot if the text cannot show that.
    pub fn shown(&self, byte: u8, font: &Font) -> Content {
        let letter = self.letter_of(byte).filter(|&letter| self.can_show(letter, font));
        Content::Letter(letter.unwrap_or(UNKNOWN.into()))
    }

    /// The bytes that the up arrow goes through, while the user enters the text.
    pub fn alphabet(&self, font: &Font) -> Vec<u8> {
        let further = self.further.iter().copied().filter(|&letter| !ENTERED.contains(letter));
        let all = ENTERED.chars().filter(|&letter| self.can_show(letter, font)).chain(further);
        all.map(|letter| self.byte_of(letter)).collect()
    }
}
