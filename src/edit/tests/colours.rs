//! Replacing colours and words, and tools that must leave text readable.

use super::wholeness::*;
use super::*;
use crate::design::samples::{lines, menu_of_cells, menu_with_structure};
use crate::design::{PageState, ProblemCode};
use crate::edit::paint::{Shape, Stroke};
use crate::signal::Colour;

/// The colours of every cell of every page, with each item selected in turn.
fn colours(design: &Design) -> Vec<(Background, Background)> {
    let mut colours = Vec::new();
    for source in &design.pages {
        let page = design.expand(source).page;
        for selected in page.item_order().into_iter().map(Some).chain([None]) {
            let shown = design.resolve(&page, &PageState { selected, ..PageState::default() });
            let cells =
                shown.texts().flat_map(|(_, text)| &text.cells).filter(|cell| !cell.is_void());
            colours.extend(cells.map(|cell| (cell.style.fg.into(), cell.style.bg)));
        }
    }
    colours
}

fn replacing(from: Background, scope: Scope) -> Recolouring {
    Recolouring { from, to: Background::Magenta, in_text: true, in_backgrounds: true, scope }
}

fn one_item(setting: Setting) -> Editor {
    let page = (r#"(name: "i", action: Back)"#, &entry("i", " Go ")[..]);
    pages(setting, "", &[page, page])
}

#[test]
fn replacing_a_colour_reaches_highlights_styles_and_masters_and_nothing_else() {
    let mut designs = vec![menu_of_cells(), menu_with_structure()];
    designs.extend(BOTH.map(|setting| one_item(setting).design));
    for (design, from) in
        designs.iter().flat_map(|design| Background::SOLID.map(|from| (design, from)))
    {
        let mut editor = Editor::new(design.clone());
        editor.recolour(replacing(from, Scope::Design));
        let replaced = |colour| if colour == from { Background::Magenta } else { colour };
        let wanted: Vec<_> =
            colours(design).into_iter().map(|(fg, bg)| (replaced(fg), replaced(bg))).collect();
        assert!(colours(&editor.design) == wanted, "{from}");
        assert_eq!(editor.design.uses_styles(), design.uses_styles());
        assert_sound(&editor);
    }
}

#[test]
fn replacing_a_colour_on_one_page_reaches_its_highlights_and_no_other_page() {
    for (setting, scope) in
        BOTH.into_iter().flat_map(|own| [(own, Scope::Page), (own, Scope::Selection)])
    {
        let mut editor = one_item(setting);
        let before = editor.design.clone();
        drag(&mut editor, (0, 0), (0, 3));
        editor.recolour(replacing(Background::Blue, scope));
        assert_eq!(editor.page().items[0].selected.unwrap().fg, Some(Colour::Magenta));
        assert_eq!(editor.cell(at(&editor, 0, 1)).style.bg, Background::Magenta);
        assert!(
            editor.design.pages[1] == before.pages[1] && editor.design.masters == before.masters
        );
    }
}

#[test]
fn a_frame_leaves_no_text_in_the_colour_of_its_background() {
    let strips = [
        boxed("     "),
        r#"Text(spans: [(text: " Hi  ", fg: Black, bg: Cyan)])"#.into(),
        boxed("     "),
    ];
    for (setting, fg) in
        BOTH.into_iter().flat_map(|own| [(own, Colour::Black), (own, Colour::Green)])
    {
        let mut editor = pages(setting, "", &[("", &strips.join(","))]);
        (editor.pen.style.fg, editor.pen.style.bg) = (fg, Background::Black);
        editor.draw_frame(&Area::spanning(at(&editor, 0, 0), at(&editor, 2, 4)), Border::Single);
        let wanted = if fg == Colour::Black { Colour::White } else { fg };
        assert_eq!(
            [(0, 0), (1, 1)]
                .map(|(strip, column)| editor.cell(at(&editor, strip, column)).style.fg),
            [wanted; 2]
        );
        click(&mut editor, 1, 1);
        editor.restyle("Colour", |style| style.fg = Colour::Black);
        assert!(problem_codes(&editor.design).contains(&ProblemCode::InvisibleText));
    }
}

#[test]
fn the_mosaic_bucket_flows_around_text() {
    for strips in [text(" Hi"), r#"Row(label: "Hi", action: Back)"#.into()] {
        let mut editor = Editor::new(design(Chip::Stv9410, "", &[&strips]));
        let points = vec![(20, 20)];
        let stroke = Stroke {
            shape: Shape::Flood,
            points,
            lit: true,
            filled: false,
            mirror: Default::default(),
        };
        editor.paint_mosaic(&stroke, true);
        let lines = lines(&editor.design, 0, 0);
        assert!(lines[0].contains("Hi") && lines[1].starts_with("@@@@"), "{lines:?}");
    }
}

#[test]
fn a_master_is_searched_once_and_keeps_its_width_when_words_are_replaced() {
    let mut editor = pages(Setting::Master, "", &[("", &boxed(" exits")), ("", &boxed(" "))]);
    let query = |text: &str| Query { text: text.into(), matches_case: true };
    assert_eq!(editor.matches(&query("exits")).len(), 2);
    assert_eq!(editor.matches(&query("Exit")).len(), 2);
    for _ in 0..3 {
        editor.replace_next(&query("exits"), "leaves it");
    }
    assert_eq!(line(&editor, 0, 0), "leaves it");
    for (old, new) in [("leaves it ", "ends "), ("Exit", "Quit"), ("B", "Second")] {
        editor.replace_all(&query(old), new);
    }
    let wanted = [
        " Second               ",
        "(                    )",
        "( Quit               )",
        " MENU ends           !",
    ];
    assert_eq!(
        (lines(&editor.design, 1, 0), editor.design.pages[1].name.as_str()),
        (wanted.map(String::from).into(), "B")
    );
}
