//! How flashing cells come and go.

use serde::{Deserialize, Serialize};

/// How many frames one flash lasts, lit and dark together. This is a guess: filming a flashing
/// character would settle it.
pub const FLASH_PERIOD_FRAMES: u64 = 64;

/// The share of the time for which flashing cells show, in the order of the STV942x's FL[1:0]. The
/// STV9410 takes every share for a half.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, strum::EnumIter)]
pub enum Flashing {
    /// Cells don't flash.
    Off,
    /// The datasheet's ratio 1/1.
    #[default]
    Half,
    /// The datasheet's ratio 1/3.
    Quarter,
    /// The datasheet's ratio 3/1.
    ThreeQuarters,
}
