//! Placing a drawing in whole cells, with nothing cut off.

use super::drawing::{Drawing, Frame, Ink, Origin, Span};
use super::shrink::shrink;
use crate::font::glyph_rules::LARGEST_CELLS;
use crate::signal::{Bitmap, Size};

/// How a font's glyphs become cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Fit {
    pub cell: Size,
    /// The whole magnification of a bitmap font, or the height in dots of an outline font's em.
    pub size: usize,
    /// In dots, and negative for left. A glyph stops at the edge of its cells.
    pub shift_right: i16,
    /// In dots, and negative for up.
    pub shift_down: i16,
    /// How much of a dot an outline, or a glyph that is shrunk, must cover to light it. Less is
    /// bolder.
    pub threshold_percent: u8,
    /// Shrinks a glyph that would otherwise take several cells.
    pub one_cell: bool,
}

/// The rows below the baseline of the chips' own letters: 3 of 18, and 2 of 10.
fn descent(cell: Size) -> usize {
    cell.height / 5
}

/// The height of the chips' own capitals: 12 of 18, and 7 of 10.
pub fn capital_height(cell: Size) -> usize {
    cell.height * 7 / 10
}

impl Fit {
    pub(super) fn new(cell: Size, size: usize) -> Self {
        Self { cell, size, shift_right: 0, shift_down: 0, threshold_percent: 50, one_cell: false }
    }

    pub(super) fn threshold(&self) -> f32 {
        f32::from(self.threshold_percent.clamp(1, 100)) / 100.0
    }

    /// The most dots that a glyph may take.
    fn room(&self) -> Size {
        let cells = if self.one_cell { 1 } else { LARGEST_CELLS };
        Size::new(self.cell.width * cells, self.cell.height * cells)
    }

    pub(super) fn apply(&self, drawing: Drawing) -> Bitmap {
        let Drawing { ink, frame } = self.narrowed(self.lowered(drawing));
        let whole_cells = |dots: usize, cell: usize| dots.max(1).next_multiple_of(cell);
        // The frame counts too, so that all the digits of a large font take the same cells.
        let width = whole_cells(ink.columns().length().max(least_width(frame)), self.cell.width);
        let height = whole_cells(ink.rows().length().max(frame.rows.length()), self.cell.height);

        let (x, y) = (centred(frame, width), self.baseline(frame, height));
        let left = ink.left + ink.columns().keep_within(width, x + i32::from(self.shift_right));
        let top = ink.top + ink.rows().keep_within(height, y + i32::from(self.shift_down));
        let mut dots = Bitmap::blank(Size::new(width, height));
        dots.paste(left as usize, top as usize, &ink.dots);
        dots
    }

    /// Where the chip's own letters have it, as far as the font's box allows, or failing that its
    /// ordinary letters.
    fn baseline(&self, frame: Frame, height: usize) -> i32 {
        let Origin::Baseline { line } = frame.origin else { return 0 };
        frame
            .rows
            .keep_within(height, line.keep_within(height, (height - descent(self.cell)) as i32))
    }

    /// All the letters of a font lose height alike, so that they still make a line.
    fn lowered(&self, Drawing { ink, frame }: Drawing) -> Drawing {
        let room = self.room().height;
        let factor = (room as f32 / frame.rows.length() as f32).min(1.0);
        let rows = ink.rows().scaled(factor);
        let mut frame = frame.scaled(1.0, factor);
        frame.rows.start = frame.rows.start.max(frame.rows.end - room as i32);
        // An accented capital looks better shortened than pushed below the line.
        let tallest =
            if rows.end == 0 { (self.baseline(frame, room) as usize).min(room) } else { room };
        let size = Size { height: rows.length().min(tallest).max(1), ..ink.dots.size() };
        let dots = shrink(ink.dots, size, self.threshold());
        Drawing { ink: Ink { top: rows.end - dots.size().height as i32, dots, ..ink }, frame }
    }

    /// Columns are scarce, so a glyph gives up its margins before any of its ink.
    fn narrowed(&self, Drawing { ink, mut frame }: Drawing) -> Drawing {
        let columns = ink.columns();
        let mut room = self.room().width;
        if frame.width.max(columns.length()) <= room {
            return Drawing { ink, frame };
        }
        if let Origin::Baseline { .. } = frame.origin {
            // A blank column keeps neighbouring letters apart.
            room -= 1;
        }
        let whole = columns.union(Span::at(0, frame.width));
        let size = Size { width: columns.length().min(room), ..ink.dots.size() };
        let left_share = (columns.start - whole.start) as f32
            / (whole.length() - columns.length()).max(1) as f32;
        let left = (left_share * (room - size.width) as f32).round() as i32;
        frame.width = room;
        Drawing { ink: Ink { dots: shrink(ink.dots, size, self.threshold()), left, ..ink }, frame }
    }
}

/// Some of a letter's width is the gap to the next letter, which is not worth another cell.
fn least_width(frame: Frame) -> usize {
    match frame.origin {
        Origin::Corner => frame.width,
        Origin::Baseline { .. } => frame.width - frame.width / 8,
    }
}

fn centred(frame: Frame, width: usize) -> i32 {
    match frame.origin {
        Origin::Corner => 0,
        Origin::Baseline { .. } => (width as i32 - frame.width as i32) / 2,
    }
}
