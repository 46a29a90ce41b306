//! The first step: from a page to relocatable pieces.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::sync::Arc;

use super::pieces::{Code, GlyphPiece, PagePieces, StringPiece};
use super::rows::{self, Row, Variant};
use super::{Backend, Layout, Place, Problem, menu_check};
use crate::design::menu::Moment;
use crate::design::{Content, Design, Glyph, GlyphId, Page, Setup};
use crate::font::{Face, Letter};

/// Glyphs as they were when a page was encoded.
pub(super) type GlyphVersions = BTreeMap<GlyphId, Arc<Glyph>>;

/// The letters that the ROM lacks, each with the design's own glyph for it, if it had one.
type DrawnLetters = Vec<(char, Option<Arc<Glyph>>)>;

#[derive(Debug)]
pub struct EncodedPage {
    pub(super) source: Arc<Page>,
    pub(super) moment: Moment,
    /// What `source` shows at that moment, as a plain page.
    pub page: Arc<Page>,
    /// The strips that a running menu rewrites.
    pub(super) live_strips: Vec<usize>,
    pub(super) variants: Vec<(Variant, Vec<Code>)>,
    /// Where the page lies in each mode.
    pub layouts: Vec<Layout>,
    /// The first content that each user glyph was made for.
    pub glyph_contents: Vec<Content>,
    pub(super) pieces: Arc<PagePieces>,
    pub(super) problems: Vec<Problem>,
    /// The glyphs that it shows. With `drawn_letters`, they tell whether an edit of glyphs has made
    /// it stale.
    used: GlyphVersions,
    drawn_letters: DrawnLetters,
}

impl EncodedPage {
    /// `pinned` glyphs are in RAM with every page, since the firmware that expects them may show
    /// them at any time.
    pub(super) fn new(
        backend: &Backend,
        design: &Design,
        pinned: &GlyphVersions,
        source: &Arc<Page>,
        moment: Moment,
    ) -> Self {
        let page = &design.resolve(source, &moment);
        let mut problems = menu_check::of_slots(design, source);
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
            design,
            drawn_letters: Vec::new(),
            rows: &rows,
            variants: Vec::new(),
            used: GlyphVersions::new(),
            letters: HashMap::new(),
            strings: Vec::new(),
            glyphs: Vec::new(),
            glyph_indices: HashMap::new(),
        };
        let table = backend.encode(&mut encoder, &layouts);
        let Encoder { mut problems, used, drawn_letters, strings, glyphs, variants, .. } = encoder;
        // A flaw shows in each variant of its row.
        let mut seen = HashSet::new();
        problems.retain(|problem| seen.insert(problem.clone()));
        let live_strips = rows
            .iter()
            .filter(|row| row.is_live && row.variant.is_none())
            .map(|row| row.strip)
            .collect();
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
            drawn_letters,
        }
    }

    /// Whether every glyph that the page shows is still the same in `design`.
    pub(super) fn holds_for(&self, design: &Design) -> bool {
        let glyphs = &design.glyphs;
        let cell = design.chip().cell();
        let own = |letter| glyphs.of_letter(letter, cell).and_then(|id| glyphs.get(id));
        self.used.iter().all(|(&id, then)| glyphs.get(id).is_some_and(|now| Arc::ptr_eq(then, now)))
            && self.drawn_letters.iter().all(|(letter, then)| own(*letter) == then.as_ref())
    }
}

/// What a family's code works with while it encodes one page.
pub(super) struct Encoder<'a> {
    pub setup: &'a Setup,
    pub page: &'a Page,
    pub pinned: &'a GlyphVersions,
    pub rows: &'a [Row],
    variants: Vec<(Variant, Vec<Code>)>,
    problems: Vec<Problem>,
    design: &'a Design,
    drawn_letters: DrawnLetters,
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

    pub fn warn(&mut self, place: Place, cause: impl Into<String>, remedy: &str) {
        self.problems.push(Problem::warning(place, cause, remedy));
    }

    /// One of the design's glyphs, on which the page then depends.
    pub fn glyph(&mut self, id: GlyphId) -> &'a Glyph {
        let glyph = self.design.glyphs.get(id).expect("cells show only glyphs of their own design");
        self.used.entry(id).or_insert_with(|| glyph.clone());
        glyph
    }

    /// A letter that no font has is reported where it first occurs, and comes back drawn as a box.
    pub fn letter(&mut self, character: char, place: Place) -> Letter {
        if let Some(known) = self.letters.get(&character) {
            return known.clone();
        }
        let letter = self.look_up(character).unwrap_or_else(|| {
            let cause =
                format!("No font has the letter {character:?} (U+{:04X}).", u32::from(character));
            let remedy = "Import a font that has it, or paint a glyph with the letter as its name.";
            self.problems.push(Problem::error(place, cause, remedy));
            Letter::Drawn(Face::of(self.setup.chip).unknown().clone())
        });
        self.letters.insert(character, letter.clone());
        letter
    }

    /// The ROM comes first, then the design's own glyphs, then the built-in letters.
    fn look_up(&mut self, character: char) -> Option<Letter> {
        let built_in = self.setup.font().letter(character);
        if matches!(built_in, Some(Letter::Space | Letter::Rom(_))) {
            return built_in;
        }
        let glyphs = &self.design.glyphs;
        let own = glyphs.of_letter(character, self.setup.chip.cell()).and_then(|id| glyphs.get(id));
        self.drawn_letters.push((character, own.cloned()));
        own.map(|glyph| Letter::Drawn(glyph.dots.clone())).or(built_in)
    }

    /// The index for a [`Code::Glyph`]. Equal glyphs get the same, unless each is pinned to its own
    /// slot.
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

    /// Keeps a row's codes, as a string for the RAM or as a variant for the menu.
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
