//! How long the list of problems takes to catch up with a key press, in a design of many languages.

use std::sync::{Arc, mpsc};
use std::time::Duration;

use osd_designer::internals::{
    Derived, Editor, Motion, Notices, Preferences, ViewState, design_file,
};

use crate::measure::{Spread, once, report};
use crate::typist::{letter, return_after_a_word};

const DESIGN: &str = include_str!("../designs/twenty-languages.ron");
const PRESSES_ON_A_PAGE: usize = 20;
const TARGET: Duration = Duration::from_millis(50);

pub fn run() {
    let pages = 0..new_editor().design().pages.len();
    let slowest = pages.map(key_presses).max_by_key(Spread::median).expect("there are pages");
    report(
        "Key press to Problems, 20 languages and 8 modes",
        format!("on the slowest page: {}", slowest.summary()),
        &format!("{TARGET:?}"),
        slowest.median() < TARGET,
    );
}

fn new_editor() -> Editor {
    Editor::new(design_file::parse(DESIGN).expect("the design is valid"))
}

/// Types on the page's first row below its title. Like the window, this sleeps until a task wakes it.
fn key_presses(page: usize) -> Spread {
    let mut editor = new_editor();
    editor.show_page(page);
    editor.move_caret(Motion::Down, false);
    let (wake, woken) = mpsc::channel();
    let mut derived = Derived::new(&editor, Arc::new(move || _ = wake.send(())));
    let view = ViewState::default();
    let preferences = Preferences::default();
    let mut notices = Notices::default();
    let mut catch_up = |editor: &Editor| {
        derived.update(editor, &view, &preferences, &mut notices);
        while derived.readiness().is_pending() {
            woken.recv().expect("a task is at work");
            derived.update(editor, &view, &preferences, &mut notices);
        }
        // An error would have ended the wait early.
        assert_eq!(derived.problems().find(|(_, problem)| problem.is_error()), None);
    };
    catch_up(&editor);
    Spread::of((0..PRESSES_ON_A_PAGE).map(|press| {
        return_after_a_word(&mut editor, press);
        let before = editor.design().clone();
        let time = once(|| {
            editor.type_text(&letter(press));
            catch_up(&editor);
        });
        assert!(*editor.design() != before, "the key changes page {page}");
        time
    }))
}
