//! Compiling for the STV9410.
//!
//! The user styles each cell freely, but the chip's background, keying, underline and conceal are
//! serial: a code sets them for the rest of its row, and takes up a cell to do so. `look` works out
//! how each cell should appear, `ways` lists the codes that could give that and what each needs of
//! the codes before it, and `search` finds the cheapest row.

mod codes;
mod link;
mod look;
mod search;
mod solver;
mod state;
mod ways;

#[cfg(test)]
mod tests;

pub(in crate::compile) use codes::{empty_string, encode};
pub(in crate::compile) use link::{descriptor, write_registers};
pub(in crate::compile) use solver::layouts;
pub use solver::{PRESETS, Timing, solve};

use crate::chip::stv9410::layout::{
    self, ALPHANUMERIC_SLOTS, BLANK_TABLE, GLYPH_BYTES, GRAPHIC_SLOTS, RAM_BYTES, TABLE_STRIDE,
};
use crate::compile::pieces::{Arena, Slots};
use crate::design::Setup;

/// Indices into the arena's glyph sets.
const ALPHANUMERIC: usize = 0;
const GRAPHIC: usize = 1;
/// At the two ends of the RAM, which leaves one long stretch between them.
const SETS: [Slots; 2] = [
    Slots { base: 0, stride: GLYPH_BYTES, count: ALPHANUMERIC_SLOTS },
    Slots { base: 0x1400, stride: GLYPH_BYTES, count: GRAPHIC_SLOTS },
];

pub(in crate::compile) fn arena(setup: &Setup) -> Arena {
    let blank_table = BLANK_TABLE..BLANK_TABLE + layout::blank_table().len() as u16;
    Arena {
        ram_bytes: RAM_BYTES,
        tables: Slots { base: 0, stride: TABLE_STRIDE, count: RAM_BYTES / TABLE_STRIDE },
        glyph_sets: SETS.into(),
        reserved: setup.reserved.iter().cloned().chain([blank_table]).collect(),
    }
}
