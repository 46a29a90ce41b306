//! Frames of box-drawing letters. Whatever works on text asks here what is frame, and leaves that
//! standing.

use std::ops::Range;

use strum::VariantArray;

use super::{Area, Editor, GridPosition};
use crate::design::{Background, Cell, Content, Style};
use crate::signal::Colour;

/// The kind of line that a frame is drawn with.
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
    /// The letters of a box of three by three cells.
    pub(super) fn pieces(self) -> [[char; 3]; 3] {
        match self {
            Self::Single => [['┌', '─', '┐'], ['│', ' ', '│'], ['└', '─', '┘']],
            Self::Rounded => [['╭', '─', '╮'], ['│', ' ', '│'], ['╰', '─', '╯']],
            Self::Double => [['╔', '═', '╗'], ['║', ' ', '║'], ['╚', '═', '╝']],
            Self::Heavy => [['┏', '━', '┓'], ['┃', ' ', '┃'], ['┗', '━', '┛']],
            Self::None => [[' '; 3]; 3],
        }
    }

    /// The letter at `spot` of a frame around `area`. A box one cell high or wide is a line.
    fn piece_at(self, spot: GridPosition, area: &Area) -> char {
        let third = |at: usize, range: &Range<usize>| {
            usize::from(at > range.start) + usize::from(at + 1 == range.end)
        };
        let (row, column) = match (area.rows.len(), area.columns.len()) {
            (1, _) => (0, 1),
            (_, 1) => (1, 0),
            _ => (third(spot.row, &area.rows), third(spot.column, &area.columns)),
        };
        self.pieces()[row][column]
    }
}

/// Whether `content` is in Unicode's block of box-drawing letters.
pub fn is_piece(content: Content) -> bool {
    content.is_frame_piece()
}

/// Whether `content` is something that a frame could hold: a letter, a glyph or a field.
pub(super) fn is_foreground(content: Content) -> bool {
    content != Content::SPACE && !is_piece(content)
}

/// The side that runs down from a top corner or from a side.
pub(super) fn side_below(content: Content) -> Option<Content> {
    let Content::Letter(letter) = content else { return None };
    Border::VARIANTS.iter().filter(|&&border| border != Border::None).find_map(|border| {
        let [[top_left, _, top_right], [side, ..], _] = border.pieces();
        [top_left, top_right, side].contains(&letter).then_some(Content::Letter(side))
    })
}

/// `style` on the background `bg`. Dots of that very colour get the opposite one.
pub(super) fn on_background(style: Style, bg: Background) -> Style {
    let fg = if bg == style.fg.into() { style.fg.complement() } else { style.fg };
    Style { fg, bg, ..style }
}

impl Editor {
    /// Draws a frame along the edge of `area`. The inside keeps its text, and gets the pen's
    /// background. Text of that very colour gets another. A picture keeps its colours, and has the
    /// background only where it was clear. The caret goes to the top left cell inside.
    pub fn draw_frame(&mut self, area: &Area, border: Border) {
        let pen = self.pen.style;
        let readable = |fg: Colour| {
            [fg, pen.fg].into_iter().find(|&fg| pen.bg != fg.into()).unwrap_or(fg.complement())
        };
        let pen = Style { fg: readable(pen.fg), ..pen };
        let of_pictures = self.picture_spots(area);
        let framed = |spot: GridPosition| match (border.piece_at(spot, area), self.cell(spot)) {
            (' ', old) if old.is_void() => Cell { style: pen, ..old },
            (' ', old) if of_pictures.contains(&spot) && old.style.bg.colour().is_some() => old,
            (' ', old) => {
                Cell { style: Style { fg: readable(old.style.fg), bg: pen.bg, ..old.style }, ..old }
            }
            (piece, _) => Cell { content: Content::Letter(piece), style: pen },
        };
        let cells: Vec<_> = area.spots().map(|spot| (spot, framed(spot))).collect();
        self.put("Frame", cells);
        let inside =
            area.first().moved(1, 1).filter(|&spot| area.contains(spot)).unwrap_or(area.first());
        self.select(inside, inside);
    }

    /// The column of the grid at which the right side of the master's frame starts, if `row` has
    /// one.
    pub(super) fn body_end(&self, row: usize) -> Option<usize> {
        let strip = self.grid.rows.get(row)?.strip?;
        let side = self.master()?.body.right.len();
        let has_side = side > 0 && !self.expansion.strips[strip].origin.is_master();
        let end = self.page().text(strip)?.cells.len().checked_sub(side)?;
        has_side.then_some(self.grid.origin + end)
    }

    /// `columns` of a row, less the sides that it has from the master, whatever those are drawn
    /// with.
    pub(super) fn between_sides(&self, row: usize, columns: Range<usize>) -> Range<usize> {
        let strip = self.grid.rows.get(row).and_then(|row| row.strip);
        let is_in_body = self.master().is_some()
            && strip.is_some_and(|strip| !self.expansion.strips[strip].origin.is_master());
        let first = if is_in_body { self.grid.origin + self.expansion.inside.start } else { 0 };
        let start = columns.start.max(first);
        start..columns.end.min(self.body_end(row).unwrap_or(usize::MAX)).max(start)
    }

    /// All cells of a row, with clear ones in place of the master's sides.
    pub(super) fn cells_without_sides(&self, row: usize) -> Vec<Cell> {
        let inside = self.between_sides(row, 0..usize::MAX);
        let cell = |column| {
            Some(self.cell(GridPosition { row, column })).filter(|_| inside.contains(&column))
        };
        (0..self.grid.columns).map(|column| cell(column).unwrap_or_default()).collect()
    }

    /// `columns` of a row, less the master's sides and the pieces of frame at either end.
    pub(super) fn inside_frame(&self, row: usize, columns: Range<usize>) -> Range<usize> {
        let mut columns = self.between_sides(row, columns);
        let is_frame = |column| is_piece(self.cell(GridPosition { row, column }).content);
        while !columns.is_empty() && is_frame(columns.start) {
            columns.start += 1;
        }
        while !columns.is_empty() && is_frame(columns.end - 1) {
            columns.end -= 1;
        }
        columns
    }
}
