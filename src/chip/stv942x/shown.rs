//! The picture, character by character.

use super::layout::{CELL, Character, Descriptor, Ground, SLICE_DOTS};
use super::walk::{self, Cell, Strip};
use crate::chip::{Memory, ShownCell, ShownCharacter, ShownStrip};
use crate::signal::{Bitmap, Colour};

pub fn strips(memory: &Memory, frame_lines: usize) -> Vec<ShownStrip> {
    let is_on = walk::control(memory).on;
    let shows =
        |strip: &Strip| is_on && matches!(strip.descriptor, Descriptor::Text { shown: true, .. });
    let cells_of = |strip| {
        let cells = walk::cells(memory, &strip).into_iter();
        let cells = cells.filter(|cell| cell.character != Character::EndOfLine);
        cells.map(|cell| shown(memory, &cell)).collect()
    };
    walk::strips(memory, frame_lines).filter(shows).map(cells_of).collect()
}

fn shown(memory: &Memory, cell: &Cell) -> ShownCell {
    let ground = match cell.attributes.ground {
        Ground::Solid(colour) => Some(colour),
        Ground::Clear { .. } => walk::control(memory).black_screen.then_some(Colour::Black),
    };
    let glyph =
        cell.character.glyph_address().filter(|_| ground != Some(cell.attributes.foreground));
    let slices: [u16; CELL.height + 1] = glyph.map(|start| memory.words(start)).unwrap_or_default();
    let dots = Bitmap::from_words(CELL.width, &slices.map(|word| word & SLICE_DOTS)[1..]);
    let character = match cell.character {
        _ if dots.is_blank() => ShownCharacter::Blank,
        Character::Rom(code) => ShownCharacter::Rom(code),
        _ => ShownCharacter::User(dots.clone()),
    };
    ShownCell { character, dots, is_right_half: false }
}
