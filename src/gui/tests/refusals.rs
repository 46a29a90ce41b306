//! Nothing of a design goes to a chip while any of its languages has an error.

use super::*;
use crate::chip::Chip;
use crate::design::TextPlace;
use crate::design::samples;
use crate::export::CodeLanguage;
use crate::gui::state::{Action, Export, Tab, Transfer};

/// No font has this letter.
const RUNE: &str = "ᚠ";

/// A user who has just opened a design whose second language has `word`. No frame has been drawn
/// since, so that language is yet to be checked.
fn with_translation(word: &str) -> User {
    let head = format!(
        r#"languages: ["English", "Other"],
        slots: [(name: "word", width: 4, shows: Label(["Yes", "{word}"]))],"#
    );
    let strips = format!("Spacing(lines: 200), {}", samples::text("{=word}"));
    User::start_with(samples::design(Chip::Stv9421, &head, &[&strips]))
}

impl User {
    fn perform(&mut self, action: Action) {
        self.window.state_mut().commands.asked.push(action);
        self.window.step();
    }

    fn has_used_the_board(&mut self) -> bool {
        self.wait_for_board();
        self.app().board.last.is_some()
    }
}

#[test]
fn a_transfer_waits_for_the_other_languages_and_is_refused_if_one_has_an_error() {
    for transfer in [Transfer::Upload, Transfer::Compare] {
        for (word, is_sound) in [("Oui", true), (RUNE, false)] {
            let mut user = with_translation(word);
            // The transfer is due in the very frame that starts the check.
            user.window.state_mut().board.queue(transfer);
            assert_eq!(user.has_used_the_board(), is_sound, "{transfer:?}, {word}");
            assert_eq!(user.sees("Nothing was sent"), !is_sound, "{transfer:?}, {word}");
        }
    }
}

#[test]
fn live_mode_waits_until_every_language_is_mended() {
    let mut user = with_translation(RUNE);
    user.window.state_mut().board.set_live(true);
    user.window.state_mut().preferences.tab = Some(Tab::Problems);
    user.wait_for("in Other, page");
    assert!(!user.has_used_the_board() && !user.sees("Nothing was sent"));

    user.window.state_mut().document.editor.translate(TextPlace::Label { slot: 0 }, 1, "Oui");
    user.wait_for("sent and verified");
}

#[test]
fn an_error_in_another_language_disables_whatever_is_meant_for_a_chip() {
    let mut user = with_translation(RUNE);
    user.press(Modifiers::NONE, Key::F6);
    user.wait_for("in Other, page");
    let blocker = |action| user.app().commands.state(action).blocker;
    let exports = [Export::Image, Export::Code(CodeLanguage::C), Export::Firmware];
    for action in exports.map(Action::Export).into_iter().chain([Action::Upload, Action::Compare]) {
        assert_eq!(blocker(action), Some("Mend the errors under Problems first"), "{action:?}");
    }
    assert_eq!(blocker(Action::Export(Export::Picture)), None);
}

#[test]
fn an_export_that_was_asked_for_before_the_check_ended_writes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    for export in [Export::Image, Export::Code(CodeLanguage::Rust), Export::Firmware] {
        let mut user = with_translation(RUNE);
        user.perform(Action::Export(export));
        user.settle();
        user.enter(folder.path().join("osd_menu").to_str().unwrap());
        user.wait_for("There is 1 error");
    }
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}

#[test]
fn play_stops_driving_the_board_once_another_language_has_an_error() {
    let mut user = with_translation("Oui");
    user.press(Modifiers::NONE, Key::F4);
    user.wait_for("SET BY THE FIRMWARE");
    user.click("Drive the board too");
    assert!(user.has_used_the_board());

    let app = user.window.state_mut();
    app.board.last = None;
    app.document.editor.translate(TextPlace::Label { slot: 0 }, 1, RUNE);
    user.wait_for("The menu cannot run yet");
    user.press(Modifiers::NONE, Key::M);
    assert!(!user.has_used_the_board());
}
