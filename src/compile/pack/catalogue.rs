//! Numbers the glyphs and strings of some pages, so that equal pieces get equal ids and tails are
//! easy to spot.

use std::collections::HashMap;
use std::sync::Arc;

use crate::compile::pieces::{Code, GlyphPiece, PagePieces};

pub struct Catalogue<'a> {
    /// The glyphs, by id. Equal bitmaps have one id, unless they are pinned to different numbers.
    pub glyphs: Vec<&'a GlyphPiece>,
    /// The strings, by id. They are sorted by their codes read backwards, so each is followed by
    /// the strings that end in it.
    pub strings: Vec<StringEntry>,
    pub pages: Vec<PageIds>,
}

pub struct StringEntry {
    pub bytes: usize,
    /// The last id of a string that ends in this one, which may be its own.
    last_host: usize,
}

/// The id of each of a page's pieces.
pub struct PageIds {
    pub glyphs: Vec<usize>,
    pub strings: Vec<usize>,
}

impl<'a> Catalogue<'a> {
    pub fn new(pages: &[&'a Arc<PagePieces>]) -> Self {
        let mut catalogue = Self { glyphs: Vec::new(), strings: Vec::new(), pages: Vec::new() };
        catalogue.number_glyphs(pages);
        catalogue.number_strings(pages);
        catalogue
    }

    /// Whether the string `host` ends in, or equals, the string `tail`.
    pub fn ends_in(&self, host: usize, tail: usize) -> bool {
        (tail..=self.strings[tail].last_host).contains(&host)
    }

    fn number_glyphs(&mut self, pages: &[&'a Arc<PagePieces>]) {
        let mut first_pins = HashMap::new();
        for glyph in pages.iter().flat_map(|page| &page.glyphs) {
            if let Some(number) = glyph.pinned_number {
                first_pins.entry((glyph.set, &glyph.bytes)).or_insert(number);
            }
        }
        let mut ids = HashMap::new();
        for page in pages {
            let mut glyphs = Vec::with_capacity(page.glyphs.len());
            for glyph in &page.glyphs {
                let bitmap = (glyph.set, &glyph.bytes);
                let pin = glyph.pinned_number.or_else(|| first_pins.get(&bitmap).copied());
                let next_id = self.glyphs.len();
                let id = *ids.entry((bitmap, pin)).or_insert(next_id);
                if id == next_id {
                    self.glyphs.push(glyph);
                }
                glyphs.push(id);
            }
            self.pages.push(PageIds { glyphs, strings: vec![0; page.strings.len()] });
        }
    }

    fn number_strings(&mut self, pages: &[&Arc<PagePieces>]) {
        let mut uses = Vec::new();
        for (page, (pieces, ids)) in pages.iter().zip(&self.pages).enumerate() {
            for (strip, string) in pieces.strings.iter().enumerate() {
                // A private string ends in a code of its own, which makes it neither a tail nor a
                // host.
                let own_end = string.is_private.then(|| u32::MAX - uses.len() as u32);
                let codes = string.codes.iter().rev().map(|&code| sort_key(code, &ids.glyphs));
                let backwards: Vec<_> = own_end.into_iter().chain(codes).collect();
                uses.push((backwards, page, strip));
            }
        }
        uses.sort_unstable_by(|a, b| a.0.cmp(&b.0));

        let mut distinct: Vec<&[u32]> = Vec::new();
        for equals in uses.chunk_by(|a, b| a.0 == b.0) {
            for &(_, page, strip) in equals {
                self.pages[page].strings[strip] = distinct.len();
            }
            let (backwards, page, strip) = &equals[0];
            self.strings.push(StringEntry {
                bytes: pages[*page].strings[*strip].bytes(),
                last_host: distinct.len(),
            });
            distinct.push(backwards);
        }

        for (id, backwards) in distinct.iter().enumerate().rev() {
            let mut last_host = id;
            while distinct.get(last_host + 1).is_some_and(|next| next.starts_with(backwards)) {
                last_host = self.strings[last_host + 1].last_host;
            }
            self.strings[id].last_host = last_host;
        }
    }
}

/// A number for the code that means the same on every page.
fn sort_key(code: Code, glyph_ids: &[usize]) -> u32 {
    const FIRST_GLYPH_KEY: u32 = 1 << u16::BITS;
    match code {
        Code::Fixed(word) => word.into(),
        Code::Glyph { glyph, attributes } => {
            FIRST_GLYPH_KEY + ((glyph_ids[glyph] as u32) << 8) + u32::from(attributes)
        }
    }
}
