use std::sync::Arc;

use fastrand::Rng;
use strum::VariantArray;

use super::*;
use crate::chip::Chip;
use crate::compile::{Compiled, View};
use crate::design::examples::EXAMPLES;
use crate::design::samples::{design, text};
use crate::design::{Glyph, Mode, Spacing, Style, file};
use crate::font::Font;
use crate::preview::Preview;
use crate::signal::{Bitmap, Colour, Raster, Size};

fn rasters(compiled: &Compiled, page: usize) -> [Raster; 2] {
    let preview = Preview::of_page(compiled, View { page, mode: 0 });
    [0, 40].map(|frame| preview.raster(frame))
}

fn round_trip(compiled: &Compiled, page: usize) -> Design {
    let setup = &compiled.design().setup;
    decompile(
        &compiled.link(View { page, mode: 0 }).image,
        &[],
        &setup.font().rom,
        &setup.modes[0].video,
    )
    .design
}

#[test]
fn every_page_of_every_example_comes_back_with_the_others_of_its_load() {
    for example in EXAMPLES {
        let compiled = Compiled::new(&example.design());
        for load in compiled.loads() {
            let rebuilt = Compiled::new(&round_trip(&compiled, load.pages[0]));
            assert!(
                !rebuilt.has_errors() && rasters(&rebuilt, 0) == rasters(&compiled, load.pages[0]),
                "{}",
                example.title
            );
            assert_eq!(rebuilt.design().pages.len(), load.pages.len(), "{}", example.title);
        }
    }
}

#[test]
fn what_a_person_wrote_comes_back_as_written() {
    let spans = r#"Spacing(lines: 260), Text(spans: [
        (text: "Réglages  ", fg: Yellow, bg: Blue),
        (text: "ON air", bg: Red, flash: true)])"#;
    for (chip, head) in [
        (
            Chip::Stv9421,
            "registers: (line_duration: 40, horizontal_delay: 50, character_height: 20),",
        ),
        (Chip::Stv9410, "display: (margin: Black),"),
    ] {
        let mut written = design(chip, head, &[spans]);
        written.page_mut(0).name = "Réglages".into();
        assert_eq!(
            file::to_text(&round_trip(&Compiled::new(&written), 0)),
            file::to_text(&written)
        );
    }
}

#[test]
fn invisible_symbols_come_back_as_spaces_and_empty_strips_at_the_end_are_dropped() {
    let span = |text: &str, fg: &str| format!(r#"(text: "{text}", fg: {fg}, bg: Blue)"#);
    let spans =
        [span("Output", "White"), span("{#11}", "Blue"), span("Resolution", "White")].join(",");
    let strips = format!("Spacing(lines: 99), Text(spans: [{spans}]), {0}, {0}", text(""));
    let read = round_trip(&Compiled::new(&design(Chip::Stv9426, "", &[&strips])), 0);
    assert!(file::to_text(&read).contains(r#"(text: "Output Resolution", bg: Blue)"#));
    assert_eq!(read.pages[0].strips.len(), 2);
}

#[test]
fn a_logo_comes_back_as_one_picture_and_an_icon_with_its_name() {
    let mut written = design(Chip::Stv9421, "", &[&[text(""), text("")].join(",")]);
    let mut rng = Rng::with_seed(1);
    let (name, icon) = crate::font::Face::of(Chip::Stv9421).icons()[0].clone();
    let logo = Glyph::new("picture", Bitmap::from_fn(Size::new(36, 36), |_, _| rng.bool()));
    for glyph in [Glyph::new(name, icon), logo] {
        for tile in glyph.tiles(written.glyphs.push(glyph.clone()), Chip::Stv9421.cell()) {
            let cells = &mut written.page_mut(0).text_mut(tile.row.into()).unwrap().cells;
            cells.resize(cells.len().max(2 * usize::from(tile.row)), Cell::default());
            cells.push(Cell { content: Content::Tile(tile), ..Cell::default() });
        }
    }
    let mut read = round_trip(&Compiled::new(&written), 0);
    join_tiles(&mut read);
    assert!(
        read.glyphs
            .iter()
            .map(|(_, glyph)| glyph)
            .eq(written.glyphs.iter().map(|(_, glyph)| glyph))
    );
}

fn random_design(chip: Chip, rng: &mut Rng) -> Design {
    let mut design = Design::empty(chip);
    let tiles: Vec<_> = (0..5)
        .map(|_| {
            let hidden_row = (!chip.spec().has_effects && rng.bool())
                .then(|| Bitmap::from_words(12, &[rng.u16(1..0x1000)]));
            let glyph = Glyph {
                hidden_row,
                ..Glyph::new("noise", Bitmap::from_fn(chip.cell(), |_, _| rng.bool()))
            };
            Content::Tile(Glyph::first_tile(design.glyphs.add(glyph)))
        })
        .collect();
    if chip.spec().has_effects {
        let setup = design.setup_mut();
        setup.modes = vec![Mode::new(["PAL", "NTSC", "LCD"][rng.usize(..3)].parse().unwrap())];
        setup.display.reveal = rng.bool();
        setup.display.high_contrast = rng.u8(..5) == 0;
        setup.display.margin = Background::SOLID[rng.usize(..8)];
        setup.display.margin_see_through = rng.bool();
    }
    let mut style = Style::default();
    let mut cell = |rng: &mut Rng| {
        match rng.u8(..12) {
            0 => style.fg = Colour::ALL[rng.usize(..8)],
            1 => style.bg = Background::SOLID[rng.usize(..8)],
            2 => {
                style.bg = [
                    Background::Clear,
                    Background::Shadow,
                    Background::ShadowBelow,
                    Background::ShadowRight,
                ][rng.usize(..4)];
            }
            3 => style.flash ^= true,
            4 if chip.spec().has_effects => {
                let effect = Effect::VARIANTS[rng.usize(..Effect::VARIANTS.len())];
                style.effects = style.effects.with(effect, !style.effects.has(effect));
            }
            _ => {}
        }
        let content = match rng.u8(..8) {
            0..3 => Content::SPACE,
            3 => Content::Rom(rng.u8(chip.rom_codes())),
            4 => tiles[rng.usize(..tiles.len())],
            _ => Content::Letter(rng.choice("AaZ9éÖж→".chars().collect::<Vec<_>>()).unwrap()),
        };
        Cell { content, style }
    };
    let mut strip = |rng: &mut Rng| match rng.u8(..4) {
        0 => Strip::Spacing(Spacing {
            lines: rng.u16(1..60),
            bg: if chip.spec().has_effects {
                Background::SOLID[rng.usize(..8)]
            } else {
                Background::Clear
            },
            ..Spacing::default()
        }),
        _ => Strip::Text(Text {
            cells: (0..rng.usize(..30)).map(|_| cell(rng)).collect(),
            zoom: rng.u8(..4) == 0,
            shown: rng.u8(..8) > 0,
            ..Text::default()
        }),
    };
    design.page_mut(0).strips = (0..5).map(|_| Arc::new(strip(rng))).collect();
    design
}

#[test]
fn build_then_import_then_build_gives_the_same_raster() {
    for (seed, &chip) in (0..100).zip([Chip::VARIANTS, &[Chip::Stv9410; 3]].concat().iter().cycle())
    {
        let compiled = Compiled::new(&random_design(chip, &mut Rng::with_seed(seed)));
        let rebuilt = Compiled::new(&round_trip(&compiled, 0));
        assert!(
            !rebuilt.has_errors() && rasters(&rebuilt, 0) == rasters(&compiled, 0),
            "seed {seed}, {chip}"
        );
    }
}

#[test]
fn any_codes_of_the_stv9410_compile_back_to_the_same_raster_without_a_problem() {
    for seed in 0..40 {
        let mut rng = Rng::with_seed(seed);
        let compiled = Compiled::new(&random_design(Chip::Stv9410, &mut rng));
        let mut image = compiled.link(View::default()).image;
        let rom = &Font::stand_in(Chip::Stv9410).rom;
        image.write(0x2FF8, [0x21, 0]);
        image.write(0x2FFC, [0, 0]);
        image.write(
            0,
            [0x2019u16, 0xA100, 0xA128, 0xA150, 0x08FF, 0x08FF]
                .into_iter()
                .flat_map(u16::to_le_bytes),
        );
        image.write(0x400, (0..0x800).map(|_| rng.u8(..)).collect::<Vec<_>>());
        // Control codes are rare among random words, and an end of line would cut most rows short.
        let mut word =
            || if rng.u8(..4) == 0 { rng.u16(..) & 0xEFFF | 0xE080 } else { rng.u16(..) };
        image.write(0x200, (0..120).map(|_| word()).flat_map(u16::to_le_bytes).collect::<Vec<_>>());

        let mut read = decompile(&image, &[], rom, &VideoMode::default()).design;
        read.pages.truncate(1);
        let rebuilt = Compiled::new(&read);
        let original = Preview::new(&image, rom, compiled.backend().screens[0]);
        // Random colours hide some letters.
        let mut codes = rebuilt.problems().map(|problem| problem.code);
        assert!(codes.all(|code| code == crate::design::ProblemCode::InvisibleText), "seed {seed}");
        assert!(rasters(&rebuilt, 0) == [0, 40].map(|frame| original.raster(frame)), "seed {seed}");
    }
}
