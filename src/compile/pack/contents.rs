//! What some pages must store to be one load, and every reason to refuse them that needs no search.

use std::sync::Arc;

use super::catalogue::Catalogue;
use super::item::{Item, Pin, claim_pins};
use super::space::Space;
use super::strings::Hosts;
use super::{Load, Misfit, PieceRef, PlacedPage};
use crate::compile::pieces::{Arena, Grid, PagePieces};

/// The items of one load, and the space that they can have.
#[derive(Clone)]
pub struct Contents<'a> {
    pub arena: &'a Arena,
    /// One table for each page, then the glyphs, then the strings.
    pub items: Vec<Item>,
    pub pages: Vec<PageItems<'a>>,
    /// What the reserved ranges and the pinned items leave.
    pub space: Space,
}

/// The item that holds each of a page's pieces. A string ends where its item does.
#[derive(Clone)]
pub struct PageItems<'a> {
    pub pieces: &'a Arc<PagePieces>,
    pub table: usize,
    pub glyphs: Vec<usize>,
    pub strings: Vec<usize>,
}

impl<'a> Contents<'a> {
    pub fn new(arena: &'a Arena, pages: &[&'a Arc<PagePieces>]) -> Result<Self, Misfit> {
        let catalogue = Catalogue::new(pages);
        let mut space = Space::new(arena);
        check_glyph_counts(arena, &catalogue, &space)?;

        let mut items: Vec<_> = pages.iter().map(|page| table_item(arena, page)).collect();
        items.extend(glyph_items(arena, pages, &catalogue));
        let first_string = items.len();
        let pinned_hosts = Hosts::of_pinned(&catalogue, pages);
        claim_pins(
            &items.iter().cloned().chain(pinned_hosts.items()).collect::<Vec<_>>(),
            &mut space,
        )?;

        // A string that is tied to a pinned tail shifts whenever its length changes, so that is a
        // last resort.
        let mut hosts = pinned_hosts.clone();
        hosts.add_unpinned(None);
        items.extend(hosts.items());
        if unpinned_bytes(&items) > space.free_bytes() {
            hosts = pinned_hosts;
            hosts.add_unpinned(Some(&mut space));
            items.splice(first_string.., hosts.items());
        }

        let page_items =
            pages.iter().zip(&catalogue.pages).enumerate().map(|(table, (&pieces, ids))| {
                let glyphs = ids.glyphs.iter().map(|id| pages.len() + id).collect();
                let strings = pieces.strings.iter().zip(&ids.strings);
                let strings = strings
                    .map(|(string, &id)| first_string + hosts.host_of(id, string.pinned_address));
                PageItems { pieces, table, glyphs, strings: strings.collect() }
            });
        let contents = Self { arena, items, pages: page_items.collect(), space };
        contents.check_space()?;
        Ok(contents)
    }

    /// The bytes that stay free if no table is padded.
    pub fn spare_bytes(&self) -> usize {
        self.space.free_bytes() - unpinned_bytes(&self.items)
    }

    /// Makes a table's padding compulsory, unless that plainly cannot fit.
    pub fn require_padding(&mut self, table: usize) -> bool {
        let item = &self.items[table];
        let pinned_padding = item.pinned_address().map(|address| item.padding_at(address));
        let fits = item.padded_bytes - item.bytes <= self.spare_bytes()
            && pinned_padding.clone().is_none_or(|padding| self.space.is_free(padding));
        if fits {
            if let Some(padding) = pinned_padding {
                self.space.take(padding);
            }
            self.items[table].bytes = self.items[table].padded_bytes;
        }
        fits
    }

    /// The load with each item at its address, and each table padded if the bytes after it are
    /// free.
    pub fn load(&self, addresses: &[usize]) -> Load {
        let mut space = self.space.clone();
        for (item, &address) in self.items.iter().zip(addresses) {
            space.take(item.range_at(address));
        }
        let number =
            |item: usize| self.items[item].grid.map_or(0, |grid| grid.number_at(addresses[item]));
        let mut pages = Vec::with_capacity(self.pages.len());
        for page in &self.pages {
            let table = &self.items[page.table];
            let is_padded = space.claim(table.padding_at(addresses[page.table]));
            let strings = page.pieces.strings.iter().zip(&page.strings);
            let strings = strings
                .map(|(string, &item)| addresses[item] + self.items[item].bytes - string.bytes());
            pages.push(PlacedPage {
                pieces: page.pieces.clone(),
                table_number: number(page.table),
                table_bytes: if is_padded { table.padded_bytes } else { table.bytes } as u16,
                string_addresses: strings.map(|address| address as u16).collect(),
                glyph_numbers: page.glyphs.iter().map(|&item| number(item)).collect(),
            });
        }
        Load { pages, ram_bytes: Space::new(self.arena).free_bytes() - space.free_bytes() }
    }

    fn check_space(&self) -> Result<(), Misfit> {
        let excess_bytes = unpinned_bytes(&self.items).saturating_sub(self.space.free_bytes());
        if excess_bytes > 0 {
            return Err(Misfit::TooBig { excess_bytes });
        }
        let widest_gap_bytes = self.space.gaps().map(|gap| gap.len()).max().unwrap_or(0);
        let shortfall_bytes = |item: &Item| {
            let mut gaps = item.grid_addresses().map(|address| self.space.free_bytes_at(address));
            let gap_bytes = if item.is_string() {
                Some(widest_gap_bytes)
            } else {
                gaps.try_fold(0, |most, gap| (gap < item.bytes).then_some(gap.max(most)))
            };
            gap_bytes.map_or(0, |gap_bytes| item.bytes.saturating_sub(gap_bytes))
        };
        let unpinned = self.items.iter().filter(|item| item.pin.is_none());
        match unpinned.map(shortfall_bytes).sum::<usize>() + self.bytes_past_last_table() {
            0 => Ok(()),
            excess_bytes => Err(Misfit::Fragmented { excess_bytes }),
        }
    }

    /// How far past the last table number the longest table would start, if it came after all the
    /// others.
    fn bytes_past_last_table(&self) -> usize {
        let stride = usize::from(self.arena.tables.stride.max(1));
        let covered_numbers =
            self.items[..self.pages.len()].iter().map(|table| table.bytes.div_ceil(stride));
        let needed_numbers =
            covered_numbers.clone().sum::<usize>() - covered_numbers.max().unwrap_or(0) + 1;
        needed_numbers.saturating_sub(self.arena.tables.count.into()) * stride
    }
}

fn unpinned_bytes(items: &[Item]) -> usize {
    items.iter().filter(|item| item.pin.is_none()).map(|item| item.bytes).sum()
}

fn check_glyph_counts(arena: &Arena, catalogue: &Catalogue, space: &Space) -> Result<(), Misfit> {
    let mut sets: Vec<_> = catalogue.glyphs.iter().map(|glyph| glyph.set).collect();
    sets.sort_unstable();
    for glyphs in sets.chunk_by(usize::eq) {
        let set = glyphs[0];
        let needed = glyphs.len();
        let capacity = arena.glyph_sets.get(set).map_or(0, |grid| {
            grid.addresses()
                .filter(|&address| space.is_free(address..address + usize::from(grid.stride)))
                .count()
        });
        if needed > capacity {
            return Err(Misfit::TooManyGlyphs { set, needed, capacity });
        }
    }
    Ok(())
}

fn table_item(arena: &Arena, page: &PagePieces) -> Item {
    let table = page.table;
    let pin = table.pinned_number.map(|number| grid_pin(arena.tables, number, PieceRef::Table));
    let padded_bytes = table.padded_bytes.max(table.bytes).into();
    Item { bytes: table.bytes.into(), padded_bytes, grid: Some(arena.tables), pin }
}

fn glyph_items(arena: &Arena, pages: &[&Arc<PagePieces>], catalogue: &Catalogue) -> Vec<Item> {
    let items = catalogue
        .glyphs
        .iter()
        .map(|glyph| Item::new(glyph.bytes.len(), Some(arena.glyph_sets[glyph.set]), None));
    let mut items: Vec<_> = items.collect();
    for (page, ids) in pages.iter().zip(&catalogue.pages) {
        for (index, (glyph, &id)) in page.glyphs.iter().zip(&ids.glyphs).enumerate() {
            if let Some(number) = glyph.pinned_number {
                items[id].pin =
                    Some(grid_pin(arena.glyph_sets[glyph.set], number, PieceRef::Glyph(index)));
            }
        }
    }
    items
}

fn grid_pin(grid: Grid, number: u16, piece: PieceRef) -> Pin {
    Pin { address: grid.checked_address(number), piece }
}
