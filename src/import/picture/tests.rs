use std::io::Cursor;
use std::path::Path;

use image::{DynamicImage, ImageFormat, Rgba};
use proptest::prelude::*;
use proptest::sample::select;

use super::Settings;
use crate::chip::Chip;
use crate::compile::Compiled;
use crate::design::{Background, Cell, Content, Design, Glyph, Setup, file};
use crate::edit::Editor;
use crate::import::{Import, PictureImport, PictureUse, blank};
use crate::signal::{Bitmap, Colour, Size};
use crate::util::mutate::{check_reader, damaged};
use crate::util::property::cases;
use crate::video::Picture;

const BLACK: [u8; 4] = [0, 0, 0, 255];
const WHITE: [u8; 4] = [255; 4];
const CLEAR: [u8; 4] = [0; 4];
const RED: [u8; 4] = [200, 30, 20, 255];
const NAVY: [u8; 4] = [0, 10, 100, 255];

fn drawn(width: u32, height: u32, colour: impl Fn(u32, u32) -> [u8; 4]) -> Picture {
    Picture::from_fn(width, height, |x, y| Rgba(colour(x, y)))
}

/// A drawing two cells wide, which is like no mirror image of itself.
fn flag() -> Bitmap {
    Bitmap::from_fn(Size::new(24, 18), |x, y| {
        x == 3 && (2..16).contains(&y)
            || (2..8).contains(&y) && (3..28 - 2 * y).contains(&x) && x < 22
    })
}

fn painted(dots: &Bitmap, ink: [u8; 4], ground: [u8; 4]) -> Picture {
    let Size { width, height } = dots.size();
    drawn(
        width as u32,
        height as u32,
        |x, y| if dots.get(x as usize, y as usize) { ink } else { ground },
    )
}

/// Rings of red and navy in a square of `ground`.
fn target(side: u32, ground: [u8; 4]) -> Picture {
    let ring =
        |x: u32, y: u32| (x as f32 / side as f32 - 0.5).hypot(y as f32 / side as f32 - 0.5) * 10.0;
    drawn(side, side, |x, y| *[RED, WHITE, NAVY, RED].get(ring(x, y) as usize).unwrap_or(&ground))
}

fn encoded(picture: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    picture.into().write_to(&mut bytes, format).unwrap();
    bytes.into_inner()
}

fn imported(
    picture: Picture,
    chip: Chip,
    used_as: PictureUse,
    change: impl FnOnce(&mut Settings),
) -> Design {
    let setup = Setup::new(chip);
    let mut import = PictureImport::new("logo", picture, &[], &setup);
    if used_as == PictureUse::Glyph {
        import.fit_into(&Editor::new(blank(&setup)));
    }
    import.choices.used_as = used_as;
    change(import.choices.picture_settings_mut().unwrap());
    import.run(&setup).unwrap().design
}

fn dots(design: &Design) -> Bitmap {
    design.glyphs.iter().next().unwrap().1.dots.clone()
}

fn shown(design: &Design) -> Vec<Cell> {
    design.cells().filter(|cell| !cell.is_void()).collect()
}

fn problems(design: &Design) -> Vec<String> {
    Compiled::new(design).problems().map(|problem| problem.message(design)).collect()
}

fn lit(dots: &Bitmap) -> usize {
    dots.art().concat().matches(Bitmap::LIT).count()
}

#[test]
fn the_colours_the_depth_and_the_format_make_no_difference() {
    let setup = Setup::new(Chip::Stv9421);
    let mut files = Vec::new();
    for (ink, ground) in
        [(BLACK, WHITE), (WHITE, BLACK), (RED, WHITE), ([90, 90, 90, 255], [30, 30, 30, 255])]
    {
        let picture = DynamicImage::from(painted(&flag(), ink, ground));
        files.extend(
            [ImageFormat::Bmp, ImageFormat::Gif].map(|format| encoded(picture.clone(), format)),
        );
        files.push(encoded(picture.to_luma8(), ImageFormat::Jpeg));
        files.push(encoded(picture.to_luma16(), ImageFormat::Png));
        files.push(encoded(picture.to_rgb16(), ImageFormat::Png));
    }
    for (ink, ground) in [(BLACK, CLEAR), (WHITE, CLEAR), (WHITE, [255, 255, 255, 0])] {
        let picture = DynamicImage::from(painted(&flag(), ink, ground));
        files.extend([
            encoded(picture.to_luma_alpha16(), ImageFormat::Png),
            encoded(picture, ImageFormat::Png),
        ]);
    }
    for (index, bytes) in files.iter().enumerate() {
        let design =
            Import::read(Path::new("flag"), bytes, &setup).unwrap().run(&setup).unwrap().design;
        assert_eq!(dots(&design), flag(), "file {index}");
    }
}

#[test]
fn a_black_outline_is_not_ink() {
    let is_near = |x: u32, y: u32| {
        (0..9).any(|at| {
            flag().get((x + at % 3).wrapping_sub(1) as usize, (y + at / 3).wrapping_sub(1) as usize)
        })
    };
    for ground in [CLEAR, [127, 127, 127, 255], [0, 255, 0, 255]] {
        let colour = |x, y| match flag().get(x as usize, y as usize) {
            true => WHITE,
            false if is_near(x, y) => BLACK,
            false => ground,
        };
        assert_eq!(
            dots(&imported(drawn(24, 18, colour), Chip::Stv9421, PictureUse::Glyph, |_| ())),
            flag(),
            "{ground:?}"
        );
    }
}

#[test]
fn pixel_art_is_inverted_and_magnified_exactly() {
    let change = |settings: &mut Settings| {
        settings.cells = Size::new(4, 2);
        settings.inverts = true;
    };
    let design = imported(painted(&flag(), BLACK, WHITE), Chip::Stv9421, PictureUse::Glyph, change);
    assert_eq!(dots(&design), Bitmap::from_fn(Size::new(48, 36), |x, y| !flag().get(x / 2, y / 2)));
}

#[test]
fn a_threshold_cuts_a_ramp_and_dithering_keeps_its_mean() {
    let ramp = || drawn(48, 18, |x, _| [(x * 255 / 47) as u8; 4]);
    let cut = imported(ramp(), Chip::Stv9421, PictureUse::Glyph, |settings| {
        settings.threshold = Some(192);
    });
    assert_eq!(dots(&cut).art()[0], ".".repeat(36) + &"#".repeat(12));

    let dithered = dots(&imported(ramp(), Chip::Stv9421, PictureUse::Glyph, |settings| {
        settings.dithers = true;
    }));
    for (quarter, percent) in [12, 37, 63, 88].into_iter().enumerate() {
        let lit_percent = 100 * lit(&dithered.crop(12 * quarter, 0, Size::new(12, 18))) / (12 * 18);
        assert!(lit_percent.abs_diff(percent) <= 4, "{dithered:?}");
    }
}

#[test]
fn a_square_stays_square_on_the_screen() {
    // With 36 lines to a row, a dot is about 0.7 times as wide as it is high.
    let mut setup = Setup::new(Chip::Stv9421);
    setup.modes[0].registers.character_height = Some(36);
    let square =
        drawn(400, 400, |x, y| if x.min(y) >= 100 && x.max(y) < 300 { BLACK } else { WHITE });
    let mut import = PictureImport::new("square", square, &[], &setup);
    import.choices.glyph.cells = Size::new(6, 2);
    let width = |import: &PictureImport| lit(&dots(&import.run(&setup).unwrap().design)) / 36;
    assert_eq!(width(&import), 52);
    import.choices.glyph.corrects_aspect = false;
    assert_eq!(width(&import), 36);
}

#[test]
fn each_cell_gets_its_own_colours() {
    let colour = |x: u32, y| match (x / 12, y < 6) {
        (0, true) | (1, false) => RED,
        (1, true) | (2, _) => NAVY,
        _ => CLEAR,
    };
    let cells = shown(&imported(drawn(48, 18, colour), Chip::Stv9421, PictureUse::Glyph, |_| ()));
    let colours: Vec<_> = cells.iter().map(|cell| (cell.style.fg, cell.style.bg)).collect();
    assert_eq!(colours[..2], [(Colour::Red, Background::Clear), (Colour::Blue, Background::Red)]);
    assert_eq!(
        (cells.len(), cells[2].content, cells[2].style.bg),
        (3, Content::SPACE, Background::Blue)
    );
}

#[test]
fn a_plain_ground_is_the_background_or_is_cleared() {
    for (clears_ground, bg) in [(false, Background::White), (true, Background::Clear)] {
        let change = |settings: &mut Settings| settings.clears_ground = clears_ground;
        let design =
            imported(painted(&flag(), RED, WHITE), Chip::Stv9421, PictureUse::Glyph, change);
        assert!(
            shown(&design).iter().all(|cell| (cell.style.fg, cell.style.bg) == (Colour::Red, bg))
        );
    }
}

#[test]
fn a_large_picture_gets_a_size_that_the_chip_can_show() {
    for ground in [CLEAR, WHITE] {
        for (chip, used_as, least_cells) in [
            (Chip::Stv9421, PictureUse::Glyph, 12),
            (Chip::Stv9410, PictureUse::Glyph, 50),
            (Chip::Stv9410, PictureUse::Mosaics, 400),
        ] {
            let design = imported(target(200, ground), chip, used_as, |_| ());
            assert_eq!(problems(&design), [""; 0], "{chip} {used_as:?} {ground:?}");
            assert!(
                shown(&design).len() >= least_cells,
                "{chip} {used_as:?}: {}",
                shown(&design).len()
            );
        }
    }
}

#[test]
fn a_picture_placed_on_a_box_makes_no_hole_in_it() {
    let strips = r#"Spacing(lines: 99), Text(spans: [(text: "Hello", fg: Blue, bg: White)])"#;
    let mut editor = Editor::new(crate::design::samples::design(Chip::Stv9421, "", &[strips]));
    let setup = editor.design().setup.clone();
    PictureImport::new("flag", painted(&flag(), WHITE, CLEAR), &[], &setup)
        .run(&setup)
        .unwrap()
        .add_to(&mut editor);
    let colours: Vec<_> =
        shown(editor.design()).iter().map(|cell| (cell.style.fg, cell.style.bg)).collect();
    assert_eq!(
        colours[..3],
        [Colour::Black, Colour::Black, Colour::Blue].map(|fg| (fg, Background::White))
    );
}

#[test]
fn a_pixel_is_a_block_of_a_mosaic() {
    let blocks = Bitmap::from_art(&["#...", ".#..", "...#"]);
    let design =
        imported(painted(&blocks, WHITE, CLEAR), Chip::Stv9410, PictureUse::Mosaics, |_| ());
    let contents: Vec<_> = shown(&design).iter().map(|cell| cell.content).collect();
    assert_eq!(contents, [Content::Rom(0xC9), Content::Rom(0xE0)]);
    assert_eq!(design.glyphs.iter().len(), 0);
}

/// Sixty patches of colour, of which none, a fifth or a third are clear.
fn patches() -> impl Strategy<Value = Vec<[u8; 4]>> {
    const PALETTE: &[[u8; 4]] = &[RED, NAVY, WHITE, BLACK, CLEAR, CLEAR];
    (3..=PALETTE.len()).prop_flat_map(|count| prop::collection::vec(select(&PALETTE[..count]), 60))
}

proptest! {
    #![proptest_config(cases(12))]

    #[test]
    fn the_stv9410_shows_any_mix_of_colour_and_clear_without_a_flaw(
        patches in patches(),
        used_as in select(&[PictureUse::Mosaics, PictureUse::Glyph][..]),
    ) {
        let picture = drawn(30, 12, |x, y| patches[(y / 2 * 10 + x / 3) as usize]);
        let resize = |settings: &mut Settings| settings.cells = Size::new(15, 4);
        let design = imported(picture, Chip::Stv9410, used_as, resize);
        prop_assert_eq!(problems(&design), [""; 0]);
    }
}

#[test]
fn a_picture_that_shows_nothing_or_is_too_large_is_refused() {
    let setup = Setup::new(Chip::Stv9421);
    let cause = |picture: Picture| {
        let bytes = encoded(picture, ImageFormat::Png);
        Import::read(Path::new("a.png"), &bytes, &setup)
            .and_then(|import| import.run(&setup))
            .err()
            .unwrap()
            .cause
    };
    assert!(cause(drawn(5, 5, |_, _| CLEAR)).starts_with("nothing of the picture shows"));
    assert!(cause(drawn(8193, 1, |_, _| RED)).contains("limit of 8192 pixels"));
}

/// Gives each chunk of a PNG file its right checksum, so that damage gets past the checksums.
fn mend_checksums(png: &mut [u8]) {
    let mut start = 8;
    while let Some(&length) = png.get(start..).and_then(|rest| rest.first_chunk()) {
        let end = start + 8 + u32::from_be_bytes(length) as usize;
        if end + 4 > png.len() {
            return;
        }
        let mut crc = flate2::Crc::new();
        crc.update(&png[start + 4..end]);
        png[end..end + 4].copy_from_slice(&crc.sum().to_be_bytes());
        start = end + 4;
    }
}

#[test]
fn a_damaged_picture_is_refused_with_a_reason_or_gives_glyphs_that_survive_saving() {
    let picture = DynamicImage::from(target(20, WHITE)).to_rgb8();
    let formats = [ImageFormat::Png, ImageFormat::Bmp, ImageFormat::Gif, ImageFormat::Jpeg];
    let mut files = formats.map(|format| encoded(picture.clone(), format)).to_vec();
    files.push(
        crate::export::glyph_sheet::write(&[&Glyph::new("flag", flag())], Chip::Stv9421).unwrap(),
    );
    for original in files {
        for chip in [Chip::Stv9421, Chip::Stv9410] {
            let setup = Setup::new(chip);
            let copies = damaged(&original).prop_map(|mut copy| {
                if copy.bytes.starts_with(b"\x89PNG") {
                    mend_checksums(&mut copy.bytes);
                }
                copy
            });
            check_reader(30, copies, |copy| {
                let design =
                    Import::read(Path::new("a.png"), &copy.bytes, &setup)?.run(&setup)?.design;
                assert!(design.cells().all(|cell| design.has(cell.content)));
                assert_eq!(file::parse(&file::to_text(&design)).unwrap().glyphs, design.glyphs);
                Ok(())
            });
        }
    }
}
