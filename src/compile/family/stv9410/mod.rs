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
mod search;
mod solver;
mod state;

#[cfg(test)]
mod tests;

pub use solver::{PRESETS, Timing, solve};

use crate::chip::stv9410::layout::{ALPHANUMERIC_COUNT, GLYPH_BYTES, GRAPHIC_COUNT};
use crate::compile::pieces::Grid;

/// Indices into the arena's glyph sets.
const ALPHANUMERIC: usize = 0;
const GRAPHIC: usize = 1;
/// The two sets of user glyphs lie at the two ends of the RAM, which leaves one long stretch
/// between them.
const SETS: [Grid; 2] = [
    Grid { base: 0, stride: GLYPH_BYTES, count: ALPHANUMERIC_COUNT },
    Grid { base: 0x1400, stride: GLYPH_BYTES, count: GRAPHIC_COUNT },
];
