//! A design's glyphs as a PNG file: white on black, with lines between the cells.

use image::Rgba;

use crate::chip::Chip;
use crate::design::Glyph;
use crate::formats::glyph_sheet::manifest::{Entry, KEYWORD, Manifest};
use crate::formats::picture::{self, LONGEST_SIDE_PIXELS};
use crate::signal::Size;
use crate::util::Fault;
use crate::video::Picture;

const USUAL_COLUMNS: usize = 16;
const LIT: Rgba<u8> = Rgba([255; 4]);
const UNLIT: Rgba<u8> = Rgba([0, 0, 0, 255]);
const LINE: Rgba<u8> = Rgba([48, 80, 128, 255]);

fn manifest(glyphs: &[&Glyph], chip: Chip) -> Manifest {
    let entry = |glyph: &&Glyph| {
        let Size { width: columns, height: rows } = glyph.extent(chip.cell());
        let hidden_row = glyph.hidden_row.as_ref().map(|row| row.art().concat());
        Entry {
            name: glyph.name.clone(),
            columns,
            rows,
            hidden_row,
            pinned_number: glyph.pinned_number,
        }
    };
    Manifest { chip, glyphs: glyphs.iter().map(entry).collect() }
}

/// The sheet as a PNG file. There must be at least one glyph.
pub fn write(glyphs: &[&Glyph], chip: Chip) -> Result<Vec<u8>, Fault> {
    let manifest = manifest(glyphs, chip);
    let (grid, tiles) = (manifest.grid(), manifest.tiles());
    let columns = tiles.isqrt().next_multiple_of(USUAL_COLUMNS).min(tiles);
    let counts = Size::new(columns, tiles.div_ceil(columns));
    let size = grid.sheet_size(counts);
    if size.width.max(size.height) > LONGEST_SIDE_PIXELS as usize {
        return Err(Fault::new(format!(
            "{tiles} cells need a sheet of more than {LONGEST_SIDE_PIXELS} pixels a side"
        )));
    }

    let mut tiles = glyphs.iter().flat_map(|glyph| {
        let extent = glyph.extent(grid.cell);
        let cell = grid.cell;
        let corner = move |index: usize| {
            (index % extent.width * cell.width, index / extent.width * cell.height)
        };
        (0..extent.width * extent.height)
            .map(corner)
            .map(move |(left, top)| glyph.dots.crop(left, top, cell))
    });
    let mut sheet = Picture::from_pixel(size.width as u32, size.height as u32, LINE);
    for place in 0..counts.width * counts.height {
        let ((left, top), tile) = (grid.corner(place % columns, place / columns), tiles.next());
        let pixels = Picture::from_fn(grid.cell.width as u32, grid.cell.height as u32, |x, y| {
            if tile.as_ref().is_some_and(|tile| tile.get(x as usize, y as usize)) {
                LIT
            } else {
                UNLIT
            }
        });
        image::imageops::replace(&mut sheet, &pixels, left as i64, top as i64);
    }
    Ok(picture::png_with_text(&sheet, KEYWORD, &manifest.text()))
}
