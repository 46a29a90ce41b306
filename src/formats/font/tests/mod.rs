//! What holds for every format, and the helpers that the formats' own tests share.

mod bdf;
mod charset;
mod embedded;
mod fitting;
mod mcm;
mod outline;
mod pixel_grid;
mod psf;
mod sfnt;

use std::io::Write;

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::*;
use crate::chip::Chip;
use crate::font::glyph_rules::{LARGEST_CELLS, name_fault};
use crate::signal::{Bitmap, Size};
use crate::util::mutate::{check_reader, damaged, damaged_at};

const LARGE: Chip = Chip::Stv9421;
const SMALL: Chip = Chip::Stv9410;

fn open(bytes: impl AsRef<[u8]>) -> Typeface {
    assert!(is_font(bytes.as_ref()));
    parse(bytes.as_ref()).unwrap()
}

fn fault(bytes: impl AsRef<[u8]>) -> String {
    parse(bytes.as_ref()).err().expect("the font should be refused").to_string()
}

fn glyphs(font: &Typeface, chip: Chip) -> Vec<NamedBitmap> {
    let fit = font.suggested_fit(chip);
    (0..font.len()).map(|index| font.glyph(index, &fit)).collect()
}

fn named(name: &str, dots: Bitmap) -> NamedBitmap {
    NamedBitmap { name: name.into(), dots }
}

/// The columns and rows of cells that a glyph takes. It must fill them exactly.
fn cells_of(glyph: &NamedBitmap, chip: Chip) -> Size {
    let (dots, cell) = (glyph.dots.size(), chip.cell());
    assert_eq!((dots.width % cell.width, dots.height % cell.height), (0, 0));
    Size::new(dots.width / cell.width, dots.height / cell.height)
}

fn names(font: &Typeface) -> Vec<String> {
    glyphs(font, LARGE).into_iter().map(|glyph| glyph.name).collect()
}

/// The left, top, width and height of the lit dots.
fn lit_box(glyph: &NamedBitmap) -> (i32, i32, usize, usize) {
    let ink = drawing::Ink::trimmed(&glyph.dots, 0, 0);
    (ink.left, ink.top, ink.dots.size().width, ink.dots.size().height)
}

fn lit_art(glyph: &NamedBitmap) -> Vec<String> {
    drawing::Ink::trimmed(&glyph.dots, 0, 0).dots.art()
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// A damaged font, and the glyphs to draw if it opens.
#[derive(Debug)]
struct Trial<File> {
    file: File,
    chip: Chip,
    glyphs: Vec<(Index, Fit)>,
}

impl<File: AsRef<[u8]>> AsRef<[u8]> for Trial<File> {
    fn as_ref(&self) -> &[u8] {
        self.file.as_ref()
    }
}

fn fits(chip: Chip) -> impl Strategy<Value = Fit> {
    let settings = (0..40_usize, any::<i16>(), -3..3_i16, any::<u8>(), any::<bool>());
    settings.prop_map(move |(size, shift_right, shift_down, threshold_percent, one_cell)| Fit {
        cell: chip.cell(),
        size,
        shift_right,
        shift_down,
        threshold_percent,
        one_cell,
    })
}

/// Checks that each of `fonts` is refused with a reason, or gives glyphs that a design can hold,
/// however they are fitted.
fn check_damaged_fonts(count: u32, fonts: impl Strategy<Value: AsRef<[u8]>>) {
    let drawings = select(&[LARGE, SMALL][..]).prop_flat_map(|chip| {
        (Just(chip), prop::collection::vec((any::<Index>(), fits(chip)), 1..5))
    });
    let trials = (fonts, drawings).prop_map(|(file, (chip, glyphs))| Trial { file, chip, glyphs });
    check_reader(count, trials, |trial| {
        let font = parse(trial.as_ref())?;
        assert!(font.suggested_fit(trial.chip).size >= *font.sizes().start());
        for &(index, mut fit) in &trial.glyphs {
            if !font.is_scalable() {
                // Large magnifications only make the test slow.
                fit.size %= 4;
            }
            let glyph = font.glyph(index.index(font.len()), &fit);
            let cells = cells_of(&glyph, trial.chip);
            let allowed = 1..=if fit.one_cell { 1 } else { LARGEST_CELLS };
            assert!(allowed.contains(&cells.width) && allowed.contains(&cells.height), "{cells:?}");
            assert_eq!(name_fault(&glyph.name), None);
        }
        Ok(())
    });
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
