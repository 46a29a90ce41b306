//! Takes the loads of an earlier packing over, and finds those that an edit has left as they were.

use std::sync::Arc;

use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

use super::space::Space;
use super::{Load, Packing, PlacedPage};
use crate::compile::pieces::{Arena, Grid, PagePieces};

/// The pages of one load, as sorted indices into the design's. Each key press makes these for every
/// load, so the usual few are kept off the heap.
pub type Members = SmallVec<[usize; 8]>;

/// The pages of a design, as sorted indices, by where they were before.
pub struct Carried<'a> {
    pub loads: Vec<OldLoad<'a>>,
    /// Pages that are new, or were misfits.
    pub newcomers: Vec<usize>,
}

pub struct OldLoad<'a> {
    pub load: &'a Arc<Load>,
    /// The pages of the load that remain.
    pub members: Members,
    /// Whether the load holds exactly those pages as they are now, and can stay as it is.
    pub is_intact: bool,
}

pub fn carry_over<'a>(
    arena: &Arena,
    pages: &[Arc<PagePieces>],
    previous: &'a Packing,
) -> Carried<'a> {
    let mut old_loads = FxHashMap::with_capacity_and_hasher(pages.len(), FxBuildHasher);
    let mut loads = Vec::with_capacity(previous.loads.len());
    for (index, load) in previous.loads.iter().enumerate() {
        old_loads.extend(load.pages.iter().map(|page| (page.pieces.key, index)));
        loads.push(OldLoad { load, members: Members::new(), is_intact: false });
    }
    let mut newcomers = Vec::new();
    for (index, page) in pages.iter().enumerate() {
        match old_loads.get(&page.key) {
            Some(&load) => loads[load].members.push(index),
            None => newcomers.push(index),
        }
    }
    let is_same_arena = previous.arena.as_ref() == Some(arena);
    for OldLoad { load, members, is_intact } in &mut loads {
        let old_pieces = load.pages.iter().map(|page| Arc::as_ptr(&page.pieces));
        let is_unedited = old_pieces.eq(members.iter().map(|&page| Arc::as_ptr(&pages[page])));
        *is_intact = is_unedited && (is_same_arena || suits(arena, load));
    }
    Carried { loads, newcomers }
}

/// Whether a load that was placed in another arena is as good in this one.
fn suits(arena: &Arena, load: &Load) -> bool {
    let mut space = Space::new(arena);
    let capacity_bytes = space.free_bytes();
    let range_of = |grid: Option<&Grid>, number, bytes| {
        grid?.checked_address(number).map(|start| start..start + bytes)
    };
    for page in &load.pages {
        let Some(table) = range_of(Some(&arena.tables), page.table_number, page.table_bytes.into())
        else {
            return false;
        };
        space.take(table);
        for (glyph, &number) in page.pieces.glyphs.iter().zip(&page.glyph_numbers) {
            let Some(range) = range_of(arena.glyph_sets.get(glyph.set), number, glyph.bytes.len())
            else {
                return false;
            };
            space.take(range);
        }
        for (string, &address) in page.pieces.strings.iter().zip(&page.string_addresses) {
            space.take(address.into()..usize::from(address) + string.bytes());
        }
    }
    let could_be_padded = |page: &PlacedPage| {
        let start = arena.tables.checked_address(page.table_number).unwrap_or(0);
        let padding = start + usize::from(page.table_bytes)
            ..start + usize::from(page.pieces.table.padded_bytes);
        !padding.is_empty() && space.is_free(padding)
    };
    // A piece that now overlaps another, a reserved range or the end of the RAM takes fewer bytes
    // than it did.
    capacity_bytes - space.free_bytes() == load.ram_bytes && !load.pages.iter().any(could_be_padded)
}
