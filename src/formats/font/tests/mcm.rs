use super::*;

const TRANSPARENT: &str = "01010101\n";

/// A font of two places. The second starts with transparent, black and white pixels, and the pair
/// 11.
pub fn sample() -> String {
    let rows = "01010100\n00101000\n00010101\n11111111\n11111111\n11111110\n";
    format!(
        "MAX7456\n{}{rows}{}{}",
        TRANSPARENT.repeat(64),
        TRANSPARENT.repeat(48),
        "11111111\n".repeat(10)
    )
}

fn noise(name: &str, width: usize, height: usize) -> NamedBitmap {
    let mut random = fastrand::Rng::with_seed(name.len() as u64);
    named(name, Bitmap::from_fn(Size::new(width, height), |_, _| random.bool()))
}

fn written(glyphs: &[NamedBitmap]) -> String {
    write_mcm(glyphs).unwrap()
}

#[test]
fn a_glyph_is_its_white_pixels_in_place() {
    let font = open(sample());
    assert_eq!(
        glyphs(&font, LARGE)[1].dots.art()[..3],
        [".....##.....", "...........#", "............"]
    );
    assert_eq!(names(&font), ["0x00", "0x01"]);

    let on_small_cells = &glyphs(&font, SMALL)[1];
    assert_eq!(
        (on_small_cells.dots.size(), lit_box(on_small_cells)),
        (Size::new(16, 20), (5, 0, 7, 2))
    );
}

#[test]
fn capitals_are_recognised_only_where_the_order_looks_like_ascii() {
    let place = |is_blank| if is_blank { TRANSPARENT } else { "10101010\n" }.repeat(64);
    let font = |blank| {
        open(format!("MAX7456\n{}", (0..256).map(|code| place(code == blank)).collect::<String>()))
    };
    assert_eq!(
        [font(0x20).index_of('A'), font(0x20).index_of('a'), font(0).index_of('A')],
        [Some(0x41), None, None]
    );
}

#[test]
fn what_is_written_has_the_layout_that_other_tools_expect() {
    let mut dots = Bitmap::blank(LARGE.cell());
    dots.set(1, 0, true);
    let text = written(&[named("dot", dots)]);
    assert!(
        text.starts_with("MAX7456\n01100101\n01010101\n")
            && text.ends_with(&TRANSPARENT.repeat(255 * 64))
    );
    assert_eq!(text.len(), 147_464);
    assert_eq!(written(&[noise("large", 12 * 20, 18 * 13)]).lines().count(), 32_769);
}

#[test]
fn what_is_written_reads_back_with_its_extents_and_names_and_no_filler() {
    let blank = named("blank", Bitmap::blank(LARGE.cell()));
    let large =
        [noise("brightness", 12, 18), noise("明", 12, 18), noise("company logo", 36, 36), blank];
    assert_eq!(glyphs(&open(written(&large)), LARGE), large);
    let small = [noise("arrow", 8, 10), noise("badge", 24, 20)];
    assert_eq!(glyphs(&open(written(&small)), SMALL), small);
}

#[test]
fn a_full_font_keeps_its_dots_and_the_names_that_fit() {
    let mut full: Vec<_> = (0..512).map(|code| noise(&format!("n{code:03}"), 12, 18)).collect();
    full[7].name = "too long".into();
    let read = glyphs(&open(written(&full)), LARGE);
    full[7].name = "glyph-7".into();
    assert_eq!(read, full);
}

#[test]
fn a_glyph_that_another_tool_drew_in_the_filler_is_kept() {
    let text = written(&[noise("ours", 12, 18)]);
    let mut lines: Vec<_> = text.lines().collect();
    lines[1 + 64 * 9] = "10101010";
    assert_eq!(names(&open(lines.join("\n"))), ["ours", "0x09"]);
}

#[test]
fn too_many_tiles_or_none_cannot_be_written() {
    let cause = |glyphs: &[NamedBitmap]| write_mcm(glyphs).unwrap_err().cause;
    assert_eq!(
        cause(&[noise("huge", 12 * 27, 18 * 19)]),
        "the glyphs need 513 places, and a MAX7456 font has 512"
    );
    assert_eq!(cause(&[]), "there are no glyphs to write");
}

#[test]
fn a_fault_names_its_line_and_cause() {
    for (lines, expected) in [
        ("01010101\n0101010".into(), "line 3: expected eight digits, each 0 or 1"),
        ("01010102".into(), "line 2: expected eight digits, each 0 or 1"),
        (TRANSPARENT.repeat(70), "line 71: the last glyph has only 6 of its 64 lines"),
        (
            TRANSPARENT.repeat(513 * 64),
            "line 32770: the font has more than the limit of 512 glyphs",
        ),
        (String::new(), "the font has no glyphs"),
    ] {
        assert_eq!(fault(format!("MAX7456\n{lines}")), expected);
    }
}

#[test]
fn a_damaged_font_is_refused_with_a_reason_or_gives_glyphs_that_fit() {
    let text = written(&[noise("a", 24, 18), noise("é", 12, 18), noise("c", 8, 10)]);
    let first_places = &text.as_bytes()[.."MAX7456\n".len() + 5 * 64 * TRANSPARENT.len()];
    check_damaged_fonts(200, damaged(first_places));

    // The manifest is in the last ten lines of each place. Flipping digits keeps the file readable.
    let digit = (0..3_usize, 54..64_usize, 0..8_usize).prop_map(|(place, line, digit)| {
        "MAX7456\n".len() + (64 * place + line) * TRANSPARENT.len() + digit
    });
    let with_wrong_manifest = prop::collection::vec(digit, 1..4).prop_map(|digits| {
        let mut bytes = first_places.to_vec();
        for offset in digits {
            bytes[offset] ^= 1;
        }
        bytes
    });
    check_damaged_fonts(300, with_wrong_manifest);
}
