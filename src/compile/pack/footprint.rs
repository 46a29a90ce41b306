//! How much RAM some pages would need together. It rules most groupings out before anything is
//! placed.

use super::catalogue::Catalogue;
use crate::compile::pieces::{Arena, TablePiece};

/// The pieces of some pages. `glyphs` and `strings` are sorted ids of a [`Catalogue`].
#[derive(Clone, Default)]
pub struct Footprint {
    tables: Vec<TablePiece>,
    glyphs: Vec<usize>,
    strings: Vec<usize>,
    /// The size, with everything shared and nothing padded.
    pub bytes: usize,
}

impl Footprint {
    /// The footprint of `pages`, which are indices into the catalogue's pages, each with its table.
    pub fn new(catalogue: &Catalogue, pages: impl Iterator<Item = (usize, TablePiece)>) -> Self {
        let mut footprint = Self::default();
        for (page, table) in pages {
            footprint.tables.push(table);
            footprint.glyphs.extend(&catalogue.pages[page].glyphs);
            footprint.strings.extend(&catalogue.pages[page].strings);
        }
        for ids in [&mut footprint.glyphs, &mut footprint.strings] {
            ids.sort_unstable();
            ids.dedup();
        }
        footprint.bytes = footprint.bytes_with(&Self::default(), catalogue);
        footprint
    }

    /// The size of both footprints together, with what they share counted once.
    pub fn bytes_with(&self, other: &Self, catalogue: &Catalogue) -> usize {
        let table_bytes: usize =
            self.tables.iter().chain(&other.tables).map(|table| usize::from(table.bytes)).sum();
        let glyph_bytes: usize =
            union(&self.glyphs, &other.glyphs).map(|id| catalogue.glyphs[id].bytes.len()).sum();
        let mut string_bytes = 0;
        let mut strings = union(&self.strings, &other.strings).peekable();
        while let Some(id) = strings.next() {
            if !strings.peek().is_some_and(|&next| catalogue.ends_in(next, id)) {
                string_bytes += catalogue.strings[id].bytes;
            }
        }
        table_bytes + glyph_bytes + string_bytes
    }

    /// Whether the tables of both might each get a number.
    pub fn has_table_numbers_for(&self, other: &Self, arena: &Arena) -> bool {
        let is_taken = |number| self.tables.iter().any(|table| table.pinned_number == Some(number));
        self.tables.len() + other.tables.len() <= arena.tables.count.into()
            && !other.tables.iter().filter_map(|table| table.pinned_number).any(is_taken)
    }
}

fn union(mut a: &[usize], mut b: &[usize]) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let least = *a.first().into_iter().chain(b.first()).min()?;
        a = a.strip_prefix(&[least]).unwrap_or(a);
        b = b.strip_prefix(&[least]).unwrap_or(b);
        Some(least)
    })
}
