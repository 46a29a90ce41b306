//! The bits that few designs set, from the file to the bytes and back.

use crate::chip::stv9410::layout::GlyphSets;
use crate::chip::{Chip, Image};
use crate::compile::decompile::decompile;
use crate::compile::{Compiled, View};
use crate::design::{Design, ProblemCode, file};
use crate::preview::Preview;
use crate::signal::VideoMode;

/// Like all of `tests/designs`, these must open in every later release.
const STV9410: &str = include_str!("../../../tests/designs/every-bit-stv9410.ron");
const STV9426: &str = include_str!("../../../tests/designs/every-bit-stv9426.ron");

fn image_of(design: &Design) -> Image {
    Compiled::new(design).link(View::default()).image
}

fn codes_of(design: &Design) -> Vec<ProblemCode> {
    Compiled::new(design).problems().map(|problem| problem.code).collect()
}

#[test]
fn a_descriptor_gets_its_rtp_and_ffb_and_addr_its_glyph_sets() {
    let design = file::parse(STV9410).unwrap();
    let image = image_of(&design);
    let table = 64 * u16::from(image.get(0x2FF9).unwrap());
    let [flyback, both, blank, text, port] =
        [0, 2, 4, 6, 8].map(|offset| image.word(table + offset).unwrap());
    assert_eq!([flyback, both, blank, text >> 12, port], [0x2019, 0x6014, 0x201E, 0xE, 0x4028]);
    assert_eq!((image.get(0x2FF8), codes_of(&design)), (Some(0x24), vec![]));
}

#[test]
fn the_registers_get_fr_and_the_sync_edges() {
    let design = file::parse(STV9426).unwrap();
    let image = image_of(&design);
    assert_eq!([image.get(0x3FF0), image.get(0x3FF4)], [Some(0x40 | 47), Some(0x81)]);
    assert!(codes_of(&design).contains(&ProblemCode::PllLock));
}

#[test]
fn each_bit_is_saved_and_is_read_back_from_an_image() {
    for text in [STV9410, STV9426] {
        let design = file::parse(text).unwrap();
        let saved = file::to_text(&design);
        assert!(saved.contains("format: 2") && file::parse(&saved).unwrap() == design, "{saved}");
        let image = image_of(&design);
        let read = decompile(&image, &[], &design.setup.font().rom, &VideoMode::default()).design;
        assert!(image_of(&read) == image, "{}", file::to_text(&read));
    }
}

#[test]
fn a_bit_that_has_no_effect_is_named() {
    let on_stv9421 = |text: &str| {
        let mut design = file::parse(text).unwrap();
        design.setup_mut().chip = Chip::Stv9421;
        design
    };
    let taken_pin = file::parse(&STV9410.replace("vertical: false", "vertical: true")).unwrap();
    for (design, words) in [
        (on_stv9421(STV9410), "a strip's port, a spacing's blank"),
        (on_stv9421(STV9426), "h_sync_rising"),
        (taken_pin, "vertical sync"),
    ] {
        assert!(super::unused::problem(&design).unwrap().cause.contains(words), "{words}");
    }
}

#[test]
fn wherever_the_glyph_sets_lie_the_page_looks_the_same() {
    let spans = r#"(text: "Ж é "), (text: "ЮЯ", bg: Red), (text: "ЖЩ", bg: Blue)"#;
    let mut design = file::parse(&STV9410.replace(r#"(text: "Main")"#, spans)).unwrap();
    let raster =
        |design: &Design| Preview::of_page(&Compiled::new(design), View::default()).raster(0);
    let expected = raster(&design);
    for alphanumeric in 0..=GlyphSets::LAST {
        for graphic in 0..=GlyphSets::LAST {
            design.setup_mut().display.glyph_sets = GlyphSets { alphanumeric, graphic };
            assert!(raster(&design) == expected, "A = {alphanumeric}, G = {graphic}");
        }
    }
    assert!(file::parse(&STV9410.replace("graphic: 2", "graphic: 6")).is_err());
}
