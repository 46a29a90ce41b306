//! The last step: from a load to the image that shows one of its pages in one mode.

use std::iter;
use std::ops::Range;

use super::pack::{Load, PlacedPage};
use super::pieces::Code;
use super::source_map::{Owner, SourceMap};
use super::table::{self, Entry};
use super::{Backend, EncodedPage};
use crate::chip::{Address, Image, Run, describe, screen};
use crate::design::Design;

/// In both families, the character number of the user glyph in slot 0.
const FIRST_USER_CODE: u8 = 0x80;

/// A code's bits, once its page has slots for its glyphs.
pub(super) fn word(code: Code, placed: &PlacedPage) -> u16 {
    match code {
        Code::Fixed(word) => word,
        Code::Glyph { glyph, attributes } => {
            u16::from_le_bytes([attributes, FIRST_USER_CODE + placed.glyph_slots[glyph] as u8])
        }
    }
}

#[derive(Clone, Debug)]
pub struct Linked {
    pub image: Image,
    pub map: SourceMap,
    /// The RAM in use, with what is shared counted once.
    pub ram_bytes: usize,
    /// How many user glyphs the load holds.
    pub glyphs_in_use: usize,
}

impl Linked {
    pub(super) fn empty(backend: &Backend) -> Self {
        let mut map = SourceMap::default();
        for addresses in &backend.setup.reserved {
            map.add(addresses.clone(), Owner::Reserved);
        }
        Self { image: Image::empty(backend.setup.chip), map, ram_bytes: 0, glyphs_in_use: 0 }
    }

    /// `pages` are those of `load`, in its order, and `shown` is an index into them.
    pub(super) fn new(
        backend: &Backend,
        load: &Load,
        pages: &[&EncodedPage],
        shown: usize,
        mode: usize,
    ) -> Self {
        let mut linked = Self { ram_bytes: load.ram_bytes, ..Self::empty(backend) };
        let mut glyph_addresses = Vec::new();
        for (placed, encoded) in load.pages.iter().zip(pages) {
            linked.write_table(backend, placed, encoded, mode);
            linked.write_strings(placed, encoded);
            for (index, (glyph, &slot)) in
                placed.pieces.glyphs.iter().zip(&placed.glyph_slots).enumerate()
            {
                let address = backend.arena.glyph_sets[glyph.set].address(slot);
                let owner = Owner::Glyph {
                    page: encoded.page.id,
                    content: encoded.glyph_contents.get(index).copied(),
                };
                linked.write(address, &glyph.bytes, owner);
                glyph_addresses.push(address);
            }
        }
        glyph_addresses.sort_unstable();
        glyph_addresses.dedup();
        linked.glyphs_in_use = glyph_addresses.len();
        linked.close_small_gaps(backend);
        let EncodedPage { page, layouts, .. } = pages[shown];
        backend.write_registers(
            &mut linked,
            page,
            &layouts[mode],
            mode,
            load.pages[shown].table_slot,
        );
        linked
    }

    /// What a write carries: `page "Main", strip 3`, and how much else.
    pub fn describe(&self, run: &Run, design: &Design) -> String {
        let is_touched = |addresses: &Range<Address>| {
            addresses.start < run.addresses().end && run.address < addresses.end
        };
        let mut parts: Vec<_> = if run.address >= design.chip().memory_map().first_register {
            let mut registers =
                describe::registers(&screen::memory_of(&self.image, &design.setup.font().rom));
            registers.retain(|register| is_touched(&register.addresses));
            registers.iter().map(|register| register.name.to_owned()).collect()
        } else {
            let mut spans: Vec<_> =
                self.map.spans().iter().filter(|span| is_touched(&span.addresses)).collect();
            spans.sort_by_key(|span| span.addresses.start);
            spans.into_iter().map(|span| span.owner.describe(design)).collect()
        };
        parts.dedup();
        match &parts[..] {
            [] => "free RAM".into(),
            [only] => only.clone(),
            [first, rest @ ..] => format!("{first}, and {} more", rest.len()),
        }
    }

    pub(super) fn write(&mut self, address: Address, bytes: &[u8], owner: Owner) {
        self.image.write(address, bytes.iter().copied());
        self.map.add(address..address + bytes.len() as u16, owner);
    }

    fn write_table(
        &mut self,
        backend: &Backend,
        placed: &PlacedPage,
        encoded: &EncodedPage,
        mode: usize,
    ) {
        let EncodedPage { page, layouts, .. } = encoded;
        let start = backend.arena.tables.address(placed.table_slot);
        let entries =
            table::entries(page, layouts, mode).into_iter().chain(iter::repeat(Entry::Padding));
        for (address, entry) in (start..start + placed.table_bytes).step_by(2).zip(entries) {
            let word = backend.descriptor(entry, page, &layouts[mode], &placed.string_addresses);
            self.write(
                address,
                &word.to_le_bytes(),
                Owner::Descriptor { page: page.id, strip: entry.strip() },
            );
        }
    }

    fn write_strings(&mut self, placed: &PlacedPage, encoded: &EncodedPage) {
        let strings = placed.pieces.strings.iter().zip(&placed.string_addresses);
        for ((strip, _), (string, &address)) in encoded.page.texts().zip(strings) {
            let bytes: Vec<u8> =
                string.codes.iter().flat_map(|&code| word(code, placed).to_le_bytes()).collect();
            self.write(address, &bytes, Owner::String { page: encoded.page.id, strip });
        }
    }

    /// Sending one spare word costs less than starting a new write after it.
    fn close_small_gaps(&mut self, backend: &Backend) {
        for pair in self.image.runs().windows(2) {
            let gap = pair[0].addresses().end..pair[1].address;
            let is_reserved =
                |address| backend.arena.reserved.iter().any(|range| range.contains(&address));
            if gap.len() <= backend.setup.chip.write_overhead_bytes()
                && !gap.clone().any(is_reserved)
            {
                self.image.extend(gap.map(|address| (address, 0)));
            }
        }
    }
}
