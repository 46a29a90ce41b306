use std::path::Path;

use fastrand::Rng;
use image::Rgba;

use super::*;
use crate::chip::Chip;
use crate::design::Setup;
use crate::export::glyph_sheet::write;
use crate::formats::glyph_sheet::manifest;
use crate::formats::picture;
use crate::import::Import;

const CELL: Size = Chip::Stv9421.cell();
const BLACK: Rgba<u8> = Rgba([0, 0, 0, 255]);
const WHITE: Rgba<u8> = Rgba([255; 4]);
const GREY: Rgba<u8> = Rgba([127, 127, 127, 255]);
const RED: Rgba<u8> = Rgba([255, 0, 0, 255]);

/// Random dots, which leave the last column and row free as letters do.
fn scribbles(count: usize, size: Size) -> Vec<Bitmap> {
    let mut rng = Rng::with_seed(5);
    (0..count)
        .map(|_| {
            Bitmap::from_fn(size, |x, y| {
                x + 1 < size.width && y + 1 < size.height && rng.u8(..5) < 2
            })
        })
        .collect()
}

/// Paints a sheet with eight glyphs to a row.
fn sheet(tiles: &[Bitmap], grid: Grid, [ink, ground, line]: [Rgba<u8>; 3]) -> Picture {
    let size = grid.sheet_size(Size::new(8, tiles.len() / 8));
    let mut sheet = Picture::from_pixel(size.width as u32, size.height as u32, line);
    for (place, tile) in tiles.iter().enumerate() {
        let (left, top) = grid.corner(place % 8, place / 8);
        for (x, y) in (0..grid.cell.width).flat_map(|x| (0..grid.cell.height).map(move |y| (x, y)))
        {
            sheet[((left + x) as u32, (top + y) as u32)] =
                if tile.get(x, y) { ink } else { ground };
        }
    }
    sheet
}

fn import(bytes: &[u8], chip: Chip) -> Vec<Glyph> {
    let setup = Setup::new(chip);
    let design =
        Import::read(Path::new("a.png"), bytes, &setup).unwrap().run(&setup).unwrap().design;
    design.glyphs.iter().map(|(_, glyph)| Glyph::clone(glyph)).collect()
}

fn dots(glyphs: &[Glyph]) -> Vec<Bitmap> {
    glyphs.iter().map(|glyph| glyph.dots.clone()).collect()
}

fn own_glyphs(chip: Chip) -> Vec<Glyph> {
    let cell = chip.cell();
    let logo = scribbles(1, Size::new(7 * cell.width, 3 * cell.height)).remove(0);
    let hidden_row = Some(Bitmap::from_fn(Size::new(cell.width, 1), |x, _| x % 3 == 0));
    vec![
        Glyph {
            hidden_row,
            pinned_number: Some(3),
            ..Glyph::new("漢🙂 \"solid\"", Bitmap::from_fn(cell, |_, _| true))
        },
        Glyph::new("logo", logo),
        Glyph::new("blank", Bitmap::blank(cell)),
    ]
}

fn written(glyphs: &[Glyph], chip: Chip) -> Vec<u8> {
    write(&glyphs.iter().collect::<Vec<_>>(), chip).unwrap()
}

#[test]
fn a_grid_is_found_in_any_colours_with_or_without_lines() {
    let clear = Rgba([0; 4]);
    for (cell, gap, margin, colours) in [
        (CELL, 1, 0, [WHITE, GREY, RED]),
        (CELL, 1, 1, [WHITE, GREY, BLACK]),
        (CELL, 2, 2, [BLACK, WHITE, WHITE]),
        (CELL, 0, 0, [BLACK, clear, clear]),
        (Size::new(8, 14), 3, 5, [BLACK, WHITE, RED]),
        (Size::new(10, 10), 0, 0, [WHITE, BLACK, BLACK]),
    ] {
        let grid = Grid { cell, gap, margin };
        let tiles = scribbles(32, cell);
        let sheet = sheet(&tiles, grid, colours);
        assert_eq!(Grid::guess(&sheet, CELL), Some(grid));
        let expected: Vec<_> = tiles.iter().map(|tile| centred(tile, CELL)).collect();
        assert_eq!(dots(&import(&picture::png(&sheet), Chip::Stv9421)), expected, "{grid:?}");
    }
}

#[test]
fn a_logo_is_no_sheet() {
    let disc = |x: u32, y: u32| x.abs_diff(60).pow(2) + y.abs_diff(36).pow(2) < 900;
    let panes = |x: u32, y: u32| x % 62 < 58 && y % 38 < 34;
    for is_ink in [disc, panes] {
        let logo = Picture::from_fn(120, 72, |x, y| if is_ink(x, y) { WHITE } else { BLACK });
        assert_eq!(Grid::guess(&logo, CELL), None);
    }
}

#[test]
fn a_sheet_gives_the_same_glyphs_and_names_as_its_character_map() {
    let mut tiles = scribbles(256, CELL);
    tiles[usize::from(b' ')] = Bitmap::blank(CELL);
    let mut character_map = String::from("MAX7456\n");
    for tile in &tiles {
        let pairs = tile.art().concat().replace('#', "10").replace('.', "01") + &"01".repeat(40);
        character_map.extend(
            pairs.as_bytes().chunks(8).flat_map(|byte| [str::from_utf8(byte).unwrap(), "\n"]),
        );
    }
    let sheet = sheet(&tiles, Grid { cell: CELL, gap: 1, margin: 0 }, [WHITE, GREY, RED]);
    let glyphs = import(&picture::png(&sheet), Chip::Stv9421);
    assert_eq!([&glyphs[1].name, &glyphs[0x41].name], ["0x01", "A"]);
    assert!(glyphs == import(character_map.as_bytes(), Chip::Stv9421));
}

#[test]
fn our_own_sheet_comes_back_unchanged() {
    for chip in [Chip::Stv9421, Chip::Stv9410] {
        let glyphs = own_glyphs(chip);
        for count in [1, glyphs.len()] {
            assert_eq!(import(&written(&glyphs[..count], chip), chip), glyphs[..count]);
        }
    }
}

#[test]
fn repainted_pixels_win_and_a_filler_that_is_drawn_on_is_a_new_glyph() {
    let mut glyphs = own_glyphs(Chip::Stv9421);
    let bytes = written(&glyphs, Chip::Stv9421);
    let mut sheet = picture::parse(&bytes).unwrap();
    let manifest = Manifest::of_file(&bytes).unwrap();
    let (left, top) = manifest.grid().corner(15, 1);
    sheet[(1, 1)] = BLACK;
    sheet[(left as u32, top as u32)] = RED;

    glyphs[0].dots.set(0, 0, false);
    glyphs.push(Glyph::new("0x1F", Bitmap::from_fn(CELL, |x, y| x + y == 0)));
    assert_eq!(
        import(&picture::png_with_text(&sheet, manifest::KEYWORD, &manifest.text()), Chip::Stv9421),
        glyphs
    );
}

#[test]
fn the_text_survives_a_program_that_compresses_and_moves_it() {
    let glyphs = own_glyphs(Chip::Stv9421);
    let bytes = written(&glyphs, Chip::Stv9421);
    let sheet = picture::parse(&bytes).unwrap();
    let text = Manifest::of_file(&bytes).unwrap().text();
    let mut saved = Vec::new();
    let mut encoder = png::Encoder::new(&mut saved, sheet.width(), sheet.height());
    encoder.set_color(png::ColorType::Rgba);
    let mut writer = encoder.write_header().unwrap();
    writer.write_image_data(&sheet).unwrap();
    writer.write_text_chunk(&png::text_metadata::ZTXtChunk::new(manifest::KEYWORD, text)).unwrap();
    writer.finish().unwrap();
    assert_eq!(import(&saved, Chip::Stv9421), glyphs);
}

#[test]
fn without_its_text_chunk_our_sheet_is_an_ordinary_one() {
    let glyphs = own_glyphs(Chip::Stv9421);
    let stripped = picture::png(&picture::parse(&written(&glyphs, Chip::Stv9421)).unwrap());
    let tiles = dots(&import(&stripped, Chip::Stv9421));
    assert_eq!(tiles[..2], [glyphs[0].dots.clone(), glyphs[1].dots.crop(0, 0, CELL)]);
}

#[test]
fn a_manifest_is_ignored_once_the_user_chooses_another_grid() {
    let bytes = written(&own_glyphs(Chip::Stv9421), Chip::Stv9421);
    let sheet = picture::parse(&bytes).unwrap();
    let manifest = Manifest::of_file(&bytes).unwrap();
    let settings =
        Settings { grid: Grid::gapless(Size::new(6, 9)), threshold: None, inverts: false };
    let [with, without] =
        [Some(&manifest), None].map(|manifest| cut(&sheet, &settings, manifest, CELL).unwrap());
    assert!(with == without);
}

#[test]
fn a_grid_that_gives_no_glyph_too_many_or_too_large_ones_is_refused() {
    let picture = Picture::new(800, 30);
    for (cell, cause) in
        [((12, 31), "too few"), ((1, 1), "limit of 20000"), ((769, 18), "limit of 64 cells")]
    {
        let settings = Settings {
            grid: Grid::gapless(Size::new(cell.0, cell.1)),
            threshold: None,
            inverts: false,
        };
        assert!(cut(&picture, &settings, None, CELL).unwrap_err().cause.contains(cause));
    }
}
