//! What the bytes of a job stand for.

use std::sync::Arc;

use crate::bench::{self, Moment};
use crate::chip::{Chip, Run};
use crate::compile::SourceMap;
use crate::design::Design;
use crate::gui::state::derived::Derived;

/// It is taken when a job is asked for, since the window may show something else by the time that
/// the bytes are sent.
pub(super) enum Legend {
    Page(SourceMap, Design),
    /// The bytes on the Bench.
    Bytes(Arc<Moment>),
    /// Why bytes are sent that belong to no image, such as "connection test".
    Purpose(Chip, String),
}

impl Legend {
    pub fn of_shown_page(derived: &Derived) -> Self {
        Self::Page(derived.shown().linked.map.clone(), derived.compiled().design().clone())
    }

    pub fn chip(&self) -> Chip {
        match self {
            Self::Page(_, design) => design.chip(),
            Self::Bytes(bytes) => bytes.upload.chip(),
            Self::Purpose(chip, _) => *chip,
        }
    }

    pub fn describe(&self, run: &Run) -> String {
        match self {
            Self::Page(map, design) => map.describe(run, design),
            Self::Bytes(bytes) => {
                bench::describe(run.addresses(), &bytes.annotations, &bytes.memory)
            }
            Self::Purpose(chip, purpose) => {
                let registers = chip.registers_in(run.addresses()).map(|register| register.name);
                [purpose.as_str()].into_iter().chain(registers).collect::<Vec<_>>().join(", ")
            }
        }
    }
}
