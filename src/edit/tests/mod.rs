mod c_names;
mod choices;
mod colours;
mod copies;
mod fields;
mod layout;
mod making_structure;
mod menus;
mod outline;
mod pairs;
mod pictures;
mod popups;
mod random;
mod random_rows;
mod right_to_left;
mod rows;
mod starters;
mod steps;
mod structure;
mod styles;
mod wholeness;
mod words;

use super::*;
use crate::chip::Chip;
use crate::compile::{Compiled, View};
use crate::design::samples::{design, text};
use crate::design::{Background, Content, Mode, Strip};
use crate::preview::Preview;

pub fn editor(strips: &str) -> Editor {
    Editor::new(design(
        Chip::Stv9421,
        "registers: (horizontal_delay: 60),",
        &[&format!("Spacing(lines: 200), {strips}")],
    ))
}

/// Each text strip's letters, with `_` for a space that has a background.
pub fn rows(editor: &Editor) -> Vec<String> {
    let symbol = |cell: &Cell| match cell.content {
        Content::SPACE if cell.style.bg != Background::Clear => '_',
        Content::Letter(letter) => letter,
        _ => '#',
    };
    editor.page().texts().map(|(_, text)| text.cells.iter().map(symbol).collect()).collect()
}

pub fn boxed(text: &str) -> String {
    format!("Text(spans: [(text: {text:?}, bg: Blue)])")
}

#[test]
fn typing_anywhere_on_the_screen_moves_nothing_else() {
    let start = editor(&format!("{}, Spacing(lines: 83), {}", text("Hi"), text("Ho")));
    let raster = |editor: &Editor| {
        Preview::of_page(&Compiled::new(editor.design()), View::default()).raster(0)
    };
    let before = raster(&start);
    for row in 0..start.grid.rows.len() {
        let spot = GridPosition::new(row, [0, 3, start.grid.columns - 1][row % 3]);
        let mut editor = Editor::new(start.design().clone());
        editor.set_caret(spot);
        editor.type_text("X");
        assert_eq!(editor.cell(spot).content, Content::Letter('X'));
        assert!(
            !Compiled::new(editor.design()).problems().any(|_| true),
            "{spot:?} is on the screen"
        );

        let after = raster(&editor);
        let left = start.grid.dot_of(spot.column) as usize;
        let dots = (0..after.size().height)
            .flat_map(|line| (0..after.size().width).map(move |dot| (line, dot)));
        let changed: Vec<_> =
            dots.filter(|&(line, dot)| after.line(line)[dot] != before.line(line)[dot]).collect();
        let is_in_cell = |(line, dot): &(usize, usize)| {
            start.grid.rows[row].lines.contains(line) && (left..left + 12).contains(dot)
        };
        assert!(!changed.is_empty() && changed.iter().all(is_in_cell), "{spot:?}");
    }
}

#[test]
fn inserting_and_deleting_keep_a_box_and_its_columns() {
    let mut editor = editor(&boxed(" Tint   50 "));
    editor.insert_mode = true;
    editor.type_text("My");
    assert_eq!(rows(&editor), ["_MyTint_50_"]);
    editor.backspace();
    editor.delete();
    assert_eq!(rows(&editor), ["_Mint_50___"]);
    editor.insert_mode = false;
    editor.backspace();
    assert_eq!(rows(&editor), ["__int_50___"]);
}

#[test]
fn inserting_at_the_edge_of_the_screen_loses_no_letter() {
    let mut editor = editor(&text("AB"));
    editor.insert_mode = true;
    editor.type_text(&"x".repeat(editor.grid.columns));
    assert!(rows(&editor)[0].ends_with("xAB"));
}

#[test]
fn enter_continues_the_box_and_keeps_the_gap_below_while_the_screen_has_room() {
    let mut editor =
        editor(&format!("{}, {}, Spacing(lines: 60), {}", boxed(" A "), boxed(" B "), text("C")));
    let line_of_c = |editor: &Editor| editor.grid.layout.strips.last().unwrap().start;
    let before = line_of_c(&editor);
    editor.new_line();
    editor.type_text("x");
    assert_eq!(
        (rows(&editor), line_of_c(&editor)),
        (["_A_", "_x_", "_B_", "C"].map(String::from).into(), before + 25)
    );
    editor.move_caret(Motion::Down, false);
    editor.new_line();
    assert_eq!((rows(&editor)[3].as_str(), line_of_c(&editor)), ("___", before + 50));

    editor.set_caret(GridPosition::new(editor.grid.rows.len() - 1, 0));
    editor.type_text("last");
    let before = line_of_c(&editor);
    editor.select_strip(4);
    editor.type_text("y");
    editor.new_line();
    assert_eq!((rows(&editor).len(), line_of_c(&editor)), (7, before));
}

#[test]
fn a_gesture_undoes_in_one_step_and_a_change_of_nothing_in_none() {
    let mut editor = editor(&text("A"));
    let first = editor.design().clone();
    editor.type_text("A");
    assert_eq!(editor.undo_label(), None);
    editor.begin_gesture();
    for lines in [5, 9, 30] {
        editor.rewind_gesture();
        editor.move_page(6.0, lines);
    }
    editor.end_gesture();
    assert_eq!(
        (editor.grid.layout.strips[1].start, editor.page().horizontal_delay),
        (230, Some(62))
    );
    editor.undo();
    assert_eq!(
        (editor.design(), editor.undo_label(), editor.redo_label()),
        (&first, None, Some("Move page"))
    );
}

#[test]
fn an_edit_after_undo_leaves_nothing_to_redo() {
    let mut editor = editor(&text("A"));
    editor.type_text("B");
    editor.undo();
    assert_eq!(editor.redo_label(), Some("Typing"));
    editor.type_text("C");
    editor.redo();
    assert_eq!((rows(&editor), editor.undo_label()), (vec!["C".into()], Some("Typing")));
}

#[test]
fn the_caret_stays_with_its_letter_when_the_page_moves() {
    let mut editor = editor(&text("AB"));
    editor.move_caret(Motion::Right, false);
    editor.move_page(-40.0, -100);
    assert_eq!(editor.cell(editor.focus.caret).content, Content::Letter('B'));
}

#[test]
fn a_caret_in_any_corner_survives_smaller_pages_and_undo() {
    let mut editor =
        Editor::new(design(Chip::Stv9421, "", &[&text(&"A".repeat(70)), "", "Text(zoom: true)"]));
    for (row, column) in [(0, 0), (0, 999), (999, 0), (999, 999)] {
        for page in [1, 2] {
            editor.show_page(0);
            editor.set_caret(GridPosition { row, column });
            editor.type_text("x");
            editor.show_page(page);
            editor.delete();
            editor.undo();
            assert_eq!(editor.grid.confine(editor.focus.caret), editor.focus.caret);
        }
    }
}

#[test]
fn editing_a_duplicate_leaves_the_original_alone() {
    let mut editor = editor(&text("A"));
    editor.duplicate_page();
    editor.type_text("B");
    assert_eq!((editor.page().name.as_str(), rows(&editor)), ("1 2", vec!["B".to_owned()]));
    editor.show_page(0);
    assert_eq!(rows(&editor), ["A"]);
}

#[test]
fn removing_the_first_mode_leaves_pages_where_they_were_in_the_second() {
    let mut editor = editor(&text("A"));
    editor.edit("Add mode", |design| {
        design.setup_mut().modes.push(Mode::new("1024x768@60".parse().unwrap()));
    });
    let before = Compiled::new(editor.design()).page(0).layouts[1].clone();
    editor.remove_mode(0);
    assert_eq!(Compiled::new(editor.design()).page(0).layouts, [before]);
}

#[test]
fn a_new_design_is_centred_and_has_no_problems() {
    for &chip in <Chip as strum::VariantArray>::VARIANTS {
        let editor = Editor::new(Editor::starter(chip));
        assert_eq!(Compiled::new(editor.design()).problems().next(), None);
        let area = editor.grid.inked(editor.page()).unwrap();
        let window = editor.backend.screens[0].window;
        let margins = [
            editor.grid.dot_of(area.columns.start) - window.left,
            window.right() - editor.grid.dot_of(area.columns.end),
        ];
        assert!((margins[0] - margins[1]).abs() <= 8.0, "{chip}: {margins:?}");
    }
}

#[test]
fn doubled_characters_are_typed_and_deleted_whole() {
    use crate::design::Effect;
    let mut editor = Editor::new(design(Chip::Stv9410, "", &[&text("Hi   !")]));
    editor.select_word(GridPosition::new(0, 0));
    editor.set_effect(Effect::Wide, true);
    editor.set_effect(Effect::Tall, true);
    assert_eq!(rows(&editor), ["HHii !", "HHii"]);
    editor.select(GridPosition::new(0, 6), GridPosition::new(0, 6));
    editor.type_text("ab");
    editor.backspace();
    assert_eq!(rows(&editor), ["HHii !aa", "HHii  aa"]);
    editor.select(GridPosition::new(0, 0), GridPosition::new(1, 3));
    editor.set_effect(Effect::Wide, false);
    assert_eq!(rows(&editor), ["Hi !aa", "Hi    aa"]);
}
