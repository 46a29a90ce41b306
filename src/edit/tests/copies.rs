//! Cutting, pasting, duplicating and importing, with all that cells and rows refer to.

use super::wholeness::*;
use super::*;
use crate::design::menu::{Action, Value};
use crate::design::samples::{lines, menu_of_cells, menu_with_structure};
use crate::design::{ProblemCode, file};

const HEAD: &str = r#"values: [(name: "tint", default: 100)],
    slots: [(name: "bar", width: 4, shows: Bar(value: "tint")), (name: "word", width: 4, shows: Label("Tint"))],"#;

fn two_pages(setting: Setting) -> Editor {
    let items = r#"(name: "tint", action: Adjust("tint")), (name: "more", action: Open("B"))"#;
    let strips =
        [entry("tint", " {=word} {=bar} "), entry("more", " More      "), boxed("           ")];
    pages(setting, HEAD, &[(items, &strips.join(",")), ("", &boxed(" {=bar}"))])
}

/// The clip as another window gets it.
fn through_file(Clip(clip): Clip) -> Clip {
    Clip(file::parse(&file::to_text(&clip)).unwrap())
}

/// Fails unless the design has one more value, and emptying that and rewording the newest label
/// changes the strip at `copy` alone.
fn assert_own(editor: &mut Editor, copy: (usize, usize), original: (usize, usize)) {
    assert_eq!(value_names(editor), ["tint", "tint 2"]);
    editor.set_value(1, Value { default: 0, ..editor.design.menu.values[1].clone() });
    editor.show_page(copy.0);
    click(editor, copy.1, 1);
    editor.type_text("H");
    let shown = [copy, original].map(|(page, strip)| line(editor, page, strip));
    assert_eq!(shown, ["Hint ----", "Tint ===="]);
    let item = &editor.page().items[usize::from(editor.item().unwrap())];
    assert_eq!(item.action, Action::Adjust("tint 2".into()));
    assert_sound(editor);
}

#[test]
fn pasted_and_duplicated_fields_labels_and_values_are_their_own() {
    for setting in BOTH {
        let mut editor = two_pages(setting);
        drag(&mut editor, (0, 0), (0, 10));
        let clip = through_file(editor.copy());
        click(&mut editor, 2, 0);
        editor.paste(&clip);
        assert_own(&mut editor, (0, 2), (0, 0));

        let mut editor = two_pages(setting);
        click(&mut editor, 0, 0);
        editor.duplicate_strip();
        assert_own(&mut editor, (0, 1), (0, 0));

        let mut editor = two_pages(setting);
        editor.duplicate_page();
        assert_own(&mut editor, (1, 0), (0, 0));
    }
}

#[test]
fn what_is_cut_and_pasted_keeps_its_items_and_links() {
    for setting in BOTH {
        let mut editor = two_pages(setting);
        let items = editor.source_page().items.clone();
        drag(&mut editor, (0, 0), (1, 9));
        let clip = through_file(editor.cut());
        assert!(editor.source_page().items.is_empty());
        let is_menu = setting == Setting::Master;
        assert_eq!(problem_codes(&editor.design).contains(&ProblemCode::UnreachablePage), is_menu);
        click(&mut editor, 1, 0);
        editor.paste(&clip);
        assert_eq!((&editor.source_page().items, value_names(&editor)), (&items, vec!["tint"]));
        assert_eq!((line(&editor, 0, 1), editor.design.menu.slots.len()), ("Tint ====".into(), 2));
        assert_eq!(problem_codes(&editor.design), []);
    }
}

#[test]
fn cutting_the_only_way_to_a_page_is_reported() {
    let mut editor = two_pages(Setting::Cells);
    drag(&mut editor, (1, 0), (1, 10));
    editor.cut();
    assert_eq!(problem_codes(&editor.design), [ProblemCode::UnreachablePage]);
}

#[test]
fn a_field_moves_whole_and_a_word_leaves_its_item_behind() {
    for setting in BOTH {
        let mut editor = two_pages(setting);
        let item_cells =
            |editor: &Editor| editor.page().find(|cell| cell.style.item == Some(1)).count();
        let before = item_cells(&editor);
        drag(&mut editor, (0, 7), (0, 8));
        editor.move_selection(2, 0);
        drag(&mut editor, (1, 1), (1, 4));
        editor.move_selection(0, 2);
        assert_eq!([0, 1, 2].map(|strip| line(&editor, 0, strip)), ["Tint", "More", "===="]);
        let items = |strip: usize| editor.page().items_in(strip + 2);
        assert_eq!([items(0), items(1), items(2)], [vec![0], vec![1], vec![]]);
        assert_eq!(item_cells(&editor), before);
        assert_sound(&editor);
    }
}

fn row_names(editor: &Editor) -> Vec<&str> {
    editor.source_page().rows().map(|row| row.name.as_str()).collect()
}

#[test]
fn rows_are_copied_and_moved_whole_within_a_design() {
    let mut editor = Editor::new(menu_with_structure());
    drag(&mut editor, (1, 3), (2, 5));
    let clip = through_file(editor.copy());
    assert_eq!(clip.text(), "Gain\nInput");
    editor.paste(&clip);
    assert_eq!(row_names(&editor)[..5], ["heading", "gain", "input", "gain 2", "input 2"]);
    assert_eq!(value_names(&editor), ["gain", "input", "gain 2"]);
    assert_sound(&editor);

    editor.undo();
    click(&mut editor, 1, 4);
    let row = editor.row(editor.row_at_caret().unwrap()).clone();
    let clip = through_file(editor.cut());
    assert_eq!(editor.source_page().start, None);
    editor.show_page(1);
    editor.paste(&clip);
    assert_eq!((editor.source_page().rows().next(), row_names(&editor).len()), (Some(&row), 3));
    assert_eq!(value_names(&editor), ["gain", "input"]);
    assert_sound(&editor);
}

#[test]
fn an_icon_is_cut_from_its_grid_and_pasted_beside_another() {
    let mut editor = Editor::new(menu_with_structure());
    editor.show_page(2);
    editor.go_to_row(editor.row_places()[0]);
    let clip = editor.cut();
    editor.go_to_row(editor.row_places()[0]);
    editor.paste(&clip);
    assert_eq!(
        (row_names(&editor), editor.source_page().strips.len()),
        (vec!["input", "gain", "back"], 1)
    );
}

#[test]
fn rows_bring_their_values_icons_styles_and_translations_to_another_design() {
    let mut source = Editor::new(menu_with_structure());
    source.select_all();
    let clip = through_file(source.copy());
    for setting in BOTH {
        let head = r#"languages: ["Deutsch", "English"], values: [(name: "gain")],"#;
        let mut editor =
            pages(setting, head, &[(r#"(name: "g", action: Adjust("gain"))"#, &entry("g", "g"))]);
        click(&mut editor, 0, 0);
        editor.paste(&clip);
        let rows: Vec<_> = editor.source_page().rows().collect();
        let design = &editor.design;
        assert_eq!(design.menu.styles.name(rows[0].style.unwrap()), "warning");
        assert_eq!(rows[1].label.0, ["Pegel", "Gain"]);
        assert_eq!(design.glyphs.get(rows[1].icon.unwrap()).unwrap().name, "dot");
        assert_eq!(design.menu.value(rows[1].value_name().unwrap()).unwrap().unit, "dB");
        assert_eq!(rows[6].value.as_deref(), Some("gain 2"));
        assert!(problem_codes(design).contains(&ProblemCode::BrokenLink), "its pages did not come");
    }
}

#[test]
fn imported_pages_look_and_link_as_they_did_at_home() {
    let designs = [menu_with_structure(), menu_of_cells()];
    for (own, other) in designs.iter().flat_map(|own| designs.iter().map(move |other| (own, other)))
    {
        let mut editor = Editor::new(own.clone());
        editor.add_pages("Import", other);
        let first = own.pages.len();
        for page in 0..other.pages.len() {
            assert_eq!(lines(&editor.design, first + page, 0), lines(other, page, 0));
        }
        for page in 0..first {
            assert_eq!(lines(&editor.design, page, 1), lines(own, page, 1));
        }
        let mut imported = editor.design.clone();
        imported.pages.drain(..first);
        assert_whole(&imported, |_, _| false);
        let is_apart =
            |value: &Value| value.drives.is_some() || !value_uses::is_used(&imported, &value.name);
        assert!(own.menu.values.iter().all(is_apart));
        assert!(!problem_codes(&editor.design).contains(&ProblemCode::SharedText));
        assert_sound(&editor);
    }
}

#[test]
fn a_design_with_structure_changes_its_chip_and_keeps_its_place_and_styles() {
    let old = menu_with_structure();
    let middle = |design: &Design| {
        let editor = Editor::new(design.clone());
        editor.grid.middle(editor.page(), &editor.backend.screens[0].window).unwrap()
    };
    let new = Conversion::new(&old, Chip::Stv9410).design;
    let (from, to) = (middle(&old), middle(&new));
    assert!((from.0 - to.0).abs() < 0.03 && (from.1 - to.1).abs() < 0.01, "{from:?} {to:?}");
    let links =
        |design: &Design| design.text_cells().map(|cell| cell.style.named).collect::<Vec<_>>();
    assert_eq!(links(&new), links(&old));
    assert_sound(&Editor::new(new));
}

#[test]
fn an_inverted_style_becomes_plain_colours_even_where_a_cell_has_one_of_its_own() {
    let head = r#"styles: {"x": (fg: Red, bg: Blue, effects: [Invert])},"#;
    let strip = r#"Text(spans: [(text: "a", style: "x"), (text: "b", style: "x", fg: Green)])"#;
    let new = Conversion::new(&design(Chip::Stv9410, head, &[strip]), Chip::Stv9421).design;
    let cells = new.text_cells().filter(|cell| !cell.is_void());
    assert_eq!(
        cells.map(|cell| cell.style.bg).collect::<Vec<_>>(),
        [Background::Red, Background::Green]
    );
}
