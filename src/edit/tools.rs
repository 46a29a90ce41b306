//! The brush, the fill, the frame and the slider.

use super::paint;
use super::{Area, Editor, Spot};
use crate::design::{Cell, Content, Glyph, GlyphId, Style, Tile};
use crate::font::Face;
use crate::signal::{Bitmap, Size};

/// What of the pen the brush and the fill apply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Parts {
    pub character: bool,
    pub fg: bool,
    pub bg: bool,
    /// With the other effects.
    pub flash: bool,
}

impl Default for Parts {
    fn default() -> Self {
        Self { character: false, fg: true, bg: true, flash: true }
    }
}

impl Parts {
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

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::Display, strum::VariantArray)]
pub enum Border {
    #[default]
    Single,
    Rounded,
    Double,
    Heavy,
    /// The background alone, which costs no glyph.
    None,
}

impl Border {
    /// Row by row, as for a box of three by three.
    fn pieces(self) -> &'static str {
        match self {
            Self::Single => "┌─┐│ │└─┘",
            Self::Rounded => "╭─╮│ │╰─╯",
            Self::Double => "╔═╗║ ║╚═╝",
            Self::Heavy => "┏━┓┃ ┃┗━┛",
            Self::None => "         ",
        }
    }
}

impl Editor {
    pub fn brush(&mut self, spots: impl IntoIterator<Item = Spot>, parts: Parts) {
        let cells: Vec<_> = spots.into_iter().map(|spot| (spot, parts.apply(self.pen, self.cell(spot)))).collect();
        self.put("Brush", cells);
    }

    /// All cells that are joined to `start` and like it in what the fill applies. Text does not stop a change of
    /// background.
    pub fn fill(&mut self, start: Spot, parts: Parts) {
        let key = |spot| {
            let Cell { content, style } = self.cell(spot);
            (
                parts.character.then_some(content),
                style.bg,
                (parts.fg && !parts.bg && !parts.character).then_some(style.fg),
            )
        };
        let alike = Bitmap::from_fn(Size::new(self.grid.columns, self.grid.rows.len()), |column, row| {
            key(Spot { row, column }) == key(start)
        });
        let reached = paint::flood(&alike, (start.column as isize, start.row as isize));
        self.brush(self.grid.whole().spots().filter(|spot| reached.get(spot.column, spot.row)), parts);
    }

    /// The inside keeps its text, and gets the pen's background.
    pub fn frame(&mut self, area: &Area, border: Border) {
        let pieces: Vec<char> = border.pieces().chars().collect();
        // A box one cell high or wide is a line.
        let third = |at: usize, range: &std::ops::Range<usize>| {
            if range.len() == 1 { 1 } else { usize::from(at > range.start) + usize::from(at + 1 == range.end) }
        };
        let cell = |spot: Spot| {
            let piece = match (area.rows.len(), area.columns.len()) {
                (1, _) => pieces[1],
                (_, 1) => pieces[3],
                _ => pieces[3 * third(spot.row, &area.rows) + third(spot.column, &area.columns)],
            };
            let old = self.cell(spot);
            let kept = Cell {
                style: Style { bg: self.pen.style.bg, ..if old.is_void() { self.pen.style } else { old.style } },
                ..old
            };
            (spot, if piece == ' ' { kept } else { Cell { content: Content::Letter(piece), style: self.pen.style } })
        };
        self.put("Frame", area.spots().map(cell).collect::<Vec<_>>());
    }

    /// A drawing of a slider, two thirds full, along the area's first row.
    pub fn slider(&mut self, area: &Area) {
        let (width, full) = (area.columns.len().max(3), format!("bar-{}", self.design.chip().cell().width));
        let piece = |index: usize| match index {
            0 => "bar-left",
            _ if index + 1 == width => "bar-right",
            _ if 3 * index <= 2 * (width - 2) + 1 => &full,
            _ => "bar-0",
        };
        self.in_one_step(|editor| {
            for (index, spot) in
                (area.columns.start..).map(|column| Spot { column, ..area.first() }).take(width).enumerate()
            {
                let Some(id) = editor.library_glyph(piece(index)) else { continue };
                let (old, tile): (Cell, Tile) = (editor.cell(spot), Glyph::first_tile(id));
                let style =
                    Style { bg: if old.is_void() { editor.pen.style.bg } else { old.style.bg }, ..editor.pen.style };
                editor.put("Slider", [(spot, Cell { content: Content::Tile(tile), style })]);
            }
        });
    }

    /// The design's copy of an icon, which is made if there is none.
    pub fn library_glyph(&mut self, name: &str) -> Option<GlyphId> {
        let (_, dots) = Face::of(self.design.chip()).icons().iter().find(|(known, _)| *known == name)?;
        let known = self.design.glyphs.iter().find(|(_, glyph)| glyph.dots == *dots).map(|(id, _)| id);
        Some(known.unwrap_or_else(|| self.add_glyph(name, dots.clone())))
    }
}
