//! What becomes of the names that a design chooses for C.

use super::wholeness::{Setting, assert_sound, click, pages};
use super::*;
use crate::design::expand::RowPlace;
use crate::design::file;

const ROWS: &str = r#"Row(label: "Gain", action: Adjust("gain"), c_name: "ROW"),
    Row(label: "Name", action: Enter, letters: "Ä", c_name: "TEXT")"#;

fn editor() -> Editor {
    let head = r#"values: [(name: "gain", c_name: "VALUE")],"#;
    let mut editor = pages(Setting::Master, head, &[("", ROWS)]);
    editor.edit_page("Change page", |page| page.c_name = Some("PAGE".into()));
    editor
}

/// How often the file has each of the names.
fn counts(editor: &Editor) -> [usize; 4] {
    assert_sound(editor);
    let saved = file::to_text(editor.design());
    ["PAGE", "ROW", "TEXT", "VALUE"].map(|name| saved.matches(&format!("\"{name}\"")).count())
}

#[test]
fn no_copy_has_one() {
    let mut editor = editor();
    editor.duplicate_row(RowPlace::row(1));
    editor.duplicate_row(RowPlace::row(0));
    click(&mut editor, 0, 2);
    let clip = editor.copy();
    editor.paste(&clip);
    editor.duplicate_page();
    assert_eq!((counts(&editor), editor.row_places().len()), ([1; 4], 6));

    let mut other = pages(Setting::Master, "", &[("", r#"Row(label: "x")"#)]);
    other.paste(&clip);
    assert_eq!((counts(&other), other.design.menu.values.len()), ([0; 4], 1));
}

#[test]
fn what_is_cut_keeps_its_own_unless_the_cut_was_undone() {
    for is_undone in [false, true] {
        let mut editor = editor();
        click(&mut editor, 1, 2);
        let clip = editor.cut();
        if is_undone {
            editor.undo();
        }
        editor.paste(&clip);
        assert_eq!(counts(&editor), [1; 4]);
    }
}

#[test]
fn imported_pages_keep_those_that_are_free() {
    let mut other = pages(Setting::Master, "", &[("", r#"Row(label: "x")"#)]);
    for _ in 0..2 {
        other.add_pages("Import", editor().design());
        assert_eq!(counts(&other), [1; 4]);
    }
}

#[test]
fn a_detached_row_gives_its_own_to_its_item_and_its_text() {
    let mut editor = editor();
    editor.detach_page();
    assert_eq!(counts(&editor), [1, 1, 2, 1]);
    assert!(file::to_text(editor.design()).contains(r#"letters: "Ä""#));
}
