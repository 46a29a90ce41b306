//! What holds for every format, and the helpers that the formats' own tests share.

mod bdf;
mod fitting;
mod mcm;
mod outline;
mod psf;

use std::io::Write;

use super::*;
use crate::chip::Chip;
use crate::design::Glyph;
use crate::signal::{Bitmap, Size};

const LARGE: Chip = Chip::Stv9421;
const SMALL: Chip = Chip::Stv9410;

fn open(bytes: impl AsRef<[u8]>) -> Typeface {
    assert!(is_font(bytes.as_ref()));
    parse(bytes.as_ref()).unwrap()
}

fn fault(bytes: impl AsRef<[u8]>) -> String {
    parse(bytes.as_ref()).err().expect("the font should be refused").to_string()
}

fn glyphs(font: &Typeface, chip: Chip) -> Vec<Glyph> {
    let fit = font.suggested_fit(chip);
    (0..font.len()).map(|index| font.glyph(index, &fit).into()).collect()
}

fn names(font: &Typeface) -> Vec<String> {
    glyphs(font, LARGE).into_iter().map(|glyph| glyph.name).collect()
}

/// The left, top, width and height of the lit dots.
fn lit_box(glyph: &Glyph) -> (i32, i32, usize, usize) {
    let ink = drawing::Ink::trimmed(&glyph.dots, 0, 0);
    (ink.left, ink.top, ink.dots.size().width, ink.dots.size().height)
}

fn lit_art(glyph: &Glyph) -> Vec<String> {
    drawing::Ink::trimmed(&glyph.dots, 0, 0).dots.art()
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// Damages a font over and over. Whatever still opens must give proper glyphs, however it is
/// fitted.
fn survives_damage(font: &[u8], rounds: u64, damage: impl Fn(&mut fastrand::Rng, &mut Vec<u8>)) {
    let mut opened = 0;
    for seed in 0..rounds {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut bytes = font.to_vec();
        for _ in 0..random.usize(1..4) {
            damage(&mut random, &mut bytes);
        }
        if random.u8(..16) == 0 {
            bytes.truncate(random.usize(..bytes.len()));
        }
        let Ok(font) = parse(&bytes) else { continue };
        opened += 1;
        for _ in 0..4 {
            let fit = Fit {
                size: random.usize(..if font.is_scalable() { 40 } else { 4 }),
                shift_right: random.i16(..),
                shift_down: random.i16(-3..3),
                threshold_percent: random.u8(..),
                one_cell: random.bool(),
                ..font.suggested_fit(if random.bool() { LARGE } else { SMALL })
            };
            let glyph = Glyph::from(font.glyph(random.usize(..font.len()), &fit));
            let cells = glyph.extent(fit.cell);
            let most = if fit.one_cell { 1 } else { Glyph::LARGEST };
            assert!(
                (1..=most).contains(&cells.width) && (1..=most).contains(&cells.height),
                "seed {seed}"
            );
            assert_eq!(
                glyph.dots.size(),
                Size::new(cells.width * fit.cell.width, cells.height * fit.cell.height)
            );
            assert_eq!(Glyph::name_fault(&glyph.name), None, "seed {seed}");
        }
    }
    assert!(opened > rounds / 10, "the damage is too coarse to reach the drawing code");
}

fn change_a_byte(random: &mut fastrand::Rng, bytes: &mut [u8]) {
    bytes[random.usize(..bytes.len())] = [0, 0xFF, 0x7F, random.u8(..)][random.usize(..4)];
}

#[test]
fn every_way_of_saving_a_text_font_reads_the_same() {
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(unit).collect::<Vec<_>>()
    };
    for text in [bdf::sample(), mcm::sample()] {
        let expected = glyphs(&open(&text), LARGE);
        for bytes in [
            format!("\u{FEFF}{text}").into(),
            text.replace('\n', "\r\n").into(),
            text.replace('\n', "\r").into(),
            format!("\n \n{}", text.replace('\n', " \n\n")).into(),
            format!("{text}\x1A").into(),
            text.trim_end().into(),
            text.replace("MAX", "max").replace("START", "Start").replace("BBX", "bbx").into(),
            utf16(&format!("\u{FEFF}{text}"), u16::to_le_bytes),
            utf16(&format!("\u{FEFF}{text}"), u16::to_be_bytes),
            utf16(&text, u16::to_le_bytes),
            gzip(text.as_bytes()),
        ] {
            assert_eq!(glyphs(&open(bytes), LARGE), expected);
        }
    }
}

#[test]
fn other_files_are_not_fonts() {
    let memory_dump = [&[0, 1, 0, 0][..], &[0; 1020]].concat();
    for bytes in [
        &b""[..],
        b"Design(chip: Stv9421)",
        b":00000001FF",
        b"\x89PNG\r\n",
        &memory_dump,
        &gzip(b"text"),
    ] {
        assert!(!is_font(bytes));
        assert!(fault(bytes).starts_with("this is not a MAX7456"));
    }
}

#[test]
fn a_gzip_file_that_is_cut_short_or_too_large_is_refused() {
    assert!(fault(&gzip(bdf::sample().as_bytes())[..40]).starts_with("the gzip file is damaged"));
    assert!(fault(gzip(&vec![0; 65 << 20])).contains("limit of 64 MB"));
}

#[test]
fn a_typeface_can_be_shared_between_threads() {
    fn is_shareable<T: Clone + Send + Sync>() {}
    is_shareable::<Typeface>();
}
