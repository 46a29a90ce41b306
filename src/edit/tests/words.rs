//! Ctrl with the arrows, Backspace and Delete, and deleting a whole page.

use super::{boxed, editor, rows};
use crate::chip::Chip;
use crate::design::samples::lines;
use crate::edit::{Editor, Motion};

fn selected(editor: &Editor) -> String {
    let letters = editor.shown_letters(editor.focus().caret.row);
    letters[editor.area().columns].iter().collect()
}

#[test]
fn a_selection_grows_and_shrinks_by_words_and_changes_nothing() {
    let mut editor = editor(&boxed("one two  three"));
    editor.move_caret(Motion::End, false);
    for (motion, expected) in [
        (Motion::Left, "three"),
        (Motion::Left, "two  three"),
        (Motion::Left, "one two  three"),
        (Motion::Left, "one two  three"),
        (Motion::Right, " two  three"),
    ] {
        editor.move_by_word(motion, true);
        assert_eq!(selected(&editor), expected);
    }
    editor.move_caret(Motion::Home, false);
    editor.move_by_word(Motion::Right, false);
    editor.move_by_word(Motion::Right, true);
    assert_eq!((selected(&editor).as_str(), editor.undo_label()), (" two", None));
}

#[test]
fn a_word_is_deleted_in_one_step_and_never_takes_its_row_along() {
    let mut editor = Editor::new(Editor::starter_menu(Chip::Stv9421));
    editor.add_row();
    editor.type_text("Auto search");
    let label =
        |editor: &Editor| editor.row(editor.row_at_caret().unwrap()).label.text(0).to_owned();
    editor.delete_word(false);
    assert_eq!(label(&editor), "Auto ");
    editor.delete_word(false);
    editor.delete_word(false);
    assert_eq!(label(&editor), "");
    editor.undo();
    editor.undo();
    assert_eq!(label(&editor), "Auto search");

    let mut editor = super::editor(&boxed("one two"));
    editor.delete_word(true);
    assert_eq!(rows(&editor), ["_two___"]);
}

#[test]
fn deleting_all_leaves_nothing_of_the_page_but_its_master() {
    let mut editor = editor(&format!("{}, {}", boxed("Title"), boxed("Text")));
    editor.select_all();
    editor.delete();
    assert!(rows(&editor).is_empty());
    editor.undo();
    assert_eq!(rows(&editor), ["Title", "Text"]);

    let menu = Editor::starter_menu(Chip::Stv9421);
    let mut editor = Editor::new(menu.clone());
    editor.select_all();
    editor.backspace();
    assert_eq!(lines(editor.design(), 0, 0), lines(&menu, 0, 0)[..1]);
    assert_eq!(lines(editor.design(), 1, 0), lines(&menu, 1, 0));
}
