//! From text in a frame to items, labels, fields and pages.

use super::layout::{select, spot};
use super::*;
use crate::design::PageState;
use crate::design::menu::{Action, Drive, Justify, Phrase, Slot, Value};

fn page_of(lines: &[&str]) -> Editor {
    editor(&lines.iter().map(|line| boxed(line)).collect::<Vec<_>>().join(", "))
}

/// Each text strip as the screen shows it, with its labels and fields filled in.
fn shown(editor: &Editor) -> Vec<String> {
    let mut design = editor.design.clone();
    let page_state = PageState { language: editor.language, ..PageState::default() };
    design.pages = vec![design.resolve(&design.pages[editor.page_index()], &page_state)];
    rows(&Editor::new(design))
}

fn actions(page: &Page) -> Vec<Action> {
    page.items.iter().map(|item| item.action.clone()).collect()
}

#[test]
fn enter_fills_a_frame_row_by_row_and_then_makes_it_grow() {
    let mut editor = page_of(&["┌────┐", "│    │", "│    │", "└────┘"]);
    editor.set_caret(spot(&editor, 1, 2));
    editor.type_text("a");
    for word in ["b", "cd"] {
        editor.new_line();
        editor.type_text(word);
    }
    assert_eq!(rows(&editor), ["┌────┐", "│_a__│", "│_b__│", "│_cd_│", "└────┘"]);
    editor.move_caret(Motion::Home, false);
    assert_eq!(editor.focus.caret, spot(&editor, 3, 2));
    editor.move_caret(Motion::End, false);
    assert_eq!(editor.focus.caret, spot(&editor, 3, 4));
}

#[test]
fn undoing_enter_puts_the_caret_back() {
    let mut editor = page_of(&[" Tint "]);
    editor.move_caret(Motion::End, false);
    let before = editor.focus;
    editor.new_line();
    editor.undo();
    assert_eq!(editor.focus, before);
}

#[test]
fn items_leave_out_the_frame_and_blank_rows_and_do_what_they_say() {
    let mut editor = page_of(&["┌────┐", "│Tint│", "│    │", "│Back│", "│Exit│", "└────┘"]);
    editor.select_all();
    editor.make_items();
    assert_eq!(actions(editor.page()), [Action::Event("Tint".into()), Action::Back, Action::Close]);
    let items_across: Vec<_> =
        (0..6).map(|column| editor.cell(spot(&editor, 1, column)).style.item).collect();
    assert_eq!(items_across, [None, Some(0), Some(0), Some(0), Some(0), None]);
    assert_eq!(editor.item(), Some(0));
}

#[test]
fn an_item_gets_a_page_in_the_same_frame_in_one_step() {
    let mut editor = page_of(&["│Tint │", "│Sound│", "│Exit │"]);
    editor.select_all();
    editor.make_items();
    let before = editor.design.clone();
    editor.make_pages_for_items();
    let names: Vec<_> = editor.design.pages[1..].iter().map(|page| page.name.as_str()).collect();
    assert_eq!(names, ["Tint", "Sound"]);
    assert_eq!(rows(&editor), ["│Tint_│", "│_____│", "│_____│"]);
    let links = [Action::Open("Tint".into()), Action::Open("Sound".into()), Action::Close];
    assert_eq!(actions(&editor.design.pages[0]), links);
    editor.undo();
    assert!(editor.design == before);
}

#[test]
fn a_field_keeps_its_number_and_its_item_adjusts_it() {
    let mut editor = page_of(&["│Tint  120│"]);
    editor.make_items();
    editor.set_caret(spot(&editor, 0, 8));
    editor.make_field(FieldKind::Number);
    assert_eq!(shown(&editor), ["│Tint__120│"]);
    assert_eq!(actions(editor.page()), [Action::Adjust("tint".into())]);
}

#[test]
fn a_field_made_on_a_blank_takes_its_usual_width_or_the_room_there_is() {
    for (readout, width) in [(FieldKind::Number, 3), (FieldKind::Bar, 5)] {
        let mut editor = page_of(&["│Tint      │"]);
        editor.set_caret(spot(&editor, 0, 6));
        editor.make_field(readout);
        assert_eq!(editor.design.menu.slots[0].width, width);
    }
}

#[test]
fn a_drawn_slider_becomes_a_bar_between_its_ends() {
    let mut editor = page_of(&["│      │"]);
    editor.draw_slider(&Area::spanning(spot(&editor, 0, 1), spot(&editor, 0, 6)));
    editor.set_caret(spot(&editor, 0, 3));
    editor.make_field(FieldKind::Bar);
    let slot = &editor.design.menu.slots[0];
    assert_eq!((slot.name.as_str(), slot.width), ("1", 4));
    assert!(editor.shows_library_glyph(spot(&editor, 0, 6), "bar-right"));
}

#[test]
fn making_labels_changes_nothing_on_the_screen() {
    let mut editor = page_of(&[
        "┌───────┐",
        "│   Tint│",
        "│ Hue   │",
        "    Mid  ",
        "   Mid   ",
        "    Even ",
        "   Even  ",
    ]);
    editor.set_caret(spot(&editor, 1, 1));
    let icon = editor.ensure_library_glyph("brightness").unwrap();
    editor.place_glyph(icon);
    let before = rows(&editor);
    editor.select_all();
    editor.make_labels();
    assert_eq!((editor.design.menu.slots.len(), shown(&editor)), (6, before));
}

#[test]
fn a_label_made_at_the_caret_takes_all_its_words_and_the_room_after_them() {
    let mut editor = page_of(&[" Scan lines    50 "]);
    editor.set_caret(spot(&editor, 0, 8));
    editor.make_labels();
    let slot = &editor.design.menu.slots[0];
    assert_eq!((slot.name.as_str(), slot.width), ("scan lines", 13));
}

#[test]
fn typing_in_a_label_changes_only_the_language_that_is_shown() {
    let mut editor = page_of(&[" Colour   "]);
    editor.make_labels();
    editor.add_language();
    editor.language = 1;
    editor.type_text("Farbee");
    editor.backspace();
    assert_eq!(shown(&editor), ["_Farbe____"]);
    editor.language = 0;
    assert_eq!(shown(&editor), ["_Colour___"]);

    editor.set_slot(0, Slot { justify: Justify::Centre, ..editor.design.menu.slots[0].clone() });
    select(&mut editor, (0, 1), (0, 8));
    editor.type_text("A hue");
    assert_eq!(shown(&editor), ["__A_hue___"]);
}

#[test]
fn a_value_that_chooses_the_language_follows_the_languages() {
    let mut editor = page_of(&["A"]);
    editor.add_language();
    editor.add_value("language");
    editor.set_value(
        0,
        Value { drives: Some(Drive::Language), ..editor.design.menu.values[0].clone() },
    );
    editor.add_language();
    editor.rename_language(2, "Deutsch");
    editor.remove_language(0);
    let choices: Vec<_> =
        editor.design.menu.values[0].choices.iter().map(|choice| choice.text(1)).collect();
    assert_eq!(choices, ["Language 2", "Deutsch"]);
}

#[test]
fn the_translated_name_of_a_language_outlives_changes_to_the_languages() {
    let mut editor = page_of(&["A"]);
    editor.add_value("language");
    editor.edit("Languages", |design| {
        let menu = design.menu_mut();
        menu.languages = vec!["English".into(), "Deutsch".into()];
        menu.values[0].drives = Some(Drive::Language);
        menu.values[0].choices =
            vec![Phrase(vec!["English".into(), "Englisch".into()]), Phrase(vec!["Deutsch".into()])];
    });
    let offered_in = |editor: &Editor, language| -> Vec<String> {
        let choices = &editor.design.menu.values[0].choices;
        choices.iter().map(|choice| choice.text(language).into()).collect()
    };
    editor.add_language();
    editor.rename_language(0, "British");
    assert_eq!(offered_in(&editor, 0), ["British", "Deutsch", "Language 3"]);
    assert_eq!(offered_in(&editor, 1), ["Englisch", "Deutsch", "Language 3"]);
    editor.remove_language(2);
    assert_eq!(offered_in(&editor, 1), ["Englisch", "Deutsch"]);
    editor.remove_language(0);
    assert_eq!(offered_in(&editor, 0), ["Deutsch"]);
}

#[test]
fn finding_and_replacing_reach_into_labels() {
    let mut editor = page_of(&["Red hue  ", "  Hue hue", "hue      "]);
    select(&mut editor, (0, 0), (1, 8));
    editor.make_labels();
    let query = Query { text: "hue".into(), matches_case: false };
    assert_eq!(editor.matches(&query), [(0, 1, 4), (0, 2, 2), (0, 2, 6), (0, 3, 0)]);
    editor.set_caret(spot(&editor, 0, 0));
    editor.find_next(&query);
    editor.replace_next(&query, "tint");
    editor.replace_all(&query, "x");
    assert_eq!(shown(&editor), ["Red_tint_", "______x_x", "x________"]);
}
