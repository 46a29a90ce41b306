//! Frames of box-drawing letters. Whatever works on text asks here what is frame, and leaves that
//! standing.

use std::ops::Range;

use strum::VariantArray;

use super::{Area, Editor, GridPosition};
use crate::design::{Cell, Content, Style};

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
    matches!(content, Content::Letter('\u{2500}'..='\u{257F}'))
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

impl Editor {
    /// Draws a frame along the edge of `area`. The inside keeps its text, and gets the pen's
    /// background. The caret goes to the top left cell inside.
    pub fn draw_frame(&mut self, area: &Area, border: Border) {
        let pen = self.pen.style;
        let framed = |spot: GridPosition| match (border.piece_at(spot, area), self.cell(spot)) {
            (' ', old) if old.is_void() => Cell { style: pen, ..old },
            (' ', old) => Cell { style: Style { bg: pen.bg, ..old.style }, ..old },
            (piece, _) => Cell { content: Content::Letter(piece), style: pen },
        };
        let cells: Vec<_> = area.spots().map(|spot| (spot, framed(spot))).collect();
        self.put("Frame", cells);
        let inside =
            area.first().moved(1, 1).filter(|&spot| area.contains(spot)).unwrap_or(area.first());
        self.select(inside, inside);
    }

    /// `columns` of a row, less the pieces of frame at either end.
    pub(super) fn inside_frame(&self, row: usize, mut columns: Range<usize>) -> Range<usize> {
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
