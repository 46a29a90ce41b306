//! The last step: from a load to the image that shows one of its pages in one mode.

use std::collections::BTreeSet;
use std::iter;

use super::family::ShownPage;
use super::pack::{Load, PlacedPage};
use super::pieces::{Arena, Code};
use super::table::{self, Entry};
use super::{Backend, EncodedPage, Linked, Owner};
use crate::chip::Image;

/// The character number that shows user glyph 0, on every chip.
const FIRST_USER_CODE: u8 = 0x80;

/// A code's bits, once its page has numbers for its glyphs.
pub(super) fn word(code: Code, placed: &PlacedPage) -> u16 {
    match code {
        Code::Fixed(word) => word,
        Code::Glyph { glyph, attributes } => {
            u16::from_le_bytes([attributes, FIRST_USER_CODE + placed.glyph_numbers[glyph] as u8])
        }
    }
}

/// How much of an image is wanted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Part {
    All,
    Tables,
    Registers,
}

/// The image of `load`, with the registers set to show one of its pages. `pages` are the load's, in
/// its order, and `shown` is an index into them.
pub(super) fn link(
    backend: &Backend,
    load: &Load,
    pages: &[&EncodedPage],
    shown: usize,
    mode: usize,
    part: Part,
) -> Linked {
    let mut linked = Linked { ram_bytes: load.ram_bytes, ..Linked::empty(&backend.setup) };
    match part {
        Part::All => write_ram(&mut linked, backend, load, pages, mode),
        Part::Tables => {
            for (placed, encoded) in load.pages.iter().zip(pages) {
                write_table(&mut linked, backend, placed, encoded, mode);
            }
        }
        // The cursor's register points into a string.
        Part::Registers if backend.setup.chip.spec().has_effects => {
            write_strings(&mut linked, &load.pages[shown], pages[shown]);
        }
        Part::Registers => {}
    }
    let EncodedPage { page, layouts, .. } = pages[shown];
    let table_number = load.pages[shown].table_number;
    let shown = ShownPage { page, mode, layout: &layouts[mode], table_number };
    backend.family().write_registers(&mut linked, &backend.setup, shown);
    linked
}

fn write_ram(
    linked: &mut Linked,
    backend: &Backend,
    load: &Load,
    pages: &[&EncodedPage],
    mode: usize,
) {
    let mut glyph_addresses = BTreeSet::new();
    for (placed, encoded) in load.pages.iter().zip(pages) {
        write_table(linked, backend, placed, encoded, mode);
        write_strings(linked, placed, encoded);
        let glyphs = placed.pieces.glyphs.iter().zip(&placed.glyph_numbers);
        for (index, (glyph, &number)) in glyphs.enumerate() {
            let address = backend.arena.glyph_sets[glyph.set].address(number);
            let content = encoded.glyph_contents.get(index).copied();
            linked.write(address, &glyph.bytes, Owner::Glyph { page: encoded.page.id, content });
            glyph_addresses.insert(address);
        }
    }
    linked.glyphs_in_use = glyph_addresses.len();
    close_small_gaps(&mut linked.image, &backend.arena);
}

fn write_table(
    linked: &mut Linked,
    backend: &Backend,
    placed: &PlacedPage,
    encoded: &EncodedPage,
    mode: usize,
) {
    let EncodedPage { page, layouts, .. } = encoded;
    let start = backend.arena.tables.address(placed.table_number);
    let strings = &placed.string_addresses;
    let entries =
        table::entries(page, layouts, mode).into_iter().chain(iter::repeat(Entry::Padding));
    for (address, entry) in (start..start + placed.table_bytes).step_by(2).zip(entries) {
        let word =
            backend.family().descriptor(&backend.setup, entry, page, &layouts[mode], strings);
        let owner = Owner::Descriptor { page: page.id, strip: entry.strip() };
        linked.write(address, &word.to_le_bytes(), owner);
    }
}

fn write_strings(linked: &mut Linked, placed: &PlacedPage, encoded: &EncodedPage) {
    let strings = placed.pieces.strings.iter().zip(&placed.string_addresses);
    for ((strip, _), (string, &address)) in encoded.page.texts().zip(strings) {
        let bytes: Vec<u8> =
            string.codes.iter().flat_map(|&code| word(code, placed).to_le_bytes()).collect();
        linked.write(address, &bytes, Owner::String { page: encoded.page.id, strip });
    }
}

/// Fills each gap whose bytes cost no more to send than a new write after it.
fn close_small_gaps(image: &mut Image, arena: &Arena) {
    let longest_gap = image.chip().write_overhead_bytes();
    let is_reserved = |address| arena.reserved.iter().any(|range| range.contains(&address));
    for pair in image.runs().windows(2) {
        let gap = pair[0].addresses().end..pair[1].address;
        if gap.len() <= longest_gap && !gap.clone().any(is_reserved) {
            image.extend(gap.map(|address| (address, 0)));
        }
    }
}
