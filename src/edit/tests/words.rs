//! Typing, moving, deleting, undoing and translating by words, and deleting a whole page.

use super::{boxed, editor, rows};
use crate::chip::Chip;
use crate::design::samples::lines;
use crate::design::{Background, Content, TextPlace};
use crate::edit::{Editor, GridPosition, Motion};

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

#[test]
fn each_typed_word_is_one_step_to_undo() {
    let mut editor = editor(&boxed("x"));
    editor.rename_page("Before");
    // The first key changes nothing, and must not tie its word to the renaming.
    for letter in "xyz ab".chars() {
        editor.type_key(Content::Letter(letter));
    }
    editor.move_caret(Motion::Home, false);
    editor.type_key(Content::Letter('Q'));
    for expected in ["xyz_ab", "xyz_", "x"] {
        editor.undo();
        assert_eq!(rows(&editor), [expected]);
    }
    assert_eq!(editor.page().name, "Before");
}

#[test]
fn typing_in_a_title_inserts_and_a_colour_there_is_the_whole_bars() {
    let mut editor = Editor::new(Editor::starter_menu(Chip::Stv9421));
    editor.type_text("My ");
    assert_eq!(lines(editor.design(), 0, 0)[0].trim(), "My Menu");
    editor.restyle("Background", |style| style.bg = Background::Red);
    let (_, bar) = editor.page().texts().next().unwrap();
    assert!(bar.cells.len() == 26 && bar.cells.iter().all(|cell| cell.style.bg == Background::Red));
}

#[test]
fn typing_below_a_list_that_scrolls_is_refused_with_a_remedy() {
    let mut editor = Editor::new(Editor::starter_menu(Chip::Stv9421));
    editor.add_row();
    let before = editor.design().clone();
    editor.set_caret(GridPosition::new(editor.grid().rows.len() - 1, editor.grid().origin));
    editor.type_text("a");
    assert!(*editor.design() == before && editor.take_refusal().unwrap().cause.contains("footer"));
}

#[test]
fn a_translation_serves_for_the_same_words_where_they_have_none() {
    let mut editor = Editor::new(Editor::starter_menu(Chip::Stv9421));
    editor.add_language();
    let is_back = |&place: &TextPlace| editor.design().phrase_at(place).unwrap().text(0) == "Back";
    let backs: Vec<_> = editor.design().text_places().into_iter().filter(is_back).collect();
    editor.translate(backs[0], 1, "Zurück");
    editor.translate(backs[0], 1, "Ende");
    let texts = backs.iter().map(|&own| editor.design().phrase_at(own).unwrap().text(1).to_owned());
    assert_eq!(texts.collect::<Vec<_>>(), ["Ende", "Zurück"]);
}
