//! What the display reads from memory during a frame (datasheet, "Display control").

use std::ops::Range;

use super::layout::{
    self, Attributes, CELL, CHARACTER_HEIGHT, Character, DISPLAY_CONTROL, Descriptor,
    DisplayControl, GLYPH_BYTES, Ground, HORIZONTAL_DELAY, LINE_DURATION, RAM_BYTES, SIX_BITS,
    TABLE_STRIDE,
};
use crate::chip::{Address, Memory};

/// A descriptor, with its address and the lines that it governs.
pub struct Strip {
    pub address: Address,
    pub descriptor: Descriptor,
    /// The strip's lines, as far as the frame goes.
    pub lines: Range<usize>,
}

/// A character code, with its address.
pub struct Cell {
    pub address: Address,
    pub character: Character,
    pub attributes: Attributes,
}

pub fn control(memory: &Memory) -> DisplayControl {
    DisplayControl::decode(memory.byte(DISPLAY_CONTROL))
}

/// CH, the lines of a strip without zoom. That 0 means 64 is a guess; the height of a strip on a
/// real screen would settle it.
pub fn character_height(memory: &Memory) -> usize {
    match memory.byte(CHARACTER_HEIGHT) & SIX_BITS {
        0 => 64,
        lines => lines.into(),
    }
}

/// The addresses of successive words. That they wrap at the end of the RAM is a guess.
fn words_from(start: Address) -> impl Iterator<Item = Address> {
    std::iter::successors(Some(start), |address| Some((address + 2) % RAM_BYTES))
}

/// The strips of the table on the screen. A table has no end marker: descriptors are read until the
/// frame is over.
pub fn strips(memory: &Memory, frame_lines: usize) -> impl Iterator<Item = Strip> {
    let table = TABLE_STRIDE * u16::from(control(memory).table_number);
    words_from(table).scan(0, move |top, address| {
        let descriptor = Descriptor::decode(memory.word(address));
        let height = match descriptor {
            // A guess, like CH = 0.
            Descriptor::Spacing { lines: 0 } => 256,
            Descriptor::Spacing { lines } => lines.into(),
            Descriptor::Text { zoom, .. } => character_height(memory) << usize::from(zoom),
        };
        let lines = *top..frame_lines.min(*top + height);
        *top = lines.end;
        (!lines.is_empty()).then_some(Strip { address, descriptor, lines })
    })
}

/// The codes that are read for a strip: up to and including an end of line, or up to the edge of
/// the raster.
pub fn cells(memory: &Memory, strip: &Strip) -> Vec<Cell> {
    let Descriptor::Text { shown: true, string, .. } = strip.descriptor else { return Vec::new() };
    let remaining_dots = layout::line_dots(memory.byte(LINE_DURATION))
        .saturating_sub(layout::first_dot(memory.byte(HORIZONTAL_DELAY)));
    let most_cells = remaining_dots.div_ceil(CELL.width);
    let mut cells = Vec::with_capacity(most_cells);
    for address in words_from(string).take(most_cells) {
        let [low, high] = memory.word(address).to_le_bytes();
        let character = Character::decode(high);
        cells.push(Cell { address, character, attributes: Attributes::decode(low) });
        if character == Character::EndOfLine {
            break;
        }
    }
    cells
}

/// Calls `visit` with each address that has a part in the picture.
pub fn visit_reads(memory: &Memory, frame_lines: usize, mut visit: impl FnMut(Address)) {
    if !control(memory).on {
        return;
    }
    let mut visit_all = |start: Address, bytes: u16| (start..start + bytes).for_each(&mut visit);
    visit_all(LINE_DURATION, layout::FIRST_PWM - LINE_DURATION);
    for strip in strips(memory, frame_lines) {
        visit_all(strip.address, 2);
        for cell in cells(memory, &strip) {
            visit_all(cell.address, 2);
            if let Some(glyph) = cell.character.glyph_address() {
                let casts_shadow = memory.chip().spec().has_shadow_below
                    && matches!(cell.attributes.ground, Ground::Clear { shadow_below: true, .. });
                let hidden_bytes = if casts_shadow { 0 } else { 2 };
                visit_all(glyph + hidden_bytes, GLYPH_BYTES - hidden_bytes);
            }
        }
    }
}
