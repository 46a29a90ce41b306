//! Operations on the selected cells.

use super::{Editor, GridPosition, Wording, typing};
use crate::design::{Cell, Content, Effect, GlyphId, Style};

impl Editor {
    /// Changes the style of the pen and of the selection alike. A caret in the title stands for
    /// the whole title bar.
    pub fn restyle(&mut self, label: &'static str, change: impl Fn(&mut Style)) {
        change(&mut self.pen.style);
        let is_on_title = self.wording_at_caret() == Some(Wording::Title);
        let mut area = self.area();
        if let Some(master) =
            self.master_area().filter(|_| is_on_title && self.focus.anchor.is_none())
        {
            area.columns = master.columns;
        }
        let restyled = |spot| {
            let mut cell = self.cell(spot);
            change(&mut cell.style);
            (spot, cell)
        };
        let cells: Vec<_> = area.spots().map(restyled).collect();
        self.put(label, cells);
    }

    /// Switches an effect for the pen and the selection. Selected characters grow into the cells
    /// that doubling needs, and shrink back.
    pub fn set_effect(&mut self, effect: Effect, is_on: bool) {
        self.in_one_step(|editor| {
            let area = editor.area();
            let is_selected = editor.focus.anchor.is_some();
            match effect {
                Effect::Wide if is_selected => editor.set_width(is_on),
                Effect::Tall if is_selected && area.rows.len() == 1 => editor.set_height(is_on),
                Effect::Cursor => {
                    editor.remove_cursor();
                    editor.select(area.first(), area.first());
                }
                _ => {}
            }
            // Half of a character alone is never what is meant.
            if is_selected || !matches!(effect, Effect::Wide | Effect::Tall) {
                editor.change_cells("Effect", |cell| {
                    cell.style.effects = cell.style.effects.with(effect, is_on);
                });
            }
            editor.pen.style.effects =
                editor.pen.style.effects.with(effect, is_on && effect != Effect::Cursor);
        });
    }

    /// Takes the chip's cursor off the page, which can have only one.
    fn remove_cursor(&mut self) {
        self.edit_page("Effect", |page| {
            page.change_texts(|text| {
                for cell in &mut text.cells {
                    cell.style.effects = cell.style.effects.with(Effect::Cursor, false);
                }
            });
        });
    }

    /// Repeats the selected row in the row below, or empties that row, and selects both.
    fn set_height(&mut self, is_tall: bool) {
        let area = self.area();
        let lower_half = |spot: GridPosition| {
            let upper = self.cell(spot);
            (
                GridPosition { row: spot.row + 1, ..spot },
                if is_tall { upper } else { upper.emptied() },
            )
        };
        let cells: Vec<_> = area.spots().map(lower_half).collect();
        self.put("Effect", cells);
        self.select(GridPosition { row: area.rows.end, ..area.last() }, area.first());
    }

    /// Repeats each selected cell, or drops every second one, and selects the result.
    fn set_width(&mut self, is_wide: bool) {
        let area = self.area();
        if area.spots().any(|spot| self.cell(spot).style.effects.has(Effect::Wide) == is_wide) {
            return;
        }
        let width = area.columns.len();
        for row in area.rows.clone() {
            self.change_row("Effect", row, |cells| {
                let offsets = width.min(cells.len().saturating_sub(area.columns.start));
                for offset in (0..offsets).rev() {
                    let column = area.columns.start + offset;
                    if is_wide {
                        typing::insert(cells, column + 1, cells[column]);
                    } else if offset % 2 == 1 {
                        typing::remove(cells, column);
                    }
                }
            });
        }
        let last_column =
            area.columns.start + if is_wide { 2 * width } else { width.div_ceil(2) } - 1;
        self.select(GridPosition { column: last_column, ..area.last() }, area.first());
    }

    /// Leaves nothing of the selection, not even its backgrounds.
    pub fn erase(&mut self, label: &'static str) {
        self.in_one_step(|editor| {
            editor.change_cells(label, |cell| *cell = Cell::default());
            editor.remove_empty_strips(label, editor.area().rows);
        });
    }

    /// Puts all tiles of a glyph at the caret, which moves past them.
    pub fn place_glyph(&mut self, id: GlyphId) {
        let Some(glyph) = self.design.glyphs.get(id) else { return };
        let corner = self.area().first();
        let style = self.pen.style;
        let tiles: Vec<_> = glyph.tiles(id, self.design.chip().cell()).collect();
        let (top, lower): (Vec<_>, Vec<_>) = tiles.into_iter().partition(|tile| tile.row == 0);
        self.in_one_step(|editor| {
            editor.type_contents(&top.into_iter().map(Content::Tile).collect::<Vec<_>>());
            let placed = lower.into_iter().map(|tile| {
                let spot = GridPosition::new(
                    corner.row + usize::from(tile.row),
                    corner.column + usize::from(tile.column),
                );
                (spot, Cell { content: Content::Tile(tile), style })
            });
            editor.put("Place picture", placed);
        });
    }
}
