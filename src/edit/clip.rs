//! Cutting, copying, pasting and moving cells.

use std::collections::HashMap;
use std::sync::Arc;

use super::{Area, Conversion, Editor, Spot};
use crate::design::menu::SlotPlace;
use crate::design::{
    Background, Cell, Content, Design, Glyph, GlyphId, Strip, Style, Text, Tile, letters,
};

/// Copied cells, as a design of one page with the glyphs that they show. Its file carries them to
/// another window.
#[derive(Clone, Debug, PartialEq)]
pub struct Clip(pub Design);

impl Clip {
    /// For other programs. It is never empty, or pasting would not be reported.
    pub fn text(&self) -> String {
        let symbol =
            |cell: &Cell| if let Content::Letter(letter) = cell.content { letter } else { '□' };
        let lines: Vec<String> = self.0.pages[0]
            .texts()
            .map(|(_, text)| text.cells.iter().map(symbol).collect())
            .collect();
        Some(lines.join("\n")).filter(|text| !text.is_empty()).unwrap_or(" ".into())
    }
}

impl Editor {
    pub fn copy(&self) -> Clip {
        let mut clip = Design::empty(self.design.chip());
        let area = self.area();
        let mut ids = HashMap::new();
        let mut copy = |spot| {
            map_glyph(self.cell(spot).without_item(), |id| {
                *ids.entry(id).or_insert_with(|| clip.glyphs.push(unpinned(&self.design, id)))
            })
        };
        let mut row = |row| Text {
            cells: area.columns.clone().map(|column| copy(Spot { row, column })).collect(),
            ..Text::default()
        };
        let strips = area.rows.clone().map(|index| Arc::new(Strip::Text(row(index)))).collect();
        (clip.page_mut(0).strips, clip.menu) = (strips, self.design.menu.clone());
        Clip(clip)
    }

    pub fn cut(&mut self) -> Clip {
        let (clip, area) = (self.copy(), self.area());
        self.in_one_step(|editor| {
            editor.put("Cut", editor.holes(&area));
            editor.dissolve_empty("Cut", area.rows);
        });
        clip
    }

    /// What is left where an area is taken away: the background around it, so that a box gets no
    /// hole.
    fn holes(&self, area: &Area) -> Vec<(Spot, Cell)> {
        let beside = |row| {
            [area.columns.start.checked_sub(1), Some(area.columns.end)].map(|column| {
                column.map_or(Cell::default(), |column| self.cell(Spot { row, column }))
            })
        };
        area.spots()
            .map(|spot| {
                (
                    spot,
                    beside(spot.row)
                        .map(|cell| cell.emptied().without_item())
                        .into_iter()
                        .find(|cell| !cell.is_void())
                        .unwrap_or_default(),
                )
            })
            .collect()
    }

    /// At the selection's first cell, and selects the result. A glyph that the design lacks comes
    /// along.
    pub fn paste(&mut self, Clip(clip): &Clip) {
        let clip = Conversion::of_cells(clip, self.design.chip()).design;
        let corner = self.area().first();
        let mut ids = HashMap::new();
        self.in_one_step(|editor| {
            for (id, glyph) in clip.glyphs.iter() {
                let twins = || {
                    editor.design.glyphs.iter().filter(|(_, own)| {
                        (&own.dots, &own.hidden_row) == (&glyph.dots, &glyph.hidden_row)
                    })
                };
                let known = twins()
                    .find(|(_, own)| own.name == glyph.name)
                    .or(twins().next())
                    .map(|(id, _)| id);
                ids.insert(
                    id,
                    known.unwrap_or_else(|| {
                        editor.edit("Paste", |design| design.glyphs.add(Glyph::clone(glyph)))
                    }),
                );
            }
            let rows = clip.pages[0].texts().map(|(_, text)| {
                text.cells
                    .iter()
                    .map(|&cell| map_slot(map_glyph(cell, |id| ids[&id]), &clip, &editor.design))
                    .collect()
            });
            let rows = rows.collect();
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

    /// Cells that show nothing leave what is under them. The rows move up and left if that keeps
    /// them on the screen.
    pub fn put_rows(&mut self, label: &'static str, corner: Spot, rows: Vec<Vec<Cell>>) {
        let height = rows.len().max(1);
        let width = rows.iter().map(Vec::len).max().unwrap_or(0).max(1);
        let corner = Spot::new(
            corner.row.min(self.grid.rows.len().saturating_sub(height)),
            corner.column.min(self.grid.columns.saturating_sub(width)),
        );
        let cells = (corner.row..).zip(rows).flat_map(|(row, cells)| {
            (corner.column..).map(move |column| Spot { row, column }).zip(cells)
        });
        self.put(label, cells.filter(|(_, cell)| !cell.is_void()));
        self.select(Spot::new(corner.row + height - 1, corner.column + width - 1), corner);
    }

    /// As far as the screen goes.
    pub fn move_selection(&mut self, rows: isize, columns: isize) {
        let area = self.area();
        let cells = area
            .rows
            .clone()
            .map(|row| area.columns.clone().map(|column| self.cell(Spot { row, column })).collect())
            .collect();
        let corner = Spot::new(
            area.rows.start.saturating_add_signed(rows),
            area.columns.start.saturating_add_signed(columns),
        );
        if corner != area.first() {
            self.in_one_step(|editor| {
                editor.put("Move", editor.holes(&area));
                editor.put_rows("Move", corner, cells);
                editor.dissolve_empty("Move", area.rows);
            });
        }
    }
}

fn unpinned(design: &Design, id: GlyphId) -> Glyph {
    Glyph {
        pinned_number: None,
        ..Glyph::clone(design.glyphs.get(id).expect("cells show only glyphs of their own design"))
    }
}

/// To the slot of the same name, or else to a space.
fn map_slot(cell: Cell, from: &Design, to: &Design) -> Cell {
    let Content::Slot(place) = cell.content else { return cell };
    let index = to
        .menu
        .slots
        .iter()
        .position(|slot| slot.name == from.menu.slots[usize::from(place.slot)].name);
    let content = index
        .map(|index| Content::Slot(SlotPlace { slot: index as u16, ..place }))
        .filter(|&content| to.has(content));
    Cell { content: content.unwrap_or_default(), ..cell }
}

fn map_glyph(cell: Cell, mut map: impl FnMut(GlyphId) -> GlyphId) -> Cell {
    match cell.content {
        Content::Tile(tile) => {
            Cell { content: Content::Tile(Tile { glyph: map(tile.glyph), ..tile }), ..cell }
        }
        _ => cell,
    }
}
