//! A font of any format: its glyphs in order, their characters and their names.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::Fit;
use super::catalogue::Catalogue;
use super::drawing::Span;
use super::embedded::Embedded;
use super::outline::{Outlines, has_outlines};
use super::sfnt::Face;
use super::strike::{Sprite, Strike};
use crate::chip::Chip;
use crate::signal::Bitmap;
use crate::util::Fault;

/// One glyph, as a font gives it or takes it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NamedBitmap {
    pub name: String,
    pub dots: Bitmap,
}

/// A font that has been read. It has at least one glyph, and is cheap to clone. A glyph is drawn
/// only when it is asked for.
#[derive(Clone)]
pub struct Typeface {
    catalogue: Arc<Catalogue>,
    shapes: Shapes,
}

#[derive(Clone)]
enum Shapes {
    Strike(Arc<Strike>),
    Embedded(Arc<Embedded>),
    Outlines(Arc<Outlines>),
}

impl Typeface {
    /// A font of sprites that stay where they are in their cells.
    pub(super) fn of_pictures(catalogue: Catalogue, sprites: Vec<Sprite>) -> Result<Self, Fault> {
        Self::new(catalogue, Shapes::Strike(Arc::new(Strike::of_pictures(sprites))))
    }

    /// A font of sprites that stand on a baseline. Its box has the rows `line`.
    pub(super) fn of_letters(
        catalogue: Catalogue,
        sprites: Vec<Sprite>,
        line: Span,
    ) -> Result<Self, Fault> {
        let strike = Strike::of_letters(&catalogue, sprites, line);
        Self::new(catalogue, Shapes::Strike(Arc::new(strike)))
    }

    /// A TrueType or OpenType font. Its bitmaps count only if its outlines are blank or absent.
    pub(super) fn of_face(catalogue: Catalogue, face: Face) -> Result<Self, Fault> {
        let embedded = if has_outlines(&face) { Err(face) } else { Embedded::new(face) };
        let shapes = match embedded {
            Ok(embedded) => Shapes::Embedded(Arc::new(embedded)),
            Err(face) => Shapes::Outlines(Arc::new(Outlines::new(face)?)),
        };
        Self::new(catalogue, shapes)
    }

    fn new(catalogue: Catalogue, shapes: Shapes) -> Result<Self, Fault> {
        if catalogue.len() == 0 {
            return Err(Fault::new("the font has no glyphs"));
        }
        Ok(Self { catalogue: Arc::new(catalogue), shapes })
    }

    pub fn len(&self) -> usize {
        self.catalogue.len()
    }

    pub fn character(&self, index: usize) -> Option<char> {
        self.catalogue.character(index)
    }

    pub fn index_of(&self, character: char) -> Option<usize> {
        self.catalogue.index_of(character)
    }

    /// Whether the font says of any glyph which character it shows.
    pub fn has_characters(&self) -> bool {
        self.catalogue.has_characters()
    }

    pub fn is_scalable(&self) -> bool {
        matches!(self.shapes, Shapes::Outlines(_))
    }

    /// The values that [`Fit::size`] can take. Any other counts as the nearest of them.
    pub fn sizes(&self) -> RangeInclusive<usize> {
        match &self.shapes {
            Shapes::Strike(_) => Strike::MAGNIFICATIONS,
            Shapes::Embedded(embedded) => embedded.sizes(),
            Shapes::Outlines(_) => Outlines::SIZES,
        }
    }

    /// Whether [`Fit::size`] is a magnification, rather than a height in dots.
    pub fn is_magnified(&self) -> bool {
        matches!(self.shapes, Shapes::Strike(_))
    }

    /// The sizes at which the font keeps its own dots. An ordinary outline font has none.
    pub fn own_sizes(&self) -> BTreeSet<usize> {
        match &self.shapes {
            Shapes::Strike(_) => Strike::MAGNIFICATIONS.collect(),
            Shapes::Embedded(embedded) => embedded.own_sizes().collect(),
            Shapes::Outlines(outlines) => outlines.own_sizes().collect(),
        }
    }

    /// The fit that an import starts with: as large as suits the chip's cell.
    pub fn suggested_fit(&self, chip: Chip) -> Fit {
        let size = match &self.shapes {
            Shapes::Strike(strike) => strike.suggested_magnification(chip.cell()),
            Shapes::Embedded(embedded) => embedded.suggested_size(chip.cell()),
            Shapes::Outlines(outlines) => outlines.suggested_size(chip.cell()),
        };
        Fit::new(chip.cell(), size.min(*self.sizes().end()))
    }

    /// Draws a glyph in whole cells. `index` must be below [`Typeface::len`].
    pub fn glyph(&self, index: usize, fit: &Fit) -> NamedBitmap {
        let size = fit.size.clamp(*self.sizes().start(), *self.sizes().end());
        let drawing = match &self.shapes {
            Shapes::Strike(strike) => strike.draw(index, size),
            Shapes::Embedded(embedded) => embedded.draw(index, &Fit { size, ..*fit }),
            Shapes::Outlines(outlines) => outlines.draw(index, &Fit { size, ..*fit }),
        };
        NamedBitmap { name: self.catalogue.name(index).into(), dots: fit.apply(drawing) }
    }
}
