//! Tests of the packer through its public functions. Every packing that they make goes through
//! [`check::check`].

mod check;
mod fitting;
mod misfits;
mod pins;
mod stability;

use std::sync::Arc;

use super::samples::END_OF_LINE;
use super::{Packing, PlacedPage};
use crate::compile::pieces::{Arena, Code, GlyphPiece, PagePieces, StringPiece, TablePiece};

/// A page with a table of 20 bytes, or 30 when padded. A digit in a text shows the page's glyph of
/// that index.
fn page(key: u32, texts: &[&str], glyph_fills: &[u8]) -> PagePieces {
    let glyph = |&fill: &u8| GlyphPiece { set: 0, bytes: vec![fill; 38], pinned_number: None };
    PagePieces {
        key,
        table: TablePiece { bytes: 20, padded_bytes: 30, pinned_number: None },
        strings: texts.iter().map(|text| string(text)).collect(),
        glyphs: glyph_fills.iter().map(glyph).collect(),
    }
}

fn string(text: &str) -> StringPiece {
    let codes = text.chars().map(|character| match character.to_digit(10) {
        Some(glyph) => Code::Glyph { glyph: glyph as usize, attributes: 0 },
        None => Code::Fixed(character as u16),
    });
    StringPiece {
        codes: codes.chain([END_OF_LINE]).collect(),
        pinned_address: None,
        is_private: false,
    }
}

/// A page that takes exactly `bytes`, unpadded, and shares nothing with one of another key.
fn page_of_bytes(key: u32, bytes: usize) -> PagePieces {
    let mut page = page(key, &[], &[]);
    let mut words = bytes / 2 - 10;
    while words > 0 {
        let code_count = words.min(11);
        let code = Code::Fixed(key as u16 * 100 + page.strings.len() as u16);
        page.strings.push(StringPiece {
            codes: vec![code; code_count],
            pinned_address: None,
            is_private: false,
        });
        words -= code_count;
    }
    page
}

fn shared(pages: impl IntoIterator<Item = PagePieces>) -> Vec<Arc<PagePieces>> {
    pages.into_iter().map(Arc::new).collect()
}

fn pack(arena: &Arena, pages: &[Arc<PagePieces>], previous: Option<&Packing>) -> Packing {
    let packing = super::pack(arena, pages, previous);
    check::check(arena, pages, &packing);
    packing
}

fn adjust(arena: &Arena, pages: &[Arc<PagePieces>], previous: &Packing) -> Option<Packing> {
    super::adjust(arena, pages, previous).inspect(|packing| check::check(arena, pages, packing))
}

fn placed(packing: &Packing, key: u32) -> &PlacedPage {
    packing.loads.iter().find_map(|load| load.page(key)).unwrap()
}

fn keys_by_load(packing: &Packing) -> Vec<Vec<u32>> {
    packing
        .loads
        .iter()
        .map(|load| load.pages.iter().map(|page| page.pieces.key).collect())
        .collect()
}
