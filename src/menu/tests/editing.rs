//! Items that keep the keys until OK or Back: numbers to confirm, pairs, and texts to enter.

use super::playing::opened;
use super::{number, screen, told};
use crate::design::samples::{product_menu, product_menu_for_stv9410};
use crate::menu::Key::*;

#[test]
fn a_browsed_number_counts_only_after_ok() {
    let mut session = opened(&product_menu(), &[]);
    assert_eq!(told(&mut session, &[Right, Right]), [""; 0]);
    assert_eq!((screen(&session)[1].as_str(), number(&session, "output")), ("Output 1080p", 0));
    assert_eq!(told(&mut session, &[Ok]), ["output = 2", "event apply"]);
    assert_eq!(told(&mut session, &[Ok]), ["event apply"], "OK does not step such a choice");
}

#[test]
fn back_moving_on_and_a_time_out_each_restore_a_browsed_number() {
    for keys in [&[Back][..], &[Down], &[Menu, Menu], &[]] {
        let mut session = opened(&product_menu(), &[Right]);
        if keys.is_empty() {
            session.act(|player| player.tick(20_000));
            session.press(Menu);
        }
        told(&mut session, keys);
        assert_eq!((screen(&session)[1].as_str(), number(&session, "output")), ("Output 480p", 0));
    }
    let session = opened(&product_menu(), &[Right, Left, Back]);
    assert!(!session.player.is_open, "with nothing to restore, Back leaves the page");
}

#[test]
fn a_browsed_language_waits_for_ok() {
    let mut session = opened(&product_menu(), &[Up, Up, Right]);
    assert_eq!(screen(&session)[4], "Language Deutsch");
    session.press(Ok);
    assert_eq!(screen(&session)[4], "Sprache Deutsch");
}

#[test]
fn a_pair_takes_all_arrows_after_ok_or_at_once_if_it_is_alone() {
    let mut session = opened(&product_menu(), &[Down, Down]);
    let selected = session.preview().raster(0);
    session.press(Ok);
    assert!(session.preview().raster(0) != selected, "the row shows that it has the keys");
    assert_eq!(
        told(&mut session, &[Right, Down, Down]),
        ["across = 1", "upwards = -1", "upwards = -2"]
    );
    assert_eq!(
        told(&mut session, &[Back, Down, Down, Ok]),
        ["page Main closed", "page Picture opened"]
    );
    assert_eq!(told(&mut session, &[Left, Up, Up]), [""; 0]);
    assert_eq!(screen(&session)[1], "Move 49 52");
    assert_eq!(told(&mut session, &[Ok]), ["left = 49", "top = 52"]);
}

#[test]
fn the_arrows_enter_a_text_that_ok_keeps_and_back_drops() {
    for design in [product_menu(), product_menu_for_stv9410()] {
        let mut session = opened(&design, &[Down, Ok]);
        let at_first_letter = session.preview().raster(0);
        session.press(Right);
        assert!(session.preview().raster(0) != at_first_letter, "the cursor shows");
        told(&mut session, &[Up, Right, Right, Down]);
        assert_eq!(
            (screen(&session)[2].as_str(), session.player.text(1)),
            ("Name DFNé", "DEN".into())
        );
        assert_eq!(told(&mut session, &[Ok]), [r#"name = "DFNé""#]);
        assert_eq!(told(&mut session, &[Ok, Left, Up, Back]), [""; 0]);
        assert_eq!(screen(&session)[2], "Name DFNé");
    }
}

#[test]
fn a_text_shows_its_further_letters_and_a_dot_for_others() {
    let mut session = opened(&product_menu(), &[]);
    session.act(|player| player.open(4));
    assert_eq!(screen(&session)[0], "No signal Küche_1");
    session.act(|player| player.set_text(0, "5€ Maß é and more"));
    assert_eq!(screen(&session)[0], "No signal 5€ Ma. .");
}
