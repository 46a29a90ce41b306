//! Where the items of a load were before an edit.

use std::cmp::Reverse;
use std::collections::HashMap;

use super::contents::{Contents, PageItems};
use super::{Load, PlacedPage};
use crate::compile::pieces::{Code, GlyphPiece, PagePieces, StringPiece};

/// An address that an item would like to keep.
#[derive(Clone, Copy)]
pub struct Hint {
    pub item: usize,
    pub address: usize,
    /// Whether the item has grown, in which case it gives way to its neighbours.
    pub has_grown: bool,
    /// About how many of the item's bytes are at that address already.
    kept_bytes: usize,
}

/// The hints that `previous` gives, strongest first. An item may have several, or none.
pub fn hints(contents: &Contents, previous: &Load) -> Vec<Hint> {
    let old_glyph_numbers: HashMap<_, _> = (previous.pages.iter())
        .flat_map(|old| old.pieces.glyphs.iter().map(bitmap).zip(old.glyph_numbers.iter().copied()))
        .collect();
    let mut hints = Vec::new();
    for page in &contents.pages {
        for (glyph, &item) in page.pieces.glyphs.iter().zip(&page.glyphs) {
            let number = old_glyph_numbers.get(&bitmap(glyph));
            hints.extend(
                number.and_then(|&number| grid_hint(contents, item, number, glyph.bytes.len())),
            );
        }
        if let Some(old) = previous.page(page.pieces.key) {
            hints.extend(table_hint(contents, page, old));
            // A redrawn glyph that keeps its number leaves the strings that show it as they are.
            let glyphs = page.glyphs.iter().zip(&old.glyph_numbers);
            hints
                .extend(glyphs.filter_map(|(&item, &number)| grid_hint(contents, item, number, 0)));
            hints.extend(
                (0..page.strings.len()).filter_map(|strip| string_hint(contents, page, strip, old)),
            );
        }
    }
    hints.sort_by_key(|hint| (hint.has_grown, Reverse(hint.kept_bytes)));
    hints
}

fn bitmap(glyph: &GlyphPiece) -> (usize, &[u8]) {
    (glyph.set, &glyph.bytes)
}

fn grid_hint(contents: &Contents, item: usize, number: u16, kept_bytes: usize) -> Option<Hint> {
    let address = contents.items[item].grid?.checked_address(number)?;
    Some(Hint { item, address, has_grown: false, kept_bytes })
}

fn table_hint(contents: &Contents, page: &PageItems, old: &PlacedPage) -> Option<Hint> {
    let (table, old_table) = (page.pieces.table, old.pieces.table);
    let has_grown = table.bytes > old_table.bytes || table.padded_bytes > old_table.padded_bytes;
    Some(Hint {
        has_grown,
        ..grid_hint(contents, page.table, old.table_number, table.bytes.into())?
    })
}

/// The hint for a string. It follows the same text if the page had it, since strips may have been
/// added or removed, or else the same strip.
fn string_hint(
    contents: &Contents,
    page: &PageItems,
    strip: usize,
    old: &PlacedPage,
) -> Option<Hint> {
    let string = &page.pieces.strings[strip];
    let item = page.strings[strip];
    if string.bytes() < contents.items[item].bytes {
        return None;
    }
    let kept_bytes = |old_string: &StringPiece| {
        let pairs = string.codes.iter().zip(&old_string.codes);
        2 * pairs
            .filter(|&(&code, &old_code)| look_alike(page.pieces, code, &old.pieces, old_code))
            .count()
    };
    let old_strings = &old.pieces.strings;
    let is_same_text = |&old_strip: &usize| {
        old_strings
            .get(old_strip)
            .is_some_and(|old| old.bytes() == string.bytes() && kept_bytes(old) == old.bytes())
    };
    let old_strip =
        [strip].into_iter().chain(0..old_strings.len()).find(is_same_text).unwrap_or(strip);
    let old_string = old_strings.get(old_strip)?;
    Some(Hint {
        item,
        address: old.string_addresses[old_strip].into(),
        has_grown: string.bytes() > old_string.bytes(),
        kept_bytes: kept_bytes(old_string),
    })
}

fn look_alike(page: &PagePieces, code: Code, old_page: &PagePieces, old_code: Code) -> bool {
    match (code, old_code) {
        (
            Code::Glyph { glyph, attributes },
            Code::Glyph { glyph: old_glyph, attributes: old_attributes },
        ) => {
            attributes == old_attributes
                && bitmap(&page.glyphs[glyph]) == bitmap(&old_page.glyphs[old_glyph])
        }
        _ => code == old_code,
    }
}
