//! Following edits, with and without a search.

use std::ops::Range;
use std::sync::Arc;

use proptest::collection::vec;
use proptest::option::weighted;
use proptest::prelude::*;

use super::check::ram;
use super::{adjust, keys_by_load, pack, page, page_of_bytes, placed, shared, string};
use crate::compile::pack::Packing;
use crate::compile::pack::samples::{menu_design, stv942x_arena, stv9410_arena};
use crate::compile::pieces::{Arena, Code, GlyphPiece, PagePieces};

/// The packings before and after an edit of the first of two pages. `adjust` and `pack` must agree
/// on the second.
fn edit(change: impl FnOnce(&mut PagePieces)) -> (Packing, Packing) {
    let arena = stv942x_arena();
    let first =
        page(0, &["BRIGHTNESS AND CONTRAST 0", "COLOUR TEMPERATURE OF THE TUBE", "EXIT"], &[1]);
    let mut pages = shared([
        first,
        page(1, &["HORIZONTAL POSITION OF THE PICTURE", "EXIT", "OF THE TUBE"], &[]),
    ]);
    let before = pack(&arena, &pages, None);
    change(Arc::make_mut(&mut pages[0]));
    let after = adjust(&arena, &pages, &before).unwrap();
    assert_eq!(after.loads, pack(&arena, &pages, Some(&before)).loads);
    (before, after)
}

fn changed_bytes(arena: &Arena, before: &Packing, after: &Packing) -> usize {
    let before = ram(arena, &before.loads[0]);
    let after = ram(arena, &after.loads[0]);
    before.iter().zip(after).filter(|&(old, new)| new.is_some() && *old != new).count()
}

#[test]
fn a_string_of_the_same_length_stays_even_if_its_tail_must_leave() {
    let (before, after) = edit(|page| page.strings[1] = string("COLOUR TEMPERATURE OF THE TUBA"));
    assert_eq!(placed(&after, 0).string_addresses, placed(&before, 0).string_addresses);
    assert_eq!(changed_bytes(&stv942x_arena(), &before, &after), 1 + 24);
}

#[test]
fn an_edited_string_leaves_the_copy_that_it_shared() {
    let (before, after) = edit(|page| page.strings[2] = string("EDIT"));
    assert_eq!(placed(&after, 1), placed(&before, 1));
}

#[test]
fn a_growing_string_moves_alone_and_then_grows_in_place() {
    let (before, after) =
        edit(|page| page.strings[0] = string("BRIGHTNESS AND CONTRAST OF THE PICTURE 0"));
    assert_eq!(placed(&after, 0).string_addresses[1..], placed(&before, 0).string_addresses[1..]);
    assert_eq!(placed(&after, 1), placed(&before, 1));

    let mut pages: Vec<_> = after.loads[0].pages.iter().map(|page| page.pieces.clone()).collect();
    Arc::make_mut(&mut pages[0]).strings[0] = string("BRIGHTNESS AND CONTRAST OF THE PICTURE 0!");
    let again = adjust(&stv942x_arena(), &pages, &after).unwrap();
    assert_eq!(placed(&again, 0).string_addresses, placed(&after, 0).string_addresses);
}

#[test]
fn a_new_strip_moves_no_other_string() {
    let (before, after) = edit(|page| page.strings.insert(0, string("MENU")));
    assert_eq!(placed(&after, 0).string_addresses[1..], placed(&before, 0).string_addresses);
}

#[test]
fn a_redrawn_glyph_keeps_its_number() {
    let (before, after) = edit(|page| page.glyphs[0].bytes[5] = 9);
    assert_eq!(changed_bytes(&stv942x_arena(), &before, &after), 1);
}

#[test]
fn typing_a_letter_with_a_new_glyph_changes_only_its_string_and_the_glyph() {
    for (arena, max_strings) in [(stv942x_arena(), 4), (stv9410_arena(), 25)] {
        for seed in 0..20 {
            let mut pages = menu_design(seed, &arena, 2, max_strings, 2);
            let before = pack(&arena, &pages, None);
            let page = Arc::make_mut(&mut pages[1]);
            page.strings[0]
                .codes
                .insert(0, Code::Glyph { glyph: page.glyphs.len(), attributes: 0 });
            let bytes = vec![0; arena.glyph_sets[0].stride.into()];
            let limit_bytes = page.strings[0].bytes() + bytes.len();
            page.glyphs.push(GlyphPiece { set: 0, bytes, pinned_number: None });
            let after = adjust(&arena, &pages, &before).unwrap();
            assert!(changed_bytes(&arena, &before, &after) <= limit_bytes, "seed {seed}");
        }
    }
}

#[test]
fn untouched_loads_are_shared() {
    let arena = stv942x_arena();
    let mut pages = shared((0..3).map(|key| page_of_bytes(key, 700)));
    let before = pack(&arena, &pages, None);
    Arc::make_mut(&mut pages[1]).strings.pop();
    let after = adjust(&arena, &pages, &before).unwrap();
    assert!(
        before
            .loads
            .iter()
            .zip(&after.loads)
            .map(|(a, b)| Arc::ptr_eq(a, b))
            .eq([true, false, true])
    );
}

#[test]
fn loads_split_and_merge_by_a_search() {
    let arena = stv942x_arena();
    let small = shared([page_of_bytes(0, 500), page_of_bytes(1, 400), page_of_bytes(2, 1000)]);
    let large = [small[0].clone(), page_of_bytes(1, 600).into(), small[2].clone()];
    let together = pack(&arena, &small, None);
    assert!(adjust(&arena, &large, &together).is_none());
    let apart = pack(&arena, &large, Some(&together));
    assert_eq!(keys_by_load(&apart), [[0], [1], [2]]);
    assert_eq!(placed(&apart, 0).string_addresses, placed(&together, 0).string_addresses);
    assert!(adjust(&arena, &small, &apart).is_none());
    assert_eq!(keys_by_load(&pack(&arena, &small, Some(&apart))), [vec![0, 1], vec![2]]);
}

#[test]
fn adding_removing_and_reordering_pages_moves_nothing_else() {
    let arena = stv942x_arena();
    let pages = shared((0..4).map(|key| page_of_bytes(key, 100)));
    let before = pack(&arena, &pages[..3], None);
    let after = adjust(&arena, &[3, 2, 0].map(|index| pages[index].clone()), &before).unwrap();
    assert_eq!(keys_by_load(&after), [[3, 2, 0]]);
    assert_eq!([placed(&after, 0), placed(&after, 2)], [placed(&before, 0), placed(&before, 2)]);
}

#[test]
fn a_newly_reserved_range_moves_only_what_was_in_it() {
    let pages = shared([page(0, &["A"], &[]), page(1, &["B"], &[])]);
    let before = pack(&stv942x_arena(), &pages, None);
    let arena = Arena { reserved: vec![Range { start: 0, end: 2 }], ..stv942x_arena() };
    let after = adjust(&arena, &pages, &before).unwrap();
    assert_eq!(placed(&after, 1), placed(&before, 1));
}

/// A change to one page, or to the arena.
#[derive(Clone, Debug)]
enum Edit {
    SwapWithPage(usize),
    TypeCode(u16),
    SetStringLength(usize),
    PinString(Option<u16>),
    PinTable(Option<u16>),
    SetTableWords(u16),
    PinGlyphs(Vec<Option<u16>>),
    Reserve(Option<u16>),
}

fn any_edit() -> impl Strategy<Value = Edit> {
    prop_oneof![
        (0..PAGES).prop_map(Edit::SwapWithPage),
        (0..128u16).prop_map(Edit::TypeCode),
        (0..40usize).prop_map(Edit::SetStringLength),
        weighted(0.3, (0..520u16).prop_map(|word| 2 * word)).prop_map(Edit::PinString),
        weighted(0.3, 0..9u16).prop_map(Edit::PinTable),
        (4..20u16).prop_map(Edit::SetTableWords),
        vec(weighted(0.5, 0..27u16), 3).prop_map(Edit::PinGlyphs),
        weighted(0.5, 0..1024u16).prop_map(Edit::Reserve),
    ]
}

const PAGES: usize = 7;

proptest! {
    #![proptest_config(crate::util::property::cases(10))]

    /// Both `adjust` and `pack` assert that their result is valid.
    #[test]
    fn random_edits_always_leave_a_valid_packing(
        edits in vec((0..PAGES, 0..5usize, any_edit()), 1..60),
    ) {
        let mut arena = stv942x_arena();
        let mut pages = menu_design(1, &arena, PAGES as u32, 5, 3);
        let mut packing = pack(&arena, &pages, None);
        for (index, strip, edit) in edits {
            let page = Arc::make_mut(&mut pages[index]);
            let strip = strip % page.strings.len();
            match edit {
                Edit::SwapWithPage(other) => pages.swap(index, other),
                Edit::TypeCode(code) => page.strings[strip].codes.insert(0, Code::Fixed(code)),
                Edit::SetStringLength(length) => page.strings[strip] = string(&"A".repeat(length)),
                Edit::PinString(address) => page.strings[strip].pinned_address = address,
                Edit::PinTable(number) => page.table.pinned_number = number,
                Edit::SetTableWords(words) => {
                    page.table.bytes = page.table.padded_bytes.min(2 * words);
                }
                Edit::PinGlyphs(numbers) => {
                    for (glyph, number) in page.glyphs.iter_mut().zip(numbers) {
                        glyph.pinned_number = number;
                    }
                }
                Edit::Reserve(start) => {
                    arena.reserved = Vec::from_iter(start.map(|start| start..start + 9));
                }
            }
            packing = adjust(&arena, &pages, &packing)
                .unwrap_or_else(|| pack(&arena, &pages, Some(&packing)));
        }
    }
}
