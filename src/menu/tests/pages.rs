//! Pop-ups, what the firmware learns of pages, and a bus that fails.

use super::playing::{assert_same_as_fresh_upload, opened};
use super::{monitor_menu, number, screen, set, told};
use crate::design::menu::ItemState;
use crate::design::samples::product_menu;
use crate::menu::Key::*;
use crate::menu::{Notice, Output, Player, Press};

const VOLUME: usize = 3;
const NO_SIGNAL: usize = 4;

fn notices(press: &Press) -> Vec<Notice> {
    let notice = |output: &Output| if let Output::Notice(own) = *output { Some(own) } else { None };
    press.outputs.iter().filter_map(notice).collect()
}

#[test]
fn after_a_popup_the_menu_is_as_it_was() {
    let endings: [fn(&mut Player); 4] = [
        |player| player.tick(3000),
        |player| player.close(),
        |player| player.key(Back),
        |player| player.key(Menu),
    ];
    for end in endings {
        let mut session = opened(&product_menu(), &[Down, Down, Down, Down, Ok, Left]);
        let before = (session.player.item(), session.preview().raster(0));
        for _ in 0..20 {
            session.act(|player| player.open(VOLUME));
        }
        session.act(end);
        assert!((session.player.item(), session.preview().raster(0)) == before);
        assert_eq!(told(&mut session, &[Ok, Back])[0], "left = 49");
        assert_eq!(session.player.page(), Some(0));
    }
}

#[test]
fn a_popup_over_a_closed_menu_leaves_it_closed() {
    let mut session = opened(&product_menu(), &[Up, Up, Up, Ok, Menu]);
    session.act(|player| player.open(VOLUME));
    let press = session.act(|player| player.tick(3000));
    assert_eq!((notices(&press), session.player.page()), (vec![Notice::TimedOut(VOLUME)], None));
    assert_eq!(session.player.item(), None);
}

#[test]
fn a_popup_without_a_time_out_waits_below_others() {
    let mut session = opened(&product_menu(), &[]);
    for page in [VOLUME, NO_SIGNAL, VOLUME, NO_SIGNAL, VOLUME] {
        session.act(|player| player.open(page));
    }
    let press = session.act(|player| player.tick(3000));
    assert_eq!(notices(&press), [Notice::TimedOut(VOLUME), Notice::Opened(NO_SIGNAL)]);
    assert_eq!(told(&mut session, &[Ok]), ["page No signal closed", "page Main opened"]);
}

#[test]
fn a_number_out_of_range_changes_nothing() {
    let mut session = opened(&monitor_menu(), &[Ok]);
    let press = session.act(|player| {
        player.open(999);
        player.set_mode(3);
        player.set_language(3);
        player.set_value(14, 1);
        player.set_text(2, "x");
        player.set_item(999, ItemState::Hidden);
        player.set_item(8, ItemState::Selected);
    });
    assert_eq!(press.outputs, []);
    session.press(Back);
    assert_eq!(session.player.page(), Some(0));
}

#[test]
fn setting_the_language_sets_the_value_that_chooses_it() {
    let mut session = opened(&product_menu(), &[Up, Up]);
    let press = session.act(|player| player.set_language(1));
    assert_eq!(
        (screen(&session)[4].as_str(), number(&session, "language")),
        ("Sprache Deutsch", 1)
    );
    assert!(press.outputs.iter().all(|output| session.describe(output).is_none()));
}

#[test]
fn a_failing_bus_is_tried_once_a_second_and_at_each_change() {
    let mut session = opened(&monitor_menu(), &[Ok]);
    let fail_twice = |player: &mut Player| {
        player.fails_writes = true;
        player.key(Down);
        player.tick(0);
        player.fails_writes = false;
    };
    session.act(fail_twice);
    assert_eq!(set(&mut session, "contrast", 60).outputs, []);
    assert_eq!(session.act(|player| player.tick(999)).outputs, []);
    session.act(|player| player.tick(1));
    assert_same_as_fresh_upload(&session);

    session.act(fail_twice);
    set(&mut session, "contrast", 61);
    assert_same_as_fresh_upload(&session);
}
