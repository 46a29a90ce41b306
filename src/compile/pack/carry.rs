//! Takes the loads of an earlier packing over, and finds those that an edit has left as they were.

use std::collections::HashMap;
use std::sync::Arc;

use super::space::Space;
use super::{Load, Packing, PlacedPage};
use crate::compile::pieces::{Arena, PagePieces, Slots};

/// The pages of a design, as sorted indices, by where they were before.
pub struct Carried<'a> {
    /// Every old load, with the pages of it that remain.
    pub loads: Vec<(&'a Arc<Load>, Vec<usize>)>,
    /// Pages that are new, or were misfits.
    pub newcomers: Vec<usize>,
}

pub fn carry_over<'a>(pages: &[Arc<PagePieces>], previous: &'a Packing) -> Carried<'a> {
    let old_loads: HashMap<_, _> = (previous.loads.iter().enumerate())
        .flat_map(|(index, load)| load.pages.iter().map(move |page| (page.pieces.key, index)))
        .collect();
    let loads = previous.loads.iter().map(|load| (load, Vec::new())).collect();
    let mut carried = Carried { loads, newcomers: Vec::new() };
    for (index, page) in pages.iter().enumerate() {
        match old_loads.get(&page.key) {
            Some(&load) => carried.loads[load].1.push(index),
            None => carried.newcomers.push(index),
        }
    }
    carried
}

/// Whether `load` holds exactly these pages, and can stay as it is.
pub fn is_intact(arena: &Arena, load: &Load, pages: &[&Arc<PagePieces>]) -> bool {
    load.pages.len() == pages.len()
        && load.pages.iter().zip(pages).all(|(old, page)| Arc::ptr_eq(&old.pieces, page))
        && suits(arena, load)
}

/// A packing does not record its arena, so this checks the load against the present one.
fn suits(arena: &Arena, load: &Load) -> bool {
    let mut space = Space::new(arena);
    let capacity_bytes = space.free_bytes();
    let range_of = |slots: Option<&Slots>, slot, bytes| slots?.checked_address(slot).map(|start| start..start + bytes);
    for page in &load.pages {
        let Some(table) = range_of(Some(&arena.tables), page.table_slot, page.table_bytes.into()) else { return false };
        space.take(table);
        for (glyph, &slot) in page.pieces.glyphs.iter().zip(&page.glyph_slots) {
            let Some(range) = range_of(arena.glyph_sets.get(glyph.set), slot, glyph.bytes.len()) else { return false };
            space.take(range);
        }
        for (string, &address) in page.pieces.strings.iter().zip(&page.string_addresses) {
            space.take(address.into()..usize::from(address) + string.bytes());
        }
    }
    let could_be_padded = |page: &PlacedPage| {
        let start = arena.tables.checked_address(page.table_slot).unwrap_or(0);
        let padding = start + usize::from(page.table_bytes)..start + usize::from(page.pieces.table.padded_bytes);
        !padding.is_empty() && space.is_free(padding)
    };
    // A piece that now overlaps another, a reserved range or the end of the RAM takes fewer bytes than it did.
    capacity_bytes - space.free_bytes() == load.ram_bytes && !load.pages.iter().any(could_be_padded)
}
