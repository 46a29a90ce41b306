//! TrueType and OpenType fonts, hinted so that their stems fall on whole dots.

use std::collections::{BTreeMap, HashMap};
use std::ops::RangeInclusive;
use std::sync::{Arc, Mutex, PoisonError};

use skrifa::instance::{LocationRef, Size as Em};
use skrifa::outline::{DrawSettings, Engine, HintingInstance, HintingOptions, Target};
use skrifa::{FontRef, GlyphId, GlyphName, MetadataProvider, Tag};

use super::Fit;
use super::catalogue::Catalogue;
use super::drawing::{BODY_LETTERS, Drawing, Frame, Ink, Origin, Span};
use super::fit::capital_height;
use super::raster::Path;
use crate::signal::{Bitmap, Size};
use crate::util::Fault;

/// The signature alone is four bytes that a memory dump could well start with.
pub fn is_outline_font(bytes: &[u8]) -> bool {
    first_face(bytes).is_some_and(|font| {
        font.table_directory()
            .table_records()
            .iter()
            .any(|record| record.tag() == Tag::new(b"cmap"))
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
        catalogue.push(
            &[character],
            names.get(id).filter(|_| is_private(character)).map(GlyphName::as_str),
        )?;
    }
    let outlines =
        Outlines { bytes, ids: ids.into_values().collect(), last_scale: Mutex::default() };
    Ok((catalogue, outlines))
}

/// Icon fonts use codes that mean nothing, and name their glyphs instead.
fn icon_names(font: &FontRef, ids: &BTreeMap<char, GlyphId>) -> HashMap<GlyphId, GlyphName> {
    if !ids.keys().copied().any(is_private) {
        return HashMap::new();
    }
    font.glyph_names()
        .iter()
        .filter(|(_, name)| !name.is_synthesized() && !name.starts_with("uni"))
        .collect()
}

fn is_private(character: char) -> bool {
    matches!(character, '\u{E000}'..='\u{F8FF}' | '\u{F0000}'..)
}

pub struct Outlines {
    bytes: Vec<u8>,
    ids: Vec<GlyphId>,
    /// Preparing a size takes far longer than drawing a glyph, and glyphs are asked for at one size
    /// after another.
    last_scale: Mutex<Option<Arc<Scale>>>,
}

impl Outlines {
    pub const SIZES: RangeInclusive<usize> = 4..=512;

    fn font(&self) -> FontRef<'_> {
        first_face(&self.bytes).expect("the font was read from these bytes")
    }

    /// The largest at which text fits in a cell, with capitals no taller than the chip's own.
    pub fn suggested_size(&self, cell: Size) -> usize {
        let font = self.font();
        let fits = |&size: &usize| {
            let scale = Scale::new(&font, size);
            scale.body.length() <= cell.height
                && scale
                    .rows_of(&font, &['H'])
                    .is_none_or(|rows| rows.length() <= capital_height(cell))
        };
        (cell.height / 2..=cell.height).rev().find(fits).unwrap_or(cell.height / 2)
    }

    pub fn draw(&self, index: usize, fit: &Fit) -> Drawing {
        // Hinting at a smaller size gives better letters than shrinking their dots does.
        let size = if fit.one_cell { fit.size.min(fit.cell.height) } else { fit.size };
        let font = self.font();
        let id = self.ids[index];
        let scale = self.scale(&font, size);
        let (ink, width) = scale.draw(&font, id, fit.threshold()).unwrap_or_else(|| stand_in(size));
        Drawing {
            ink,
            frame: Frame { width, rows: scale.body, origin: Origin::Baseline { line: scale.body } },
        }
    }

    fn scale(&self, font: &FontRef, size: usize) -> Arc<Scale> {
        let mut last = self.last_scale.lock().unwrap_or_else(PoisonError::into_inner);
        last.take_if(|scale| scale.size != size);
        Arc::clone(last.get_or_insert_with(|| Arc::new(Scale::new(font, size))))
    }
}

/// The box that shows a glyph to be damaged, and its width.
fn stand_in(size: usize) -> (Ink, usize) {
    let (width, height) = (size / 2, size * 2 / 3);
    let dots = Bitmap::from_fn(Size::new(width, height), |x, y| {
        x % (width - 1) == 0 || y % (height - 1) == 0
    });
    (Ink { dots, left: 0, top: -(height as i32) }, width)
}

/// A font made ready for one size.
struct Scale {
    size: usize,
    hinting: Option<HintingInstance>,
    body: Span,
}

impl Scale {
    fn new(font: &FontRef, size: usize) -> Self {
        let outlines = font.outline_glyphs();
        // Few fonts' own hints are made for dots without greys, and theirs blot the strokes of a
        // kanji together.
        let engine =
            if outlines.require_interpreter() { Engine::Interpreter } else { Engine::Auto(None) };
        let options = HintingOptions { engine, target: Target::Mono };
        let hinting =
            HintingInstance::new(&outlines, Em::new(size as f32), LocationRef::default(), options);
        let mut scale = Self { size, hinting: hinting.ok(), body: em_rows(font, size) };
        scale.body = scale.rows_of(font, &BODY_LETTERS).unwrap_or(scale.body);
        scale
    }

    fn rows_of(&self, font: &FontRef, letters: &[char]) -> Option<Span> {
        let ids = letters.iter().filter_map(|&letter| font.charmap().map(letter));
        Ink::rows_of_all(ids.filter_map(|id| self.draw(font, id, 0.5)).map(|(ink, _)| ink))
    }

    /// A glyph's ink and width, unless it is damaged.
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

/// For a font without Latin letters: the em, divided by the baseline as the font divides its lines.
fn em_rows(font: &FontRef, size: usize) -> Span {
    let metrics = font.metrics(Em::unscaled(), LocationRef::default());
    let share_above = (metrics.ascent / (metrics.ascent + metrics.descent.abs())).clamp(0.0, 1.0);
    Span::at(-(share_above * size as f32).round() as i32, size)
}
