//! Placing a drawing in whole cells, with nothing cut off.

use super::drawing::{Drawing, Ink, Metrics, Origin, Span};
use super::shrink::shrink;
use crate::font::glyph_rules::LARGEST_CELLS;
use crate::signal::{Bitmap, Size};

/// How a font's glyphs become cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Fit {
    pub cell: Size,
    /// The height in dots of a TrueType or OpenType font's em, or another font's magnification.
    pub size: usize,
    /// How many dots glyphs move to the right, or to the left if negative. A glyph stops at the
    /// edge of its cells.
    pub shift_right: i16,
    /// How many dots glyphs move down, or up if negative.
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
    fn largest_size(&self) -> Size {
        let cells = if self.one_cell { 1 } else { LARGEST_CELLS };
        Size::new(self.cell.width * cells, self.cell.height * cells)
    }

    /// Places a drawing in as few whole cells as hold it, and shrinks it first if those are too
    /// many.
    pub(super) fn apply(&self, drawing: Drawing) -> Bitmap {
        let Drawing { ink, metrics } = self.fit_width(self.fit_height(drawing));
        let whole_cells = |dots: usize, cell: usize| dots.max(1).next_multiple_of(cell);
        // The metrics count too, so that all the digits of a large font take the same cells.
        let width = whole_cells(ink.columns().length().max(least_width(metrics)), self.cell.width);
        let height = whole_cells(ink.rows().length().max(metrics.rows.length()), self.cell.height);

        let (x, y) = (centred_origin(metrics, width), self.baseline(metrics, height));
        let left = ink.left + ink.columns().keep_within(width, x + i32::from(self.shift_right));
        let top = ink.top + ink.rows().keep_within(height, y + i32::from(self.shift_down));
        let mut dots = Bitmap::blank(Size::new(width, height));
        dots.paste(left as usize, top as usize, &ink.dots);
        dots
    }

    /// The row of the baseline in cells that are `height` dots high. It lies where the chip's own
    /// letters have it, as far as the font's box allows, or failing that its ordinary letters.
    fn baseline(&self, metrics: Metrics, height: usize) -> i32 {
        let Origin::Baseline { line } = metrics.origin else { return 0 };
        let of_chip = (height - descent(self.cell)) as i32;
        metrics.rows.keep_within(height, line.keep_within(height, of_chip))
    }

    /// Shrinks a drawing to the greatest height allowed. All the letters of a font lose height
    /// alike, so that they still make a line.
    fn fit_height(&self, Drawing { ink, metrics }: Drawing) -> Drawing {
        let limit = self.largest_size().height;
        let factor = (limit as f32 / metrics.rows.length() as f32).min(1.0);
        let rows = ink.rows().scaled(factor);
        let mut metrics = metrics.scaled(1.0, factor);
        metrics.rows.start = metrics.rows.start.max(metrics.rows.end - limit as i32);
        // An accented capital looks better shortened than pushed below the line.
        let tallest =
            if rows.end == 0 { (self.baseline(metrics, limit) as usize).min(limit) } else { limit };
        let size = Size { height: rows.length().min(tallest).max(1), ..ink.dots.size() };
        let dots = shrink(ink.dots, size, self.threshold());
        Drawing { ink: Ink { top: rows.end - dots.size().height as i32, dots, ..ink }, metrics }
    }

    /// Shrinks a drawing to the greatest width allowed. Columns are scarce, so a glyph gives up its
    /// margins before any of its ink.
    fn fit_width(&self, Drawing { ink, mut metrics }: Drawing) -> Drawing {
        let columns = ink.columns();
        let mut limit = self.largest_size().width;
        if metrics.width.max(columns.length()) <= limit {
            return Drawing { ink, metrics };
        }
        if let Origin::Baseline { .. } = metrics.origin {
            // A blank column keeps neighbouring letters apart.
            limit -= 1;
        }
        let whole = columns.union(Span::at(0, metrics.width));
        let size = Size { width: columns.length().min(limit), ..ink.dots.size() };
        let left_share = (columns.start - whole.start) as f32
            / (whole.length() - columns.length()).max(1) as f32;
        let left = (left_share * (limit - size.width) as f32).round() as i32;
        metrics.width = limit;
        Drawing {
            ink: Ink { dots: shrink(ink.dots, size, self.threshold()), left, ..ink },
            metrics,
        }
    }
}

/// The width that a glyph's cells must cover. Some of a letter's width is the gap to the next
/// letter, which is not worth another cell.
fn least_width(metrics: Metrics) -> usize {
    match metrics.origin {
        Origin::Corner => metrics.width,
        Origin::Baseline { .. } => metrics.width - metrics.width / 8,
    }
}

/// The column of the origin in cells that are `width` dots wide. Letters are centred, and pictures
/// are not.
fn centred_origin(metrics: Metrics, width: usize) -> i32 {
    match metrics.origin {
        Origin::Corner => 0,
        Origin::Baseline { .. } => (width as i32 - metrics.width as i32) / 2,
    }
}
