//! Compiling for the STV9420, STV9421, STV9425 and STV9426.

mod codes;
mod link;
mod scale;
mod solver;

pub(in crate::compile) use codes::{END_OF_LINE, encode};
pub(in crate::compile) use link::{descriptor, write_registers};
pub(in crate::compile) use scale::{layouts, leftmost_dot, nearest_delay};
pub use solver::{Timing, most_columns, solve};

use crate::chip::stv942x::layout::{
    GLYPH_BYTES, GLYPH_SLOTS, RAM_BYTES, TABLE_SLOTS, TABLE_STRIDE,
};
use crate::compile::pieces::{Arena, Slots};
use crate::design::Setup;

pub(in crate::compile) fn arena(setup: &Setup) -> Arena {
    Arena {
        ram_bytes: RAM_BYTES,
        tables: Slots { base: 0, stride: TABLE_STRIDE, count: TABLE_SLOTS },
        glyph_sets: vec![Slots { base: 0, stride: GLYPH_BYTES, count: GLYPH_SLOTS }],
        reserved: setup.reserved.clone(),
    }
}
