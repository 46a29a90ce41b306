//! Seeded designs for tests and benchmarks. Those cut from a valid layout are known to fit one
//! load.

use std::sync::Arc;

use fastrand::Rng;

use super::anneal::{pick, shuffle};
use super::space::Space;
use crate::compile::pieces::{Arena, Code, GlyphPiece, Grid, PagePieces, StringPiece, TablePiece};

/// Stands for the code that ends every string.
pub const END_OF_LINE: Code = Code::Fixed(0xFFFF);
const MAX_STRING_CODES: usize = 65;
/// One character and the end of the line. A shorter string would be the tail of every other.
const MIN_STRING_CODES: usize = 2;
const PADDING_BYTES: u16 = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fullness {
    ToTheLastByte,
    /// Each gap has up to three words to spare.
    Nearly,
}

pub fn stv942x_arena() -> Arena {
    Arena {
        ram_bytes: 1024,
        tables: Grid { base: 0, stride: 64, count: 8 },
        glyph_sets: vec![Grid { base: 0, stride: 38, count: 26 }],
        reserved: Vec::new(),
    }
}

#[cfg(test)]
pub fn stv9410_arena() -> Arena {
    Arena {
        ram_bytes: 6144,
        tables: Grid { base: 0, stride: 64, count: 96 },
        glyph_sets: vec![
            Grid { base: 0, stride: 10, count: 128 },
            Grid { base: 0x1400, stride: 10, count: 96 },
        ],
        reserved: vec![std::ops::Range { start: 0x17C0, end: 0x17C6 }],
    }
}

/// Lays out 3–8 tables and 4–12 glyphs at random in [`stv942x_arena`], and cuts every gap into
/// strings.
///
/// No two pieces can share. Every page has a string, its table has space for two descriptors more
/// than it has strings, and each glyph is shown once.
pub fn cut_design(seed: u64, fullness: Fullness) -> Vec<Arc<PagePieces>> {
    let mut rng = Rng::with_seed(seed);
    let table_count = 3 + pick(&mut rng, 6);
    let glyph_count = 4 + pick(&mut rng, 9);
    cut_design_of(&mut rng, table_count, glyph_count, fullness)
}

/// Like [`cut_design`], for 1–8 tables and up to 12 glyphs.
pub fn cut_design_of(
    rng: &mut Rng,
    table_count: usize,
    glyph_count: usize,
    fullness: Fullness,
) -> Vec<Arc<PagePieces>> {
    loop {
        if let Some(pages) = try_cut(rng, table_count, glyph_count, fullness) {
            return pages.into_iter().map(Arc::new).collect();
        }
    }
}

/// Pages like those of a menu: up to `max_strings` strings and `max_glyphs` glyphs each, some
/// common to many pages.
#[cfg(test)]
pub fn menu_design(
    seed: u64,
    arena: &Arena,
    page_count: u32,
    max_strings: usize,
    max_glyphs: usize,
) -> Vec<Arc<PagePieces>> {
    let mut rng = Rng::with_seed(seed);
    let common_strings: Vec<_> = (0..6).map(|_| random_string(&mut rng, 20)).collect();
    let common_glyphs: Vec<_> = (0..max_glyphs).map(|_| random_glyph(&mut rng, arena)).collect();
    let pages = (0..page_count).map(|key| {
        let string_count = max_strings - pick(&mut rng, max_strings.div_ceil(2));
        let mut page = empty_page(key, 2 * (string_count as u16 + 8));
        for _ in 0..string_count {
            let code_count = MIN_STRING_CODES + pick(&mut rng, 39);
            let common = common_strings.get(pick(&mut rng, 4 * common_strings.len())).cloned();
            page.strings.push(common.unwrap_or_else(|| random_string(&mut rng, code_count)));
        }
        for common in &common_glyphs[..pick(&mut rng, max_glyphs + 1)] {
            let glyph = if rng.bool() { common.clone() } else { random_glyph(&mut rng, arena) };
            show_glyph(&mut page, glyph);
        }
        Arc::new(page)
    });
    pages.collect()
}

fn try_cut(
    rng: &mut Rng,
    table_count: usize,
    glyph_count: usize,
    fullness: Fullness,
) -> Option<Vec<PagePieces>> {
    let arena = stv942x_arena();
    let mut space = Space::new(&arena);
    let mut pages: Vec<_> =
        (0..table_count).map(|key| empty_page(key as u32, 2 * rng.u16(6..=36))).collect();
    for page in &pages {
        claim_any_on_grid(rng, &mut space, arena.tables, page.table.bytes)?;
    }
    for _ in 0..glyph_count {
        claim_any_on_grid(rng, &mut space, arena.glyph_sets[0], arena.glyph_sets[0].stride)?;
    }

    let mut code_counts = Vec::new();
    for gap in space.gaps() {
        let spare_words = if fullness == Fullness::Nearly { pick(rng, 4) } else { 0 };
        code_counts.extend(cut_gap(rng, (gap.len() / 2).saturating_sub(spare_words))?);
    }
    shuffle(rng, &mut code_counts);
    for (index, code_count) in code_counts.into_iter().enumerate() {
        let mut string = random_string(rng, code_count);
        string.codes[code_count - MIN_STRING_CODES] = Code::Fixed(index as u16);
        pages[index % table_count].strings.push(string);
    }
    for _ in 0..glyph_count {
        let glyph = random_glyph(rng, &arena);
        show_glyph(&mut pages[pick(rng, table_count)], glyph)?;
    }
    let is_plausible = |page: &PagePieces| {
        (1..=usize::from(page.table.bytes / 2 - 2)).contains(&page.strings.len())
    };
    pages.iter().all(is_plausible).then_some(pages)
}

fn claim_any_on_grid(rng: &mut Rng, space: &mut Space, grid: Grid, bytes: u16) -> Option<usize> {
    let mut addresses: Vec<_> = grid.addresses().collect();
    shuffle(rng, &mut addresses);
    let range_at = |address| address..address + usize::from(bytes);
    let address = addresses.into_iter().find(|&address| space.is_free(range_at(address)))?;
    space.take(range_at(address));
    Some(address)
}

/// The lengths, in codes, of strings that fill the gap exactly.
fn cut_gap(rng: &mut Rng, mut words: usize) -> Option<Vec<usize>> {
    let mut code_counts = Vec::new();
    while words >= MIN_STRING_CODES {
        let code_count = words.min(MIN_STRING_CODES + pick(rng, MAX_STRING_CODES - 1));
        code_counts.push(code_count);
        words -= code_count;
    }
    (words == 0).then_some(code_counts)
}

fn empty_page(key: u32, table_bytes: u16) -> PagePieces {
    let table = TablePiece {
        bytes: table_bytes,
        padded_bytes: table_bytes + PADDING_BYTES,
        pinned_number: None,
    };
    PagePieces { key, table, strings: Vec::new(), glyphs: Vec::new() }
}

fn random_string(rng: &mut Rng, code_count: usize) -> StringPiece {
    let characters = (1..code_count).map(|_| Code::Fixed(rng.u16(..128)));
    StringPiece {
        codes: characters.chain([END_OF_LINE]).collect(),
        pinned_address: None,
        is_private: false,
    }
}

fn random_glyph(rng: &mut Rng, arena: &Arena) -> GlyphPiece {
    let set = pick(rng, arena.glyph_sets.len());
    GlyphPiece {
        set,
        bytes: (0..arena.glyph_sets[set].stride).map(|_| rng.u8(..)).collect(),
        pinned_number: None,
    }
}

/// Shows the glyph in place of a character, but never of a string's last one, which keeps the
/// strings apart.
fn show_glyph(page: &mut PagePieces, glyph: GlyphPiece) -> Option<()> {
    let mut codes = page
        .strings
        .iter_mut()
        .flat_map(|string| string.codes.iter_mut().rev().skip(MIN_STRING_CODES));
    *codes.find(|code| matches!(code, Code::Fixed(_)))? =
        Code::Glyph { glyph: page.glyphs.len(), attributes: 0 };
    page.glyphs.push(glyph);
    Some(())
}
