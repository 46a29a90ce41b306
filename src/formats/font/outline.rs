//! TrueType and OpenType fonts, hinted so that their stems fall on whole dots.

use std::collections::{BTreeMap, HashMap};
use std::ops::RangeInclusive;
use std::sync::{Arc, Mutex, PoisonError};

use skrifa::instance::{LocationRef, Size as Em};
use skrifa::outline::{DrawSettings, Engine, HintingInstance, HintingOptions, Target};
use skrifa::{FontRef, GlyphId, GlyphName, MetadataProvider, Tag};

use super::Fit;
use super::catalogue::Catalogue;
use super::drawing::{BODY_LETTERS, Drawing, Ink, Metrics, Origin, Span};
use super::fit::capital_height;
use super::raster::Path;
use crate::signal::{Bitmap, Size};
use crate::util::Fault;

/// Whether a file has a table directory with a character map. The signature alone is four bytes
/// that a memory dump could well start with.
pub fn is_outline_font(bytes: &[u8]) -> bool {
    first_face(bytes).is_some_and(|font| {
        let tables = font.table_directory().table_records();
        tables.iter().any(|record| record.tag() == Tag::new(b"cmap"))
    })
}

fn first_face(bytes: &[u8]) -> Option<FontRef<'_>> {
    FontRef::from_index(bytes, 0).ok()
}

pub fn parse(bytes: Vec<u8>) -> Result<(Catalogue, Outlines), Fault> {
    let font = first_face(&bytes).filter(|font| font.outline_glyphs().format().is_some());
    let font = font.ok_or_else(|| {
        Fault::new("the font has no outlines. It is damaged, or holds only pictures")
    })?;
    let mappings = font.charmap().mappings().take(char::MAX as usize);
    let ids: BTreeMap<_, _> =
        mappings.filter_map(|(code, id)| Some((char::from_u32(code)?, id))).collect();
    let names = icon_names(&font, &ids);

    let mut catalogue = Catalogue::default();
    for (&character, id) in &ids {
        let name = names.get(id).filter(|_| is_private(character));
        catalogue.push(&[character], name.map(GlyphName::as_str))?;
    }
    let outlines =
        Outlines { bytes, ids: ids.into_values().collect(), last_sized: Mutex::default() };
    Ok((catalogue, outlines))
}

/// The font's own names for its glyphs, if it has icons. Icon fonts use codes that mean nothing,
/// and name their glyphs instead.
fn icon_names(font: &FontRef, ids: &BTreeMap<char, GlyphId>) -> HashMap<GlyphId, GlyphName> {
    if !ids.keys().copied().any(is_private) {
        return HashMap::new();
    }
    font.glyph_names()
        .iter()
        .filter(|(_, name)| !name.is_synthesized() && !name.starts_with("uni"))
        .collect()
}

/// Whether `character` is in one of Unicode's private use areas.
fn is_private(character: char) -> bool {
    matches!(character, '\u{E000}'..='\u{F8FF}' | '\u{F0000}'..)
}

/// The shapes of a scalable font, in the order of its catalogue.
pub struct Outlines {
    bytes: Vec<u8>,
    ids: Vec<GlyphId>,
    /// The size that was last drawn. Preparing a size takes far longer than drawing a glyph, and
    /// glyphs are asked for at one size after another.
    last_sized: Mutex<Option<Arc<SizedFont>>>,
}

impl Outlines {
    pub const SIZES: RangeInclusive<usize> = 4..=512;

    fn font(&self) -> FontRef<'_> {
        first_face(&self.bytes).expect("the font was read from these bytes")
    }

    /// The largest size at which text fits in a cell, with capitals no taller than the chip's own.
    pub fn suggested_size(&self, cell: Size) -> usize {
        let font = self.font();
        let fits = |&size: &usize| {
            let sized = SizedFont::new(&font, size);
            let capital = sized.rows_of(&font, &['H']);
            sized.body.length() <= cell.height
                && capital.is_none_or(|rows| rows.length() <= capital_height(cell))
        };
        (cell.height / 2..=cell.height).rev().find(fits).unwrap_or(cell.height / 2)
    }

    pub fn draw(&self, index: usize, fit: &Fit) -> Drawing {
        // Hinting at a smaller size gives better letters than shrinking their dots does.
        let size = if fit.one_cell { fit.size.min(fit.cell.height) } else { fit.size };
        let font = self.font();
        let id = self.ids[index];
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
        let mut last = self.last_sized.lock().unwrap_or_else(PoisonError::into_inner);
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
