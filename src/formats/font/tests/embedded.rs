use super::sfnt::{self, H, R, Table, magnified, words};
use super::*;

/// A glyph's image format, and its bytes.
type Image = (i32, Vec<u8>);

/// An image in one of the formats 1, 2, 6 and 7, with pixels of `depth` bits.
fn image(format: i32, depth: usize, art: &[impl AsRef<str>]) -> Image {
    let (width, height) = (art[0].as_ref().len() as u8, art.len() as u8);
    let mut bytes = vec![height, width, 0, height, width + 1];
    bytes.resize(if format < 6 { 5 } else { 8 }, 0);
    let mut bits = Vec::new();
    for row in art {
        bits.extend(row.as_ref().chars().flat_map(|dot| [dot == '#'].repeat(depth)));
        if matches!(format, 1 | 6) {
            bits.resize(bits.len().next_multiple_of(8), false);
        }
    }
    let byte =
        |bits: &[bool]| (0..).zip(bits).map(|(x, &lit)| u8::from(lit) << (7 - x)).sum::<u8>();
    bytes.extend(bits.chunks(8).map(byte));
    (format, bytes)
}

/// The tables for strikes, each given as its size, its depth and its glyphs.
fn tables(strikes: &[(u8, u8, Vec<Image>)]) -> Vec<Table> {
    let mut locations = words([2, 0, 0, strikes.len() as i32]);
    let (mut indices, mut data) = (Vec::new(), words([2, 0]));
    for (size, depth, images) in strikes {
        let (count, start) = (images.len() as i32, 8 + 48 * strikes.len() + indices.len());
        locations.extend(words([0, start as i32, 0, 24 * count, 0, count, 0, 0]));
        locations.extend([size - 1, 0xFF].into_iter().chain([0; 22]));
        locations.extend(words([1, count]).into_iter().chain([*size, *size, *depth, 1]));
        indices.extend((0..count).flat_map(|at| words([at + 1, at + 1, 0, 8 * count + 16 * at])));
        for (format, bytes) in images {
            indices.extend(words([1, *format, 0, data.len() as i32, 0, 0, 0, bytes.len() as i32]));
            data.extend(bytes);
        }
    }
    vec![(b"EBLC", [locations, indices].concat()), (b"EBDT", data)]
}

fn font(strikes: &[(u8, u8, Vec<Image>)]) -> Vec<u8> {
    sfnt::font(1000, 750, strikes[0].2.len() as i32, tables(strikes))
}

fn arts(file: &[u8]) -> Vec<Vec<String>> {
    glyphs(&open(file), SMALL).iter().map(lit_art).collect()
}

/// A glyph of 6 by 7 dots that is made of the glyph `part` twice, side by side.
fn doubled(part: u8) -> Image {
    (8, vec![7, 6, 0, 7, 7, 0, 0, 2, 0, part, 0, 0, 0, part, 1, 0])
}

#[test]
fn rows_may_be_packed_by_bit_or_by_byte_and_have_greys() {
    for (format, depth) in [(1, 1), (2, 1), (6, 1), (7, 1), (1, 4), (2, 2), (6, 8)] {
        let images = [H, R].map(|art| image(format, depth.into(), art)).to_vec();
        assert_eq!(arts(&font(&[(8, depth, images)])), [H, R], "format {format}");
    }
}

#[test]
fn bitmaps_count_only_where_the_outlines_are_blank() {
    let with = |outline| {
        let bitmaps = tables(&[(8, 1, vec![image(2, 1, R)])]);
        arts(&sfnt::font(1000, 750, 1, [bitmaps, sfnt::outlines(&[outline])].concat())).remove(0)
    };
    assert_eq!(with(vec![]), R);
    assert_ne!(with(vec![[[0, 0], [200, 700], [300, 700], [100, 0]]]), R);
}

#[test]
fn a_glyph_may_be_made_of_others_but_not_of_itself() {
    let arts = arts(&font(&[(8, 1, vec![image(2, 1, H), doubled(1), doubled(3)])]));
    assert_eq!(arts[1][2..4], ["##..##", "######"]);
    assert!(arts[2].is_empty());
}

#[test]
fn the_strike_that_suits_the_cell_or_the_size_is_taken() {
    let large = magnified(R, 2);
    let font = open(font(&[(8, 1, vec![image(2, 1, H); 2]), (16, 1, vec![image(2, 1, &large)])]));
    assert_eq!([LARGE, SMALL].map(|chip| font.suggested_fit(chip).size), [16, 8]);
    let art = |index, size| lit_art(&font.glyph(index, &Fit { size, ..font.suggested_fit(LARGE) }));
    assert_eq!([art(0, 15), art(0, 16), art(0, 24)], [magnified(H, 1), large, magnified(H, 3)]);
    assert_eq!(art(1, 16), magnified(H, 2), "the larger strike lacks this glyph");
}

#[test]
fn a_damaged_font_is_refused_with_a_reason_or_gives_glyphs_that_fit() {
    let images = vec![image(2, 1, H), image(6, 1, R), doubled(1)];
    check_damaged_fonts(300, damaged(&font(&[(8, 1, images)])));
}
