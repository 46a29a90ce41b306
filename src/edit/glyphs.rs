//! Operations on the list of glyphs.

use std::collections::{HashMap, HashSet};

use super::Editor;
use crate::design::{Cell, Content, Design, Glyph, GlyphId, Tile, free_name};
use crate::signal::{Bitmap, Size};

impl Editor {
    pub fn add_glyph(&mut self, name: &str, dots: Bitmap) -> GlyphId {
        self.edit("Add glyph", |design| design.glyphs.add(Glyph::new(name, dots)))
    }

    /// Changes a glyph. A picture's empty cells are spaces on the page, so one that gets dots is
    /// put wherever the picture is, unless another character has taken its place.
    pub fn edit_glyph(
        &mut self,
        label: &'static str,
        id: GlyphId,
        change: impl FnOnce(&mut Glyph),
    ) {
        let Some(before) = self.design.glyphs.get(id).cloned() else { return };
        self.in_one_step(|editor| {
            editor.edit(label, |design| design.glyphs.change(id, change));
            let tiles = editor.tiles_to_place(id, &before);
            if !tiles.is_empty() {
                editor.on_pages_with(id, |editor| editor.complete_pictures(label, id, &tiles));
            }
        });
    }

    /// The tiles of a picture that have been painted since `before`, and that pages may lack.
    fn tiles_to_place(&self, id: GlyphId, before: &Glyph) -> Vec<Tile> {
        let cell = self.design.chip().cell();
        let picture = self.design.glyphs.get(id).filter(|glyph| glyph.dots.size() != cell);
        let Some(picture) = picture else { return Vec::new() };
        let is_placed =
            |tile| self.design.text_cells().any(|cell| cell.content == Content::Tile(tile));
        let is_due = |&tile: &Tile| {
            let (old, new) = (before.tile_dots(tile, cell), picture.tile_dots(tile, cell));
            new != old && !new.is_blank() && (old.is_blank() || !is_placed(tile))
        };
        picture.tiles(id, cell).filter(is_due).collect()
    }

    /// Runs `edit` on each page that has a tile of the glyph, and on one page of each master that
    /// has. The user stays where they were.
    fn on_pages_with(&mut self, id: GlyphId, edit: impl Fn(&mut Self)) {
        let is_tile = |cell: &Cell| matches!(cell.content, Content::Tile(tile) if tile.glyph == id);
        let design = self.design.clone();
        let masters = design.masters.iter().filter(|master| master.cells().any(is_tile));
        let mut masters: HashSet<_> = masters.map(|master| &master.name).collect();
        let (focus, pen) = (self.focus, self.pen);
        for (index, page) in design.pages.iter().enumerate() {
            if page.master.as_ref().is_some_and(|name| masters.remove(name))
                || page.texts().any(|(_, text)| text.cells.iter().any(is_tile))
            {
                self.show_page(index);
                edit(self);
            }
        }
        (self.focus, self.pen) = (focus, pen);
        self.refresh();
    }

    /// Adds `tiles` to each of the current page's copies of a picture, where their cells are free.
    fn complete_pictures(&mut self, label: &'static str, id: GlyphId, tiles: &[Tile]) {
        let mut cells = Vec::new();
        for placed in self.placed_glyphs().iter().filter(|placed| placed.id == id) {
            for &tile in tiles {
                let Some(spot) = placed.spot_of(tile) else { continue };
                let style = self.style_of_tile(placed, tile);
                let is_free = self.cell(spot).content == Content::SPACE && !style.stretch;
                if is_free && !self.is_row_laid_out(spot.row) {
                    cells.push((spot, Cell { content: Content::Tile(tile), style }));
                }
            }
        }
        self.put(label, cells);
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
