//! Pinned pieces and reserved ranges.

use std::ops::Range;

use super::{keys_by_load, pack, page, page_of_bytes, placed, shared, string};
use crate::compile::pack::samples::stv942x_arena;
use crate::compile::pack::{Misfit, PieceRef, PinFault};
use crate::compile::pieces::{Arena, PagePieces};

fn pinned(key: u32, strings: &[(&str, u16)]) -> PagePieces {
    let mut page = page(key, &[], &[1]);
    for &(text, address) in strings {
        page.strings.push(string(text));
        page.strings.last_mut().unwrap().pinned_address = Some(address);
    }
    page
}

fn bad_pin(page: PagePieces) -> (PieceRef, PinFault) {
    let arena = Arena { reserved: vec![Range { start: 900, end: 910 }], ..stv942x_arena() };
    match pack(&arena, &shared([page]), None).misfits[..] {
        [(_, Misfit::BadPin { piece, cause })] => (piece, cause),
        ref other => panic!("{other:?}"),
    }
}

#[test]
fn unpinned_pieces_share_with_pinned_ones() {
    let mut second = pinned(1, &[("AB0", 700)]);
    second.table.pinned_number = Some(0);
    second.glyphs[0].pinned_number = Some(9);
    let packing = pack(&stv942x_arena(), &shared([page(0, &["B0"], &[1]), second]), None);
    assert_eq!(placed(&packing, 0).glyph_numbers, [9]);
    assert_eq!(placed(&packing, 0).string_addresses, [702]);
}

#[test]
fn pinned_strings_may_coincide_or_be_copies() {
    let pages =
        shared([pinned(0, &[("C", 704), ("ABC", 700), ("ABC", 800)]), pinned(1, &[("BC", 702)])]);
    assert_eq!(pack(&stv942x_arena(), &pages, None).loads[0].ram_bytes, 2 * 30 + 38 + 2 * 8);
}

#[test]
fn a_string_covers_its_pinned_tail_when_the_ram_is_full() {
    let mut page = page_of_bytes(0, 1024 - 22);
    page.strings.extend([string("BRIGHTNESS"), string("NESS")]);
    page.strings.last_mut().unwrap().pinned_address = Some(1014);
    assert_eq!(pack(&stv942x_arena(), &shared([page]), None).loads[0].ram_bytes, 1024);
}

#[test]
fn one_bitmap_may_be_pinned_to_two_numbers() {
    let mut page = page(0, &["01"], &[5, 5]);
    (page.glyphs[0].pinned_number, page.glyphs[1].pinned_number) = (Some(3), Some(4));
    assert_eq!(placed(&pack(&stv942x_arena(), &shared([page]), None), 0).glyph_numbers, [3, 4]);
}

#[test]
fn pages_whose_pins_clash_get_different_loads() {
    let mut pages =
        [pinned(0, &[("A", 700)]), pinned(1, &[("B", 700)]), pinned(2, &[]), pinned(3, &[])];
    for page in &mut pages[2..] {
        page.table.pinned_number = Some(2);
    }
    assert_eq!(keys_by_load(&pack(&stv942x_arena(), &shared(pages), None)), [[0, 2], [1, 3]]);
}

#[test]
fn a_bad_pin_names_its_piece_and_its_cause() {
    assert_eq!(bad_pin(pinned(0, &[("A", 701)])), (PieceRef::String(0), PinFault::OddAddress));
    assert_eq!(bad_pin(pinned(0, &[("A", 898)])), (PieceRef::String(0), PinFault::Reserved));
    assert_eq!(bad_pin(pinned(0, &[("A", 1022)])), (PieceRef::String(0), PinFault::OutOfRange));
    assert_eq!(bad_pin(pinned(0, &[("A", u16::MAX)])), (PieceRef::String(0), PinFault::OutOfRange));
    let overlap = PinFault::Overlaps(PieceRef::String(0));
    assert_eq!(bad_pin(pinned(0, &[("AB", 700), ("C", 702)])), (PieceRef::String(1), overlap));

    let with_numbers = |table, glyph| {
        let mut page = pinned(0, &[]);
        (page.table.pinned_number, page.glyphs[0].pinned_number) = (Some(table), Some(glyph));
        page
    };
    assert_eq!(bad_pin(with_numbers(8, 0)), (PieceRef::Table, PinFault::OutOfRange));
    assert_eq!(bad_pin(with_numbers(0, u16::MAX)), (PieceRef::Glyph(0), PinFault::OutOfRange));
    assert_eq!(
        bad_pin(with_numbers(1, 1)),
        (PieceRef::Glyph(0), PinFault::Overlaps(PieceRef::Table))
    );
}

#[test]
fn reserved_ranges_may_overlap_be_odd_or_pass_the_end() {
    let reserved = vec![1..7, 5..9, Range { start: 500, end: 400 }, 1001..u16::MAX, 2000..3000];
    let arena = Arena { reserved, ..stv942x_arena() };
    let packing = pack(&arena, &shared([page_of_bytes(0, 992), page_of_bytes(1, 990)]), None);
    assert_eq!(packing.misfits, [(0, Misfit::TooBig { excess_bytes: 2 })]);
}
