//! Where a page's cells lie on the raster in one video mode, and whether the screen shows them all.

use std::ops::Range;

use super::{Place, Problem};
use crate::design::{Page, ProblemCode, Strip};
use crate::signal::{Screen, Size};

/// Where a page lies in one mode. The linker makes the descriptors and registers from this, so it
/// cannot disagree with the picture.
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
    /// The lines that a running menu may take from the first strip, and add to it.
    pub leeway: (usize, usize),
}

impl Layout {
    /// Puts the page's strips below each other. `spacing_lines` gets each spacing's index and its
    /// first line.
    pub fn stack(
        page: &Page,
        first_dot: usize,
        first_line: usize,
        cell: Size,
        mut spacing_lines: impl FnMut(usize, usize) -> usize,
    ) -> Self {
        let mut top = first_line;
        let mut strips = Vec::with_capacity(page.strips.len());
        for (index, strip) in page.strips.iter().enumerate() {
            let lines = match &**strip {
                Strip::Text(text) => text.lines(cell.height),
                _ => spacing_lines(index, top),
            };
            strips.push(top..top + lines);
            top += lines;
        }
        Self { first_dot, cell, first_line, strips, leeway: (0, 0) }
    }

    /// The dot at which a column's cells start.
    pub fn dot_of(&self, column: usize) -> usize {
        self.first_dot + column * self.cell.width
    }

    /// The line below the last strip.
    pub fn bottom(&self) -> usize {
        self.strips.last().map_or(self.first_line, |lines| lines.end)
    }

    /// Each strip that shows something, with the columns in which it does.
    pub fn inked_columns(page: &Page) -> Vec<(usize, Range<usize>)> {
        let shown = page.texts().filter(|(_, text)| text.shown);
        shown.filter_map(|(strip, text)| Some((strip, text.inked_columns()?))).collect()
    }

    /// A warning for each side of the screen that cuts something off, at the first strip that it
    /// cuts.
    pub fn cut_off(
        &self,
        inked: &[(usize, Range<usize>)],
        screen: &Screen,
        place: Place,
    ) -> Vec<Problem> {
        /// The screen's edges fall between dots, and part of a dot is no loss.
        const SLACK: f64 = 0.999;
        let window = &screen.window;
        let mut problems = Vec::new();
        let mut warn = |place: Place, side: &str, remedy: &str| {
            let cause = format!("The text is cut off by the {side} edge of the screen.");
            problems.push(Problem::warning(ProblemCode::CutOff, place, cause, remedy));
        };

        let is_above = |strip: usize| (self.strips[strip].start as f64) < window.top;
        if let Some((strip, _)) = inked.iter().find(|(strip, _)| is_above(*strip)) {
            warn(place.strip(*strip), "top", "Move the page down.");
        }
        let is_below = |strip: usize| self.strips[strip].end as f64 > window.bottom();
        if let Some((strip, _)) = inked.iter().find(|(strip, _)| is_below(*strip)) {
            warn(place.strip(*strip), "bottom", "Move the page up, or make it lower.");
        }
        let is_too_far_left = |column: usize| (self.dot_of(column) as f64) < window.left - SLACK;
        if let Some((strip, columns)) =
            inked.iter().find(|(_, columns)| is_too_far_left(columns.start))
        {
            warn(place.strip(*strip).column(columns.start), "left", "Move the page right.");
        }
        let is_too_far_right =
            |&column: &usize| self.dot_of(column + 1) as f64 > window.right() + SLACK;
        let first_too_far_right = |(strip, columns): &(usize, Range<usize>)| {
            columns.clone().find(is_too_far_right).map(|column| place.strip(*strip).column(column))
        };
        if let Some(place) = inked.iter().find_map(first_too_far_right) {
            warn(place, "right", "Move the page left, or shorten the text.");
        }
        problems
    }
}
