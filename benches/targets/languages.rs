//! How long the list of problems takes to catch up with a key press, in a design of 20 languages
//! and 8 video modes.

use std::sync::{Arc, mpsc};
use std::time::Duration;

use osd_designer::internals::{
    Derived, Editor, Motion, Notices, Preferences, ViewState, design_file,
};

use crate::measure::{Spread, once, report};
use crate::typist::{letter, return_after_a_word};

const DESIGN: &str = include_str!("../designs/twenty-languages.ron");
const KEY_PRESSES: usize = 20;
const TARGET: Duration = Duration::from_millis(50);

pub fn run() {
    let pages = 0..new_editor().design().pages.len();
    let slowest = pages.map(in_a_row).max_by_key(Spread::median).expect("there are pages");
    for (place, times) in [("a row, on the slowest page", slowest), ("a choice", in_a_choice())] {
        let what = format!("Key press to Problems, in {place}");
        report(&what, times.summary(), &format!("{TARGET:?}"), times.median() < TARGET);
    }
}

fn new_editor() -> Editor {
    Editor::new(design_file::parse(DESIGN).expect("the design is valid"))
}

/// Types on the page's first row below its title.
fn in_a_row(page: usize) -> Spread {
    let mut editor = new_editor();
    editor.show_page(page);
    editor.move_caret(Motion::Down, false);
    key_presses(editor, |editor, press| {
        return_after_a_word(editor, press);
        editor.type_text(&letter(press));
    })
}

/// Any page might show a value's choices, so all are compiled again in every language.
fn in_a_choice() -> Spread {
    key_presses(new_editor(), |editor, press| {
        editor.edit("Change choice", |design| {
            let values = design.menu_mut().values.iter_mut();
            let choice = values.flat_map(|value| &mut value.choices).next();
            choice.expect("a value has choices").set(0, letter(press));
        });
    })
}

/// Like the window, this sleeps until a task wakes it.
fn key_presses(mut editor: Editor, press_key: impl Fn(&mut Editor, usize)) -> Spread {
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
    Spread::of((0..KEY_PRESSES).map(|press| {
        let before = editor.design().clone();
        let time = once(|| {
            press_key(&mut editor, press);
            catch_up(&editor);
        });
        assert!(*editor.design() != before, "the key changes the design");
        time
    }))
}
