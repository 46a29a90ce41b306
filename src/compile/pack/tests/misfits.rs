//! Pages that cannot fit, some of them absurdly.

use std::ops::Range;

use super::{adjust, keys_by_load, pack, page, page_of_bytes, shared};
use crate::compile::pack::samples::stv942x_arena;
use crate::compile::pack::{Misfit, place_alone};
use crate::compile::pieces::{Arena, GlyphPiece, PagePieces};

/// Edits the second of two pages into `bad`. All three entry points must agree, and spare the other
/// page.
fn misfit(arena: &Arena, bad: PagePieces) -> Misfit {
    let mut pages = shared([page(9, &["A"], &[]), page(bad.key, &["B"], &[])]);
    let before = pack(arena, &pages, None);
    pages[1] = bad.into();
    let misfit = place_alone(arena, &pages[1]).unwrap_err();
    let adjusted = adjust(arena, &pages, &before).unwrap();
    let again = adjust(arena, &pages, &adjusted).unwrap();
    for packing in [pack(arena, &pages, None), pack(arena, &pages, Some(&before)), adjusted, again]
    {
        assert_eq!(packing.misfits, [(pages[1].key, misfit)]);
        assert_eq!(keys_by_load(&packing), [[9]]);
    }
    misfit
}

#[test]
fn the_excess_counts_shared_strings_once_and_no_padding() {
    let mut page = page_of_bytes(0, 1030);
    page.strings.extend_from_within(..3);
    assert_eq!(misfit(&stv942x_arena(), page), Misfit::TooBig { excess_bytes: 6 });
}

#[test]
fn absurd_sizes_are_only_misfits() {
    let arena = stv942x_arena();
    let long_string = page(0, &[&"A".repeat(99_999)], &[]);
    assert_eq!(misfit(&arena, long_string), Misfit::TooBig { excess_bytes: 200_020 - 1024 });

    let mut long_table = page(0, &[], &[]);
    (long_table.table.bytes, long_table.table.padded_bytes) = (65_534, 65_534);
    assert_eq!(misfit(&arena, long_table), Misfit::TooBig { excess_bytes: 65_534 - 1024 });

    let glyph = |index: u16| GlyphPiece {
        set: 0,
        bytes: index.to_le_bytes().repeat(19),
        pinned_number: None,
    };
    let many_glyphs = PagePieces { glyphs: (0..1000).map(glyph).collect(), ..page(0, &[], &[]) };
    assert_eq!(
        misfit(&arena, many_glyphs),
        Misfit::TooManyGlyphs { set: 0, needed: 1000, capacity: 26 }
    );
}

#[test]
fn a_string_longer_than_every_gap_is_fragmented() {
    let arena = Arena { reserved: vec![Range { start: 500, end: 524 }], ..stv942x_arena() };
    assert_eq!(
        misfit(&arena, page(0, &[&"A".repeat(259)], &[])),
        Misfit::Fragmented { excess_bytes: 20 }
    );
}

#[test]
fn glyphs_with_every_number_leave_no_table_number() {
    let pages = shared([page(0, &[], &Vec::from_iter(0..26))]);
    assert_eq!(
        pack(&stv942x_arena(), &pages, None).misfits,
        [(0, Misfit::Fragmented { excess_bytes: 20 })]
    );
}

#[test]
fn a_ram_that_is_all_reserved_holds_nothing() {
    let arena = Arena { reserved: vec![Range { start: 0, end: 1024 }], ..stv942x_arena() };
    let packing = pack(&arena, &shared([page(0, &[], &[])]), None);
    assert_eq!(packing.misfits, [(0, Misfit::TooBig { excess_bytes: 20 })]);
}
