//! A font as glyphs, or as the source of letters that the chip lacks.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::{Addition, Imported, MOST_GLYPHS, showcase};
use crate::chip::Chip;
use crate::design::{Glyph, Setup, limits};
use crate::formats::font::{Fit, Typeface};
use crate::util::Fault;

/// A font that has been read, with the settings for importing it.
#[derive(Clone)]
pub struct FontImport {
    pub typeface: Typeface,
    pub fit: Fit,
    /// The glyphs to import, as indices into the typeface.
    pub chosen: BTreeSet<usize>,
    /// Whether each glyph gets one cell, and its letter as its name, so that typing the letter
    /// shows it.
    pub as_letters: bool,
}

impl FontImport {
    pub fn new(typeface: Typeface, chip: Chip) -> Self {
        Self {
            fit: typeface.suggested_fit(chip),
            chosen: (0..typeface.len()).collect(),
            as_letters: false,
            typeface,
        }
    }

    /// Chooses exactly the glyphs of `letters`, and returns the letters that the font lacks.
    pub fn choose(&mut self, letters: impl IntoIterator<Item = char>) -> String {
        let mut lacking = String::new();
        self.chosen.clear();
        for letter in letters {
            match self.typeface.index_of(letter) {
                Some(index) => {
                    self.chosen.insert(index);
                }
                None => lacking.push(letter),
            }
        }
        lacking
    }

    /// Draws the typeface's glyph at `index` as it would be imported.
    pub fn glyph(&self, index: usize) -> Glyph {
        let fit = Fit { one_cell: self.fit.one_cell || self.as_letters, ..self.fit };
        let glyph = Glyph::from(self.typeface.glyph(index, &fit));
        let letter = self.typeface.character(index).map(String::from);
        let name = letter.filter(|name| self.as_letters && Glyph::name_fault(name).is_none());
        Glyph { name: name.unwrap_or(glyph.name), ..glyph }
    }

    pub fn run(&self, setup: &Setup) -> Result<Imported, Fault> {
        if self.chosen.len() > MOST_GLYPHS {
            return Err(Fault::new(format!(
                "{} glyphs are over the limit of {MOST_GLYPHS}. Choose the letters that you need",
                self.chosen.len()
            )));
        }
        let glyphs = self.chosen_glyphs()?;
        let notes = self.note_on_blanks(&glyphs).into_iter().chain(self.note_on_size()).collect();
        let imported = Imported { notes, ..showcase::of_glyphs(glyphs, setup) };
        let font = Self { chosen: BTreeSet::new(), ..self.clone() };
        let source = move |letter| Some(font.glyph(font.typeface.index_of(letter)?).dots);
        Ok(if self.as_letters {
            Imported { addition: Addition::Letters(Arc::new(source)), ..imported }
        } else {
            imported
        })
    }

    /// Draws the chosen glyphs, and stops as soon as they are more than a design can hold.
    fn chosen_glyphs(&self) -> Result<Vec<Glyph>, Fault> {
        let mut dots = 0;
        let glyphs = self.chosen.iter().map(|&index| self.glyph(index));
        let counted = glyphs.map(|glyph| {
            dots += glyph.dots.size().width * glyph.dots.size().height;
            limits::GLYPH_DOTS.check(dots).map(|()| glyph)
        });
        counted.collect()
    }

    /// Says so if nothing shows of the chosen `glyphs`, unless they are all meant to be spaces.
    fn note_on_blanks(&self, glyphs: &[Glyph]) -> Option<String> {
        let is_space = |&index| self.typeface.character(index).is_some_and(char::is_whitespace);
        let is_lost =
            glyphs.iter().all(|it| it.dots.is_blank()) && !self.chosen.iter().all(is_space);
        is_lost.then(|| {
            "All the glyphs are blank. The font has no dots for them, or only in a form that is \
             not read, such as colour pictures or a MAX7456's black pixels."
                .into()
        })
    }

    /// Names the sizes that suit a font of dots, if it has another.
    fn note_on_size(&self) -> Option<String> {
        let (sizes, size) = (self.typeface.own_sizes(), self.fit.size);
        if sizes.is_empty() || sizes.contains(&size) {
            return None;
        }
        let nearest = sizes.range(..size).next_back().into_iter().chain(sizes.range(size..).next());
        let nearest: Vec<_> = nearest.map(usize::to_string).collect();
        Some(format!(
            "The font is made of dots, which do not suit the size {size}. Try {}.",
            nearest.join(" or ")
        ))
    }
}
