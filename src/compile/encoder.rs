//! What a family's code reads and fills in while it encodes one page.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::direction_check::{ARABIC_CAUSE, ARABIC_REMEDY};
use super::pieces::{Code, GlyphPiece, StringPiece};
use super::rows::{Row, Variant};
use super::{Place, Problem};
use crate::design::direction::is_arabic;
use crate::design::{Content, Design, Glyph, GlyphId, Page, ProblemCode, Setup, Tile};
use crate::font::{Face, Letter};

/// Glyphs as they were when a page was encoded.
pub(super) type GlyphVersions = BTreeMap<GlyphId, Arc<Glyph>>;

/// The letters that the ROM lacks, each with the design's own glyph for it, if it had one.
pub(super) type DrawnLetters = Vec<(char, Option<Arc<Glyph>>)>;

/// One page's rows, with the fonts and glyphs that a family needs to turn them into codes.
pub(super) struct Encoder<'a> {
    pub setup: &'a Setup,
    pub page: &'a Page,
    pub pinned: &'a GlyphVersions,
    pub rows: &'a [Row],
    design: &'a Design,
    letters: FxHashMap<char, Letter>,
    glyph_indices: FxHashMap<(usize, Vec<u8>), usize>,
    output: EncoderOutput,
}

/// What an [`Encoder`] has gathered.
#[derive(Default)]
pub(super) struct EncoderOutput {
    pub strings: Vec<StringPiece>,
    pub variants: Vec<(Variant, Vec<Code>)>,
    /// Each user glyph, with the first content that it was made for.
    pub glyphs: Vec<(GlyphPiece, Content)>,
    pub problems: Vec<Problem>,
    /// The design's glyphs that the page shows.
    pub used: GlyphVersions,
    pub drawn_letters: DrawnLetters,
}

impl<'a> Encoder<'a> {
    pub fn new(
        design: &'a Design,
        page: &'a Page,
        pinned: &'a GlyphVersions,
        rows: &'a [Row],
    ) -> Self {
        Self {
            setup: &design.setup,
            page,
            pinned,
            rows,
            design,
            letters: FxHashMap::default(),
            glyph_indices: FxHashMap::default(),
            output: EncoderOutput::default(),
        }
    }

    pub fn into_output(self) -> EncoderOutput {
        self.output
    }

    pub fn place(&self, strip: usize, column: usize) -> Place {
        Place::page(self.page.id).strip(strip).column(column)
    }

    pub fn warn(
        &mut self,
        code: ProblemCode,
        place: Place,
        cause: impl Into<String>,
        remedy: &str,
    ) {
        self.output.problems.push(Problem::warning(code, place, cause, remedy));
    }

    /// The tiles of the pinned glyphs, up to the first that no chip could hold.
    pub fn pinned_tiles(&self) -> Vec<(Tile, &'a Glyph)> {
        let cell = self.setup.chip.cell();
        let tiles_of = |(&id, glyph): (_, &'a Arc<Glyph>)| {
            glyph.tiles(id, cell).map(move |tile| (tile, &**glyph))
        };
        self.pinned.iter().flat_map(tiles_of).take(usize::from(u8::MAX) + 1).collect()
    }

    /// One of the design's glyphs, on which the page then depends.
    pub fn glyph(&mut self, id: GlyphId) -> &'a Glyph {
        let glyph = self.design.glyphs.get(id).expect("cells show only glyphs of their own design");
        self.output.used.entry(id).or_insert_with(|| glyph.clone());
        glyph
    }

    /// How the chip shows `character`. A letter that no font has is reported where it first occurs,
    /// and comes back drawn as a box.
    pub fn letter(&mut self, character: char, place: Place) -> Letter {
        if let Some(known) = self.letters.get(&character) {
            return known.clone();
        }
        let letter = self.look_up(character).unwrap_or_else(|| {
            let mut cause =
                format!("No font has the letter {character:?} (U+{:04X}).", u32::from(character));
            let mut remedy =
                "Import a font that has it, or paint a glyph with the letter as its name.";
            if is_arabic(character) {
                (cause, remedy) = (format!("{cause} {ARABIC_CAUSE}"), ARABIC_REMEDY);
            }
            self.output.problems.push(Problem::error(
                ProblemCode::MissingLetter,
                place,
                cause,
                remedy,
            ));
            Letter::Drawn(Face::of(self.setup.chip).unknown().clone())
        });
        self.letters.insert(character, letter.clone());
        letter
    }

    /// Finds a letter: the ROM comes first, then the design's own glyphs, then the built-in
    /// letters.
    fn look_up(&mut self, character: char) -> Option<Letter> {
        let built_in = self.setup.font().letter(character);
        if matches!(built_in, Some(Letter::Space | Letter::Rom(_))) {
            return built_in;
        }
        let glyphs = &self.design.glyphs;
        let own = glyphs.of_letter(character, self.setup.chip.cell()).and_then(|id| glyphs.get(id));
        self.output.drawn_letters.push((character, own.cloned()));
        own.map(|glyph| Letter::Drawn(glyph.dots.clone())).or(built_in)
    }

    /// Adds a user glyph, and gives its index for a [`Code::Glyph`]. Equal glyphs get the same
    /// index, unless each is pinned to its own number.
    pub fn user_glyph(&mut self, piece: GlyphPiece, content: Content) -> usize {
        let known = match piece.pinned_number {
            Some(_) => self.output.glyphs.iter().position(|(other, _)| *other == piece),
            None => self.glyph_indices.get(&(piece.set, piece.bytes.clone())).copied(),
        };
        if let Some(index) = known {
            return index;
        }
        let index = self.output.glyphs.len();
        self.glyph_indices.entry((piece.set, piece.bytes.clone())).or_insert(index);
        self.output.glyphs.push((piece, content));
        index
    }

    /// Keeps a row's codes, as a string for the RAM or as a variant for the menu.
    pub fn add_row(&mut self, row: &Row, codes: Vec<Code>, is_private: bool) {
        match row.variant {
            Some(variant) => self.output.variants.push((variant, codes)),
            None => self.output.strings.push(StringPiece {
                codes,
                pinned_address: row.text.address,
                is_private: is_private || row.is_live,
            }),
        }
    }
}
