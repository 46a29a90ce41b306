use super::*;

/// A font of one letter, a block that stands on the baseline.
fn block(font_bounds: &str, width: usize, height: usize) -> Typeface {
    let rows = format!("{} ", "FF".repeat(width.div_ceil(8))).repeat(height);
    open(bdf::font(font_bounds, &[bdf::glyph("H", 72, &format!("{width} {height} 0 0"), &rows)]))
}

fn in_one_cell(font: &Typeface, index: usize) -> NamedBitmap {
    font.glyph(index, &Fit { one_cell: true, ..font.suggested_fit(LARGE) })
}

#[test]
fn a_font_is_centred_on_the_baseline_of_the_chips_letters() {
    assert_eq!(lit_box(&glyphs(&block("8 12 0 -2", 8, 9), LARGE)[0]), (2, 6, 8, 9));
    assert_eq!(lit_box(&glyphs(&block("6 8 0 -1", 6, 7), SMALL)[0]), (1, 1, 6, 7));
}

#[test]
fn the_baseline_gives_way_to_a_font_that_fills_the_cell() {
    assert_eq!(lit_box(&glyphs(&block("10 18 0 -4", 10, 10), LARGE)[0]), (1, 4, 10, 10));
}

#[test]
fn a_small_font_is_magnified_as_far_as_it_fits() {
    let font = block("6 9 0 -2", 5, 7);
    assert_eq!([LARGE, SMALL].map(|chip| font.suggested_fit(chip).size), [2, 1]);
    assert_eq!(lit_box(&glyphs(&font, LARGE)[0]), (0, 0, 10, 14));
}

#[test]
fn a_font_whose_box_is_too_tall_stays_in_one_cell_if_its_letters_fit() {
    let glyph = &glyphs(&block("10 20 0 -4", 8, 13), LARGE)[0];
    assert_eq!((glyph.dots.size(), lit_box(glyph)), (LARGE.cell(), (1, 2, 8, 13)));
}

#[test]
fn a_large_glyph_takes_several_cells() {
    let glyph = &glyphs(&block("16 24 0 -4", 16, 20), LARGE)[0];
    assert_eq!((cells_of(glyph, LARGE), lit_box(glyph)), (Size::new(2, 2), (4, 12, 16, 20)));
}

#[test]
fn no_glyph_takes_more_cells_than_a_design_allows() {
    let font = block("300 20 0 0", 300, 20);
    let glyph = font.glyph(0, &Fit { size: 3, ..font.suggested_fit(SMALL) });
    assert_eq!(cells_of(&glyph, SMALL), Size::new(LARGEST_CELLS, 6));
}

#[test]
fn a_shift_stops_at_the_edge_of_the_cell() {
    let font = block("8 12 0 -2", 8, 9);
    let shifted = |shift_right, shift_down| {
        font.glyph(0, &Fit { shift_right, shift_down, ..font.suggested_fit(LARGE) })
    };
    assert_eq!(lit_box(&shifted(1, -2)), (3, 4, 8, 9));
    assert_eq!(lit_box(&shifted(-50, 50)), (0, 9, 8, 9));
}

#[test]
fn shrinking_keeps_close_strokes_apart_and_a_gap_to_the_next_letter() {
    // #.#.#..........#
    let font = open(bdf::font(
        "16 16 0 -2",
        &[bdf::glyph("川", 0x5DDD, "16 16 0 -2", &"A801 ".repeat(16))],
    ));
    let glyph = in_one_cell(&font, 0);
    assert_eq!((glyph.dots.size(), lit_box(&glyph)), (LARGE.cell(), (0, 1, 11, 16)));
    assert_eq!(lit_art(&glyph)[0].split('.').filter(|stroke| !stroke.is_empty()).count(), 4);
}

#[test]
fn a_thin_stroke_survives_any_shrinking() {
    let rows = "800000000001 ".repeat(4);
    let font = open(bdf::font("48 4 0 0", &[bdf::glyph("bars", -1, "48 4 0 0", &rows)]));
    assert_eq!(lit_art(&in_one_cell(&font, 0))[0], "#.........#");
}

#[test]
fn a_tall_capital_is_shortened_to_stay_on_the_baseline() {
    let letters = [
        bdf::glyph("H", 72, "1 12 0 0", &"80 ".repeat(12)),
        bdf::glyph("É", 201, "1 17 0 0", &"80 ".repeat(17)),
    ];
    assert_eq!(lit_box(&in_one_cell(&open(bdf::font("10 22 0 -4", &letters)), 1)), (1, 0, 1, 15));
}
