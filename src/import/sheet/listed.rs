//! The glyphs of a sheet that this program wrote, with the names and sizes from its manifest.

use super::{Manifest, in_whole_cells};
use crate::design::Glyph;
use crate::import::MOST_GLYPHS;
use crate::signal::{Bitmap, Size};

/// The glyphs that `manifest` lists, put together from `tiles`, for a chip whose `cell` need not be
/// the sheet's.
pub fn glyphs(manifest: &Manifest, tiles: &[Bitmap], cell: Size) -> Vec<Glyph> {
    let own_cell = manifest.chip.cell();
    let mut rest = tiles.iter().enumerate();
    let largest = Size::new(Glyph::LARGEST * cell.width, Glyph::LARGEST * cell.height);
    let mut glyphs = Vec::new();
    for entry in &manifest.glyphs {
        let size = in_whole_cells(
            Size::new(entry.columns * own_cell.width, entry.rows * own_cell.height),
            cell,
        );
        let size = Size::new(size.width.min(largest.width), size.height.min(largest.height));
        let mut dots = Bitmap::blank(size);
        for (index, (_, tile)) in (0..entry.columns * entry.rows).zip(&mut rest) {
            dots.paste(
                index % entry.columns * own_cell.width,
                index / entry.columns * own_cell.height,
                tile,
            );
        }
        let hidden_row = entry.hidden_row.as_ref().filter(|_| cell == own_cell);
        glyphs.push(Glyph {
            name: entry.name.clone(),
            dots,
            hidden_row: hidden_row
                .map(|art| Bitmap::from_art(&[art]).crop(0, 0, Size::new(size.width, 1))),
            pinned_number: entry.pinned_number.filter(|_| cell == own_cell),
        });
    }
    // The cells after the last glyph are filler, unless someone has since drawn there.
    let drawn = rest.filter(|(_, tile)| !tile.is_blank()).take(MOST_GLYPHS - glyphs.len());
    let padded = |tile: &Bitmap| tile.crop(0, 0, in_whole_cells(own_cell, cell));
    glyphs.extend(drawn.map(|(place, tile)| Glyph::new(format!("0x{place:02X}"), padded(tile))));
    glyphs
}
