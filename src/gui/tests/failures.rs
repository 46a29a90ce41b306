//! A menu that would not stand still on a board.

use eframe::egui::{Key, Modifiers};

use super::User;
use crate::design::file;
use crate::video::Failure;

#[test]
fn the_screen_names_a_failure_until_its_problem_is_allowed() {
    let design = file::parse(include_str!("../../../tests/cases/no-lock.ron")).unwrap();
    let label = Failure::UnlockedPll.label();
    let mut user = User::start_with(design);
    user.settle();
    assert!(user.sees(label) && !user.app().view.shows_ideal);
    user.click("Ideal picture");
    assert!(user.sees(label) && user.app().view.shows_ideal);

    let mut allowed = user.design().clone();
    allowed.setup_mut().allow.insert("pll-lock".parse().unwrap());
    user.open(allowed);
    user.settle();
    assert!(!user.sees(label));
}

#[test]
fn a_sync_master_rolls_in_play_too_until_it_is_a_slave() {
    let design = file::parse(include_str!("../../../tests/cases/master-over-tv.ron")).unwrap();
    let mut user = User::start_with(design);
    user.press(Modifiers::NONE, Key::F8);
    user.press(Modifiers::NONE, Key::F4);
    user.wait_for("Ideal picture");

    user.press(Modifiers::NONE, Key::F2);
    user.click("Frames");
    let drifting = Failure::SyncMaster { own_lines: true, own_frames: false };
    assert_eq!(user.app().derived.shown().failure, Some(drifting));
    user.click("Lines");
    assert!(!user.sees("Ideal picture"));
}
