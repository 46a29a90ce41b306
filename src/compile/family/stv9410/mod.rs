//! Compiling and decompiling for the STV9410.
//!
//! The user styles each cell freely, but the chip's background, keying, underline and conceal are
//! serial: a code sets them for the rest of its row, and takes up a cell to do so. `look` works out
//! how each cell should appear, `candidates` lists the codes that could give that and what each
//! needs of the codes before it, and `search` finds the cheapest row.

mod backend;
mod candidates;
mod codes;
mod decompile;
mod link;
mod look;
mod reading;
mod registers;
mod search;
mod solver;
mod state;

#[cfg(test)]
mod tests;

pub use solver::{PRESETS, Timing, solve};

use crate::chip::stv9410::layout::{
    ALPHANUMERIC_COUNT, GLYPH_BYTES, GRAPHIC_COUNT, GlyphSets, RAM_BYTES, SET_STRIDE,
};
use crate::compile::pieces::Grid;

/// Indices into the arena's glyph sets.
const ALPHANUMERIC: usize = 0;
const GRAPHIC: usize = 1;

/// The places in the two sets of user glyphs. The end of the RAM may cut a set short.
fn grids(sets: GlyphSets) -> [Grid; 2] {
    [(sets.alphanumeric, ALPHANUMERIC_COUNT), (sets.graphic, GRAPHIC_COUNT)].map(|(start, most)| {
        let base = u16::from(start) * SET_STRIDE;
        Grid { base, stride: GLYPH_BYTES, count: most.min((RAM_BYTES - base) / GLYPH_BYTES) }
    })
}
