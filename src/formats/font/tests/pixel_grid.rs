use super::sfnt::{self, H, R, magnified};
use super::*;

/// A font of H and R, with a square for each dot that reaches `overlap` units past it.
fn traced(em: i32, pitch: [f32; 2], offset: f32, overlap: f32) -> Vec<u8> {
    let square = |dot: [i32; 2]| {
        [[0, 0], [0, 1], [1, 1], [1, 0]].map(|corner: [i32; 2]| {
            [0, 1].map(|axis| {
                let outwards = (2 * corner[axis] - 1) as f32;
                let place = (dot[axis] + corner[axis]) as f32 * pitch[axis];
                (place + offset + outwards * overlap).round() as i32
            })
        })
    };
    let glyphs = [H, R].map(|art| sfnt::lit_dots(art).into_iter().map(square).collect());
    sfnt::font(em, (6.0 * pitch[0]) as i32, 2, sfnt::outlines(&glyphs))
}

#[track_caller]
fn assert_keeps_its_dots(file: &[u8], case: impl std::fmt::Debug) {
    for (chip, times) in [(LARGE, 2), (SMALL, 1)] {
        let arts: Vec<_> = glyphs(&open(file), chip).iter().map(lit_art).collect();
        assert_eq!(arts, [H, R].map(|art| magnified(art, times)), "{case:?}");
    }
}

#[test]
fn any_grid_is_found_though_it_is_rounded_to_font_units() {
    for em in [64, 1000, 1024, 2048] {
        for dots in [7.0, 8.0, 9.0, 11.0, 12.0, 13.33, 16.0] {
            assert_keeps_its_dots(&traced(em, [em as f32 / dots; 2], 0.0, 0.0), (em, dots));
        }
    }
}

#[test]
fn dots_may_be_off_the_origin_overlap_stand_apart_or_be_oblong() {
    for case @ (pitch, offset, overlap) in [
        ([100.0; 2], 50.0, 0.0),
        ([100.0; 2], -30.0, 0.0),
        ([100.0; 2], 0.0, 6.0),
        ([100.0; 2], 0.0, -8.0),
        ([75.0, 100.0], 0.0, 3.0),
    ] {
        assert_keeps_its_dots(&traced(1000, pitch, offset, overlap), case);
    }
}

#[test]
fn the_size_stays_the_height_of_the_em() {
    let font = open(traced(1024, [128.0; 2], 0.0, 0.0));
    let fit = font.suggested_fit(LARGE);
    assert_eq!((fit.size, font.own_sizes().first()), (16, Some(&8)));
    let art = |size, one_cell| lit_art(&font.glyph(1, &Fit { size, one_cell, ..fit }));
    assert_eq!(
        [art(8, false), art(24, false), art(24, true)],
        [1, 3, 2].map(|it| magnified(R, it))
    );
    assert!((17..=18).contains(&art(20, false).len()));
}

#[test]
fn an_ordinary_font_has_no_grid() {
    let bar = |[left, bottom, right, top]: [i32; 4]| {
        [[left, bottom], [left, top], [right, top], [right, bottom]]
    };
    let h = [[0, 0, 93, 729], [448, 0, 541, 729], [93, 347, 448, 430]].map(bar).to_vec();
    let upright = sfnt::font(1000, 700, 1, sfnt::outlines(&[h]));
    for file in [&upright, lucide_icons::LUCIDE_FONT_BYTES] {
        assert!(open(file).own_sizes().is_empty());
    }
}

#[test]
fn a_damaged_font_is_refused_with_a_reason_or_gives_glyphs_that_fit() {
    check_damaged_fonts(200, damaged(&traced(1000, [125.0; 2], 0.0, 0.0)));
}
