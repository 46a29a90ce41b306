//! What differs between desktops, and how the window ends when the system says so.

use std::fs;
use std::sync::atomic::Ordering;

use eframe::egui::os::OperatingSystem;
use eframe::egui::{ViewportEvent, ViewportId};

use super::safety::saved_user;
use super::*;
use crate::gui::state::RecoveryCopy;

#[test]
fn a_mac_is_shown_none_of_a_pcs_keys() {
    let mut user = User::start();
    user.press(Modifiers::SHIFT, Key::F1);
    assert!(user.sees("Ctrl+wheel") && user.sees("Alt+click") && user.sees("Ctrl+S"));
    user.window.ctx.set_os(OperatingSystem::Mac);
    user.settle();
    assert!(user.sees("wheel") && !user.sees("Ctrl") && !user.sees("Alt"));
}

#[test]
fn a_recovery_copy_that_cannot_be_kept_is_said_at_the_first_change() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("recovery"), "a file in the folder's place").unwrap();
    let host = Host { data_folder: Some(folder.path().into()), ..Host::default() };
    let mut user = User::start_on(host, 1.0);
    assert!(!user.sees("no recovery copy"));
    user.type_text("X");
    assert!(user.sees("There is no recovery copy of your work: cannot write"));
}

#[test]
fn a_signal_closes_the_window_without_a_question_and_keeps_the_work() {
    for is_signal in [false, true] {
        let folder = tempfile::tempdir().unwrap();
        let (mut user, _) = saved_user(&folder);
        user.type_text("X");
        user.app().host.is_interrupted.store(is_signal, Ordering::Relaxed);
        let window = user.window.input_mut().viewports.entry(ViewportId::ROOT).or_default();
        window.events.push(ViewportEvent::Close);
        user.settle();
        assert_eq!(user.sees("Save the changes"), !is_signal);
        drop(user);
        assert_eq!(RecoveryCopy::orphans(folder.path()).len(), 1);
    }
}

#[test]
fn each_system_has_its_own_keys_for_words_and_for_moving_the_selection() {
    for (os, by_words, nudging) in [
        (OperatingSystem::Mac, Modifiers::ALT, Modifiers::ALT | Modifiers::COMMAND),
        (OperatingSystem::Windows, Modifiers::COMMAND, Modifiers::ALT),
    ] {
        let mut user = User::start();
        user.window.ctx.set_os(os);
        let word = user.find("VGA").unwrap();
        user.press(Modifiers::NONE, Key::End);
        user.press(by_words | Modifiers::SHIFT, Key::ArrowLeft);
        assert_eq!(user.editor().area().columns, word.column..word.column + 3, "{os:?}");
        user.press(nudging, Key::ArrowLeft);
        assert_eq!(user.find("VGA").unwrap().column, word.column - 1, "{os:?}");
    }
}
