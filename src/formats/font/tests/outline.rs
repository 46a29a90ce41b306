use lucide_icons::{Icon, LUCIDE_FONT_BYTES};
use skrifa::outline::OutlinePen;

use super::*;

fn icon(icon: Icon, change: impl Fn(Fit) -> Fit) -> NamedBitmap {
    let font = open(LUCIDE_FONT_BYTES);
    font.glyph(font.index_of(icon.into()).unwrap(), &change(font.suggested_fit(LARGE)))
}

/// The art of a path of rectangles, each given as its left, bottom, right and top.
fn filled(rectangles: &[[f32; 4]], threshold: f32) -> Vec<String> {
    let mut path = raster::Path::default();
    for &[left, bottom, right, top] in rectangles {
        path.move_to(left, bottom);
        path.line_to(left, top);
        path.line_to(right, top);
        path.line_to(right, bottom);
        path.close();
    }
    path.fill(threshold).unwrap().dots.art()
}

#[test]
fn glyphs_come_in_the_order_of_their_characters_and_icons_keep_their_names() {
    let font = open(LUCIDE_FONT_BYTES);
    assert!(
        font.is_scalable()
            && (0..font.len()).map(|index| font.character(index).unwrap()).is_sorted()
    );
    assert_eq!(icon(Icon::Sun, |fit| fit).name, "sun");
}

#[test]
fn size_decides_the_cells_unless_one_is_asked_for() {
    let cells =
        |size, one_cell| cells_of(&icon(Icon::Square, |fit| Fit { size, one_cell, ..fit }), LARGE);
    assert_eq!(
        [cells(18, false), cells(36, false), cells(36, true)],
        [(2, 1), (3, 2), (1, 1)].map(|(w, h)| Size::new(w, h))
    );
}

#[test]
fn an_outline_is_the_right_way_up() {
    let art = lit_art(&icon(Icon::ChevronUp, |fit| fit));
    assert!(art[0].starts_with('.') && art[art.len() - 1].starts_with('#'), "{art:#?}");
}

#[test]
fn the_first_face_of_a_collection_is_read() {
    const HEADER: &[u8] = b"ttcf\0\x01\0\0\0\0\0\x01\0\0\0\x10";
    let mut face = LUCIDE_FONT_BYTES.to_vec();
    let tables = usize::from(face[5]);
    for record in &mut face[12..].as_chunks_mut::<16>().0[..tables] {
        let offset = &mut record.as_chunks_mut().0[2];
        *offset = (u32::from_be_bytes(*offset) + HEADER.len() as u32).to_be_bytes();
    }
    assert_eq!(open([HEADER, &face].concat()).len(), open(LUCIDE_FONT_BYTES).len());
}

#[test]
fn overlapping_contours_add_up_and_a_reversed_one_is_a_hole() {
    assert_eq!(filled(&[[0.0, 0.0, 2.0, 2.0], [1.0, 1.0, 3.0, 3.0]], 0.5), [".##", "###", "##."]);
    assert_eq!(filled(&[[0.0, 0.0, 3.0, 3.0], [2.0, 1.0, 1.0, 2.0]], 0.5), ["###", "#.#", "###"]);
}

#[test]
fn a_lower_threshold_is_bolder() {
    assert_eq!(
        [0.2, 0.5].map(|threshold| filled(&[[0.0, 0.0, 2.3, 2.0]], threshold)[0].len()),
        [3, 2]
    );
}

#[test]
fn a_thin_stroke_between_two_dots_lights_one_of_them() {
    assert_eq!(filled(&[[0.7, 0.0, 1.25, 3.0]], 0.5), ["#", "#", "#"]);
}

#[test]
fn a_font_that_is_cut_short_is_refused() {
    assert!(fault(&LUCIDE_FONT_BYTES[..1000]).starts_with("the font has no"));
}

#[test]
fn a_damaged_font_is_refused_with_a_reason_or_gives_glyphs_that_fit() {
    let face = skrifa::FontRef::new(LUCIDE_FONT_BYTES).unwrap();
    // Each table is as likely as any other, though the outlines take nearly all of the file.
    let tables = face.table_directory().table_records().iter().map(|table| {
        let start = table.offset() as usize;
        start..start + table.length() as usize
    });
    check_damaged_fonts(60, damaged_at(LUCIDE_FONT_BYTES, prop::strategy::Union::new(tables)));
}
