//! Operations on the list of glyphs.

use std::collections::HashMap;

use super::Editor;
use crate::design::{Content, Design, Glyph, GlyphId, free_name};
use crate::signal::{Bitmap, Size};

impl Editor {
    pub fn add_glyph(&mut self, name: &str, dots: Bitmap) -> GlyphId {
        self.edit("Add glyph", |design| design.glyphs.add(Glyph::new(name, dots)))
    }

    pub fn edit_glyph(
        &mut self,
        label: &'static str,
        id: GlyphId,
        change: impl FnOnce(&mut Glyph),
    ) {
        self.edit(label, |design| design.glyphs.change(id, change));
    }

    /// Renames a glyph. A name that another glyph has gets a number. The error says why a name
    /// cannot be used.
    pub fn rename_glyph(&mut self, id: GlyphId, name: &str) -> Result<(), &'static str> {
        if let Some(fault) = Glyph::name_fault(name.trim()) {
            return Err(fault);
        }
        let name = free_name(name.trim(), |name| {
            self.design.glyphs.named(name).is_some_and(|other| other != id)
        });
        self.edit_glyph("Rename glyph", id, |glyph| glyph.name = name);
        Ok(())
    }

    /// Deletes a glyph. Cells that showed it keep their background.
    pub fn delete_glyph(&mut self, id: GlyphId) {
        self.edit("Delete glyph", |design| {
            design.glyphs.remove(id);
            clear_dangling_cells(design);
        });
    }

    /// Crops or pads a glyph to `extent`, in cells. The dots stay at the top left.
    pub fn resize_glyph(&mut self, id: GlyphId, extent: Size) {
        let cell = self.design.chip().cell();
        let [width, height] =
            [extent.width, extent.height].map(|cells| cells.clamp(1, Glyph::LARGEST));
        self.edit("Resize glyph", |design| {
            design.glyphs.change(id, |glyph| {
                glyph.dots =
                    glyph.dots.crop(0, 0, Size::new(width * cell.width, height * cell.height));
                glyph.hidden_row = glyph
                    .hidden_row
                    .as_ref()
                    .map(|row| row.crop(0, 0, Size::new(width * cell.width, 1)));
            });
            clear_dangling_cells(design);
        });
    }

    /// How often each glyph is placed, on all pages together. Of a picture, the tile that is placed
    /// most counts.
    pub fn glyph_uses(&self) -> HashMap<GlyphId, usize> {
        let mut tiles: HashMap<_, usize> = HashMap::new();
        for cell in self.design.cells() {
            let tile = match cell.content {
                Content::Tile(tile) => Some(tile),
                Content::Letter(letter) => self.design.glyph_for(letter).map(Glyph::first_tile),
                Content::Rom(_) | Content::Slot(_) => None,
            };
            if let Some(tile) = tile {
                *tiles.entry(tile).or_default() += 1;
            }
        }
        let mut uses = HashMap::new();
        for (tile, count) in tiles {
            let most = uses.entry(tile.glyph).or_default();
            *most = count.max(*most);
        }
        uses
    }
}

/// Empties the cells that show a tile or a part of a slot that the design does not have.
pub(super) fn clear_dangling_cells(design: &mut Design) {
    let before = design.clone();
    design.change_cells(|cell| if before.has(cell.content) { cell } else { cell.emptied() });
}
