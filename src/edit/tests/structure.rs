//! Edits of cells on pages that have a master or rows, and the commands that make structure.

use crate::compile::{Compiled, View};
use crate::design::samples::{lines, menu_of_cells, menu_with_structure};
use crate::design::{Design, Look, StyleId, file};
use crate::edit::Editor;
use crate::preview::Preview;
use crate::signal::{Colour, Raster};

fn editor() -> Editor {
    let text = r#"(format: 2, chip: Stv9421, languages: ["English", "Deutsch"],
        masters: [(name: "m", width: 12, strips: [
            Spacing(lines: 100),
            Text(spans: [(text: " {=title}", style: "title", stretch: true)]),
            Body(left: [(text: "(")], right: [(text: ")")]),
            Text(spans: [(text: "+-", stretch: true), (text: "+")]),
        ])],
        pages: [
            (name: "A", master: "m", strips: [Row(label: "Go", action: Back), Text(spans: [(text: "own")])]),
            (name: "B", master: "m"),
        ])"#;
    Editor::new(file::parse(text).unwrap())
}

fn type_at(editor: &mut Editor, strip: usize, column: usize, text: &str) {
    editor.set_caret(editor.grid.spot(strip, column).unwrap());
    editor.type_text(text);
}

#[test]
fn typing_goes_to_the_title_the_label_the_page_or_the_master() {
    let mut editor = editor();
    editor.inserts_in_words = false;
    type_at(&mut editor, 1, 1, "TOP");
    type_at(&mut editor, 3, 5, "1");
    type_at(&mut editor, 4, 2, "Esc");
    type_at(&mut editor, 2, 0, "[");
    editor.language = 1;
    type_at(&mut editor, 2, 2, "Los");
    assert!(!editor.take_drawn_on_row());

    editor.edit("Widen", |design| design.master_mut(0).width += 2);
    let first = [" TOP          ", "[ Go         )", "[own 1       )", "+-Esc--------+"];
    assert_eq!(lines(editor.design(), 0, 0), first);
    assert_eq!(lines(editor.design(), 0, 1)[1], "[ Los        )");
    assert_eq!(lines(editor.design(), 1, 0), [" B            ", "+-Esc--------+"]);
    assert_eq!(editor.source_page().rows().next().unwrap().name, "Go");
}

#[test]
fn drawing_on_a_row_is_refused_and_deleting_its_strip_deletes_it() {
    let mut editor = editor();
    let before = editor.design().clone();
    editor.set_caret(editor.grid.spot(2, 3).unwrap());
    editor.restyle("Colour", |style| style.fg = Colour::Red);
    assert!(editor.take_drawn_on_row() && *editor.design() == before);
    editor.delete_strips();
    assert_eq!(editor.source_page().rows().count(), 0);
    assert_eq!(editor.design().masters, before.masters);
}

#[test]
fn moving_a_page_moves_its_master() {
    let mut editor = editor();
    let before = editor.design().clone();
    editor.move_page(24.0, 10);
    assert!(editor.design().pages == before.pages);
    let master = &editor.design().masters[0];
    assert!(
        master.horizontal_delay.is_some() && *master.above[0] == crate::design::Strip::spacing(110)
    );
}

fn rasters(design: &Design) -> Vec<Raster> {
    let compiled = Compiled::new(design);
    let languages =
        (0..design.menu.language_count()).map(|language| compiled.in_language(language));
    let of_pages = |compiled: Compiled| {
        (0..design.pages.len())
            .map(move |page| Preview::of_page(&compiled, View { page, mode: 0 }).raster(0))
    };
    languages.flat_map(of_pages).collect()
}

#[test]
fn making_a_master_and_styles_changes_no_dot_and_then_one_edit_changes_all() {
    let mut editor = Editor::new(menu_of_cells());
    assert_eq!(editor.make_master().unwrap().pages, 8);
    assert!(editor.make_styles().names.len() >= 4);
    let design = file::parse(&file::to_text(editor.design())).unwrap();
    assert!(design == *editor.design() && rasters(&design) == rasters(&menu_of_cells()));

    editor.edit("Change", |design| {
        design.master_mut(0).width = 28;
        let mut styles = design.menu.styles.clone();
        styles.define("title", Look::new(Colour::White, Colour::Red));
        design.set_styles(styles);
    });
    for page in 0..8 {
        assert!(lines(editor.design(), page, 0).iter().all(|line| line.chars().count() == 28));
    }
    let title = editor.page().text(1).unwrap().cell(1).style;
    assert_eq!(
        (title.bg.colour(), title.named.map(|link| link.id)),
        (Some(Colour::Red), Some(StyleId::TITLE))
    );
}

#[test]
fn making_styles_changes_no_dot_of_a_design_that_has_some() {
    let mut editor = Editor::new(menu_with_structure());
    editor.make_styles();
    assert!(rasters(editor.design()) == rasters(&menu_with_structure()));
}

#[test]
fn renaming_keeps_the_links_of_rows() {
    let mut editor = Editor::new(menu_with_structure());
    for index in 0..2 {
        let mut value = editor.design().menu.values[index].clone();
        value.name += " renamed";
        editor.set_value(index, value);
    }
    for page in (0..4).rev() {
        editor.show_page(page);
        editor.rename_page(&format!("Page {page}"));
    }
    let place = crate::design::expand::RowPlace::row(1);
    editor
        .set_row(place, crate::design::MenuRow { name: "new".into(), ..editor.row(place).clone() });
    assert_eq!(editor.source_page().start.as_deref(), Some("new"));
    assert!(!Compiled::new(editor.design()).has_errors());
}
