//! What compiling and decompiling do differently for each chip family.
//!
//! Each family's folder implements [`FamilyBackend`], and [`Timings::solve`] chooses among them.

mod backend;
pub mod stv9410;
pub mod stv942x;
pub(super) mod unused;

#[cfg(test)]
mod tests;

pub(super) use backend::{DecompiledTable, FamilyBackend, ShownPage};

use super::Problem;
use crate::chip::Family;
use crate::design::Setup;

/// The registers of each video mode, in the terms of the chip's family.
#[derive(Debug)]
pub enum Timings {
    Stv942x(Vec<stv942x::Timing>),
    Stv9410(Vec<stv9410::Timing>),
}

impl Timings {
    /// Works out each mode's registers, and adds what is wrong with them to `problems`.
    pub(super) fn solve(setup: &Setup, problems: &mut Vec<Problem>) -> Self {
        match setup.chip.family() {
            Family::Stv942x => Self::Stv942x(stv942x::solve(setup, problems)),
            Family::Stv9410 => Self::Stv9410(stv9410::solve(setup, problems)),
        }
    }

    /// The family's code, which works from these timings.
    pub(super) fn family(&self) -> &dyn FamilyBackend {
        match self {
            Self::Stv942x(timings) => timings,
            Self::Stv9410(timings) => timings,
        }
    }
}
