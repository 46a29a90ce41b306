//! Finding a fit, sharing, padding and grouping.

use fastrand::Rng;

use super::check::ram;
use super::{keys_by_load, pack, page, page_of_bytes, placed, shared};
use crate::compile::pack::place_alone;
use crate::compile::pack::samples::{
    Fullness, cut_design, cut_design_of, menu_design, stv942x_arena, stv9410_arena,
};

#[test]
fn designs_cut_from_a_valid_layout_fit_one_load() {
    for fullness in [Fullness::ToTheLastByte, Fullness::Nearly] {
        for seed in 0..100 {
            let packing = pack(&stv942x_arena(), &cut_design(seed, fullness), None);
            assert_eq!(
                (packing.loads.len(), packing.misfits.len()),
                (1, 0),
                "seed {seed}, {fullness:?}"
            );
            assert!(fullness == Fullness::Nearly || packing.loads[0].ram_bytes == 1024);
        }
    }
}

#[test]
fn one_page_may_fill_the_ram_alone() {
    for seed in 0..30 {
        let pages = cut_design_of(&mut Rng::with_seed(seed), 1, 8, Fullness::ToTheLastByte);
        assert_eq!(
            place_alone(&stv942x_arena(), &pages[0]).map(|load| load.ram_bytes),
            Ok(1024),
            "seed {seed}"
        );
    }
}

#[test]
fn the_same_design_packs_the_same_way() {
    let arena = stv942x_arena();
    for pages in [cut_design(7, Fullness::ToTheLastByte), menu_design(7, &arena, 20, 6, 4)] {
        assert_eq!(pack(&arena, &pages, None).loads, pack(&arena, &pages, None).loads);
    }
}

#[test]
fn equal_strings_and_tails_are_stored_once() {
    let pages = shared([page(0, &["SIZE", "H SIZE", "SIZE"], &[]), page(1, &["H SIZE", ""], &[])]);
    let packing = pack(&stv942x_arena(), &pages, None);
    let host = placed(&packing, 1).string_addresses[0];
    assert_eq!(placed(&packing, 0).string_addresses, [host + 4, host, host + 4]);
    assert_eq!(packing.loads[0].ram_bytes, 2 * 30 + 14);
}

#[test]
fn a_private_string_is_neither_a_copy_nor_a_tail_nor_a_host() {
    let mut page = page(0, &["H SIZE", "H SIZE", "SIZE", "AT EXIT", "EXIT"], &[]);
    for string in &mut page.strings[1..=3] {
        string.is_private = true;
    }
    let packing = pack(&stv942x_arena(), &shared([page]), None);
    assert_eq!(packing.loads[0].ram_bytes, 30 + 14 + 14 + 10 + 16 + 10);
}

#[test]
fn strings_are_compared_by_the_glyphs_they_show_and_not_by_index() {
    let pages = shared([page(0, &["A0", "B1"], &[7, 8]), page(1, &["A1", "B1"], &[8, 7])]);
    let packing = pack(&stv942x_arena(), &pages, None);
    assert_eq!(placed(&packing, 0).string_addresses[0], placed(&packing, 1).string_addresses[0]);
    assert_eq!(packing.loads[0].ram_bytes, 2 * 30 + 2 * 38 + 3 * 6);
}

#[test]
fn padding_never_costs_a_load() {
    for (second_bytes, padded_count) in [(524, 0), (514, 1), (504, 2)] {
        let packing = pack(
            &stv942x_arena(),
            &shared([page_of_bytes(0, 500), page_of_bytes(1, second_bytes)]),
            None,
        );
        assert_eq!(keys_by_load(&packing), [[0, 1]]);
        assert_eq!(
            packing.loads[0].pages.iter().filter(|page| page.table_bytes == 30).count(),
            padded_count
        );
    }
}

#[test]
fn a_loose_layout_starts_at_number_zero_and_leaves_glyph_numbers_free() {
    for (arena, max_strings) in [(stv942x_arena(), 3), (stv9410_arena(), 25)] {
        let packing = pack(&arena, &menu_design(3, &arena, 3, max_strings, 3), None);
        let ram = ram(&arena, &packing.loads[0]);
        assert_eq!(packing.loads[0].pages[0].table_number, 0);
        assert!(ram.split(Option::is_none).filter(|run| !run.is_empty()).count() <= 6);
        for set in &arena.glyph_sets {
            let is_free =
                |&address: &usize| ram[address..][..set.stride.into()].iter().all(Option::is_none);
            assert!(set.addresses().filter(is_free).count() >= 3);
        }
    }
}

#[test]
fn a_load_holds_no_more_pages_than_there_are_table_numbers() {
    let packing = pack(&stv942x_arena(), &shared((0..10).map(|key| page(key, &["A"], &[]))), None);
    assert_eq!(keys_by_load(&packing), [Vec::from_iter(0..8), vec![8, 9]]);
}

#[test]
fn pages_are_grouped_out_of_order_if_that_saves_a_load() {
    let pages =
        shared((0..).zip([400, 400, 600, 600]).map(|(key, bytes)| page_of_bytes(key, bytes)));
    assert_eq!(pack(&stv942x_arena(), &pages, None).loads.len(), 2);
}

#[test]
fn pages_that_share_glyphs_share_a_load() {
    let fills = [Vec::from_iter(0..20), Vec::from_iter(20..40)];
    let pages = shared((0..6).map(|key| page(key, &["0"], &fills[key as usize % 2])));
    assert_eq!(keys_by_load(&pack(&stv942x_arena(), &pages, None)), [[0, 2, 4], [1, 3, 5]]);
}

#[test]
fn many_pages_make_full_loads() {
    for (arena, max_strings, max_glyphs) in [(stv942x_arena(), 6, 4), (stv9410_arena(), 25, 30)] {
        let packing = pack(&arena, &menu_design(1, &arena, 100, max_strings, max_glyphs), None);
        let used_bytes: usize = packing.loads.iter().map(|load| load.ram_bytes).sum();
        assert!(packing.misfits.is_empty());
        assert!(used_bytes * 10 >= packing.loads.len() * usize::from(arena.ram_bytes) * 9);
    }
}

#[test]
fn no_pages_make_no_loads() {
    assert!(pack(&stv942x_arena(), &[], None).loads.is_empty());
}
