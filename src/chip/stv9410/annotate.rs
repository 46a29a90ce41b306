//! The walk, in the terms that both families share.

use super::code::{Code, FIRST_USER};
use super::layout::{ADDR, Bases, Descriptor, GLYPH_BYTES, RAM_BYTES};
use super::pattern::Pattern;
use super::walk::{self, Strip};
use crate::chip::annotate::{CodeTarget, UserGlyph, WalkedStrip};
use crate::chip::{Memory, Rom};

pub fn strips(memory: &Memory) -> Vec<WalkedStrip> {
    let first_dot = walk::timebase(memory).active_dots().start;
    let walked = |Strip { address, descriptor, lines }| {
        let (string, cells) = match descriptor {
            Descriptor::Text { string, shown: true, .. } => {
                (Some(string), walk::cells(memory, string))
            }
            Descriptor::Text { string, shown: false, .. } => (Some(string), Vec::new()),
            Descriptor::Uniform { .. } => (None, Vec::new()),
        };
        let codes = cells.iter().filter_map(|cell| cell.address).filter(|&code| code < RAM_BYTES);
        WalkedStrip { address, lines, string, first_dot, codes: codes.collect() }
    };
    walk::strips(memory).map(walked).collect()
}

pub fn with_letter(word: u16, letter: Option<u8>) -> u16 {
    let number = letter.unwrap_or(b' ');
    let code = match Code::decode(word) {
        Code::Alphanumeric { fg, flash, invert, wide, tall, .. } => {
            Code::Alphanumeric { number, fg, flash, invert, wide, tall }
        }
        Code::Graphic { fg, .. } | Code::Control { fg, .. } => {
            Code::Alphanumeric { number, fg, flash: false, invert: false, wide: false, tall: false }
        }
    };
    code.encode()
}

pub fn code_target(memory: &Memory, word: u16) -> CodeTarget {
    let user_glyph = |code: u8, is_graphic| {
        let bases = Bases::decode(memory.word(ADDR));
        let set = if is_graphic { bases.graphic_set } else { bases.alphanumeric_set };
        let number = code - FIRST_USER;
        let address = set + GLYPH_BYTES * u16::from(number);
        CodeTarget::User(UserGlyph { address, slices: GLYPH_BYTES as u8, number, is_graphic })
    };
    match Code::decode(word) {
        Code::Alphanumeric { number: number @ ..FIRST_USER, .. } => CodeTarget::Rom(number),
        Code::Alphanumeric { number, .. } => user_glyph(number, false),
        // A mosaic of one colour is how a space sets the background.
        Code::Graphic { number: number @ ..FIRST_USER, .. } => match Pattern::mosaic(number) {
            plain if plain == Pattern::BLANK || plain == Pattern::FULL => CodeTarget::Blank,
            _ => CodeTarget::Rom(Rom::LETTERS + number),
        },
        Code::Graphic { number, .. } => user_glyph(number, true),
        Code::Control { ends_line: true, .. } => CodeTarget::EndOfLine,
        Code::Control { .. } => CodeTarget::Blank,
    }
}
