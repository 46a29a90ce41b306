//! Rows that take all four arrows: for two values, or for a text.

use super::wholeness::{assert_sound, value_names};
use super::*;
use crate::design::expand::RowPlace;
use crate::design::menu::{Action, Drive, Value};
use crate::design::samples::lines;

fn with_row(chip: Chip, kind: RowKind, label: &str) -> Editor {
    let mut editor = Editor::new(Design::empty(chip));
    editor.add_row_of(kind);
    editor.type_text(label);
    assert_eq!(editor.row_kind(RowPlace::row(0)), kind);
    editor
}

fn action(editor: &Editor, row: usize) -> Action {
    editor.row(RowPlace::row(row)).action.clone().unwrap()
}

#[test]
fn both_values_are_made_renamed_copied_counted_and_deleted_with_their_row() {
    let mut editor = with_row(Chip::Stv9421, RowKind::Pair, "Move");
    assert_eq!(value_names(&editor), ["Move X", "Move Y"]);
    editor.duplicate_row(RowPlace::row(0));
    editor.type_text("Size");
    assert_eq!(action(&editor, 1), Action::AdjustPair("Size X".into(), "Size Y".into()));
    editor.set_value(1, Value::new("up".into()));
    assert_eq!(action(&editor, 0), Action::AdjustPair("Move X".into(), "up".into()));
    assert_eq!(editor.use_count_of_value("up"), 1);
    editor.remove_row(RowPlace::row(1));
    assert_eq!(value_names(&editor), ["Move X", "up"]);
    editor.duplicate_page();
    assert_eq!(action(&editor, 0), Action::AdjustPair("Move X 2".into(), "up 2".into()));
    editor.set_row_kind(RowPlace::row(0), RowKind::Back);
    assert_eq!(value_names(&editor), ["Move X", "up"]);
    assert_sound(&editor);
}

#[test]
fn a_menu_has_one_position_however_many_rows_move_it() {
    let mut editor = with_row(Chip::Stv9421, RowKind::MenuPosition, "Menu");
    editor.add_row_of(RowKind::MenuPosition);
    editor.duplicate_page();
    let drives = Vec::from_iter(editor.design.menu.values.iter().map(|value| value.drives));
    assert_eq!(drives, [Some(Drive::MenuX), Some(Drive::MenuY)]);
    assert_eq!(editor.use_count_of_value("Menu Y"), 4);
    assert_sound(&editor);
}

#[test]
fn a_read_out_keeps_its_sample_and_its_letters_when_it_becomes_a_text_to_enter() {
    let mut editor = with_row(Chip::Stv9421, RowKind::ReadOut, "Name");
    let place = RowPlace::row(0);
    let mut row = editor.row(place).clone();
    row.letters = "Ä".into();
    editor.set_row(place, row);
    editor.set_row_kind(place, RowKind::TextToEnter);
    assert!(lines(editor.design(), 0, 0)[1].contains("0000") && editor.row(place).letters == "Ä");
    editor.set_row_kind(place, RowKind::Back);
    assert_eq!(editor.row(place).letters, "");
}

#[test]
fn another_chip_says_which_values_no_longer_drive_it() {
    let mut editor = with_row(Chip::Stv9410, RowKind::Pair, "A");
    for (index, drive) in [Drive::Reveal, Drive::MenuY].into_iter().enumerate() {
        let old = editor.design.menu.values[index].clone();
        editor.set_value(index, Value { drives: Some(drive), ..old });
    }
    let Conversion { design, losses } = Conversion::new(editor.design(), Chip::Stv9421);
    let drives = Vec::from_iter(design.menu.values.iter().map(|value| value.drives));
    assert_eq!(drives, [None, Some(Drive::MenuY)]);
    assert!(losses.last().unwrap().ends_with(r#"nothing follows "A X" any more."#), "{losses:?}");
}
