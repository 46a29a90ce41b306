//! How numbers show, and how the keys step them.

use super::playing::opened;
use super::{monitor_menu, number, program, screen, set, told};
use crate::design::samples::product_menu;
use crate::menu::Key::{self, *};
use crate::menu::{Feature, Session};

fn at_numbers(keys: &[Key]) -> Session {
    opened(&product_menu(), &[&[Down, Down, Down, Ok], keys].concat())
}

#[test]
fn numbers_show_in_hex_and_with_32_bits() {
    let mut session = at_numbers(&[]);
    assert_eq!(screen(&session)[2..], ["Hue 0deg", "Bus 02A", "Clk 148.500"]);
    set(&mut session, "clock", i32::MIN);
    set(&mut session, "address", 0xBEE);
    assert_eq!(screen(&session)[3..], ["Bus BEE", "Clk -2000000.000"]);
}

#[test]
fn a_centred_bar_grows_both_ways_from_its_middle() {
    let mut session = at_numbers(&[]);
    let bars = [0, 12, -12, 5, -5].map(|balance| {
        set(&mut session, "balance", balance);
        screen(&session).remove(1)
    });
    let expected = [
        "Bal. ░░░░░░█░░░░░░ 0",
        "Bal. ░░░░░░███████ +12",
        "Bal. ███████░░░░░░ -12",
        "Bal. ░░░░░░███▌░░░ +5",
        "Bal. ░░░▐███░░░░░░ -5",
    ];
    assert_eq!(bars, expected);
}

#[test]
fn a_range_that_wraps_goes_round_at_the_arrows_but_not_at_ok() {
    let mut session = at_numbers(&[Down]);
    assert_eq!(told(&mut session, &[Left, Ok, Right, Right]), ["hue = 350", "hue = 0", "hue = 10"]);
}

#[test]
fn a_held_key_speeds_up_until_it_is_pressed_anew() {
    let mut session = at_numbers(&[Down, Down]);
    let mut hold = |repeats| {
        let before = number(&session, "address");
        session.act(|player| {
            player.key(Right);
            (0..repeats).for_each(|_| player.repeat(Right));
            player.repeat(Back);
        });
        number(&session, "address") - before
    };
    assert_eq!([hold(7), hold(12), hold(0)], [8, 8 + 4 * 2 + 4, 1]);
    assert_eq!(hold(70), 0xFFF - 0x2A - 29);
}

#[test]
fn a_design_pays_only_for_what_it_uses() {
    let [plain, product] = [monitor_menu(), product_menu()].map(|design| program(&design));
    assert_eq!([plain.tables.widths.number, product.tables.widths.number], [2, 4]);
    for feature in
        [Feature::Popups, Feature::Entry, Feature::Confirm, Feature::Moving, Feature::Hex]
    {
        assert!(product.needs.has(feature) && !plain.needs.has(feature), "{feature}");
    }
}
