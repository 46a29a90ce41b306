use super::*;
use crate::design::{GlyphId, Style};
use crate::signal::{Bitmap, Colour, Size};

/// A logo of 3 × 2 cells, with text beside it and on it.
/// Its lower row has no dots, nor has the solid red cell of its upper one.
const LOGO: &str = r#"Spacing(lines: 200),
    Text(spans: [(text: "{logo:0,0}", fg: Yellow, bg: Red), (text: " ", bg: Red),
        (text: "{logo:2,0}", fg: Green, bg: Black), (text: "Hi", bg: Black)]),
    Text(spans: [(text: "  x", bg: Black)])"#;

fn with_logo(pages: &[&str]) -> (Editor, GlyphId) {
    let dots = Bitmap::from_fn(Size::new(36, 36), |x, y| y == 0 && [0, 24, 25].contains(&x));
    let glyph = format!(r#"(name: "logo", rows: {:?})"#, dots.art());
    let head = format!("registers: (horizontal_delay: 60), glyphs: [{glyph}],");
    let editor = Editor::new(design(Chip::Stv9421, &head, pages));
    let id = editor.design().glyphs.named("logo").unwrap();
    (editor, id)
}

/// The logo alone, with nothing beside or on it.
fn lone_logo() -> Editor {
    with_logo(&[&LOGO.replace("Hi", "").replace("  x", "   ")]).0
}

fn area(editor: &Editor, rows: isize, columns: isize) -> Area {
    let corner = editor.grid.spot(1, 0).unwrap();
    Area::spanning(corner, corner.moved(rows - 1, columns - 1).unwrap())
}

fn cells(editor: &Editor, area: &Area) -> Vec<Cell> {
    area.spots().map(|spot| editor.cell(spot)).collect()
}

fn around(area: &Area, margin: isize) -> Area {
    let moved = |spot: GridPosition, by| spot.moved(by, by).unwrap();
    Area::spanning(moved(area.first(), -margin), moved(area.last(), margin))
}

#[test]
fn a_frame_and_a_fill_leave_a_picture_its_colours() {
    let mut editor = lone_logo();
    let logo = area(&editor, 2, 3);
    let before = cells(&editor, &logo);
    let beside = around(&logo, 1).first();
    editor.pen.style.bg = Background::Black;
    editor.draw_frame(&around(&logo, 2), Border::Single);
    assert_eq!(
        (cells(&editor, &logo), editor.cell(beside).style.bg),
        (before.clone(), Background::Black)
    );
    editor.pen.style.bg = Background::Blue;
    editor.fill(beside, PenParts::default());
    assert_eq!((cells(&editor, &logo), editor.cell(beside).style.bg), (before, Background::Blue));

    editor.fill(logo.last(), PenParts::default());
    assert_eq!(editor.cell(logo.last()).style.bg, Background::Blue, "this fill started in it");
}

#[test]
fn a_frame_shows_through_a_clear_picture_and_spares_mosaics() {
    let (mut editor, _) = with_logo(&[&format!("Spacing(lines: 200), {}", text("{logo:0,0}"))]);
    let logo = area(&editor, 1, 1);
    editor.pen.style.bg = Background::Blue;
    editor.draw_frame(&around(&logo, 1), Border::None);
    assert_eq!(editor.cell(logo.first()).style.bg, Background::Blue);

    let mut editor = Editor::new(Design::empty(Chip::Stv9410));
    let style = Style { fg: Colour::Yellow, bg: Background::Red, ..Style::default() };
    let row = [Content::Rom(0x81), Content::SPACE, Content::Rom(0x82)];
    let row = row.map(|content| Cell { content, style });
    editor.put_rows("Paste", GridPosition::new(5, 5), vec![row.into()]);
    let mosaics = editor.area();
    editor.pen.style.bg = Background::Blue;
    editor.draw_frame(&around(&mosaics, 1), Border::None);
    assert_eq!(cells(&editor, &mosaics), row);
}

#[test]
fn an_empty_cell_of_a_picture_appears_on_each_page_once_it_is_painted() {
    let (mut editor, id) = with_logo(&[LOGO, &text("A"), LOGO]);
    editor.show_page(1);
    let (before, focus) = (editor.design().clone(), editor.focus());
    editor.edit_glyph("Paint", id, |glyph| {
        glyph.dots.set(0, 20, true);
        glyph.dots.set(30, 20, true);
    });
    assert_eq!((editor.focus(), rows(&editor)), (focus, vec!["A".to_owned()]));
    for page in [0, 2] {
        editor.show_page(page);
        assert_eq!(rows(&editor), ["#_#Hi", "#_x"]);
    }
    let GlyphOnPage { styles, missing_tiles } = editor.glyph_on_page(id).unwrap();
    let colours: Vec<_> = styles.iter().map(|style| (style.fg, style.bg)).collect();
    let on_red = (Colour::Yellow, Background::Red);
    let on_black = [Colour::Green, Colour::Yellow].map(|fg| (fg, Background::Black));
    assert_eq!(
        (&colours[..4], missing_tiles),
        (&[on_red, on_red, on_black[0], on_black[1]][..], 1)
    );
    editor.undo();
    assert_eq!((editor.design(), editor.undo_label()), (&before, None));
}

#[test]
fn a_picture_is_selected_and_doubled_whole() {
    let mut editor = lone_logo();
    let logo = area(&editor, 2, 3);
    for spot in logo.spots() {
        editor.select_picture_or_word(spot);
        assert_eq!(editor.area(), logo);
    }
    editor.set_double_height(true);
    assert!(editor.page().texts().all(|(_, text)| text.zoom));
    assert_eq!(editor.area(), area(&editor, 2, 3));

    let (mut editor, _) = with_logo(&[LOGO]);
    editor.select_picture_or_word(area(&editor, 1, 1).first());
    assert_eq!(editor.area(), area(&editor, 1, 3), "text has taken the lower row");
}

#[test]
fn a_picture_replaces_only_an_untouched_placeholder_that_it_lands_on() {
    let mut source = lone_logo();
    source.select_all();
    let clip = source.copy();
    let placed = |prepare: fn(&mut Editor)| {
        let mut editor = Editor::new(Editor::starter(Chip::Stv9421));
        prepare(&mut editor);
        let before = editor.design().clone();
        editor.place_picture(&clip);
        assert_eq!(editor.copy().text(), clip.text(), "the picture is selected");
        let shown = rows(&editor).concat();
        editor.undo();
        assert_eq!(*editor.design(), before);
        shown
    };
    assert_eq!(placed(|_| {}), "#_#___");
    assert!(placed(|editor| editor.type_text("V")).contains("and_type"));
    assert!(placed(|editor| editor.set_caret(GridPosition::new(1, 9))).contains("Click_and_type"));
}
