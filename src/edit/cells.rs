//! Operations on the selected cells.

use super::{Editor, Spot, typing};
use crate::design::{Cell, Content, Effect, GlyphId, Style};

impl Editor {
    /// Changes the pen and the selection alike.
    pub fn restyle(&mut self, label: &'static str, change: impl Fn(&mut Style)) {
        change(&mut self.pen.style);
        self.change_cells(label, |cell| change(&mut cell.style));
    }

    /// Switches an effect for the pen and the selection. Selected characters grow into the cells
    /// that doubling needs, and shrink back.
    pub fn set_effect(&mut self, effect: Effect, is_on: bool) {
        self.in_one_step(|editor| {
            let area = editor.area();
            let is_selected = editor.focus.anchor.is_some();
            match effect {
                Effect::Wide if is_selected => editor.set_width(is_on),
                Effect::Tall if is_selected && area.rows.len() == 1 => {
                    let below = |spot: Spot| {
                        (
                            Spot { row: spot.row + 1, ..spot },
                            if is_on { editor.cell(spot) } else { editor.cell(spot).emptied() },
                        )
                    };
                    editor.put("Effect", area.spots().map(below).collect::<Vec<_>>());
                    editor.select(Spot { row: area.rows.end, ..area.last() }, area.first());
                }
                Effect::Cursor => {
                    editor.edit_page("Effect", |page| {
                        page.change_texts(|text| {
                            for cell in &mut text.cells {
                                cell.style.effects = cell.style.effects.with(effect, false);
                            }
                        });
                    });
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

    fn set_width(&mut self, is_wide: bool) {
        let area = self.area();
        if area.spots().any(|spot| self.cell(spot).style.effects.has(Effect::Wide) == is_wide) {
            return;
        }
        let width = area.columns.len();
        for row in area.rows.clone() {
            self.change_row("Effect", row, |cells| {
                for offset in (0..width)
                    .rev()
                    .filter(|offset| area.columns.start + offset < cells.len())
                    .collect::<Vec<_>>()
                {
                    let column = area.columns.start + offset;
                    match is_wide {
                        true => typing::insert(cells, column + 1, cells[column]),
                        false if offset % 2 == 1 => typing::remove(cells, column),
                        false => {}
                    }
                }
            });
        }
        let last_column =
            area.columns.start + if is_wide { 2 * width } else { width.div_ceil(2) } - 1;
        self.select(Spot { column: last_column, ..area.last() }, area.first());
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
        let corner = self.area().first();
        let style = self.pen.style;
        let tiles: Vec<_> = glyph.tiles(id, self.design.chip().cell()).collect();
        let (top, lower): (Vec<_>, Vec<_>) = tiles.into_iter().partition(|tile| tile.row == 0);
        self.in_one_step(|editor| {
            editor.type_contents(&top.into_iter().map(Content::Tile).collect::<Vec<_>>());
            let placed = lower.into_iter().map(|tile| {
                let spot = Spot::new(
                    corner.row + usize::from(tile.row),
                    corner.column + usize::from(tile.column),
                );
                (spot, Cell { content: Content::Tile(tile), style })
            });
            editor.put("Place picture", placed);
        });
    }
}
