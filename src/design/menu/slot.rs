//! A run of cells of fixed width that shows a translated label or something that changes while the
//! menu runs.

use serde::{Deserialize, Serialize};

use super::{Phrase, SlotPlace};
use crate::design::Glyph;
use crate::util::fields::is_default;

/// A run of cells of fixed width, whose text is translated or changes while the menu runs.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Slot {
    pub name: String,
    pub width: u8,
    pub shows: Shows,
    /// Where a label, a choice or a caption stands if it is shorter than the slot.
    #[serde(default, skip_serializing_if = "is_default")]
    pub justify: Justify,
    /// Whether a bar or a number is blank until an item of a grid is being adjusted. Such a number
    /// shows a value that has choices as the choice's text.
    #[serde(default, skip_serializing_if = "is_default")]
    pub while_adjusting: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub c_name: Option<String>,
}

/// What a slot shows. A `value` of `None` stands for the value that the selected item adjusts.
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
        /// The number is padded with zeros, not spaces.
        #[serde(default, skip_serializing_if = "is_default")]
        zeros: bool,
    },
    Bar {
        #[serde(default, skip_serializing_if = "is_default")]
        value: Option<String>,
        /// The bar grows from its middle cell, to the left or to the right.
        #[serde(default, skip_serializing_if = "is_default")]
        centred: bool,
    },
    Choice {
        value: String,
    },
    /// A radio mark, which is filled while the value has this number.
    Mark {
        value: String,
        number: i32,
    },
    /// A text that the firmware fills in. The sample is for the preview.
    Text {
        sample: String,
        /// What the text can show beside the ASCII of the chip's ROM. Each takes a glyph.
        #[serde(default, skip_serializing_if = "is_default")]
        letters: String,
    },
    /// The caption of the selected item.
    Caption,
}

impl Shows {
    /// A bar that grows from the left.
    pub fn bar(value: Option<String>) -> Self {
        Self::Bar { value, centred: false }
    }

    /// A text with no letters beside those of the ROM.
    pub fn text(sample: impl Into<String>) -> Self {
        Self::Text { sample: sample.into(), letters: String::new() }
    }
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

impl Justify {
    /// The spaces before `length` letters in a place of `width`.
    pub fn indent(self, width: usize, length: usize) -> usize {
        let spare = width.saturating_sub(length);
        match self {
            Self::Left => 0,
            Self::Centre => spare / 2,
            Self::Right => spare,
        }
    }

    pub fn mirrored_if(self, is_mirrored: bool) -> Self {
        match self {
            Self::Left if is_mirrored => Self::Right,
            Self::Right if is_mirrored => Self::Left,
            same => same,
        }
    }
}

impl Slot {
    /// The index of the first slot that belongs to one page alone. The design's are below it.
    pub const FIRST_OF_PAGE: usize = 0x8000;

    pub fn new(name: impl Into<String>, width: u8, shows: Shows) -> Self {
        let name = name.into();
        Self { name, width, shows, justify: Justify::Left, while_adjusting: false, c_name: None }
    }

    /// `wanted`, without what could not stand between braces in a file.
    pub fn valid_name(wanted: &str) -> String {
        let plain = wanted.replace(['{', '}', ':', '=', '#'], "");
        if Glyph::name_fault(plain.trim()).is_some() { "slot" } else { plain.trim() }.into()
    }

    pub const WIDEST: u8 = 64;

    /// The slot's cells from the left, where `index` is its index among the menu's slots.
    pub fn places(&self, index: usize) -> impl Iterator<Item = SlotPlace> + use<> {
        (0..self.width).map(move |offset| SlotPlace { slot: index as u16, offset })
    }

    /// Whether what the slot shows changes while the menu runs.
    pub fn is_field(&self) -> bool {
        !matches!(self.shows, Shows::Label(_))
    }

    pub fn value_name(&self) -> Option<&String> {
        match &self.shows {
            Shows::Number { value, .. } | Shows::Bar { value, .. } => value.as_ref(),
            Shows::Choice { value } | Shows::Mark { value, .. } => Some(value),
            Shows::Label(_) | Shows::Text { .. } | Shows::Caption => None,
        }
    }

    pub fn value_name_mut(&mut self) -> Option<&mut String> {
        match &mut self.shows {
            Shows::Number { value, .. } | Shows::Bar { value, .. } => value.as_mut(),
            Shows::Choice { value } | Shows::Mark { value, .. } => Some(value),
            Shows::Label(_) | Shows::Text { .. } | Shows::Caption => None,
        }
    }

    /// Whether the slot is a bar or a number that shows nothing unless the selected item adjusts.
    pub fn follows_selection(&self) -> bool {
        matches!(self.shows, Shows::Number { .. } | Shows::Bar { .. })
            && (self.while_adjusting || self.value_name().is_none())
    }
}
