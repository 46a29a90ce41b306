use super::bdf::{font, glyph};
use super::*;

/// A font of one glyph that is named after its code, with `lines` in its header.
fn with_header(lines: &str, code: i32) -> Typeface {
    let text = font("8 12 0 -3", &[glyph(&format!("{code:04X}"), code, "0 0 0 0", "")]);
    open(text.replace("FONTB", &format!("{lines}\nFONTB")))
}

fn in_charset(name: &str, code: i32) -> Typeface {
    let (registry, encoding) = name.rsplit_once('-').unwrap();
    with_header(&format!("CHARSET_REGISTRY \"{registry}\"\nCHARSET_ENCODING \"{encoding}\""), code)
}

#[test]
fn a_code_gives_the_letter_and_the_name_of_its_glyph() {
    for (charset, code, letter) in [
        ("ISO10646-1", 0xE1, 'á'),
        ("iso8859-1", 0xE1, 'á'),
        ("ISO8859-2", 0xA3, 'Ł'),
        ("ISO8859-5", 0xCF, 'Я'),
        ("ISO8859-7", 0xD9, 'Ω'),
        ("ISO8859-9", 0xF0, 'ğ'),
        ("ISO8859-11", 0xA1, 'ก'),
        ("ISO-8859-16", 0xAA, 'Ș'),
        ("tis620.2529-0", 0xA1, 'ก'),
        ("KOI8-R", 0xF1, 'Я'),
        ("koi8-u", 0xB7, 'Ї'),
        ("microsoft-cp1251", 0xDF, 'Я'),
        ("Windows-1250", 0x8A, 'Š'),
        ("CP1253-0", 0xD9, 'Ω'),
        ("IBM-CP866", 0x9F, 'Я'),
        ("JISX0201.1976-0", 0xB1, 'ｱ'),
        ("JISX0208.1983-0", 0x4366, '中'),
        ("jisx0208.1990-0", 0x467C, '日'),
        ("JISC6226.1978-0", 0x2422, 'あ'),
        ("JISX0212.1990-0", 0x3021, '丂'),
        ("GB2312.1980-0", 0x5650, '中'),
        ("gb2312.80-1", 0xD6D0, '中'),
        ("GBK-0", 0x8140, '丂'),
        ("KSC5601.1987-0", 0x3021, '가'),
        ("ksx1001.1998-0", 0x4751, '한'),
        ("Big5.ETen-0", 0xA4A4, '中'),
        ("BIG5-0", 0xA440, '一'),
        ("FontSpecific-0", 0x41, 'A'),
    ] {
        let font = in_charset(charset, code);
        assert_eq!(font.index_of(letter), Some(0), "{charset}");
        assert_eq!(names(&font), [letter.to_string()], "{charset}");
    }
}

#[test]
fn a_code_that_the_set_lacks_or_an_unknown_set_gives_no_letter() {
    for (charset, code) in [
        ("FontSpecific-0", 0xE1),
        ("ISO8859-9", 0x8A),
        ("ISO8859-2", 0x141),
        ("KOI8-R", 0),
        ("JISX0208.1983-0", 0x7F7F),
        ("CNS11643.1992-1", 0x4421),
    ] {
        assert_eq!(in_charset(charset, code).character(0), None, "{charset}");
    }
}

#[test]
fn signs_follow_the_standard_where_the_web_departs_from_it() {
    for (charset, code, signs) in [
        ("KOI8-U", 0xAE, "╝"),
        ("JISX0201.1976-0", 0x5C, "¥\\"),
        ("JISX0208.1983-0", 0x2141, "～〜"),
    ] {
        assert!(signs.chars().all(|sign| in_charset(charset, code).index_of(sign).is_some()));
    }
    assert_eq!(names(&in_charset("JISX0208.1983-0", 0x2122)), ["U+3001"]);
}

#[test]
fn without_properties_the_fonts_name_tells_the_set() {
    let font = with_header("FONT -Misc-Fixed-Medium-R-Normal--8-80-75-75-C-50-KOI8-R", 0xF1);
    assert_eq!(font.character(0), Some('Я'));
}
