//! Where a page's cells lie on the raster in one video mode, and whether the screen shows them all.

use std::ops::Range;

use super::{Place, Problem};
use crate::design::{Page, Strip};
use crate::signal::{Screen, Size};

/// The linker makes the descriptors and registers from this, so it cannot disagree with the picture.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layout {
    /// Where each strip's first cell starts.
    pub first_dot: usize,
    /// The dots and lines of a cell without zoom.
    pub cell: Size,
    /// Where the first strip starts.
    pub first_line: usize,
    /// The lines of each strip.
    pub strips: Vec<Range<usize>>,
}

impl Layout {
    /// `spacing_lines` gets each spacing's index and its first line.
    pub fn stack(
        page: &Page,
        (first_dot, first_line): (usize, usize),
        cell: Size,
        mut spacing_lines: impl FnMut(usize, usize) -> usize,
    ) -> Self {
        let mut top = first_line;
        let next = |(index, strip): (usize, &std::sync::Arc<Strip>)| {
            let start = top;
            top += strip.as_text().map_or_else(|| spacing_lines(index, start), |text| text.lines(cell.height));
            start..top
        };
        Self { first_dot, cell, first_line, strips: page.strips.iter().enumerate().map(next).collect() }
    }

    pub fn dot_of(&self, column: usize) -> usize {
        self.first_dot + column * self.cell.width
    }

    /// The line below the last strip.
    pub fn bottom(&self) -> usize {
        self.strips.last().map_or(self.first_line, |lines| lines.end)
    }

    /// A warning for each side of the screen that cuts something off, at the first strip that it cuts.
    pub fn cut_off(&self, page: &Page, screen: &Screen, place: Place) -> Vec<Problem> {
        /// The screen's edges fall between dots, and part of a dot is no loss.
        const SLACK: f64 = 0.999;
        let window = &screen.window;
        let inked =
            || page.texts().filter(|(_, text)| text.shown).filter_map(|(i, text)| Some((i, text.inked_columns()?)));
        let is_right_of_screen = |column: usize| self.dot_of(column + 1) as f64 > window.right() + SLACK;
        let top = inked().find(|(strip, _)| (self.strips[*strip].start as f64) < window.top);
        let bottom = inked().find(|(strip, _)| self.strips[*strip].end as f64 > window.bottom());
        let left = inked().find(|(_, columns)| (self.dot_of(columns.start) as f64) < window.left - SLACK);
        let right = inked().find_map(|(strip, mut columns)| Some((strip, columns.find(|&c| is_right_of_screen(c))?)));
        let sides = [
            (top.map(|(strip, _)| place.strip(strip)), "top", "Move the page down."),
            (bottom.map(|(strip, _)| place.strip(strip)), "bottom", "Move the page up, or make it lower."),
            (left.map(|(strip, columns)| place.strip(strip).column(columns.start)), "left", "Move the page right."),
            (
                right.map(|(strip, column)| place.strip(strip).column(column)),
                "right",
                "Move the page left, or shorten the text.",
            ),
        ];
        let warn = |(place, side, remedy): (Option<Place>, &str, &str)| {
            Some(Problem::warning(place?, format!("The text is cut off by the {side} edge of the screen."), remedy))
        };
        sides.into_iter().filter_map(warn).collect()
    }
}
