//! The hints that lead a newcomer through the main job.

use serde::{Deserialize, Serialize};
use strum::VariantArray;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Serialize, Deserialize, VariantArray)]
pub enum Hint {
    Type,
    Play,
    Upload,
    Tutorial,
}

impl Hint {
    pub fn next(self) -> Option<Self> {
        Self::VARIANTS.get(self as usize + 1).copied()
    }
}
