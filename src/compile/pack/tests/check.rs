//! Verifies a packing by writing each load into a model of the RAM. It shares no code with the
//! packer.

use std::sync::Arc;

use crate::compile::pack::{Load, Packing};
use crate::compile::pieces::{Arena, Code, PagePieces};

/// Two pieces may write to one address only if they write the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Byte {
    Table { key: u32 },
    Glyph { set: usize, number: u16, value: u8 },
    Code(u8),
    GlyphCode { set: usize, number: u16 },
}

pub fn check(arena: &Arena, pages: &[Arc<PagePieces>], packing: &Packing) {
    let index_of = |key| pages.iter().position(|page| page.key == key).unwrap();
    let mut seen: Vec<_> = packing.misfits.iter().map(|&(key, _)| index_of(key)).collect();
    assert!(seen.is_sorted());
    for load in &packing.loads {
        let indices: Vec<_> = load.pages.iter().map(|page| index_of(page.pieces.key)).collect();
        assert!(indices.is_sorted());
        assert!(load.pages.iter().zip(&indices).all(|(page, &index)| page.pieces == pages[index]));
        assert_eq!(ram(arena, load).iter().flatten().count(), load.ram_bytes);
        seen.extend(indices);
    }
    assert!(packing.loads.is_sorted_by_key(|load| index_of(load.pages[0].pieces.key)));
    seen.sort_unstable();
    assert!(seen.into_iter().eq(0..pages.len()), "each page is in one load, or is a misfit");
}

pub fn ram(arena: &Arena, load: &Load) -> Vec<Option<Byte>> {
    let mut ram = vec![None; arena.ram_bytes.into()];
    let mut write = |start: u16, bytes: Vec<Byte>| {
        assert_eq!(start % 2, 0);
        for (address, byte) in (start..).zip(bytes) {
            assert!(
                !arena.reserved.iter().any(|range| range.contains(&address)),
                "{address} is reserved"
            );
            assert_eq!(
                *ram[usize::from(address)].get_or_insert(byte),
                byte,
                "overlap at {address}"
            );
        }
    };
    for page in &load.pages {
        let PagePieces { key, table, strings, glyphs } = &*page.pieces;
        assert_eq!(
            (page.string_addresses.len(), page.glyph_numbers.len()),
            (strings.len(), glyphs.len())
        );
        assert!(
            page.table_number < arena.tables.count
                && table.pinned_number.is_none_or(|pin| pin == page.table_number)
        );
        assert!([table.bytes, table.padded_bytes].contains(&page.table_bytes));
        write(
            arena.tables.address(page.table_number),
            vec![Byte::Table { key: *key }; page.table_bytes.into()],
        );

        for (glyph, &number) in glyphs.iter().zip(&page.glyph_numbers) {
            let grid = arena.glyph_sets[glyph.set];
            assert!(number < grid.count && glyph.pinned_number.is_none_or(|pin| pin == number));
            let bytes =
                glyph.bytes.iter().map(|&value| Byte::Glyph { set: glyph.set, number, value });
            write(grid.address(number), bytes.collect());
        }
        for (string, &address) in strings.iter().zip(&page.string_addresses) {
            assert!(string.pinned_address.is_none_or(|pin| pin == address));
            let bytes = string.codes.iter().flat_map(|&code| match code {
                Code::Fixed(word) => word.to_le_bytes().map(Byte::Code),
                Code::Glyph { glyph, attributes } => [
                    Byte::Code(attributes),
                    Byte::GlyphCode { set: glyphs[glyph].set, number: page.glyph_numbers[glyph] },
                ],
            });
            write(address, bytes.collect());
        }
    }
    ram
}
