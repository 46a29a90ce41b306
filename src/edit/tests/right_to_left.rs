//! Editing in a language that is read from the right. Capitals stand for Hebrew letters.

use super::*;
use crate::design::expand::RowPlace;
use crate::design::file;
use crate::design::samples::{HEBREW_MENU, hebrew, lines};

const FIRST_ROW: RowPlace = RowPlace { strip: 0, icon: None };

fn on_first_label(text: &str) -> Editor {
    let mut editor = Editor::new(file::parse(HEBREW_MENU).unwrap());
    editor.language = 1;
    editor.inserts_in_words = false;
    editor.set_wording(Wording::Label(FIRST_ROW), &hebrew(text));
    editor.go_to_row(FIRST_ROW);
    editor
}

/// The column of the strip in which the caret shows.
fn shown_caret(editor: &Editor) -> usize {
    editor.grid.shown_spot(&editor.screen_order(), editor.focus.caret).column - editor.grid.origin
}

#[test]
fn typing_goes_leftwards_and_is_stored_in_reading_order() {
    let mut editor = on_first_label("A");
    assert_eq!(shown_caret(&editor), 20);
    editor.type_text(&hebrew("BC 12 DE"));
    editor.backspace();
    assert_eq!(editor.row(FIRST_ROW).label.0, ["Volume".into(), hebrew("BC 12 D")]);
    assert_eq!(lines(editor.design(), 0, 1)[1], hebrew("  -12         D 12 CB "));
    assert_eq!(shown_caret(&editor), 13);
}

#[test]
fn the_arrows_move_as_they_point_and_an_edit_keeps_the_other_letters_points() {
    let mut editor = on_first_label("A\u{5B8}B 12");
    for column in (16..20).rev() {
        editor.move_caret(Motion::Left, false);
        assert_eq!(shown_caret(&editor), column);
    }
    editor.type_text("7");
    assert_eq!(editor.row(FIRST_ROW).label.text(1), hebrew("A\u{5B8}B 72"));
}

#[test]
fn the_direction_follows_a_language_that_is_renamed_or_removed() {
    let mut editor = on_first_label("A");
    editor.rename_language(1, "Ivrit");
    editor.set_right_to_left(0, true);
    assert_eq!(editor.design.menu.right_to_left, ["Ivrit", "English"]);
    editor.remove_language(0);
    assert_eq!(editor.design.menu.right_to_left, ["Ivrit"]);
    editor.set_right_to_left(0, false);
    assert!(!editor.design.menu.is_right_to_left(0));
}
