//! A strip's cells side by side, as a row of dots for each slice of their glyphs.

use super::layout::{CELL, Ground, LONGEST_LINE_DOTS, SLICE_DOTS};
use super::walk::Cell;
use crate::chip::Memory;
use crate::signal::{Colour, Dot, STENCIL_DOTS, stencil};

/// A glyph's words: the hidden slice 0, and then those that show.
type Glyph = [u16; CELL.height + 1];

/// Draws one strip after another, for one frame.
pub struct Slices<'a> {
    memory: &'a Memory,
    /// What shows through a clear cell.
    empty: Dot,
    flash_is_dark: bool,
    /// A stencil is wider than a cell. Each cell is drawn over what the one before it has spilled.
    rows: [[Dot; LONGEST_LINE_DOTS + STENCIL_DOTS]; CELL.height],
}

impl<'a> Slices<'a> {
    pub fn new(memory: &'a Memory, empty: Dot, flash_is_dark: bool) -> Self {
        Self { memory, empty, flash_is_dark, rows: [[empty; _]; _] }
    }

    /// The dots of a slice, counted from 1. Only those of the cells that were last drawn have a
    /// meaning.
    pub fn row(&self, slice: usize) -> &[Dot] {
        &self.rows[slice - 1]
    }

    /// Draws the cells of one strip, which are no more than a line holds.
    pub fn draw(&mut self, cells: &[Cell]) {
        let mut left_glyph = Glyph::default();
        for (left, cell) in (0..LONGEST_LINE_DOTS).step_by(CELL.width).zip(cells) {
            let glyph = self.glyph(cell);
            let shadow = self.shadow(cell.attributes.ground, &glyph, &left_glyph);
            let lit = Dot::solid(cell.attributes.foreground);
            let unlit = match cell.attributes.ground {
                Ground::Solid(colour) => Dot::solid(colour),
                Ground::Clear { .. } => self.empty,
            };
            for (index, row) in self.rows.iter_mut().enumerate() {
                let ground = stencil(shadow[index], Dot::solid(Colour::Black), [unlit; _]);
                row[left..][..STENCIL_DOTS].copy_from_slice(&stencil(
                    glyph[index + 1],
                    lit,
                    ground,
                ));
            }
            left_glyph = glyph;
        }
    }

    fn glyph(&self, cell: &Cell) -> Glyph {
        let is_dark = cell.attributes.flash && self.flash_is_dark;
        let address = cell.character.glyph_address().filter(|_| !is_dark);
        address.map(|start| self.memory.words(start)).unwrap_or_default()
    }

    /// The dots in shadow, for each slice that shows. The shape of the shadow is a guess: one dot
    /// right, also out of the cell before, one slice down, and no diagonal. A photograph of a single
    /// shadowed dot would settle it.
    fn shadow(&self, ground: Ground, glyph: &Glyph, left_glyph: &Glyph) -> [u16; CELL.height] {
        let mut shadow = [0; CELL.height];
        let Ground::Clear { shadow_below, shadow_right } = ground else { return shadow };
        if shadow_below && self.memory.chip().spec().has_shadow_below {
            shadow.copy_from_slice(&glyph[..CELL.height]);
        }
        if shadow_right {
            for (index, dots) in shadow.iter_mut().enumerate() {
                let from_left_cell = left_glyph[index + 1] << (CELL.width - 1);
                *dots |= from_left_cell | (glyph[index + 1] & SLICE_DOTS) >> 1;
            }
        }
        shadow
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;
    use crate::chip::stv942x::layout::{Attributes, Character, RAM_BYTES};
    use crate::chip::{Chip, Rom};

    /// One dot of a strip, worked out alone.
    fn plain_dot(memory: &Memory, cells: &[Cell], x: usize, slice: usize) -> Dot {
        let is_lit = |x: usize, slice: usize| {
            let cell = &cells[x / CELL.width];
            let glyph = cell.character.glyph_address().filter(|_| !cell.attributes.flash);
            let word = glyph.map_or(0, |start| memory.word(start + 2 * slice as u16));
            word >> (CELL.width - 1 - x % CELL.width) & 1 == 1
        };
        let attributes = cells[x / CELL.width].attributes;
        match attributes.ground {
            _ if is_lit(x, slice) => Dot::solid(attributes.foreground),
            Ground::Solid(colour) => Dot::solid(colour),
            Ground::Clear { shadow_below: true, .. }
                if memory.chip().spec().has_shadow_below && is_lit(x, slice - 1) =>
            {
                Dot::solid(Colour::Black)
            }
            Ground::Clear { shadow_right: true, .. } if x > 0 && is_lit(x - 1, slice) => {
                Dot::solid(Colour::Black)
            }
            Ground::Clear { .. } => Dot::OFF,
        }
    }

    #[test]
    fn strips_of_any_cells_are_drawn_as_they_would_be_dot_by_dot() {
        let mut rng = Rng::with_seed(1);
        for chip in [Chip::Stv9421, Chip::Stv9426] {
            let rom: Vec<_> = (0..chip.memory_map().rom_bytes()).map(|_| rng.u8(..)).collect();
            let mut memory = Memory::new(Rom::from_bytes(chip, &rom).unwrap());
            for address in 0..RAM_BYTES {
                memory.set(address, rng.u8(..));
            }
            let mut slices = Slices::new(&memory, Dot::OFF, true);
            for count in (1..=LONGEST_LINE_DOTS / CELL.width).rev() {
                let cell = |_| Cell {
                    address: 0,
                    character: Character::decode(rng.u8(..Character::EndOfLine.encode())),
                    attributes: Attributes::decode(rng.u8(..)),
                };
                let cells: Vec<_> = (0..count).map(cell).collect();
                slices.draw(&cells);
                for slice in 1..=CELL.height {
                    let plain: Vec<_> = (0..count * CELL.width)
                        .map(|x| plain_dot(&memory, &cells, x, slice))
                        .collect();
                    assert_eq!(slices.row(slice)[..plain.len()], plain);
                }
            }
        }
    }
}
