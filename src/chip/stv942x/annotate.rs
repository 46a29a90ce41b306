//! The walk, in the terms that both families share.

use super::layout::{self, Character, Descriptor, GLYPH_BYTES, HORIZONTAL_DELAY};
use super::walk::{self, Strip};
use crate::chip::Memory;
use crate::chip::annotate::{CodeTarget, UserGlyph, WalkedStrip};

pub fn strips(memory: &Memory, frame_lines: usize) -> Vec<WalkedStrip> {
    let walked = |strip: Strip| WalkedStrip {
        address: strip.address,
        string: match strip.descriptor {
            Descriptor::Text { string, .. } => Some(string),
            Descriptor::Spacing { .. } => None,
        },
        first_dot: layout::first_dot(memory.byte(HORIZONTAL_DELAY)),
        codes: walk::cells(memory, &strip).iter().map(|cell| cell.address).collect(),
        lines: strip.lines,
    };
    walk::strips(memory, frame_lines).map(walked).collect()
}

pub fn with_letter(word: u16, letter: Option<u8>) -> u16 {
    u16::from_le_bytes([word as u8, letter.map_or(Character::Space, Character::Rom).encode()])
}

pub fn code_target(word: u16) -> CodeTarget {
    match Character::decode((word >> 8) as u8) {
        Character::Rom(code) => CodeTarget::Rom(code),
        Character::User(number) => CodeTarget::User(UserGlyph {
            address: GLYPH_BYTES * u16::from(number),
            slices: GLYPH_BYTES as u8 / 2,
            number,
            is_graphic: false,
        }),
        Character::Space => CodeTarget::Blank,
        Character::EndOfLine => CodeTarget::EndOfLine,
    }
}
