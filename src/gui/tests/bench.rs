//! Bytes with no design, and the timeline of a log.

use std::fs;
use std::path::PathBuf;

use super::*;
use crate::bench::Bench;
use crate::chip::{Chip, Run};
use crate::design::examples::EXAMPLES;
use crate::gui::state::{Action, Export};

/// A menu of two rows, of which firmware then marks the first in yellow on blue.
const LOG: &str = "# boot
BA 00 01 17 4F 17 6E 17 65 00 C0
BA 20 01 17 54 17 77 17 6F 00 C0
BA 40 00 64 00 00 C1 20 C1 00 00 00 00
BA F0 3F 26 30 12 81
# select
BA 00 01 16
BA 02 01 16
BA 04 01 16
";

impl User {
    fn with_log(folder: &tempfile::TempDir) -> (Self, PathBuf) {
        let path = folder.path().join("menu.i2c");
        fs::write(&path, LOG).unwrap();
        let mut user = Self::start_in(vec2(1280.0, 720.0), Host::default(), 1.0);
        user.menu("File", "Open as bytes…");
        user.enter(path.to_str().unwrap());
        user.wait_for("7 writes");
        (user, path)
    }

    fn bench(&self) -> &Bench {
        &self.app().bench.get().expect("bytes are open").bench
    }

    fn drag_over_codes(&mut self, codes: &[u16]) {
        let screen = &self.app().panels.bench.screen;
        let path: Vec<_> = codes.iter().map(|&code| screen.centre_of(code)).collect();
        self.drag(PointerButton::Primary, &path);
    }

    /// Reads the virtual board onto the Bench, in place of bytes that may be given up.
    fn open_board(&mut self) {
        self.menu("Bytes", "Open the board as bytes");
        self.wait_for_board();
        if self.sees("Discard") {
            self.click("Discard");
        }
    }
}

#[test]
fn a_row_of_a_log_is_found_recoloured_uploaded_and_saved() {
    let folder = tempfile::tempdir().unwrap();
    let (mut user, path) = User::with_log(&folder);
    let design = user.design().clone();
    user.drag_over_codes(&[0x102]);
    assert!(user.sees("descriptor 2 points to, column 2"));
    user.click("write 6");
    assert!(user.bench().now().writes == 6 && user.sees("Shows a half-drawn page"));

    assert!(user.sees("Write 6: attributes of strip 2, column 2"));

    user.click("End of the log");
    user.drag_over_codes(&[0x100, 0x102, 0x104]);
    assert!(user.sees("all 3 codes"));
    user.window.get_by_value("6  yellow").click();
    user.settle();
    user.click("4  red");
    user.upload();
    assert!(user.sees("sent and verified"));
    user.press(Modifiers::COMMAND, Key::S);
    assert_eq!(fs::read_to_string(path).unwrap(), LOG.replace(" 16\n", " 14\n"));

    user.open_board();
    assert_eq!(user.bench().now().image.word(0x104), Some(0x6514));
    assert!(*user.design() == design);
}

#[test]
fn the_timeline_is_stepped_scrubbed_and_searched() {
    let folder = tempfile::tempdir().unwrap();
    let (mut user, _) = User::with_log(&folder);
    let made = |user: &User| user.bench().now().writes;
    user.press(Modifiers::ALT, Key::ArrowLeft);
    assert_eq!(made(&user), 6);
    user.click("Previous screen");
    assert_eq!(made(&user), 4);
    let track = user.window.get_by_label("Moment of the log").rect();
    user.drag(PointerButton::Primary, &[track.center(), track.left_center()]);
    assert!(made(&user) == 0 && user.sees("The display is off"));

    user.press(Modifiers::COMMAND, Key::F);
    user.type_text("two");
    assert!(user.sees("1 of 7 writes") && user.sees("Write 2: strip 3, columns 1–3: \"Two\""));
    user.press(Modifiers::NONE, Key::Enter);
    assert_eq!((made(&user), user.app().bench.get().unwrap().cursor()), (2, 0x120));

    // A drag on the screen takes the keyboard from the search.
    user.click("End of the log");
    user.press(Modifiers::COMMAND, Key::F);
    user.drag_over_codes(&[0x120, 0x124]);
    user.type_text("1");
    assert_eq!(user.bench().now().image.word(0x120), Some(0x3117));
}

#[test]
fn hex_is_typed_pasted_and_undone_and_a_live_board_follows() {
    let folder = tempfile::tempdir().unwrap();
    let (mut user, _) = User::with_log(&folder);
    user.click("Live");
    user.wait_for_board();
    user.window.state_mut().board.log.clear();
    user.drag_over_codes(&[0x120]);
    user.press(Modifiers::NONE, Key::Escape);
    user.press(Modifiers::NONE, Key::ArrowRight);
    user.type_text("5a");
    user.wait_for_board();
    let sent: Vec<_> =
        user.app().board.log.iter().map(|(write, what)| format!("{write} {what}")).collect();
    assert_eq!(sent, ["BA 21 01 5A strip 3, column 1: \"Z\""]);

    for text in ["0x11, 0x41", "Hello"] {
        user.window.event(Event::Paste(text.into()));
        user.settle();
    }
    assert!(
        user.bench().now().image.word(0x122) == Some(0x4111) && user.sees("Nothing was pasted")
    );
    user.press(Modifiers::COMMAND, Key::Z);
    user.press(Modifiers::COMMAND, Key::Z);
    assert!(!user.bench().is_unsaved());
    user.click("Design");
    assert!(!user.app().board.is_live);
}

#[test]
fn changed_bytes_are_asked_about_before_they_are_lost() {
    let folder = tempfile::tempdir().unwrap();
    let (mut user, path) = User::with_log(&folder);
    user.type_text("32");
    user.click("Design");
    user.menu("Bytes", "Open this page as bytes");
    user.click("Cancel");
    user.press(Modifiers::COMMAND, Key::Q);
    user.click("Cancel");
    assert!(!user.app().may_close && user.bench().is_unsaved());

    user.window.state_mut().open_file_as_bytes(folder.path().join("gone.hex"), None);
    user.settle();
    user.click("Discard");
    user.wait_for("Cannot read");
    assert!(user.bench().is_unsaved());
    user.press(Modifiers::COMMAND, Key::Q);
    user.click("Save");
    assert!(user.app().may_close);
    assert_eq!(fs::read_to_string(path).unwrap(), LOG.replace("40 00 64", "40 00 32"));
}

#[test]
fn a_page_opens_with_a_first_edit_and_leaves_its_design_alone() {
    let example = EXAMPLES.iter().find(|example| example.design().chip() == Chip::Stv9410);
    let mut user = User::start_with(example.unwrap().design());
    user.settle();
    let (design, image) = (user.design().clone(), user.app().derived.shown().linked.image.clone());
    let edit = Run { address: 0x2FFA, bytes: vec![0x0F] };
    user.window.state_mut().open_as_bytes("Main", image.clone(), Some(edit));
    user.settle();
    assert!(user.sees("REGISTER AT 2FFA") && user.bench().now().image.get(0x2FFA) == Some(0x0F));
    user.press(Modifiers::COMMAND | Modifiers::SHIFT, Key::N);
    user.click("Undo");
    assert!(user.bench().now().image == image && *user.design() == design);
}

#[test]
fn a_run_has_a_timeline_that_ends_with_its_screen() {
    let scaler = EXAMPLES.iter().find(|example| example.title == "Video scaler");
    let mut user = User::start_with(scaler.unwrap().design());
    user.click("Play");
    user.wait_for("SET BY THE FIRMWARE");
    user.click("Key down");
    user.click("Open the run's timeline");
    user.wait_for(" writes");
    let headings: Vec<_> =
        user.bench().log().unwrap().iter().filter_map(|write| write.heading()).collect();
    assert!(
        headings[0].starts_with("start") && headings[headings.len() - 1].starts_with("down"),
        "{headings:?}"
    );
    assert!(user.sees("Finishes a screen"));
}

#[test]
fn a_dropped_log_can_be_taken_as_bytes() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("menu.i2c");
    fs::write(&path, LOG).unwrap();
    let mut user = User::start();
    user.window.state_mut().open_or_import(&path);
    user.wait_for("Open as bytes");
    user.click("Open as bytes");
    user.wait_for("7 writes");
    assert!(user.app().dialogs.is_empty());
}

#[test]
fn letters_typed_on_the_screen_are_marked_and_end_up_in_a_design() {
    let folder = tempfile::tempdir().unwrap();
    let (mut user, _) = User::with_log(&folder);
    user.drag_over_codes(&[0x122]);
    user.type_text("ea");
    user.type_text("m");
    assert!(user.sees("The string ends here"));
    user.wait_for("Write 2, edited: strip 3, columns 1–3: \"Tea\"");
    user.press(Modifiers::NONE, Key::ArrowUp);
    user.press(Modifiers::NONE, Key::Home);
    user.type_text("ß");
    assert!(user.sees("ROM has no") && user.app().bench.get().unwrap().cursor() == 0x100);

    user.click("Make a design of these bytes…");
    user.wait_for("Replace the design");
    user.click("Replace the design");
    assert!(user.find("Tea").is_some());
}

#[test]
fn a_warning_from_earlier_in_the_log_leads_to_its_write_and_its_byte_in_a_low_window() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("menu.i2c");
    fs::write(&path, format!("{LOG}# lose\nBA 27 01 40\n# mend\nBA 27 01 C0\nBA F3 3F 00\n"))
        .unwrap();
    let mut user = User::start_in(vec2(853.0, 466.0), Host::default(), 1.0);
    user.window.state_mut().open_file_as_bytes(path, None);
    let text = "From write 8, at 0126: The string of strip 3 runs into";
    user.wait_for(text);
    assert_eq!(user.bench().now().writes, 9);
    assert!(user.window.get_by_label("Screen of the bytes").rect().height() > 170.0);
    user.window.get_by_label_contains(text).click_accesskit();
    user.settle();
    assert!(user.bench().now().writes == 8 && user.sees("CODE AT 0126"));
    for _ in 0..2 {
        user.press(Modifiers::COMMAND, Key::PageDown);
        assert_eq!(user.bench().now().writes, 9);
    }
}

#[test]
fn the_screen_of_the_bytes_is_exported_as_a_picture() {
    let folder = tempfile::tempdir().unwrap();
    let (mut user, path) = User::with_log(&folder);
    let picture = path.with_extension("png");
    user.window.state_mut().commands.asked.push(Action::Export(Export::Picture));
    user.settle();
    user.enter(picture.to_str().unwrap());
    user.wait_for("Wrote");
    let picture = image::open(picture).unwrap().into_rgb8();
    assert!(picture.pixels().any(|pixel| pixel.0 == [255, 255, 0]), "the yellow row shows");
}
