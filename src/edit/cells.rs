//! Operations on the selected cells.

use super::{Editor, Spot};
use crate::design::{Cell, Content, GlyphId, Style};

impl Editor {
    /// Changes the pen and the selection alike.
    pub fn restyle(&mut self, label: &'static str, change: impl Fn(&mut Style)) {
        change(&mut self.pen.style);
        self.change_cells(label, |cell| change(&mut cell.style));
    }

    /// Leaves nothing of the selection, not even its backgrounds.
    pub fn erase(&mut self, label: &'static str) {
        self.in_one_step(|editor| {
            editor.change_cells(label, |cell| *cell = Cell::default());
            editor.dissolve_empty(label, editor.area().rows);
        });
    }

    /// Puts all tiles of a glyph at the caret, which moves past them.
    pub fn place_glyph(&mut self, id: GlyphId) {
        let Some(glyph) = self.design.glyphs.get(id) else { return };
        let (corner, style) = (self.area().first(), self.pen.style);
        let tiles: Vec<_> = glyph.tiles(id, self.design.chip().cell()).collect();
        let (top, lower): (Vec<_>, Vec<_>) = tiles.into_iter().partition(|tile| tile.row == 0);
        self.in_one_step(|editor| {
            editor.type_contents(&top.into_iter().map(Content::Tile).collect::<Vec<_>>());
            let placed = lower.into_iter().map(|tile| {
                let spot = Spot::new(corner.row + usize::from(tile.row), corner.column + usize::from(tile.column));
                (spot, Cell { content: Content::Tile(tile), style })
            });
            editor.put("Place picture", placed);
        });
    }
}
