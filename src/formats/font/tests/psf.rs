use super::*;

/// An H of 8x12, on a baseline two rows from the bottom.
const CAPITAL: [u8; 12] = [0, 0, 0, 0, 0, 0, 0, 0x81, 0xFF, 0x81, 0, 0];

fn version_1(mode: u8, table: &[u16]) -> Vec<u8> {
    let glyphs = CAPITAL.repeat(if mode & 1 == 0 { 256 } else { 512 });
    [0x36, 0x04, mode, 12]
        .into_iter()
        .chain(glyphs)
        .chain(table.iter().flat_map(|unit| unit.to_le_bytes()))
        .collect()
}

/// A font of two glyphs of 10x2.
fn version_2(table: &[u8]) -> Vec<u8> {
    let header =
        [0x864A_B572, 0, 32, u32::from(!table.is_empty()), 2, 4, 2, 10].map(u32::to_le_bytes);
    [header.as_flattened(), &[0x80, 0x40, 0x7F, 0xBF], &[0; 4], table].concat()
}

#[test]
fn a_font_without_a_table_is_ascii_and_stands_on_the_foot_of_its_h() {
    let font = open(version_1(1, &[]));
    assert_eq!((font.len(), font.index_of('H'), font.character(200)), (512, Some(72), None));
    assert_eq!(lit_box(&glyphs(&font, LARGE)[72]), (2, 12, 8, 3));
}

#[test]
fn rows_take_whole_bytes() {
    assert_eq!(lit_art(&glyphs(&open(version_2(&[])), LARGE)[0]), ["#........#", ".########."]);
}

#[test]
fn a_table_gives_a_glyph_all_its_characters_but_no_sequences() {
    for bytes in [
        version_1(2, &[0x41, 0x391, 0xFFFF, 0xC5, 0xFFFE, 0x42, 0x30A, 0xFFFF]),
        gzip(&version_2(b"A\xCE\x91\xFF\xC3\x85\xFEB\xCC\x8A\xFF")),
    ] {
        let font = open(bytes);
        assert_eq!(
            ['A', '\u{391}', 'Å', 'B'].map(|letter| font.index_of(letter)),
            [Some(0), Some(0), Some(1), None]
        );
        assert_eq!(names(&font)[..2], ["A", "Å"]);
    }
}

#[test]
fn a_header_that_cannot_be_true_is_refused() {
    let with_word = |index: usize, word: u32| {
        let mut bytes = version_2(&[]);
        bytes[4 * index..][..4].copy_from_slice(&word.to_le_bytes());
        bytes
    };
    assert_eq!(fault(&version_2(&[])[..20]), "the font ends in the middle of its header");
    assert_eq!(fault(with_word(4, u32::MAX)), "the file is too short for its 4294967295 glyphs");
    assert_eq!(fault(with_word(5, 0)), "the header gives 0 bytes to a glyph of 10x2 dots");
    assert_eq!(fault(with_word(7, 513)), "a glyph of 513x2 dots is past the limit of 512x512");
}

#[test]
fn too_many_glyphs_are_refused() {
    let header = [0x864A_B572, 0, 32, 0, 200_001, 1, 1, 8].map(u32::to_le_bytes);
    assert!(
        fault([header.as_flattened(), &vec![0; 200_001]].concat())
            .contains("limit of 200000 glyphs")
    );
}

#[test]
fn a_damaged_font_is_refused_with_a_reason_or_gives_glyphs_that_fit() {
    check_damaged_fonts(1000, damaged(&version_2(b"H\xFF\xC3\x85\xFEB\xFF")));

    let old = version_1(2, &[0x48, 0xFFFF, 0xC5, 0xFFFE]);
    let header_or_table = prop_oneof![1 => 0..8_usize, 3 => old.len() - 8..old.len()];
    check_damaged_fonts(100, damaged_at(&old, header_or_table));
}
