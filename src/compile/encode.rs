//! The first step: from a page to relocatable pieces.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use super::pieces::{Code, GlyphPiece, PagePieces, StringPiece};
use super::rows::{self, Row, Variant};
use super::{Backend, Layout, Place, Problem, menu_check};
use crate::design::menu::Moment;
use crate::design::{Content, Design, Glyph, GlyphId, Glyphs, Page, Setup};
use crate::font::{Face, Letter};

/// Glyphs as they were when a page was encoded.
pub(super) type GlyphVersions = BTreeMap<GlyphId, Arc<Glyph>>;

#[derive(Debug)]
pub struct EncodedPage {
    pub(super) source: Arc<Page>,
    pub(super) moment: Moment,
    /// `source` at that moment.
    pub page: Arc<Page>,
    pub(super) live_strips: Vec<usize>,
    pub(super) variants: Vec<(Variant, Vec<Code>)>,
    /// One for each mode.
    pub layouts: Vec<Layout>,
    /// The first content that each user glyph was made for.
    pub glyph_contents: Vec<Content>,
    pub(super) pieces: Arc<PagePieces>,
    pub(super) problems: Vec<Problem>,
    used: GlyphVersions,
}

impl EncodedPage {
    /// `pinned` glyphs are in RAM with every page, since the firmware that expects them may show them at any time.
    pub(super) fn new(
        backend: &Backend,
        design: &Design,
        pinned: &GlyphVersions,
        source: &Arc<Page>,
        moment: Moment,
    ) -> Self {
        let (page, mut problems) = (&design.resolve(source, &moment), menu_check::of_slots(design, source));
        let rows = rows::of(design, source, page, moment.language);
        let layouts = backend.layouts(page, &mut problems);
        for (mode, (layout, screen)) in layouts.iter().zip(&backend.screens).enumerate() {
            problems.extend(layout.cut_off(page, screen, Place::page(page.id).mode(mode)));
        }
        let mut encoder = Encoder {
            setup: &backend.setup,
            page,
            pinned,
            problems,
            design_glyphs: &design.glyphs,
            rows: &rows,
            variants: Vec::new(),
            used: GlyphVersions::new(),
            letters: HashMap::new(),
            strings: Vec::new(),
            glyphs: Vec::new(),
            glyph_indices: HashMap::new(),
        };
        let table = backend.encode(&mut encoder, &layouts);
        let Encoder { mut problems, used, strings, glyphs, variants, .. } = encoder;
        // A flaw shows in each variant of its row.
        let mut seen = std::collections::HashSet::new();
        problems.retain(|problem| seen.insert(problem.clone()));
        let live_strips = rows.iter().filter(|row| row.is_live && row.variant.is_none()).map(|row| row.strip).collect();
        let (glyphs, glyph_contents) = glyphs.into_iter().unzip();
        let pieces = Arc::new(PagePieces { key: page.id.0, table, strings, glyphs });
        Self {
            source: source.clone(),
            moment,
            page: page.clone(),
            live_strips,
            variants,
            layouts,
            glyph_contents,
            pieces,
            problems,
            used,
        }
    }

    /// Whether every glyph that the page shows is still the same in `glyphs`.
    pub(super) fn holds_for(&self, glyphs: &Glyphs) -> bool {
        self.used.iter().all(|(&id, then)| glyphs.get(id).is_some_and(|now| Arc::ptr_eq(then, now)))
    }
}

/// What a family's code works with while it encodes one page.
pub(super) struct Encoder<'a> {
    pub setup: &'a Setup,
    pub page: &'a Page,
    pub pinned: &'a GlyphVersions,
    pub rows: &'a [Row],
    variants: Vec<(Variant, Vec<Code>)>,
    pub problems: Vec<Problem>,
    design_glyphs: &'a Glyphs,
    used: GlyphVersions,
    letters: HashMap<char, Letter>,
    strings: Vec<StringPiece>,
    glyphs: Vec<(GlyphPiece, Content)>,
    glyph_indices: HashMap<(usize, Vec<u8>), usize>,
}

impl<'a> Encoder<'a> {
    pub fn place(&self, strip: usize, column: usize) -> Place {
        Place::page(self.page.id).strip(strip).column(column)
    }

    pub fn glyph(&mut self, id: GlyphId) -> &'a Glyph {
        let glyph = self.design_glyphs.get(id).expect("cells show only glyphs of their own design");
        self.used.entry(id).or_insert_with(|| glyph.clone());
        glyph
    }

    /// A letter that no font has is reported where it first occurs, and comes back drawn as a box.
    pub fn letter(&mut self, character: char, place: Place) -> Letter {
        let look_up = || {
            self.setup.font().letter(character).unwrap_or_else(|| {
                let cause = format!("No font has the letter {character:?} (U+{:04X}).", u32::from(character));
                self.problems.push(Problem::error(place, cause, "Paint it as a glyph, or type another."));
                Letter::Drawn(Face::of(self.setup.chip).unknown().clone())
            })
        };
        self.letters.entry(character).or_insert_with(look_up).clone()
    }

    /// The index for a [`Code::Glyph`]. Equal glyphs get the same, unless each is pinned to its own slot.
    pub fn user_glyph(&mut self, piece: GlyphPiece, content: Content) -> usize {
        let known = match piece.pinned_slot {
            Some(_) => self.glyphs.iter().position(|(other, _)| *other == piece),
            None => self.glyph_indices.get(&(piece.set, piece.bytes.clone())).copied(),
        };
        known.unwrap_or_else(|| {
            self.glyph_indices.entry((piece.set, piece.bytes.clone())).or_insert(self.glyphs.len());
            self.glyphs.push((piece, content));
            self.glyphs.len() - 1
        })
    }

    pub fn finish(&mut self, row: &Row, codes: Vec<Code>, is_private: bool) {
        match row.variant {
            Some(variant) => self.variants.push((variant, codes)),
            None => self.strings.push(StringPiece {
                codes,
                pinned_address: row.text.address,
                is_private: is_private || row.is_live,
            }),
        }
    }
}
