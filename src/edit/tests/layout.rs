use super::*;
use crate::edit::paint::{Shape, Stroke, Transform};
use crate::signal::Colour;

/// The spot at an offset from the first cell of the first text strip.
pub(super) fn spot(editor: &Editor, row: isize, column: isize) -> GridPosition {
    let (first_text, _) = editor.page().texts().next().unwrap();
    editor.grid.spot(first_text, 0).unwrap().moved(row, column).unwrap()
}

pub(super) fn select(editor: &mut Editor, from: (isize, isize), to: (isize, isize)) {
    editor.select(spot(editor, from.0, from.1), spot(editor, to.0, to.1));
}

#[test]
fn a_word_moves_within_its_box_and_leaves_no_hole() {
    let mut editor = editor(&[boxed(" ab   "), boxed("      ")].join(","));
    select(&mut editor, (0, 1), (0, 2));
    editor.move_selection(1, 2);
    assert_eq!(rows(&editor), ["______", "___ab_"]);
    editor.select_all();
    editor.move_selection(-2, 0);
    assert_eq!(
        (rows(&editor), editor.page().strips.len()),
        (vec!["______".into(), "___ab_".into()], 3)
    );
}

#[test]
fn a_clip_brings_its_glyph_to_another_design_once() {
    let head = r##"glyphs: [(name: "dot", slot: 3, rows: ["#..........."])],"##;
    let mut source = Editor::new(design(Chip::Stv9421, head, &[&text("a{dot}")]));
    source.select_all();
    let clip = source.copy();
    assert_eq!(clip.text(), "a□");
    for chip in [Chip::Stv9426, Chip::Stv9410] {
        let mut target = Editor::new(Design::empty(chip));
        for column in [5, 8] {
            target.set_caret(GridPosition::new(3, column));
            target.paste(&clip);
        }
        assert_eq!((rows(&target)[0].trim(), target.design.glyphs.iter().len()), ("a# a#", 1));
    }
}

#[test]
fn plain_text_pastes_line_by_line() {
    let mut editor = editor(&text("x"));
    editor.paste_text("\u{FEFF}one\r\n\ttwo\r\n");
    assert_eq!(rows(&editor), ["one", " two"]);
}

#[test]
fn the_brush_and_the_fill_apply_only_the_chosen_parts() {
    let mut editor = editor(&[boxed("ab"), text("cd")].join(","));
    editor.pen.content = Content::Letter('x');
    editor.pen.style.fg = Colour::Red;
    editor.pen.style.bg = Background::Green;
    let none = PenParts { character: false, fg: false, bg: false, flash: false };
    editor.brush([spot(&editor, 1, 0)], PenParts { character: true, ..none });
    editor.fill(spot(&editor, 0, 0), PenParts { bg: true, ..none });
    let styles: Vec<_> = editor.design.cells().map(|cell| (cell.style.fg, cell.style.bg)).collect();
    let [filled, clear] = [Background::Green, Background::Clear].map(|bg| (Colour::White, bg));
    assert_eq!(
        (rows(&editor), styles),
        (vec!["ab".into(), "xd".into()], vec![filled, filled, clear, clear])
    );
}

#[test]
fn a_frame_grows_by_columns_and_text_aligns_inside_it() {
    let mut editor = editor(&text("ab"));
    editor.pen.style.bg = Background::Blue;
    editor.draw_frame(&Area::spanning(spot(&editor, -1, -1), spot(&editor, 1, 3)), Border::Single);
    select(&mut editor, (1, 4), (1, 4));
    editor.insert_column();
    editor.align(Alignment::Centre);
    assert_eq!(rows(&editor), ["┌────┐", "│_ab_│", "└────┘"]);
    editor.align(Alignment::Right);
    select(&mut editor, (1, 1), (1, 2));
    editor.delete_columns();
    assert_eq!(rows(&editor), ["┌──┐", "│ab│", "└──┘"]);
}

#[test]
fn replacing_crosses_pages_and_keeps_columns() {
    let mut editor =
        Editor::new(design(Chip::Stv9421, "", &[&boxed("Color   5 "), &boxed("color color   ")]));
    let query = Query { text: "color".into(), matches_case: false };
    editor.find_next(&query);
    editor.replace_next(&query, "Colour");
    assert_eq!((editor.page_index(), editor.area().columns.len()), (1, 5));
    editor.replace_all(&query, "Hue");
    assert_eq!(rows(&editor), ["Hue_Hue_______"]);
    editor.recolour(Recolouring {
        from: Background::Blue,
        to: Background::Clear,
        in_text: true,
        in_backgrounds: true,
        scope: Scope::Design,
    });
    editor.show_page(0);
    assert_eq!(rows(&editor), ["Colour  5 "]);
}

#[test]
fn mosaics_are_painted_by_sixths() {
    let mut editor = Editor::new(Design::empty(Chip::Stv9410));
    let stroke = |points: &[paint::Point], lit| Stroke {
        shape: Shape::Line,
        points: points.into(),
        lit,
        filled: false,
        mirror: Default::default(),
    };
    let codes =
        |editor: &Editor| editor.design.cells().map(|cell| cell.content).collect::<Vec<_>>();
    editor.paint_mosaic(&stroke(&[(0, 0), (2, 2)], true), true);
    assert_eq!(codes(&editor), [0xC0 | 0b00_10_01, 0xC0 | 0b01_00_00].map(Content::Rom));
    editor.transform_mosaic(Transform::FlipTopBottom, true);
    editor.paint_mosaic(&stroke(&[(2, 0)], false), true);
    editor.paint_mosaic(&stroke(&[(0, 0)], true), false);
    assert_eq!(codes(&editor), [Content::Rom(0x80 | 0b01_10_01)]);
}
