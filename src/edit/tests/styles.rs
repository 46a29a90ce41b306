//! Styles, schemes and the mark that stretches a cell.

use crate::chip::Chip;
use crate::compile::{Compiled, MenuState, View};
use crate::design::samples::{lines, menu_of_cells};
use crate::design::{Background, Design, Look, Style, StyleId, file};
use crate::edit::{Editor, SCHEMES};
use crate::preview::{Preview, legibility};
use crate::signal::Colour;
use crate::tv::VideoInput;
use crate::video::Backdrop;

fn menu(chip: Chip) -> Design {
    let text = format!(
        r#"(format: 2, chip: {chip:?}, styles: {{"hint": (fg: Cyan, bg: Blue)}},
        values: [(name: "level")],
        masters: [(name: "m", width: 18, strips: [
            Spacing(lines: 100),
            Text(spans: [(text: " {{=title}}", style: "title", stretch: true)]),
            Body(),
            Text(spans: [(text: " a-b ", style: "hint")]),
        ])],
        pages: [(name: "Main", master: "m", strips: [
            Row(label: "One", action: Adjust("level")),
            Row(label: "Two", action: Adjust("level")),
            Text(spans: [(text: " own 12 ", fg: Yellow, bg: Blue)]),
        ])])"#
    );
    file::parse(&text).unwrap()
}

fn editor_at(strip: usize, column: usize) -> Editor {
    let mut editor = Editor::new(menu(Chip::Stv9421));
    editor.set_caret(editor.grid.spot(strip, column).unwrap());
    editor
}

fn style_at(editor: &Editor, strip: usize, column: usize) -> Style {
    editor.page().text(strip).unwrap().cell(column).style
}

#[test]
fn every_scheme_is_legible_on_both_families_and_on_a_menu_of_cells() {
    for design in [menu(Chip::Stv9421), menu(Chip::Stv9410), menu_of_cells()] {
        let mut video_input = None;
        for scheme in SCHEMES {
            let mut editor = Editor::new(design.clone());
            editor.apply_scheme(scheme);
            assert!(scheme.is_used_by(&editor.design().menu.styles));
            assert!(legibility::stands_out(scheme.icon, scheme.body.1), "{}", scheme.name);
            assert!(![scheme.body.1, scheme.title.1].contains(&scheme.selected.1));
            let disabled = editor.design().menu.styles.look(StyleId::DISABLED).fg.unwrap();
            assert!(![scheme.body.0, scheme.body.1].contains(&disabled), "{}", scheme.name);
            let page = usize::from(design.pages.len() > 1);
            let compiled = Compiled::of_one_page(editor.design(), page, MenuState::opening(0));
            let preview = Preview::of_page(&compiled, View::default());
            let video_input = video_input
                .get_or_insert_with(|| VideoInput::new(preview.tuning(&Backdrop::Black)));
            let encoded = compiled.page(0);
            let problems =
                legibility::problems(&encoded.page, &encoded.layouts[0], &preview, video_input);
            assert_eq!(problems, [], "{}", scheme.name);
            let grounds =
                [scheme.body, scheme.title, scheme.selected].map(|(_, bg)| Background::from(bg));
            let mut cells = encoded.page.texts().flat_map(|(_, text)| &text.cells);
            assert!(cells.all(|cell| grounds.contains(&cell.style.bg)), "{}", scheme.name);
        }
    }
}

#[test]
fn a_style_goes_to_a_row_its_value_a_whole_title_or_cells() {
    let mut editor = editor_at(2, 2);
    let hint = editor.design().menu.styles.named("hint").unwrap();
    editor.apply_style(hint);
    for (strip, column) in [(3, 15), (1, 3), (4, 1)] {
        editor.set_caret(editor.grid.spot(strip, column).unwrap());
        editor.apply_style(hint);
    }
    let rows: Vec<_> =
        editor.source_page().rows().map(|row| (row.style, row.value_style)).collect();
    assert_eq!(rows, [(Some(hint), None), (None, Some(hint))]);
    assert!(!editor.take_drawn_on_row());

    editor.set_look(hint, Look::new(Colour::Green, Colour::Black));
    let is_green = |(strip, column)| style_at(&editor, strip, column).fg == Colour::Green;
    assert_eq!([(1, 1), (1, 17), (4, 1), (4, 2)].map(is_green), [true, true, true, false]);
}

#[test]
fn the_pen_stays_with_its_style_through_changes_deletions_and_undo() {
    let mut editor = editor_at(4, 1);
    let (hint, own) = (
        editor.design().menu.styles.named("hint").unwrap(),
        editor.make_style_from_cell().unwrap(),
    );
    editor.set_look(own, Look::new(Colour::Red, Colour::White));
    assert_eq!((editor.pen.style.fg, style_at(&editor, 4, 5).fg), (Colour::Red, Colour::Red));
    editor.undo();
    assert_eq!(editor.pen.style.fg, Colour::Yellow);
    editor.rename_style(own, "body");
    editor.delete_style(hint);
    let styles = &editor.design().menu.styles;
    assert_eq!(editor.pen.style, styles.style(styles.named("body 2").unwrap()));
    assert_eq!(
        style_at(&editor, 5, 1),
        Style { fg: Colour::Cyan, bg: Background::Blue, ..Style::default() }
    );
}

#[test]
fn a_cell_says_where_it_departs_from_its_style_until_it_follows_again() {
    let mut editor = editor_at(4, 1);
    editor.apply_style(StyleId::BODY);
    editor.restyle("Colour", |style| style.fg = Colour::Red);
    assert_eq!(editor.departures_from_style(), ["colour"]);
    editor.apply_style(StyleId::BODY);
    assert!(editor.departures_from_style().is_empty());
    editor.drop_style();
    editor.set_look(StyleId::BODY, Look::new(Colour::Green, Colour::Black));
    assert_eq!(style_at(&editor, 4, 1).fg, Colour::White);
}

#[test]
fn a_masters_cell_can_be_marked_to_stretch_and_unmarked_from_any_of_its_copies() {
    let mut editor = editor_at(5, 2);
    editor.set_stretch(true);
    assert_eq!(lines(editor.design(), 0, 0)[4], " a--------------b ");
    editor.set_caret(editor.grid.spot(5, 9).unwrap());
    assert_eq!(editor.stretches(), Some(true));
    editor.set_stretch(false);
    assert!(*editor.design() == menu(Chip::Stv9421));
    assert_eq!(
        [(1, 0), (1, 9), (2, 3)].map(|(strip, column)| editor_at(strip, column).stretches()),
        [Some(false), Some(true), None]
    );
}
