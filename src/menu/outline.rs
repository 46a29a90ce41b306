//! What a player must know of a program beside its tables: where they start, how much room it
//! needs, and which features it uses.

use std::collections::BTreeSet;

use super::tables::Ref;

/// The records from which all others are reached.
#[derive(Clone, Copy, Debug, Default)]
pub struct Roots {
    /// Pokes that empty the screen.
    pub hide: Ref,
    /// Pokes that start the chip's outputs while no page is open.
    pub wake: Ref,
    pub values: Ref,
    pub drives: Ref,
    /// Refs to the pages of the first language, then to those of the next.
    pub pages: Ref,
    pub modes: Ref,
    pub texts: Ref,
    /// The latches of the TEA5040, if there is one.
    pub latches: Option<Ref>,
}

/// Something that the C player has code for only if the design uses it.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::Display, strum::VariantArray,
)]
#[strum(serialize_all = "SCREAMING_SNAKE_CASE")]
pub enum Feature {
    Popups,
    Lists,
    /// A list that scrolls to entries which cannot be selected.
    Browsing,
    Grids,
    Then,
    /// Any item that keeps the keys until OK or Back.
    Editing,
    Confirm,
    Pairs,
    Entry,
    /// A range in which a held key speeds up.
    LongRanges,
    LanguageValue,
    Drives,
    /// Driven bits in a register that pages set too.
    Bits,
    Moving,
    Fields,
    /// A field that shows only some cells of its slot.
    PartFields,
    /// A field that shows the value of whichever item is selected.
    Followers,
    Captions,
    Marks,
    Bars,
    CentredBars,
    Numbers,
    Zeros,
    Decimals,
    Hex,
    Units,
    Texts,
    /// A text with letters beyond ASCII.
    Letters,
}

#[derive(Clone, Debug, Default)]
pub struct Needs {
    features: BTreeSet<Feature>,
    /// The most words of a row or of a piece.
    pub most_words: usize,
    pub widest_field: usize,
    pub widest_text: usize,
    /// The cells of all texts together.
    pub text_cells: usize,
    pub settings_bytes: usize,
    /// How many values and texts are not saved, since the settings would be too long to count.
    pub left_unsaved: usize,
    /// The most refs to characters that a page has.
    pub(super) most_characters: usize,
}

impl Needs {
    pub fn has(&self, feature: Feature) -> bool {
        self.features.contains(&feature)
    }

    pub(super) fn add(&mut self, feature: Feature) {
        self.features.insert(feature);
    }

    pub(super) fn add_if(&mut self, feature: Feature, is_used: bool) {
        self.features.extend(is_used.then_some(feature));
    }

    /// How many pages Back can return through. Pop-ups get room of their own.
    pub fn depth(&self) -> usize {
        if self.has(Feature::Popups) { 8 } else { 6 }
    }
}
