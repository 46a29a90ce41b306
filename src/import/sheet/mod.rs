//! Glyph sheets: pictures of many glyphs in rows and columns.

mod guess;
mod listed;
#[cfg(test)]
mod tests;

use super::MOST_GLYPHS;
use super::ink::{Ground, Ink, automatic_threshold};
use crate::design::Glyph;
use crate::formats::font;
pub use crate::formats::glyph_sheet::{Grid, Manifest};
use crate::signal::{Bitmap, Size};
use crate::util::Fault;
use crate::video::Picture;

/// How a sheet is cut into glyphs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settings {
    pub grid: Grid,
    /// The level of ink from which a dot is lit. It is found from the picture unless given.
    pub threshold: Option<u8>,
    pub inverts: bool,
}

/// Cuts a sheet into glyphs, row by row, each in the middle of as many of the chip's cells as it
/// needs. A `manifest` counts only if it has the same grid.
pub fn cut(
    picture: &Picture,
    settings: &Settings,
    manifest: Option<&Manifest>,
    cell: Size,
) -> Result<Vec<Glyph>, Fault> {
    let grid = settings.grid;
    let counts = grid.counts(picture);
    let Size { width, height } = grid.cell;
    let count = counts.width * counts.height;
    if count == 0 {
        let (picture_width, picture_height) = picture.dimensions();
        return Err(Fault::new(format!(
            "the picture has {picture_width}x{picture_height} pixels, too few for a glyph of \
             {width}x{height} and its margin"
        )));
    }
    if let Some(manifest) =
        manifest.filter(|manifest| manifest.grid() == grid && manifest.tiles() <= count)
    {
        let tiles = tiles(&grid.without_lines(picture), Ink::ON_BLACK, settings);
        return Ok(listed::glyphs(manifest, &tiles, cell));
    }
    if count > MOST_GLYPHS {
        return Err(Fault::new(format!(
            "{count} glyphs are over the limit of {MOST_GLYPHS}. Cut larger ones"
        )));
    }
    if width.div_ceil(cell.width).max(height.div_ceil(cell.height)) > Glyph::LARGEST {
        let limit = Glyph::LARGEST;
        return Err(Fault::new(format!(
            "a glyph of {width}x{height} pixels is over the limit of {limit} cells a side"
        )));
    }
    let cells = grid.without_lines(picture);
    let tiles = tiles(&cells, Ink::on(Ground::throughout(&cells), &cells), settings);
    let names = font::names_by_place(&tiles);
    let glyph = |(name, tile)| Glyph::new(name, centred(tile, cell));
    Ok(names.into_iter().zip(&tiles).map(glyph).collect())
}

/// Cuts `cells`, a sheet without its lines, into one bitmap for each place of the grid.
fn tiles(cells: &Picture, ink: Ink, settings: &Settings) -> Vec<Bitmap> {
    let threshold = settings
        .threshold
        .unwrap_or_else(|| automatic_threshold(cells.pixels().map(|&pixel| ink.level(pixel))));
    let is_lit = |x: usize, y: usize| {
        (ink.level(cells[(x as u32, y as u32)]) >= threshold) != settings.inverts
    };
    let size = settings.grid.cell;
    let tile = |left: usize, top: usize| Bitmap::from_fn(size, |x, y| is_lit(left + x, top + y));
    let tops = (0..cells.height() as usize).step_by(size.height);
    tops.flat_map(|top| {
        (0..cells.width() as usize).step_by(size.width).map(move |left| tile(left, top))
    })
    .collect()
}

fn centred(dots: &Bitmap, cell: Size) -> Bitmap {
    let own = dots.size();
    let whole = in_whole_cells(dots.size(), cell);
    let mut cells = Bitmap::blank(whole);
    cells.paste((whole.width - own.width) / 2, (whole.height - own.height) / 2, dots);
    cells
}

fn in_whole_cells(dots: Size, cell: Size) -> Size {
    Size::new(dots.width.next_multiple_of(cell.width), dots.height.next_multiple_of(cell.height))
}
