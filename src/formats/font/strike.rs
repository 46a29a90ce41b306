//! The shapes of a bitmap font, kept at one bit a dot so that they take no more memory than the
//! file.

use std::ops::RangeInclusive;

use super::catalogue::Catalogue;
use super::drawing::{BODY_LETTERS, Drawing, Ink, Metrics, Origin, Span};
use crate::signal::{Bitmap, Size};
use crate::util::Fault;

/// One glyph of a bitmap font.
pub struct Sprite {
    pub size: Size,
    /// Each row in whole bytes, with the leftmost dot in the top bit.
    pub bits: Vec<u8>,
    /// The offset from the origin to the top left dot, together with `top`.
    pub left: i32,
    pub top: i32,
    /// The dots from the origin to the next letter's origin.
    pub advance: usize,
}

impl Sprite {
    /// The longest side of a sprite in dots, which the most cells that a glyph can have still hold
    /// on any chip.
    pub const LARGEST: usize = 512;

    pub fn check_size(Size { width, height }: Size) -> Result<(), Fault> {
        if width.max(height) > Self::LARGEST {
            let limit = Self::LARGEST;
            return Err(Fault::new(format!(
                "a glyph of {width}x{height} dots is past the limit of {limit}x{limit}"
            )));
        }
        Ok(())
    }

    /// A sprite with its origin at the top left.
    pub fn new(size: Size, bits: Vec<u8>) -> Self {
        Self { size, bits, left: 0, top: 0, advance: size.width }
    }

    pub fn from_dots(dots: &Bitmap) -> Self {
        let byte = |dots: &[bool]| {
            dots.iter().enumerate().map(|(x, &lit)| u8::from(lit) << (7 - x)).sum::<u8>()
        };
        Self::new(
            dots.size(),
            (0..dots.size().height).flat_map(|y| dots.row(y).chunks(8).map(byte)).collect(),
        )
    }

    pub fn rows(&self) -> Span {
        Span::at(self.top, self.size.height)
    }

    pub fn ink(&self) -> Ink {
        let row_bytes = self.size.width.div_ceil(8);
        let dots = Bitmap::from_fn(self.size, |x, y| {
            self.bits[y * row_bytes + x / 8] & (0x80 >> (x % 8)) != 0
        });
        Ink::trimmed(&dots, self.left, self.top)
    }
}

/// The glyphs of a bitmap font, in the order of its catalogue. A strike is a font at one size.
pub struct Strike {
    sprites: Vec<Sprite>,
    kind: Kind,
}

enum Kind {
    Pictures,
    Letters { line: Span, body: Span },
}

impl Strike {
    pub const MAGNIFICATIONS: RangeInclusive<usize> = 1..=16;

    /// A strike of sprites that stay where they are in their cells.
    pub fn of_pictures(sprites: Vec<Sprite>) -> Self {
        Self { sprites, kind: Kind::Pictures }
    }

    /// A strike of sprites that stand on a baseline, in a font whose box has the rows `line`.
    pub fn of_letters(catalogue: &Catalogue, sprites: Vec<Sprite>, line: Span) -> Self {
        let letters = BODY_LETTERS.into_iter().filter_map(|letter| catalogue.index_of(letter));
        let tallest = || sprites.iter().map(Sprite::rows).max_by_key(|rows| rows.length());
        let body = Ink::rows_of_all(letters.map(|index| sprites[index].ink()))
            .or_else(tallest)
            .unwrap_or(line);
        Self { sprites, kind: Kind::Letters { line, body } }
    }

    /// The largest magnification at which the font's box fits in a cell.
    pub fn suggested_magnification(&self, cell: Size) -> usize {
        let Kind::Letters { line, .. } = self.kind else { return 1 };
        let advances = self.sprites.iter().map(|sprite| sprite.advance).collect();
        magnification_to_fill(cell, advances, line).max(1)
    }

    /// The part of a `wanted` magnification that a glyph of `size` has any use for.
    pub fn useful_magnification(size: Size, wanted: usize) -> usize {
        /// A side in dots that is longer than any glyph's cells, so that more dots would only be
        /// shrunk again.
        const LONGEST_SIDE: usize = 3 * Sprite::LARGEST;
        wanted.min(LONGEST_SIDE / size.width.max(size.height).max(1)).max(1)
    }

    pub fn draw(&self, index: usize, magnification: usize) -> Drawing {
        let sprite = &self.sprites[index];
        let (rows, origin) = match self.kind {
            Kind::Pictures => (sprite.rows(), Origin::Corner),
            Kind::Letters { line, body } => (body, Origin::Baseline { line }),
        };
        let drawing =
            Drawing { ink: sprite.ink(), metrics: Metrics { width: sprite.advance, rows, origin } };
        drawing.magnified(Self::useful_magnification(sprite.size, magnification))
    }
}

/// How many times a font's line and its letters fit in a cell. `advances` must not be empty.
pub fn magnification_to_fill(cell: Size, mut advances: Vec<usize>, line: Span) -> usize {
    // A few stray wide glyphs do not hold back all the others.
    let rank = advances.len() * 19 / 20;
    let (_, &mut width, _) = advances.select_nth_unstable(rank);
    (cell.width / width.max(1)).min(cell.height / line.length().max(1))
}
