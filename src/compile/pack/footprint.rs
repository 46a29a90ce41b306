//! How much RAM some pages would need together. It rules most groupings out before anything is
//! placed.

use super::catalogue::Catalogue;
use crate::compile::pieces::{Arena, TablePiece};

/// Apart from `tables`, sorted ids of a [`Catalogue`].
#[derive(Clone, Default)]
pub struct Footprint {
    tables: Vec<TablePiece>,
    glyphs: Vec<usize>,
    strings: Vec<usize>,
    /// With everything shared and nothing padded.
    pub bytes: usize,
}

impl Footprint {
    /// `pages` are indices into the catalogue's pages, each with its table.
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

    /// Whether the tables of both might each get a slot.
    pub fn has_table_slots_for(&self, other: &Self, arena: &Arena) -> bool {
        let is_taken = |slot| self.tables.iter().any(|table| table.pinned_slot == Some(slot));
        self.tables.len() + other.tables.len() <= arena.tables.count.into()
            && !other.tables.iter().filter_map(|table| table.pinned_slot).any(is_taken)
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
