//! The picture, character by character.

use super::code::{Code, FIRST_USER};
use super::emulate::{Painter, Stamp};
use super::layout::Descriptor;
use super::pattern::{Half, Pattern};
use super::walk::{self, Cell, Source};
use crate::chip::{Memory, Rom, ShownCell, ShownCharacter, ShownStrip};

pub fn strips(memory: &Memory) -> Vec<ShownStrip> {
    let mut painter = Painter::steady(memory);
    let mut strips = Vec::new();
    for strip in walk::strips(memory).filter(|_| walk::is_on(memory)) {
        match strip.descriptor {
            Descriptor::Text { shown: true, string, .. } => {
                let cells = walk::cells(memory, string);
                strips.push(shown(memory, &cells, &painter.stamps(&cells)));
            }
            Descriptor::Text { shown: false, .. } => painter.skip_strip(),
            Descriptor::Uniform { .. } => {}
        }
    }
    strips
}

fn shown(memory: &Memory, cells: &[Cell], stamps: &[Stamp]) -> ShownStrip {
    let mut half = None;
    let shown_cell = |(cell, stamp): (&Cell, &Stamp)| {
        half = Half::after(half, matches!(cell.code, Code::Alphanumeric { wide: true, .. }));
        let can_be_seen = stamp.lit != stamp.unlit;
        ShownCell {
            character: if can_be_seen {
                character(memory, cell, cells)
            } else {
                ShownCharacter::Blank
            },
            dots: if can_be_seen { stamp.pattern } else { Pattern::BLANK }.dots(),
            is_right_half: half == Some(Half::Second),
        }
    };
    cells.iter().zip(stamps).map(shown_cell).collect()
}

fn character(memory: &Memory, cell: &Cell, row: &[Cell]) -> ShownCharacter {
    let pattern = walk::pattern(memory, cell.source);
    let is_concealed = cell.serial.conceal && walk::control(memory).conceals;
    match cell.source {
        _ if is_concealed || pattern == Pattern::BLANK => ShownCharacter::Blank,
        Source::Blank | Source::Full => ShownCharacter::Blank,
        // A full block is also how a space sets the background for what follows.
        Source::Graphic(_) if pattern == Pattern::FULL && !is_among_mosaics(memory, cell, row) => {
            ShownCharacter::Blank
        }
        Source::Alphanumeric(code @ ..FIRST_USER) => ShownCharacter::Rom(code),
        Source::Graphic(number @ ..FIRST_USER) => ShownCharacter::Rom(Rom::LETTERS + number),
        Source::Alphanumeric(_) | Source::Graphic(_) => ShownCharacter::User(pattern.dots()),
    }
}

/// Whether the row has a partly lit mosaic in the colour of `cell`.
fn is_among_mosaics(memory: &Memory, cell: &Cell, row: &[Cell]) -> bool {
    row.iter().any(|other| {
        other.fg == cell.fg
            && matches!(other.source, Source::Graphic(..FIRST_USER))
            && ![Pattern::BLANK, Pattern::FULL].contains(&walk::pattern(memory, other.source))
    })
}
