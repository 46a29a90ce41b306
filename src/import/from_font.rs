//! A font as glyphs, or as the source of letters that the chip lacks.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::{Addition, Imported, MOST_GLYPHS, showcase};
use crate::chip::Chip;
use crate::design::{Glyph, Setup};
use crate::formats::font::{Fit, Typeface};
use crate::util::Fault;

#[derive(Clone)]
pub struct FromFont {
    pub typeface: Typeface,
    pub fit: Fit,
    /// Indices into the typeface.
    pub chosen: BTreeSet<usize>,
    /// Each gets one cell, and its letter as its name, so that typing the letter shows it.
    pub as_letters: bool,
}

impl FromFont {
    pub fn new(typeface: Typeface, chip: Chip) -> Self {
        Self {
            fit: typeface.suggested_fit(chip),
            chosen: (0..typeface.len()).collect(),
            as_letters: false,
            typeface,
        }
    }

    /// Returns those that the font lacks.
    pub fn choose(&mut self, letters: impl IntoIterator<Item = char>) -> String {
        let (known, lacking): (Vec<_>, Vec<_>) =
            letters.into_iter().partition(|&letter| self.typeface.index_of(letter).is_some());
        self.chosen =
            known.into_iter().filter_map(|letter| self.typeface.index_of(letter)).collect();
        lacking.into_iter().collect()
    }

    pub fn glyph(&self, index: usize) -> Glyph {
        let fit = Fit { one_cell: self.fit.one_cell || self.as_letters, ..self.fit };
        let glyph = Glyph::from(self.typeface.glyph(index, &fit));
        let name = self
            .typeface
            .character(index)
            .map(String::from)
            .filter(|name| self.as_letters && Glyph::name_fault(name).is_none());
        Glyph { name: name.unwrap_or(glyph.name), ..glyph }
    }

    pub fn run(&self, setup: &Setup) -> Result<Imported, Fault> {
        if self.chosen.len() > MOST_GLYPHS {
            return Err(Fault::new(format!(
                "{} glyphs are over the limit of {MOST_GLYPHS}. Choose the letters that you need",
                self.chosen.len()
            )));
        }
        let imported = showcase::of_glyphs(
            self.chosen.iter().map(|&index| self.glyph(index)).collect(),
            setup,
        );
        let font = Self { chosen: BTreeSet::new(), ..self.clone() };
        let source = move |letter| Some(font.glyph(font.typeface.index_of(letter)?).dots);
        Ok(if self.as_letters {
            Imported { addition: Addition::Letters(Arc::new(source)), ..imported }
        } else {
            imported
        })
    }
}
