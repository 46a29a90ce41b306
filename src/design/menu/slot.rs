//! A run of cells of fixed width that shows a translated label or something that changes while the
//! menu runs.

use serde::{Deserialize, Serialize};

use super::Phrase;
use crate::util::fields::is_default;

/// One cell of a slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SlotPlace {
    /// An index into the menu's slots.
    pub slot: u16,
    pub offset: u8,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Slot {
    pub name: String,
    pub width: u8,
    pub shows: Shows,
    /// Where a label, a choice or a caption stands if it is shorter than the slot.
    #[serde(default, skip_serializing_if = "is_default")]
    pub justify: Justify,
}

/// Where a value has no name, it is the one that the selected item adjusts.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Shows {
    Label(Phrase),
    Number {
        #[serde(default, skip_serializing_if = "is_default")]
        value: Option<String>,
        /// A number above zero gets a plus.
        #[serde(default, skip_serializing_if = "is_default")]
        sign: bool,
        /// It is padded with zeros, not spaces.
        #[serde(default, skip_serializing_if = "is_default")]
        zeros: bool,
    },
    Bar {
        #[serde(default, skip_serializing_if = "is_default")]
        value: Option<String>,
    },
    Choice {
        value: String,
    },
    /// The firmware fills it in. The sample is for the preview.
    Text {
        sample: String,
    },
    /// The caption of the selected item.
    Caption,
}

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    strum::Display,
    strum::VariantArray,
)]
pub enum Justify {
    #[default]
    Left,
    Centre,
    Right,
}

impl Slot {
    pub const WIDEST: u8 = 64;

    pub fn places(&self, index: usize) -> impl Iterator<Item = SlotPlace> + use<> {
        (0..self.width).map(move |offset| SlotPlace { slot: index as u16, offset })
    }

    /// Whether it changes while the menu runs.
    pub fn is_field(&self) -> bool {
        !matches!(self.shows, Shows::Label(_))
    }

    pub fn value_name(&self) -> Option<&String> {
        match &self.shows {
            Shows::Number { value, .. } | Shows::Bar { value } => value.as_ref(),
            Shows::Choice { value } => Some(value),
            Shows::Label(_) | Shows::Text { .. } | Shows::Caption => None,
        }
    }
}
