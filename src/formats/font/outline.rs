//! TrueType and OpenType fonts, hinted so that their stems fall on whole dots.

use std::ops::RangeInclusive;
use std::sync::{Arc, Mutex};

use skrifa::instance::{LocationRef, Size as Em};
use skrifa::outline::{DrawSettings, Engine, HintingInstance, HintingOptions, Target};
use skrifa::{FontRef, GlyphId, MetadataProvider};

use super::Fit;
use super::blocks::Shape;
use super::drawing::{BODY_LETTERS, Drawing, Ink, Metrics, Origin, Span};
use super::fit::capital_height;
use super::own_dots::OwnDots;
use super::pixel_grid::PixelGrid;
use super::raster::Path;
use super::sfnt::Face;
use crate::signal::{Bitmap, Size};
use crate::util::{Fault, lock};

/// Whether most glyphs have outlines. A font of bitmaps has blank ones, but for a stray or two.
pub fn has_outlines(face: &Face) -> bool {
    let (font, sample) = (face.font(), face.sample());
    let drawn = sample.iter().filter(|&&id| !matches!(Shape::of(&font, id), Shape::Blank));
    2 * drawn.count() > sample.len()
}

/// The shapes of a scalable font.
pub struct Outlines {
    face: Face,
    /// The dots of a pixel font.
    pixels: Option<(PixelGrid, OwnDots)>,
    /// The size that was last drawn. Preparing a size takes far longer than drawing a glyph, and
    /// glyphs are asked for at one size after another.
    last_sized: Mutex<Option<Arc<SizedFont>>>,
}

impl Outlines {
    pub const SIZES: RangeInclusive<usize> = 4..=512;

    pub fn new(face: Face) -> Result<Self, Fault> {
        let font = face.font();
        if font.outline_glyphs().format().is_none() {
            return Err(Fault::new(
                "the font has no outlines or bitmaps. It is damaged, or holds only colour pictures",
            ));
        }
        let pixels = PixelGrid::find(&face).and_then(|grid| {
            let dots =
                OwnDots::measure(&face, grid.dots_per_em, None, |id| grid.letter(&font, id))?;
            Some((grid, dots))
        });
        Ok(Self { face, pixels, last_sized: Mutex::default() })
    }

    /// The sizes at which a pixel font keeps its own dots.
    pub fn own_sizes(&self) -> impl Iterator<Item = usize> {
        self.pixels.iter().flat_map(|(_, dots)| dots.sizes(Self::SIZES)).map(|(size, _)| size)
    }

    /// The largest size at which text fits in a cell, with capitals no taller than the chip's own.
    /// A pixel font keeps its dots, even if they take two rows of cells.
    pub fn suggested_size(&self, cell: Size) -> usize {
        if let Some((_, dots)) = &self.pixels
            && dots.body_height() <= 2 * cell.height
        {
            return dots.size(dots.magnification_to_fill(cell).max(1));
        }
        let font = self.face.font();
        let fits = |&size: &usize| {
            let sized = SizedFont::new(&font, size);
            let capital = sized.rows_of(&font, &['H']);
            sized.body.length() <= cell.height
                && capital.is_none_or(|rows| rows.length() <= capital_height(cell))
        };
        (cell.height / 2..=cell.height).rev().find(fits).unwrap_or(cell.height / 2)
    }

    pub fn draw(&self, index: usize, fit: &Fit) -> Drawing {
        let id = self.face.id(index);
        self.in_own_dots(id, fit).unwrap_or_else(|| self.hinted(id, fit))
    }

    /// Draws a pixel font's glyph, if the size is a whole multiple of the font's own.
    fn in_own_dots(&self, id: GlyphId, fit: &Fit) -> Option<Drawing> {
        let (grid, dots) = self.pixels.as_ref()?;
        let (_, mut times) = dots.sizes(fit.size..=fit.size).next()?;
        if fit.one_cell {
            times = times.min(dots.magnification_to_fill(fit.cell));
        }
        Some(dots.drawing(grid.letter(&self.face.font(), id)?, times))
    }

    fn hinted(&self, id: GlyphId, fit: &Fit) -> Drawing {
        // Hinting at a smaller size gives better letters than shrinking their dots does.
        let size = if fit.one_cell { fit.size.min(fit.cell.height) } else { fit.size };
        let font = self.face.font();
        let sized = self.sized(&font, size);
        let (ink, width) =
            sized.draw(&font, id, fit.threshold()).unwrap_or_else(|| damaged_glyph_box(size));
        Drawing {
            ink,
            metrics: Metrics {
                width,
                rows: sized.body,
                origin: Origin::Baseline { line: sized.body },
            },
        }
    }

    fn sized(&self, font: &FontRef, size: usize) -> Arc<SizedFont> {
        let mut last = lock(&self.last_sized);
        last.take_if(|sized| sized.size != size);
        Arc::clone(last.get_or_insert_with(|| Arc::new(SizedFont::new(font, size))))
    }
}

/// The box that is shown in place of a damaged glyph, and its width.
fn damaged_glyph_box(size: usize) -> (Ink, usize) {
    let (width, height) = (size / 2, size * 2 / 3);
    let dots = Bitmap::from_fn(Size::new(width, height), |x, y| {
        x % (width - 1) == 0 || y % (height - 1) == 0
    });
    (Ink { dots, left: 0, top: -(height as i32) }, width)
}

/// A font made ready for one size.
struct SizedFont {
    size: usize,
    hinting: Option<HintingInstance>,
    body: Span,
}

impl SizedFont {
    fn new(font: &FontRef, size: usize) -> Self {
        let outlines = font.outline_glyphs();
        // Few fonts' own hints are made for dots without greys, and theirs blot the strokes of a
        // kanji together.
        let engine =
            if outlines.require_interpreter() { Engine::Interpreter } else { Engine::Auto(None) };
        let options = HintingOptions { engine, target: Target::Mono };
        let hinting =
            HintingInstance::new(&outlines, Em::new(size as f32), LocationRef::default(), options);
        let mut sized = Self { size, hinting: hinting.ok(), body: em_rows(font, size) };
        sized.body = sized.rows_of(font, &BODY_LETTERS).unwrap_or(sized.body);
        sized
    }

    fn rows_of(&self, font: &FontRef, letters: &[char]) -> Option<Span> {
        let ids = letters.iter().filter_map(|&letter| font.charmap().map(letter));
        Ink::rows_of_all(ids.filter_map(|id| self.draw(font, id, 0.5)).map(|(ink, _)| ink))
    }

    /// A glyph's ink and width, or `None` if the glyph is damaged.
    fn draw(&self, font: &FontRef, id: GlyphId, threshold: f32) -> Option<(Ink, usize)> {
        let em = Em::new(self.size as f32);
        let mut path = Path::default();
        let settings = match &self.hinting {
            Some(hinting) => DrawSettings::from(hinting),
            None => DrawSettings::from(em),
        };
        let hinted = font.outline_glyphs().get(id)?.draw(settings, &mut path).ok()?;
        let width = hinted
            .advance_width
            .or_else(|| font.glyph_metrics(em, LocationRef::default()).advance_width(id))?;
        Some((path.fill(threshold)?, (width.round() as u16).into()))
    }
}

/// The rows of the em, divided by the baseline as the font divides its lines. They serve for a font
/// without Latin letters.
fn em_rows(font: &FontRef, size: usize) -> Span {
    let metrics = font.metrics(Em::unscaled(), LocationRef::default());
    let share_above = (metrics.ascent / (metrics.ascent + metrics.descent.abs())).clamp(0.0, 1.0);
    Span::at(-(share_above * size as f32).round() as i32, size)
}
