use super::*;

/// The text of a font, in which two lines come before the first glyph.
pub fn font(bounds: &str, glyphs: &[String]) -> String {
    format!("STARTFONT 2.1\nFONTBOUNDINGBOX {bounds}\n{}ENDFONT\n", glyphs.concat())
}

/// The text of a glyph, from `rows` that are separated by spaces.
pub fn glyph(name: &str, code: i32, bounds: &str, rows: &str) -> String {
    let rows: String = rows.split_whitespace().flat_map(|row| [row, "\n"]).collect();
    format!("STARTCHAR {name}\nENCODING {code}\nBBX {bounds}\nBITMAP\n{rows}ENDCHAR\n")
}

pub fn sample() -> String {
    font(
        "8 12 0 -3",
        &[glyph("H", 72, "3 3 1 0", "A0 E0 A0"), glyph("p", 112, "3 4 1 -2", "E0 A0 E0 80")],
    )
}

fn only_glyph(bounds: &str, rows: &str) -> NamedBitmap {
    glyphs(&open(font("8 12 0 -3", &[glyph("x", 120, bounds, rows)])), LARGE).remove(0)
}

#[test]
fn offsets_place_a_glyph_against_the_baseline() {
    assert_eq!(lit_box(&only_glyph("2 2 0 0", "C0 C0")), (2, 13, 2, 2));
    assert_eq!(lit_box(&only_glyph("2 2 3 -2", "C0 C0")), (5, 15, 2, 2));
    assert_eq!(lit_box(&only_glyph("2 2 -1 6", "C0 C0")), (1, 7, 2, 2));
}

#[test]
fn rows_wider_than_the_box_are_cut_to_it() {
    assert_eq!(lit_art(&only_glyph("3 2 0 0", "A0000000 5FFF")), ["#.#", ".#."]);
}

#[test]
fn an_empty_box_is_a_blank_cell() {
    for (bounds, rows) in [("0 0 0 0", ""), ("0 0 0 0", "00"), ("0 3 0 0", ""), ("4 0 0 0", "00")] {
        assert_eq!(only_glyph(bounds, rows).dots, Bitmap::blank(LARGE.cell()));
    }
}

#[test]
fn a_glyph_without_a_code_is_kept_without_a_character() {
    let text =
        font("8 12 0 -3", &[glyph("logo", -1, "1 1 0 0", "80"), glyph("A", 65, "1 1 0 0", "80")]);
    let font = open(text.replace("ENCODING -1", "ENCODING -1 200"));
    assert_eq!((font.character(0), font.index_of('A')), (None, Some(1)));
    assert_eq!(names(&font), ["logo", "A"]);
}

#[test]
fn comments_may_be_in_latin_1_and_may_come_first() {
    let bytes = [b"COMMENT \xA9 Andr\xE9\n", sample().as_bytes()].concat();
    assert_eq!(glyphs(&open(bytes), LARGE), glyphs(&open(sample()), LARGE));
}

#[test]
fn a_box_among_the_properties_counts_only_if_the_header_has_none() {
    let header = "FONTBOUNDINGBOX 8 12 0 -3\n";
    let properties = |value| format!("STARTPROPERTIES 1\nFONTBOUNDINGBOX {value}\nENDPROPERTIES\n");
    for lines in [
        format!("{header}{}", properties("\"3 4 0 0\"")),
        format!("{header}{}", properties("3 4 0 0")),
        format!("{header}{}", properties("\"small\"")),
        format!("{}{header}", properties("3 4 0 0")),
        properties("\"8 12 0 -3\""),
    ] {
        let font = open(sample().replace(header, &lines));
        assert_eq!(glyphs(&font, LARGE), glyphs(&open(sample()), LARGE), "{lines}");
    }
}

#[test]
fn names_are_readable_valid_and_distinct() {
    let listed = [
        ("uni3042", 0x3042),
        ("exclam", 33),
        ("exclam", 34),
        ("{", 123),
        ("glyph-5", -1),
        ("", -1),
    ];
    let font =
        open(font("8 12 0 -3", &listed.map(|(name, code)| glyph(name, code, "0 0 0 0", ""))));
    assert_eq!(names(&font), ["あ", "exclam", "U+0022", "U+007B", "glyph-5", "glyph-5 2"]);
}

#[test]
fn a_fault_names_its_line_and_cause() {
    for (from, to, expected) in [
        ("BBX 3 3 1 0", "BBX 3 3 1", "line 5: BBX needs 4 whole numbers"),
        ("BBX 3 3 1 0", "BBX -3 3 1 0", "line 5: BBX has a negative size"),
        (
            "BBX 3 3 1 0",
            "BBX 600 3 1 0",
            "line 5: a glyph of 600x3 dots is past the limit of 512x512",
        ),
        ("BBX 3 3 1 0", "BBX 3 3 1 99999", "line 5: 99999 in BBX is past the limit"),
        ("BBX 3 3 1 0", "BBX 9 3 1 0", "line 7: the row is too short for a box 9 dots wide"),
        ("BBX 3 3 1 0", "BBX 3 4 1 0", "line 10: the glyph's box has 4 rows, and its bitmap has 3"),
        ("ENCODING 72", "ENCODING H", "line 4: ENCODING needs a whole number"),
        ("E0", "G0", "line 8: expected a row of hexadecimal digits"),
        ("ENDCHAR\nSTART", "START", "line 10: the glyph before this one has no ENDCHAR"),
        ("ENDCHAR\nENDFONT", "", "line 11: the font ends in the middle of this glyph"),
        ("FONTB", "SIZE 12 75 75 4\nFONTB", "line 2: the font has shades of grey"),
        ("STARTCHAR H", "ENDFONT", "the font has no glyphs"),
    ] {
        let fault = fault(sample().replacen(from, to, 1));
        assert!(fault.starts_with(expected), "{to}: {fault}");
    }
}

#[test]
fn a_damaged_font_is_refused_with_a_reason_or_gives_glyphs_that_fit() {
    check_damaged_fonts(300, damaged(sample().as_bytes()));
}

#[test]
fn extreme_measures_are_refused_with_a_reason_or_give_glyphs_that_fit() {
    let measure = || prop_oneof![3 => -9..40, 1 => select(&[512, 4096, -4096, i32::MIN][..])];
    let measures = (prop::array::uniform4(measure()), prop::array::uniform3(measure()));
    let fonts = measures.prop_map(|([width, height, x, y], [left, bottom, advance])| {
        let letter = glyph("H", 72, &format!("3 3 {left} {bottom}"), "A0 E0 A0");
        let letter = letter.replace("BBX", &format!("DWIDTH {advance} 0\nBBX"));
        let descender = glyph("p", 112, "3 4 1 -2", "E0 A0 E0 80");
        font(&format!("{width} {height} {x} {y}"), &[letter, descender])
    });
    check_damaged_fonts(600, fonts);
}
