//! What a key press costs: the time until it can be seen, and the memory that lets it be undone.

use std::sync::Arc;
use std::time::Duration;

use osd_designer::internals::{
    Colour, Derived, Design, Editor, Look, Motion, Notices, Path, Preferences, ViewState, samples,
};

use crate::heap::peak_bytes;
use crate::measure::{Spread, megabytes, note, once, report};
use crate::typist::{KEY_PRESSES, PAUSE, letter, return_after_a_word};

const PAGE_COUNTS: [u32; 5] = [1, 20, 200, 1000, 10_000];
const MOST_PAGES_WITH_TARGET: u32 = 1000;

pub fn run() {
    for pages in PAGE_COUNTS {
        let times = key_presses(samples::linked_menu(pages), 0);
        let figure = times.summary();
        let what = format!("Key press to picture at 640×480, pages: {pages}");
        if pages <= MOST_PAGES_WITH_TARGET {
            report(&what, figure, "2 ms", times.median() < Duration::from_millis(2));
        } else {
            note(&what, figure);
        }
    }
    structure();
    undo_memory();
}

fn structure() {
    let in_a_row = key_presses(samples::menu_of_rows(MOST_PAGES_WITH_TARGET), 1);
    let of_style = edits(
        samples::menu_of_rows(200),
        |_, _| {},
        |editor, edit| {
            editor.edit("Change style", |design| {
                let mut styles = design.menu.styles.clone();
                styles.define("body", Look::new(Colour::ALL[1 + edit % 7], Colour::Black));
                design.set_styles(styles);
            });
        },
    );
    let of_master = edits(
        samples::menu_of_rows(200),
        |_, _| {},
        |editor, edit| {
            editor.edit("Change master", |design| design.master_mut(0).width = 25 + edit as u8 % 4);
        },
    );
    for (what, times, millis) in [
        ("Key press in a row to picture, pages: 1000", in_a_row, 2),
        ("Change of a style to picture, pages: 200", of_style, 16),
        ("Change of a master to picture, pages: 200", of_master, 16),
    ] {
        let is_met = times.median() < Duration::from_millis(millis);
        report(what, times.summary(), &format!("{millis} ms"), is_met);
    }
}

/// Types on the text strip that is `rows_down` from the page's first.
fn key_presses(design: Design, rows_down: usize) -> Spread {
    let prepare = |editor: &mut Editor, press| {
        for _ in (0..rows_down).filter(|_| press == 0) {
            editor.move_caret(Motion::Down, false);
        }
        return_after_a_word(editor, press);
    };
    edits(design, prepare, |editor, press| editor.type_text(&letter(press)))
}

/// The window's own path, from an edit to the pixels of the whole screen, of which the canvas draws
/// only the rows that have changed. `prepare` is not timed.
fn edits(
    design: Design,
    prepare: impl Fn(&mut Editor, usize),
    edit: impl Fn(&mut Editor, usize),
) -> Spread {
    let mut editor = Editor::new(design);
    let mut derived = Derived::new(&editor, Arc::new(|| ()));
    let view = ViewState::default();
    let preferences = Preferences::default();
    let mut notices = Notices::default();
    editor.show_page(editor.design().pages.len() / 2);
    Spread::of((0..KEY_PRESSES).map(|press| {
        prepare(&mut editor, press);
        std::thread::sleep(PAUSE);
        derived.update(&editor, &view, &preferences, &mut notices);
        let before = derived.shown().linked.image.clone();
        let time = once(|| {
            edit(&mut editor, press);
            derived.update(&editor, &view, &preferences, &mut notices);
            let preview = &derived.shown().preview;
            preview.overlay(0, &Path::DIRECT, &preview.screen.window, preview.screen.picture)
        });
        assert!(derived.shown().linked.image != before, "the edit changes the page");
        time
    }))
}

fn undo_memory() {
    const EDITS: usize = 10_000;
    const PAGES: usize = 200;
    let design = samples::linked_menu(PAGES as u32);
    let design_bytes = peak_bytes(|| samples::linked_menu(PAGES as u32));
    let bytes = peak_bytes(|| {
        let mut editor = Editor::new(design.clone());
        for edit in 0..EDITS {
            editor.show_page(edit / (EDITS / PAGES));
            return_after_a_word(&mut editor, edit);
            editor.type_text(&letter(edit));
        }
        let steps = std::iter::from_fn(|| editor.undo_label().map(|_| editor.undo())).count();
        assert!(steps == EDITS && *editor.design() == design, "{steps} steps");
    });
    let figure =
        format!("{}; the design itself takes {}", megabytes(bytes), megabytes(design_bytes));
    report("10,000 edits on 200 pages, then all undone", figure, "200 MB", bytes < 200_000_000);
}
