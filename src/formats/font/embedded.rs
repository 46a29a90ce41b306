//! The bitmaps in an OpenType font's tables EBLC and EBDT, which are all that an `.otb` file has.

use std::cmp::Reverse;
use std::ops::RangeInclusive;

use skrifa::raw::FontRead;
use skrifa::raw::tables::bitmap::{BitmapContent, BitmapDataFormat, BitmapMetrics, BitmapSize};
use skrifa::raw::tables::{ebdt::Ebdt, eblc::Eblc};
use skrifa::{FontRef, GlyphId, Tag};

use super::Fit;
use super::drawing::{Drawing, Ink, Span};
use super::outline::Outlines;
use super::own_dots::{Letter, OwnDots};
use super::sfnt::Face;
use crate::signal::{Bitmap, Size};

/// Bounds the work on a damaged font. Real ones have a dozen or two.
const MOST_STRIKES: usize = 64;
/// Bounds the work on a glyph that is made of others, or of itself.
const MOST_COMPONENTS: usize = 32;

/// A font of bitmaps in one or more sizes.
pub struct Embedded {
    face: Face,
    /// There is at least one.
    strikes: Vec<(BitmapSize, OwnDots)>,
}

impl Embedded {
    /// Gives the face back if it has no bitmaps.
    pub fn new(face: Face) -> Result<Self, Face> {
        let Some(tables) = Tables::of(&face.font()) else { return Err(face) };
        let measure = |strike: &BitmapSize| {
            let (em, line) = (strike.ppem_y().max(1).into(), stated_line(strike));
            Some((*strike, OwnDots::measure(&face, em, line, |id| tables.letter(strike, id))?))
        };
        let listed = tables.locations.bitmap_sizes().iter().take(MOST_STRIKES);
        let strikes: Vec<_> = listed.filter_map(measure).collect();
        if strikes.is_empty() { Err(face) } else { Ok(Self { face, strikes }) }
    }

    /// From the smallest strike up.
    pub fn sizes(&self) -> RangeInclusive<usize> {
        let smallest = self.strikes.iter().map(|(_, dots)| dots.size(1)).min();
        smallest.unwrap_or(1)..=*Outlines::SIZES.end()
    }

    /// The sizes of the strikes, and their multiples.
    pub fn own_sizes(&self) -> impl Iterator<Item = usize> {
        self.strikes.iter().flat_map(|(_, dots)| dots.sizes(self.sizes())).map(|(size, _)| size)
    }

    /// The largest size that fits in a cell, or else the smallest.
    pub fn suggested_size(&self, cell: Size) -> usize {
        let sizes =
            self.strikes.iter().map(|(_, dots)| dots.size(dots.magnification_to_fill(cell)));
        sizes.fold(*self.sizes().start(), usize::max)
    }

    /// Draws a glyph from the strike that comes nearest to the size, magnified or not. Another
    /// strike stands in if that one lacks the glyph.
    pub fn draw(&self, index: usize, fit: &Fit) -> Drawing {
        let size =
            if fit.one_cell { fit.size.min(self.suggested_size(fit.cell)) } else { fit.size };
        let times = |dots: &OwnDots| dots.sizes(0..=size).last().map_or(1, |(_, times)| times);
        let mut strikes: Vec<_> = self.strikes.iter().collect();
        strikes.sort_by_key(|(strike, dots)| {
            let reached = dots.size(times(dots));
            (reached > size, reached.abs_diff(size), Reverse(strike.ppem_y()), strike.bit_depth())
        });
        let tables = Tables::of(&self.face.font());
        let found = strikes.iter().find_map(|(strike, dots)| {
            Some((dots, tables.as_ref()?.letter(strike, self.face.id(index))?))
        });
        let blank =
            || Letter { ink: Ink::trimmed(&Bitmap::blank(Size::new(0, 0)), 0, 0), advance: 0 };
        let (dots, letter) = found.unwrap_or_else(|| (&strikes[0].1, blank()));
        dots.drawing(letter, times(dots))
    }
}

/// The rows of a strike's line. Fonts differ over the sign of the descender, and some give zeros.
fn stated_line(strike: &BitmapSize) -> Option<Span> {
    let (above, below) = (strike.hori().ascender(), strike.hori().descender());
    (above > 0).then(|| Span { start: -i32::from(above), end: i32::from(below).abs() })
}

struct Tables<'a> {
    locations: Eblc<'a>,
    data: Ebdt<'a>,
}

impl<'a> Tables<'a> {
    /// Apple's fonts have the same tables under other names.
    fn of(font: &FontRef<'a>) -> Option<Self> {
        let table =
            |tags: [&[u8; 4]; 2]| tags.iter().find_map(|tag| font.table_data(Tag::new(tag)));
        Some(Self {
            locations: Eblc::read(table([b"EBLC", b"bloc"])?).ok()?,
            data: Ebdt::read(table([b"EBDT", b"bdat"])?).ok()?,
        })
    }

    fn letter(&self, strike: &BitmapSize, id: GlyphId) -> Option<Letter> {
        let mut components_left = MOST_COMPONENTS;
        let (dots, metrics) = self.dots(strike, id, &mut components_left)?;
        let (left, above, advance) = match metrics {
            BitmapMetrics::Small(it) => (it.bearing_x(), it.bearing_y(), it.advance()),
            BitmapMetrics::Big(it) => (it.hori_bearing_x(), it.hori_bearing_y(), it.hori_advance()),
        };
        let ink = Ink::trimmed(&dots, left.into(), -i32::from(above));
        Some(Letter { ink, advance: advance.into() })
    }

    fn dots(
        &self,
        strike: &BitmapSize,
        id: GlyphId,
        components_left: &mut usize,
    ) -> Option<(Bitmap, BitmapMetrics)> {
        let location = strike.location(self.locations.offset_data(), id).ok()?;
        let glyph = self.data.data(&location).ok()?;
        let size = match glyph.metrics {
            BitmapMetrics::Small(it) => Size::new(it.width().into(), it.height().into()),
            BitmapMetrics::Big(it) => Size::new(it.width().into(), it.height().into()),
        };
        let dots = match glyph.content {
            BitmapContent::Data(format, bytes) => unpack(bytes, format, strike.bit_depth(), size),
            BitmapContent::Composite(components) => {
                let mut dots = Bitmap::blank(size);
                for component in components {
                    *components_left = components_left.checked_sub(1)?;
                    let (part, _) =
                        self.dots(strike, component.glyph_id().into(), components_left)?;
                    dots = overlaid(&dots, &part, component.x_offset(), component.y_offset());
                }
                dots
            }
        };
        Some((dots, glyph.metrics))
    }
}

/// Reads pixels of `depth` bits. The first bit of each says whether it is more ink than not.
fn unpack(bytes: &[u8], format: BitmapDataFormat, depth: u8, size: Size) -> Bitmap {
    let depth = usize::from(depth);
    let row_bits = match format {
        BitmapDataFormat::ByteAligned => (size.width * depth).next_multiple_of(8),
        _ => size.width * depth,
    };
    Bitmap::from_fn(size, |x, y| {
        let bit = y * row_bits + x * depth;
        bytes.get(bit / 8).is_some_and(|byte| byte & (0x80 >> (bit % 8)) != 0)
    })
}

/// `ground` with the lit dots of `part` added, whose top left is at `left` and `top`.
fn overlaid(ground: &Bitmap, part: &Bitmap, left: i8, top: i8) -> Bitmap {
    let within = |place: usize, offset: i8, length: usize| {
        place.checked_add_signed(-isize::from(offset)).filter(|&place| place < length)
    };
    Bitmap::from_fn(ground.size(), |x, y| {
        let place = within(x, left, part.size().width).zip(within(y, top, part.size().height));
        ground.get(x, y) || place.is_some_and(|(x, y)| part.get(x, y))
    })
}
