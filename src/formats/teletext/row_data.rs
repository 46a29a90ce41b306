//! The cells of a row, as a TTI file spells them.

use unicode_normalization::UnicodeNormalization;

use super::page::{Code, DOUBLE_HEIGHT};

const ESCAPE: char = '\x1B';
/// What old files write for double height, whose own code would end the line.
const BARE_DOUBLE_HEIGHT: char = '\x10';

/// What the characters of the text above 7F stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    /// Bytes whose top bit does not count, as the format has it.
    EightBit,
    /// Unicode letters, as in a file from a text editor or a script.
    Unicode,
}

/// Decodes a row's data. A control code comes as an escape and a letter, with its top bit set, or
/// bare. One row can mix the three.
pub fn codes(data: &str, encoding: Encoding) -> impl Iterator<Item = Code> {
    let mut characters = data.nfc();
    std::iter::from_fn(move || {
        Some(match characters.next()? {
            ESCAPE => Code::SevenBit(characters.next().unwrap_or(ESCAPE) as u8 & 0x3F),
            BARE_DOUBLE_HEIGHT => Code::SevenBit(DOUBLE_HEIGHT),
            // Unicode has no letters from 80 to 9F, so there too these are control codes.
            letter @ '\u{A1}'.. if encoding == Encoding::Unicode => Code::Typed(letter),
            byte => Code::SevenBit(byte as u8 & 0x7F),
        })
    })
}
