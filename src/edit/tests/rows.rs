//! Typing into rows, and adding, changing, copying and moving them.

use strum::VariantArray;

use crate::chip::Chip;
use crate::compile::Compiled;
use crate::design::expand::RowPlace;
use crate::design::menu::Action;
use crate::design::samples::lines;
use crate::design::{Design, file};
use crate::edit::{Border, Editor, GridPosition, Margin, Motion, RowKind, Wording};

const CHIPS: [Chip; 2] = [Chip::Stv9421, Chip::Stv9410];

/// A page with a new master and one row.
fn editor(chip: Chip, label: &str, kind: RowKind) -> Editor {
    let mut editor = Editor::new(Design::empty(chip));
    editor.add_row_of(kind);
    editor.type_text(label);
    editor
}

fn labels(editor: &Editor) -> Vec<&str> {
    editor.source_page().rows().map(|row| row.label.text(editor.language)).collect()
}

fn value_names(editor: &Editor) -> Vec<&str> {
    editor.design().menu.values.iter().map(|value| &*value.name).collect()
}

pub fn assert_sound(editor: &Editor) {
    let compiled = Compiled::new(editor.design());
    let problems: Vec<_> = compiled.problems().collect();
    assert!(problems.is_empty(), "{}: {problems:#?}", editor.design().chip());
    assert_eq!(
        file::parse(&file::to_text(editor.design())).unwrap().pages.len(),
        editor.design().pages.len()
    );
}

#[test]
fn names_follow_the_first_typing_of_a_label_and_no_later_one() {
    for chip in CHIPS {
        let mut editor = editor(chip, "Volme", RowKind::Setting);
        editor.move_caret(Motion::Left, false);
        editor.move_caret(Motion::Left, false);
        editor.type_text("u");
        editor.new_line();
        editor.type_text("Volume");
        assert_eq!(value_names(&editor), ["Volume", "Volume 2"]);

        editor.go_to_row(RowPlace::row(0));
        editor.move_caret(Motion::End, false);
        editor.type_text(" left");
        assert_eq!(labels(&editor), ["Volume left", "Volume"]);
        assert_eq!(editor.row(RowPlace::row(0)).name, "Volume");
        assert_eq!(value_names(&editor), ["Volume", "Volume 2"]);
        assert!(!editor.take_drawn_on_row());
        assert_sound(&editor);
    }
}

#[test]
fn a_label_or_a_title_goes_on_past_its_cells() {
    let long = "abcdefghijklmnopqrstuvwxyz0123456789";
    let mut editor = editor(Chip::Stv9421, long, RowKind::Setting);
    let master = editor.master().cloned();
    editor.select_wording(Wording::Title, false);
    editor.type_text(long);
    editor.backspace();
    assert_eq!((labels(&editor), editor.source_page().title.text(0)), (vec![long], &long[..35]));
    assert!(editor.master().cloned() == master && editor.source_page().name == "Main");
}

#[test]
fn enter_and_backspace_leave_no_trace_whatever_the_kind() {
    for &kind in RowKind::VARIANTS {
        let mut editor = editor(Chip::Stv9421, "One", kind);
        let before = editor.design().clone();
        editor.new_line();
        assert_eq!(
            file::parse(&file::to_text(editor.design())).unwrap().pages[0],
            editor.design().pages[0]
        );
        editor.type_text("T");
        assert_eq!(labels(&editor), ["One", "T"]);
        editor.backspace();
        editor.backspace();
        assert_eq!(*editor.design(), before, "{kind}");
        editor.type_text("!");
        assert_eq!(labels(&editor), ["One!"]);
    }
}

#[test]
fn any_kind_turns_into_any_other_without_a_problem_or_a_leftover() {
    let place = RowPlace::row(0);
    for (&from, chip) in RowKind::VARIANTS.iter().zip(CHIPS.into_iter().cycle()) {
        for &to in RowKind::VARIANTS {
            let mut editor = editor(chip, "Tone", from);
            editor.set_row_kind(place, to);
            assert_eq!(editor.row_kind(place), to);
            assert_eq!(editor.design().pages.len(), 1 + usize::from(to == RowKind::Submenu));
            assert_eq!(value_names(&editor).len(), editor.row(place).own_value_names().count());
            assert_sound(&editor);
        }
    }
}

#[test]
fn a_label_that_is_first_typed_in_another_language_names_its_page() {
    let mut editor = editor(Chip::Stv9421, "Picture", RowKind::Submenu);
    editor.edit("Languages", |design| design.menu_mut().languages = vec!["en".into(), "de".into()]);
    editor.language = 1;
    editor.new_line();
    editor.type_text("Ton");
    editor.select_wording(Wording::Label(RowPlace::row(0)), false);
    editor.type_text("Bild");
    let pages: Vec<_> = editor.design().pages.iter().map(|page| &*page.name).collect();
    assert_eq!((labels(&editor), pages), (vec!["Bild", "Ton"], vec!["Main", "Picture", "Ton"]));
    editor.language = 0;
    assert_eq!(labels(&editor), ["Picture", "Ton"]);
}

#[test]
fn a_copy_has_its_own_value_and_moves_among_the_rows() {
    let mut editor = editor(Chip::Stv9421, "Red", RowKind::Setting);
    editor.duplicate_strip();
    editor.type_text("Green");
    editor.move_strip(3, 0);
    assert_eq!(
        (labels(&editor), value_names(&editor)),
        (vec!["Green", "Red"], vec!["Red", "Green"])
    );
    editor.duplicate_page();
    assert_eq!(editor.row(RowPlace::row(0)).action, Some(Action::Adjust("Green 2".into())));
}

#[test]
fn pasted_lines_become_rows() {
    let mut editor = editor(Chip::Stv9421, "", RowKind::Radio);
    assert!(editor.paste_into_wording("\u{FEFF}VGA\r\n\r\nBNC\r\nVideo\r\n"));
    let choices = &editor.design().menu.values[0].choices;
    assert!(choices.iter().map(|choice| choice.text(0)).eq(["VGA", "BNC", "Video"]));
    assert_eq!(labels(&editor), ["VGA", "BNC", "Video"]);
}

#[test]
fn a_grid_takes_icons_labels_and_a_new_order() {
    let mut editor = Editor::new(Design::empty(Chip::Stv9421));
    editor.add_grid();
    for name in ["volume", "mute", "power"] {
        let glyph = editor.ensure_library_glyph(name).unwrap();
        editor.add_to_grid(glyph);
    }
    editor.type_text("Standby");
    let [first, _, last] = editor.row_places()[..] else { panic!("there are three icons") };
    editor.move_row(last, first);
    assert_eq!(labels(&editor), ["Standby", "Volume", "Mute"]);
    assert_eq!(value_names(&editor), ["Volume", "Mute", "Standby"]);
    editor.click_at(GridPosition { column: editor.grid.origin + 25, ..editor.focus.caret });
    assert_eq!(editor.row_at_caret(), Some(last));
    editor.go_to_row(first);
    editor.delete_strips();
    assert_eq!((labels(&editor), value_names(&editor).len()), (vec!["Volume", "Mute"], 2));
    assert_sound(&editor);
}

#[test]
fn a_master_gets_a_frame_a_footer_and_another_width() {
    for chip in CHIPS {
        let mut editor = editor(chip, "Go", RowKind::Command);
        let plain = editor.design().clone();
        for &border in Border::VARIANTS {
            editor.set_master_frame(border);
            assert_eq!(editor.master_frame(), border);
            assert_sound(&editor);
        }
        assert_eq!(*editor.design(), plain);
        editor.add_to_master(Margin::Footer);
        editor.type_text("OK sets");
        assert!(editor.is_caret_on_master());
        editor.insert_column();
        let right = |editor: &Editor| editor.grid.dot_of(editor.master_area().unwrap().columns.end);
        let edge = right(&editor);
        editor.widen_master_leftwards(2);
        let expected = [" Main", " Go", " OK sets"].map(|line| format!("{line:29}"));
        let indent = usize::from(editor.master().unwrap().indent);
        assert!(lines(editor.design(), 0, 0).iter().map(|line| &line[indent..]).eq(&expected));
        assert_eq!(right(&editor), edge);
        editor.widen_master(-17);
        assert_sound(&editor);
    }
}
