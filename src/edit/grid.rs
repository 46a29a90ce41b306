//! The screen as rows and columns: the page's text strips, and the places between them where more
//! would fit.

use std::ops::Range;

use crate::compile::{Backend, Layout};
use crate::design::expand::ScreenOrder;
use crate::design::{Cell, Page};
use crate::signal::Window;

/// A row and a column of the [`Grid`]. Putting something on the grid never changes which place on
/// the screen a spot stands for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct GridPosition {
    pub row: usize,
    pub column: usize,
}

impl GridPosition {
    pub const fn new(row: usize, column: usize) -> Self {
        Self { row, column }
    }

    /// The spot at an offset from this one, or `None` above or left of the grid.
    pub fn moved(self, rows: isize, columns: isize) -> Option<Self> {
        Some(Self::new(
            self.row.checked_add_signed(rows)?,
            self.column.checked_add_signed(columns)?,
        ))
    }
}

/// A rectangle of at least one spot.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Area {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
}

impl Area {
    pub fn spanning(a: GridPosition, b: GridPosition) -> Self {
        Self {
            rows: a.row.min(b.row)..a.row.max(b.row) + 1,
            columns: a.column.min(b.column)..a.column.max(b.column) + 1,
        }
    }

    pub fn first(&self) -> GridPosition {
        GridPosition::new(self.rows.start, self.columns.start)
    }

    pub fn last(&self) -> GridPosition {
        GridPosition::new(self.rows.end - 1, self.columns.end - 1)
    }

    pub fn contains(&self, spot: GridPosition) -> bool {
        self.rows.contains(&spot.row) && self.columns.contains(&spot.column)
    }

    /// Every spot of the area, row by row.
    pub fn spots(&self) -> impl Iterator<Item = GridPosition> + use<> {
        let columns = self.columns.clone();
        self.rows
            .clone()
            .flat_map(move |row| columns.clone().map(move |column| GridPosition::new(row, column)))
    }
}

/// One row of the [`Grid`], with the lines of the raster that it covers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    pub lines: Range<usize>,
    /// The index of the row's text strip, or `None` where one would fit but there is none yet.
    pub strip: Option<usize>,
}

/// The rows and columns of the screen in which a page can have cells.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grid {
    /// The rows from the top down, never empty.
    pub rows: Vec<Row>,
    /// The columns left of the strips' first cell, which the page can grow into by starting
    /// earlier.
    pub origin: usize,
    /// The number of columns, up to the edge of the screen or to the end of the longest strip.
    pub columns: usize,
    pub layout: Layout,
    /// The entries of the page's list that are above its window.
    pub scroll: usize,
}

impl Grid {
    /// The grid of a page in the first mode, with its list not scrolled.
    pub fn new(backend: &Backend, page: &Page) -> Self {
        Self::scrolled(backend, page, 0)
    }

    pub fn scrolled(backend: &Backend, page: &Page, scroll: usize) -> Self {
        let page = &page.windowed(scroll);
        let layout = backend.layouts(page, &mut Vec::new()).swap_remove(0);
        let window = backend.screens[0].window;
        let cell = layout.cell;
        let leftmost = backend
            .leftmost_dot()
            .map_or(layout.first_dot, |dot| dot.max(window.left.ceil() as usize));
        let origin = layout.first_dot.saturating_sub(leftmost) / cell.width;
        let visible =
            (window.right().ceil() as usize).saturating_sub(layout.first_dot) / cell.width;
        let longest = page.texts().map(|(_, text)| text.cells.len()).max().unwrap_or(0);
        let columns = origin + backend.strip_cells().unwrap_or(visible).max(longest).max(1);

        let top = layout.first_line.max(window.top.ceil() as usize);
        let bottom = window.bottom() as usize;
        let fill = |rows: &mut Vec<Row>, lines: Range<usize>| {
            let starts = lines.clone().step_by(cell.height).filter(|&start| start >= top);
            let fitting = starts.take_while(|start| start + cell.height <= lines.end.min(bottom));
            rows.extend(
                fitting.map(|start| Row { lines: start..start + cell.height, strip: None }),
            );
        };
        // Empty rows line up with the strip above them, or else with the first strip.
        let first_text = page.texts().next().map(|(strip, _)| layout.strips[strip].start);
        let mut rows = Vec::new();
        let mut line = top + first_text.map_or(0, |start| start.saturating_sub(top) % cell.height);
        for (strip, _) in page.texts() {
            let lines = layout.strips[strip].clone();
            fill(&mut rows, line..lines.start);
            line = lines.end;
            rows.push(Row { lines, strip: Some(strip) });
        }
        fill(&mut rows, line..bottom);
        if rows.is_empty() {
            rows.push(Row { lines: line..line + cell.height, strip: None });
        }
        Self { rows, origin, columns, layout, scroll }
    }

    /// The same spots, where they lie in another mode.
    pub fn projected(&self, layout: &Layout) -> Self {
        let from = &self.layout;
        let to = layout;
        let project = |line: usize| {
            let mut strips = from.strips.iter().zip(&to.strips);
            if let Some((old, new)) = strips.find(|(lines, _)| lines.contains(&line)) {
                return new.start + (line - old.start) * new.len() / old.len();
            }
            to.bottom() + line.saturating_sub(from.bottom()) * to.cell.height / from.cell.height
        };
        let row = |row: &Row| Row {
            lines: project(row.lines.start)..project(row.lines.end),
            strip: row.strip,
        };
        Self { rows: self.rows.iter().map(row).collect(), layout: layout.clone(), ..*self }
    }

    pub fn row_of(&self, strip: usize) -> Option<usize> {
        self.rows.iter().position(|row| row.strip == Some(strip))
    }

    /// The strip at a spot and the column within it.
    pub fn place(&self, spot: GridPosition) -> Option<(usize, usize)> {
        Some((self.rows.get(spot.row)?.strip?, spot.column.checked_sub(self.origin)?))
    }

    pub fn spot(&self, strip: usize, column: usize) -> Option<GridPosition> {
        Some(GridPosition::new(self.row_of(strip)?, self.origin + column))
    }

    pub fn cell(&self, page: &Page, spot: GridPosition) -> Cell {
        self.place(spot)
            .and_then(|(strip, column)| Some(page.text(strip)?.cell(column)))
            .unwrap_or_default()
    }

    pub fn whole(&self) -> Area {
        Area { rows: 0..self.rows.len(), columns: 0..self.columns }
    }

    pub fn contains(&self, spot: GridPosition) -> bool {
        spot.row < self.rows.len() && spot.column < self.columns
    }

    /// Where the cell at `spot` shows, which differs in a language that is read from the right.
    pub fn shown_spot(&self, order: &ScreenOrder, spot: GridPosition) -> GridPosition {
        let Some((strip, column)) = self.place(spot) else { return spot };
        GridPosition { column: self.origin + order.shown_column(strip, column), ..spot }
    }

    /// The spot of the cell that shows at `shown`.
    pub fn source_spot(&self, order: &ScreenOrder, shown: GridPosition) -> GridPosition {
        let Some((strip, column)) = self.place(shown) else { return shown };
        GridPosition { column: self.origin + order.source_column(strip, column), ..shown }
    }

    /// The nearest place for a caret, which may stand just past the last column.
    pub fn confine(&self, spot: GridPosition) -> GridPosition {
        GridPosition::new(spot.row.min(self.rows.len() - 1), spot.column.min(self.columns))
    }

    /// The dot of the raster at which `column` starts.
    pub fn dot_of(&self, column: usize) -> f64 {
        self.layout.first_dot as f64
            + (column as f64 - self.origin as f64) * self.layout.cell.width as f64
    }

    /// The spot nearest to a place on the raster.
    pub fn spot_at(&self, dot: f64, line: f64) -> GridPosition {
        let distance =
            |row: &Row| (row.lines.start as f64 - line).max(line - row.lines.end as f64).max(0.0);
        let rows = self.rows.iter().enumerate();
        let nearest = rows.min_by(|(_, a), (_, b)| distance(a).total_cmp(&distance(b)));
        let column = ((dot - self.dot_of(0)) / self.layout.cell.width as f64) as usize;
        GridPosition::new(nearest.map_or(0, |(row, _)| row), column.min(self.columns - 1))
    }

    /// The middle of all that shows, as shares of the screen's width and height.
    pub fn middle(&self, page: &Page, window: &Window) -> Option<(f64, f64)> {
        let area = self.inked(page)?;
        let dot = (self.dot_of(area.columns.start) + self.dot_of(area.columns.end)) / 2.0;
        let top = self.rows[area.first().row].lines.start;
        let bottom = self.rows[area.last().row].lines.end;
        let line = (top + bottom) as f64 / 2.0;
        Some(((dot - window.left) / window.width, (line - window.top) / window.height))
    }

    /// The smallest area that holds everything that shows.
    pub fn inked(&self, page: &Page) -> Option<Area> {
        let inked = || {
            page.texts()
                .filter_map(|(strip, text)| Some((self.row_of(strip)?, text.inked_columns()?)))
        };
        let left = inked().map(|(_, columns)| columns.start).min()?;
        let right = inked().map(|(_, columns)| columns.end).max()?;
        Some(Area {
            rows: inked().next()?.0..inked().next_back()?.0 + 1,
            columns: self.origin + left..self.origin + right,
        })
    }
}
