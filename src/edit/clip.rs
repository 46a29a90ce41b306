//! Cutting, copying, pasting and moving cells.

use std::collections::HashMap;
use std::sync::Arc;

use super::{Area, Conversion, Editor, GridPosition};
use crate::design::menu::{Slot, SlotPlace};
use crate::design::{
    Background, Cell, Content, Design, Glyph, GlyphId, PageState, Strip, Style, StyleLink, Text,
    Tile, letters,
};

/// Copied cells, as a design of one page with the glyphs that they show. Its file carries them to
/// another window.
#[derive(Clone, Debug, PartialEq)]
pub struct Clip(pub Design);

impl Clip {
    /// The clip as plain text for other programs. It is never empty, or pasting would not be
    /// reported.
    pub fn text(&self) -> String {
        let symbol =
            |cell: &Cell| if let Content::Letter(letter) = cell.content { letter } else { '□' };
        let lines: Vec<String> = self.0.pages[0]
            .texts()
            .map(|(_, text)| text.cells.iter().map(symbol).collect())
            .collect();
        let text = lines.join("\n");
        if text.is_empty() { " ".into() } else { text }
    }
}

impl Editor {
    pub fn copy(&self) -> Clip {
        let mut clip = Design::empty(self.design.chip());
        let area = self.area();
        let mut ids = HashMap::new();
        clip.page_mut(0).strips.clear();
        for row in area.rows {
            let mut cells = self.row_cells(row, area.columns.clone());
            for cell in &mut cells {
                *cell = cell.without_item();
                // What a row or a title shows is copied as its letters.
                if let Content::Slot(place) = cell.content
                    && usize::from(place.slot) >= Slot::FIRST_OF_PAGE
                {
                    let state =
                        PageState { language: self.menu_state().language, ..PageState::default() };
                    let shown = self.design.fill(self.page(), place.slot.into(), &state);
                    cell.content = shown[usize::from(place.offset)];
                }
                if let Content::Tile(tile) = &mut cell.content {
                    let add = || clip.glyphs.push(unpinned(&self.design, tile.glyph));
                    tile.glyph = *ids.entry(tile.glyph).or_insert_with(add);
                }
            }
            clip.page_mut(0).strips.push(Arc::new(Strip::Text(Text { cells, ..Text::default() })));
        }
        clip.menu = self.design.menu.clone();
        Clip(clip)
    }

    /// Copies the selection, and leaves the background around it in its place.
    pub fn cut(&mut self) -> Clip {
        let clip = self.copy();
        let area = self.area();
        self.in_one_step(|editor| {
            editor.put("Cut", editor.vacated_cells(&area));
            editor.remove_empty_strips("Cut", area.rows);
        });
        clip
    }

    /// What is left where an area is taken away: the background around it, so that a box gets no
    /// hole.
    fn vacated_cells(&self, area: &Area) -> Vec<(GridPosition, Cell)> {
        let beside = |row| {
            [area.columns.start.checked_sub(1), Some(area.columns.end)].map(|column| {
                column.map_or(Cell::default(), |column| self.cell(GridPosition { row, column }))
            })
        };
        let filler = |row| {
            let backgrounds = beside(row).map(|cell| cell.emptied().without_item());
            backgrounds.into_iter().find(|cell| !cell.is_void()).unwrap_or_default()
        };
        area.spots().map(|spot| (spot, filler(spot.row))).collect()
    }

    /// Pastes at the selection's first cell, and selects the result. A glyph that the design lacks
    /// comes along.
    pub fn paste(&mut self, Clip(clip): &Clip) {
        let clip = Conversion::of_cells(clip, self.design.chip()).design;
        let corner = self.area().first();
        let mut ids = HashMap::new();
        self.in_one_step(|editor| {
            for (id, glyph) in clip.glyphs.iter() {
                let own_id = match same_looking_glyph(&editor.design, glyph) {
                    Some(known) => known,
                    None => editor.edit("Paste", |design| design.glyphs.add(Glyph::clone(glyph))),
                };
                ids.insert(id, own_id);
            }
            let translated = |&cell: &Cell| {
                let cell = map_slot(map_glyph(cell, &ids), &clip, &editor.design);
                map_style(cell, &clip, &editor.design)
            };
            let texts = clip.pages[0].texts();
            let rows = texts.map(|(_, text)| text.cells.iter().map(translated).collect()).collect();
            editor.put_rows("Paste", corner, rows);
        });
    }

    /// Like [`Editor::paste`], but a clear background takes the colour that was there, so that a
    /// box gets no hole.
    pub fn paste_over(&mut self, clip: &Clip) {
        let before = self.fork();
        self.in_one_step(|editor| {
            editor.paste(clip);
            let filled = |spot| {
                let cell = editor.cell(spot);
                let under = before.cell(spot).style;
                let ground = under.bg.colour().filter(|_| cell.style.bg == Background::Clear)?;
                let fg = if cell.style.fg == ground { ground.complement() } else { cell.style.fg };
                Some((spot, Cell { style: Style { fg, bg: under.bg, ..cell.style }, ..cell }))
            };
            let cells: Vec<_> = editor.area().spots().filter_map(filled).collect();
            editor.put("Paste", cells);
        });
    }

    /// Pastes lines of text at the selection's first cell, in the pen's style.
    pub fn paste_text(&mut self, text: &str) {
        let style = self.pen.style;
        let text = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\t', " ");
        let line = |line: &str| {
            letters(line).take(self.grid.columns).map(|content| Cell { content, style }).collect()
        };
        let rows = text
            .trim_end_matches('\n')
            .split(['\n', '\r'])
            .take(self.grid.rows.len())
            .map(line)
            .collect();
        self.put_rows("Paste", self.area().first(), rows);
    }

    /// Writes `rows` from `corner` on, and selects them. Cells that show nothing leave what is
    /// under them. The rows move up and left if that keeps them on the screen.
    pub fn put_rows(&mut self, label: &'static str, corner: GridPosition, rows: Vec<Vec<Cell>>) {
        let height = rows.len().max(1);
        let width = rows.iter().map(Vec::len).max().unwrap_or(0).max(1);
        let corner = GridPosition::new(
            corner.row.min(self.grid.rows.len().saturating_sub(height)),
            corner.column.min(self.grid.columns.saturating_sub(width)),
        );
        let cells = (corner.row..).zip(rows).flat_map(|(row, cells)| {
            (corner.column..).map(move |column| GridPosition { row, column }).zip(cells)
        });
        self.put(label, cells.filter(|(_, cell)| !cell.is_void()));
        self.select(GridPosition::new(corner.row + height - 1, corner.column + width - 1), corner);
    }

    /// Moves the selected cells, as far as the screen goes.
    pub fn move_selection(&mut self, rows: isize, columns: isize) {
        let area = self.area();
        let cells =
            area.rows.clone().map(|row| self.row_cells(row, area.columns.clone())).collect();
        let corner = GridPosition::new(
            area.rows.start.saturating_add_signed(rows),
            area.columns.start.saturating_add_signed(columns),
        );
        if corner != area.first() {
            self.in_one_step(|editor| {
                editor.put("Move", editor.vacated_cells(&area));
                editor.put_rows("Move", corner, cells);
                editor.remove_empty_strips("Move", area.rows);
            });
        }
    }
}

/// A glyph of `design` with the same dots as `glyph`, and with the same name if there is one.
fn same_looking_glyph(design: &Design, glyph: &Glyph) -> Option<GlyphId> {
    let looks_same = |own: &Glyph| own.dots == glyph.dots && own.hidden_row == glyph.hidden_row;
    let candidates = || design.glyphs.iter().filter(|(_, own)| looks_same(own));
    let namesake = candidates().find(|(_, own)| own.name == glyph.name);
    namesake.or_else(|| candidates().next()).map(|(id, _)| id)
}

fn unpinned(design: &Design, id: GlyphId) -> Glyph {
    Glyph {
        pinned_number: None,
        ..Glyph::clone(design.glyphs.get(id).expect("cells show only glyphs of their own design"))
    }
}

/// Points a slot's cell at the slot of the same name in `to`, or else makes it a space.
fn map_slot(cell: Cell, from: &Design, to: &Design) -> Cell {
    let Content::Slot(place) = cell.content else { return cell };
    let name = &from.menu.slots[usize::from(place.slot)].name;
    let index = to.menu.slots.iter().position(|slot| slot.name == *name);
    let content = index
        .map(|index| Content::Slot(SlotPlace { slot: index as u16, ..place }))
        .filter(|&content| to.has(content));
    Cell { content: content.unwrap_or_default(), ..cell }
}

/// Points a cell at the style of the same name in `to`, if there is one. Its colours stay.
fn map_style(mut cell: Cell, from: &Design, to: &Design) -> Cell {
    cell.style.named = cell.style.named.and_then(|link| {
        Some(StyleLink { id: to.menu.styles.named(from.menu.styles.name(link.id))?, ..link })
    });
    cell
}

fn map_glyph(cell: Cell, ids: &HashMap<GlyphId, GlyphId>) -> Cell {
    match cell.content {
        Content::Tile(tile) => {
            Cell { content: Content::Tile(Tile { glyph: ids[&tile.glyph], ..tile }), ..cell }
        }
        _ => cell,
    }
}
