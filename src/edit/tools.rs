//! The brush, the fill and the slider.

use super::{Area, Editor, GridPosition, frames, paint};
use crate::design::{Cell, Content, Glyph, GlyphId, Style};
use crate::font::Face;
use crate::signal::{Bitmap, Size};

/// The icon at a slider's left end.
pub(super) const SLIDER_LEFT: &str = "bar-left";
/// The icon at a slider's right end.
pub(super) const SLIDER_RIGHT: &str = "bar-right";

/// The parts of the pen that the brush and the fill apply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PenParts {
    pub character: bool,
    pub fg: bool,
    pub bg: bool,
    /// Flashing, together with the other effects.
    pub flash: bool,
}

impl Default for PenParts {
    fn default() -> Self {
        Self { character: false, fg: true, bg: true, flash: true }
    }
}

impl PenParts {
    fn apply(self, pen: Cell, cell: Cell) -> Cell {
        let pick = |is_applied| if is_applied { pen } else { cell };
        let style = Style {
            fg: pick(self.fg).style.fg,
            bg: pick(self.bg).style.bg,
            item: cell.style.item,
            ..pick(self.flash).style
        };
        Cell { content: pick(self.character).content, style }
    }
}

impl Editor {
    pub fn brush(&mut self, spots: impl IntoIterator<Item = GridPosition>, parts: PenParts) {
        let cells: Vec<_> =
            spots.into_iter().map(|spot| (spot, parts.apply(self.pen, self.cell(spot)))).collect();
        self.put("Brush", cells);
    }

    /// Brushes all cells that are joined to `start` and like it in the parts that are applied. Text
    /// does not stop a change of background. A fill that starts outside a picture leaves it its
    /// colours, and shows only where it is clear.
    pub fn fill(&mut self, start: GridPosition, parts: PenParts) {
        let key = |spot| {
            let Cell { content, style } = self.cell(spot);
            (
                parts.character.then_some(content),
                style.bg,
                (parts.fg && !parts.bg && !parts.character).then_some(style.fg),
            )
        };
        let alike =
            Bitmap::from_fn(Size::new(self.grid.columns, self.grid.rows.len()), |column, row| {
                key(GridPosition { row, column }) == key(start)
            });
        let reached = paint::flood(&alike, (start.column as isize, start.row as isize));
        let spots = self.grid.whole().spots().filter(|spot| reached.get(spot.column, spot.row));
        let mut spared = self.picture_spots(&self.grid.whole());
        if spared.contains(&start) {
            spared.clear();
        }
        let filled = |spot| match self.cell(spot) {
            old if !spared.contains(&spot) || old.is_void() => (spot, parts.apply(self.pen, old)),
            old if parts.bg && old.style.bg.colour().is_none() => {
                (spot, Cell { style: frames::on_background(old.style, self.pen.style.bg), ..old })
            }
            old => (spot, old),
        };
        let cells: Vec<_> = spots.map(filled).collect();
        self.put("Brush", cells);
    }

    /// Draws a slider, two thirds full, along the area's first row.
    pub fn draw_slider(&mut self, area: &Area) {
        let width = area.columns.len().max(3);
        let full = format!("bar-{}", self.design.chip().cell().width);
        let piece = |index: usize| match index {
            0 => SLIDER_LEFT,
            _ if index + 1 == width => SLIDER_RIGHT,
            _ if 3 * index <= 2 * (width - 2) + 1 => &full,
            _ => "bar-0",
        };
        self.in_one_step(|editor| {
            for index in 0..width {
                let glyph = editor.ensure_library_glyph(piece(index));
                let Some(id) = glyph else { continue };
                let spot = GridPosition::new(area.rows.start, area.columns.start + index);
                let old = editor.cell(spot);
                let bg = if old.is_void() { editor.pen.style.bg } else { old.style.bg };
                let style = Style { bg, item: old.style.item, ..editor.pen.style };
                let content = Content::Tile(Glyph::first_tile(id));
                editor.put("Slider", [(spot, Cell { content, style })]);
            }
        });
    }

    /// Returns the design's copy of a built-in icon, and first adds one if there is none.
    pub fn ensure_library_glyph(&mut self, name: &str) -> Option<GlyphId> {
        let dots = self.library_dots(name)?;
        let known =
            self.design.glyphs.iter().find(|(_, glyph)| glyph.dots == *dots).map(|(id, _)| id);
        Some(known.unwrap_or_else(|| self.add_glyph(name, dots.clone())))
    }

    pub(super) fn shows_library_glyph(&self, spot: GridPosition, name: &str) -> bool {
        let Content::Tile(tile) = self.cell(spot).content else { return false };
        self.design
            .glyphs
            .get(tile.glyph)
            .is_some_and(|glyph| Some(&glyph.dots) == self.library_dots(name))
    }

    fn library_dots(&self, name: &str) -> Option<&'static Bitmap> {
        let icons = Face::of(self.design.chip()).icons();
        icons.iter().find(|(known, _)| *known == name).map(|(_, dots)| dots)
    }
}
