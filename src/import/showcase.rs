//! A design of one page that shows what was imported.

use std::sync::Arc;

use super::{Addition, Imported, LABEL};
use crate::compile::Backend;
use crate::design::{Cell, Content, Design, Glyph, Setup};
use crate::edit::Editor;

const CELLS_ACROSS: usize = 24;
const MOST_TILES: usize = 48;

/// A design with `setup` and one empty page.
pub fn blank(setup: &Setup) -> Design {
    Design { setup: Arc::new(setup.clone()), ..Design::empty(setup.chip) }
}

/// Puts `rows` in the middle of the design's page.
pub fn centred(design: Design, rows: Vec<Vec<Cell>>) -> Design {
    let mut editor = Editor::new(design);
    editor.put_rows(LABEL, editor.focus().caret, rows);
    editor.centre_page();
    editor.design().clone()
}

/// An import that holds all of `glyphs` in their order, and shows the first few.
pub fn of_glyphs(glyphs: Vec<Glyph>, setup: &Setup) -> Imported {
    let mut design = blank(setup);
    let cell = setup.chip.cell();
    for glyph in glyphs {
        design.glyphs.add(glyph);
    }
    // The strips need some of the RAM too.
    let mut tiles_left =
        MOST_TILES.min(2 * Backend::new(design.setup.clone()).glyph_capacity() / 3);
    let mut rows = Vec::new();
    let mut top = 0;
    let mut left = 0;
    for (id, glyph) in design.glyphs.iter().filter(|(_, glyph)| !glyph.dots.is_blank()) {
        let extent = glyph.extent(cell);
        let tiles = extent.width * extent.height;
        if tiles > tiles_left || extent.width > CELLS_ACROSS {
            break;
        }
        if left + extent.width > CELLS_ACROSS {
            top = rows.len();
            left = 0;
        }
        rows.resize(rows.len().max(top + extent.height), vec![Cell::default(); CELLS_ACROSS]);
        for tile in glyph.tiles(id, cell) {
            rows[top + usize::from(tile.row)][left + usize::from(tile.column)].content =
                Content::Tile(tile);
        }
        tiles_left -= tiles;
        left += extent.width + 1;
    }
    Imported { design: centred(design, rows), notes: Vec::new(), addition: Addition::Glyphs }
}
