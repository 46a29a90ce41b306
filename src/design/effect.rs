//! What the STV9410 can do to a cell beside colouring it.

use serde::{Deserialize, Serialize};
use strum::VariantArray;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, VariantArray)]
pub enum Effect {
    /// Text and background swap, and flashing is in the opposite phase.
    Invert,
    Underline,
    /// Neighbouring cells pair up from the left, and show the left and the right half of their
    /// character.
    Wide,
    /// Cells pair up with those of the text strip below, and show the upper and the lower half of
    /// their character.
    Tall,
    /// The text hides until it is revealed.
    Conceal,
    /// The dots keep their colour, but the I output lets the picture through.
    SeeThroughText,
    SeeThroughBackground,
    /// The chip's one cursor is here.
    Cursor,
}

impl Effect {
    /// Whether the effect stays when the cell's character is deleted.
    pub fn is_part_of_background(self) -> bool {
        matches!(self, Self::Invert | Self::SeeThroughText | Self::SeeThroughBackground)
    }
}

/// A set of effects. Files have it as a list.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(from = "Vec<Effect>", into = "Vec<Effect>")]
pub struct Effects(u8);

impl Effects {
    pub fn has(self, effect: Effect) -> bool {
        self.0 >> effect as u8 & 1 != 0
    }

    pub fn with(self, effect: Effect, is_on: bool) -> Self {
        Self(self.0 & !(1 << effect as u8) | u8::from(is_on) << effect as u8)
    }

    pub fn iter(self) -> impl Iterator<Item = Effect> {
        Effect::VARIANTS.iter().copied().filter(move |&effect| self.has(effect))
    }
}

impl FromIterator<Effect> for Effects {
    fn from_iter<I: IntoIterator<Item = Effect>>(effects: I) -> Self {
        effects.into_iter().fold(Self::default(), |set, effect| set.with(effect, true))
    }
}

impl From<Vec<Effect>> for Effects {
    fn from(effects: Vec<Effect>) -> Self {
        effects.into_iter().collect()
    }
}

impl From<Effects> for Vec<Effect> {
    fn from(effects: Effects) -> Self {
        effects.iter().collect()
    }
}

impl std::fmt::Debug for Effects {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}
