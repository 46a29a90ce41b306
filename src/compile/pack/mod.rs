//! Gives every table, glyph and string an address, and groups the pages into loads.
//!
//! - `catalogue` finds the pieces that are equal, and `contents` lists what one load must store.
//! - `place` gives those items addresses. It tries `greedy`, which follows the `hints` of an
//!   earlier placement, and then `anneal`. Both work on a `draft`, and leave the strings to `fill`.
//! - `group` decides which pages share a load, and `adjust` follows an edit without a search. Both
//!   use `carry` to take the loads of an earlier packing over.
//!
//! The same arguments always give the same answer: searches are seeded, and bounded by steps.

mod adjust;
mod anneal;
mod carry;
mod catalogue;
mod contents;
mod draft;
mod fill;
mod footprint;
mod greedy;
mod group;
mod hints;
mod item;
mod place;
pub mod samples;
mod space;
mod strings;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use crate::compile::pieces::{Arena, PagePieces};

/// Where the pages of a design are. Each is either in one load or a misfit.
#[derive(Clone, Debug, Default)]
pub struct Packing {
    /// The arena that the packing was made for.
    arena: Option<Arena>,
    /// The loads, in the order of their first pages.
    pub loads: Vec<Arc<Load>>,
    /// The keys of the pages that do not fit even alone, in the order of the pages.
    pub misfits: Vec<(u32, Misfit)>,
}

impl Packing {
    /// The index of the load that holds the page with this key.
    pub fn load_of(&self, key: u32) -> Option<usize> {
        self.loads.iter().position(|load| load.page(key).is_some())
    }
}

/// Pages that are in RAM together.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Load {
    /// The pages, in the order in which they were given.
    pub pages: Vec<PlacedPage>,
    /// The bytes in use. Padding counts, shared pieces count once, and reserved ranges do not
    /// count.
    pub ram_bytes: usize,
}

impl Load {
    pub fn page(&self, key: u32) -> Option<&PlacedPage> {
        self.pages.iter().find(|page| page.pieces.key == key)
    }
}

/// A page whose pieces all have a place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PlacedPage {
    pub pieces: Arc<PagePieces>,
    pub table_number: u16,
    /// The table's `padded_bytes` if there was space, or else its `bytes`.
    pub table_bytes: u16,
    /// The address of each of the page's strings. Equal strings and tails point at the same bytes.
    pub string_addresses: Vec<u16>,
    /// The number of each of the page's glyphs, counted within the glyph's set.
    pub glyph_numbers: Vec<u16>,
}

/// Why a page does not fit even alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Misfit {
    /// The pieces, shared and unpadded, exceed the unreserved RAM by exactly this much.
    TooBig { excess_bytes: usize },
    /// There are enough bytes, but not in the right places. The best arrangement found was short by
    /// about this much.
    Fragmented { excess_bytes: usize },
    /// A set has too few glyph numbers. `capacity` leaves out those that touch a reserved range.
    TooManyGlyphs { set: usize, needed: usize, capacity: usize },
    /// A piece cannot be where it is pinned.
    BadPin { piece: PieceRef, cause: PinFault },
}

/// A piece of a page, by its index in [`PagePieces`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PieceRef {
    Table,
    String(usize),
    Glyph(usize),
}

/// What is wrong with a pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PinFault {
    /// There is no such number, or the piece would pass the end of the RAM.
    OutOfRange,
    OddAddress,
    Reserved,
    /// Another pinned piece of the page is in the way.
    Overlaps(PieceRef),
}

/// Places the pages, whose keys must differ, in as few loads as a bounded search can find.
///
/// With `previous`, pages stay in their loads and pieces at their addresses, unless they no longer
/// fit there or moving them saves a load.
pub fn pack(arena: &Arena, pages: &[Arc<PagePieces>], previous: Option<&Packing>) -> Packing {
    group::pack(arena, pages, previous)
}

/// Follows an edit without searching, which is quick enough for every key press.
///
/// A load whose pages are the same `Arc`s as before, and which still suits the arena, is shared
/// with `previous`. `None` asks for [`pack`]: either a page found no place, or the edit may have
/// made a load unnecessary.
pub fn adjust(arena: &Arena, pages: &[Arc<PagePieces>], previous: &Packing) -> Option<Packing> {
    adjust::adjust(arena, pages, previous)
}

/// Like [`adjust`], where only `page` has changed. It places only that page's load, and so does not
/// see whether another load is now unnecessary.
pub fn replace(arena: &Arena, page: &Arc<PagePieces>, previous: &Packing) -> Option<Packing> {
    adjust::replace(arena, page, previous)
}

/// Places one page by itself. The search is short, so [`pack`] may yet fit a page that is
/// `Fragmented` here.
pub fn place_alone(arena: &Arena, page: &Arc<PagePieces>) -> Result<Load, Misfit> {
    place::place(arena, &[page], None, anneal::Effort::BRIEF)
}

/// The bytes that a page needs by itself, with everything shared and nothing padded.
pub fn least_bytes(page: &Arc<PagePieces>) -> usize {
    let catalogue = catalogue::Catalogue::new(&[page]);
    footprint::Footprint::new(&catalogue, [(0, page.table)].into_iter()).bytes
}

/// Why [`pack`] would find no place for a page, if it would find none.
pub fn misfit_of(arena: &Arena, page: &Arc<PagePieces>) -> Option<Misfit> {
    place::place(arena, &[page], None, anneal::Effort::ONE_PAGE).err()
}
