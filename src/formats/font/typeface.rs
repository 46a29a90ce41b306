//! A font of any format: its glyphs in order, their characters and their names.

use std::collections::{HashMap, HashSet};
use std::ops::RangeInclusive;
use std::sync::Arc;

use unicode_normalization::char::is_combining_mark;

use super::Fit;
use super::outline::Outlines;
use super::strike::Strike;
use crate::chip::Chip;
use crate::design::Glyph;
use crate::files::Fault;

/// Never empty, and cheap to clone. A glyph is drawn only when it is asked for.
#[derive(Clone)]
pub struct Typeface {
    catalogue: Arc<Catalogue>,
    shapes: Shapes,
}

#[derive(Clone)]
pub(super) enum Shapes {
    Strike(Arc<Strike>),
    Outlines(Arc<Outlines>),
}

impl Typeface {
    pub(super) fn new(catalogue: Catalogue, shapes: Shapes) -> Result<Self, Fault> {
        if catalogue.entries.is_empty() {
            return Err(Fault::new("the font has no glyphs"));
        }
        Ok(Self { catalogue: Arc::new(catalogue), shapes })
    }

    pub fn len(&self) -> usize {
        self.catalogue.entries.len()
    }

    pub fn character(&self, index: usize) -> Option<char> {
        self.catalogue.entries.get(index)?.character
    }

    pub fn index_of(&self, character: char) -> Option<usize> {
        self.catalogue.index_of(character)
    }

    /// Whether it says of any glyph which character that is.
    pub fn has_characters(&self) -> bool {
        !self.catalogue.indices.is_empty()
    }

    pub fn is_scalable(&self) -> bool {
        matches!(self.shapes, Shapes::Outlines(_))
    }

    /// The values that [`Fit::size`] can take. Any other counts as the nearest of them.
    pub fn sizes(&self) -> RangeInclusive<usize> {
        if self.is_scalable() { Outlines::SIZES } else { Strike::MAGNIFICATIONS }
    }

    pub fn suggested_fit(&self, chip: Chip) -> Fit {
        let size = match &self.shapes {
            Shapes::Strike(strike) => strike.suggested_magnification(chip.cell()),
            Shapes::Outlines(outlines) => outlines.suggested_size(chip.cell()),
        };
        Fit::new(chip.cell(), size)
    }

    /// `index` must be below [`Typeface::len`].
    pub fn glyph(&self, index: usize, fit: &Fit) -> Glyph {
        let size = fit.size.clamp(*self.sizes().start(), *self.sizes().end());
        let drawing = match &self.shapes {
            Shapes::Strike(strike) => strike.draw(index, size),
            Shapes::Outlines(outlines) => outlines.draw(index, &Fit { size, ..*fit }),
        };
        Glyph::new(&*self.catalogue.entries[index].name, fit.apply(drawing))
    }
}

/// What a reader learns about the glyphs, apart from their shapes.
#[derive(Default)]
pub(super) struct Catalogue {
    entries: Vec<Entry>,
    indices: HashMap<char, usize>,
    names: HashSet<Arc<str>>,
}

struct Entry {
    character: Option<char>,
    name: Arc<str>,
}

impl Catalogue {
    /// More than Unicode has characters.
    const MOST_GLYPHS: usize = 200_000;

    /// Lists the next glyph. Where two claim a character or a name, the first keeps it.
    pub fn push(&mut self, characters: &[char], own_name: Option<&str>) -> Result<(), Fault> {
        let index = self.entries.len();
        let character = characters.first().copied();
        if index == Self::MOST_GLYPHS {
            return Err(Fault::new(format!("the font has more than the limit of {index} glyphs")));
        }
        for &character in characters {
            self.indices.entry(character).or_insert(index);
        }
        let name = names(index, character, own_name).map(Arc::from).find(|name| self.names.insert(Arc::clone(name)));
        self.entries.push(Entry { character, name: name.expect("the numbers never run out") });
        Ok(())
    }

    pub fn index_of(&self, character: char) -> Option<usize> {
        self.indices.get(&character).copied()
    }
}

/// What a glyph could be called, best first.
fn names(index: usize, character: Option<char>, own_name: Option<&str>) -> impl Iterator<Item = String> {
    let own_name = own_name.filter(|name| Glyph::name_fault(name).is_none() && !name.contains(char::is_control));
    let letter = character.filter(|&character| character.is_alphanumeric() && !is_combining_mark(character));
    (own_name.into_iter().map(String::from))
        .chain(letter.into_iter().map(String::from))
        .chain(character.into_iter().map(|character| format!("U+{:04X}", u32::from(character))))
        .chain(std::iter::once_with(move || format!("glyph-{index}")))
        .chain((2..).map(move |number| format!("glyph-{index} {number}")))
}
