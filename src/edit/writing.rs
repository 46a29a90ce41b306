//! Writing to the grid: strips appear, and the page starts earlier, so that nothing else moves.

use std::collections::BTreeMap;
use std::iter;
use std::ops::Range;
use std::sync::Arc;

use super::{Editor, Grid, GridPosition};
use crate::design::{Cell, Page, Spacing, Strip, Style, Text};
use crate::util::Fault;

impl Editor {
    /// Writes cells to the grid. Of two cells for one spot, the later counts. Cells that fall off
    /// the grid are dropped.
    pub fn put(
        &mut self,
        label: &'static str,
        cells: impl IntoIterator<Item = (GridPosition, Cell)>,
    ) {
        let mut cells: BTreeMap<GridPosition, Cell> =
            cells.into_iter().filter(|&(spot, _)| self.grid.contains(spot)).collect();
        cells.retain(|&spot, cell| {
            let old = self.cell(spot);
            old != *cell && !(old.is_void() && cell.is_void())
        });
        // Rows cannot be indented, so a page that has any does not grow to the left.
        if self.source_page().has_structure() {
            cells.retain(|spot, _| spot.column >= self.grid.origin);
        }
        if cells.keys().any(|&spot| self.is_below_scrolling_body(spot)) {
            let cause = "the page's rows would no longer scroll. To put text below them, add a \
                         footer to the master";
            self.refusal = Some(Fault::new(cause));
            return;
        }
        let grid = self.grid.clone();
        let origin = cells.keys().map(|spot| spot.column).fold(grid.origin, usize::min);
        let delay = (origin < grid.origin).then(|| self.backend.nearest_delay(grid.dot_of(origin)));
        self.edit_page_in_place(label, |page| {
            if let Some(delay) = delay {
                page.horizontal_delay = delay;
                indent(page, grid.origin - origin);
            }
            for (spot, cell) in cells {
                let strip = ensure_text_strip(page, &grid, grid.rows[spot.row].lines.clone());
                let text = page.text_mut(strip).expect("a text strip was made");
                set_cell(text, spot.column - origin, cell);
            }
        });
    }

    /// Whether a strip at `spot` would land in a master's body that scrolls, below its rows.
    fn is_below_scrolling_body(&self, spot: GridPosition) -> bool {
        let (page, rows) = (self.page(), &self.grid.rows);
        let scrolls = page.list_inside.is_some() && page.list_window(0) != page.list();
        scrolls
            && self.master().is_some_and(|master| master.below.is_empty())
            && rows[spot.row..].iter().all(|row| row.strip.is_none())
    }

    /// Changes each cell of the selection.
    pub fn change_cells(&mut self, label: &'static str, change: impl Fn(&mut Cell)) {
        let changed = |spot| {
            let mut cell = self.cell(spot);
            change(&mut cell);
            (spot, cell)
        };
        let cells: Vec<_> = self.area().spots().map(changed).collect();
        self.put(label, cells);
    }

    /// Runs `edits` as one step, or as part of the gesture that is going on.
    pub fn in_one_step<T>(&mut self, edits: impl FnOnce(&mut Self) -> T) -> T {
        self.within_limits(|editor| {
            let is_nested = editor.history.is_in_gesture();
            if !is_nested {
                editor.begin_gesture();
            }
            let result = edits(editor);
            if !is_nested {
                editor.end_gesture();
            }
            result
        })
    }

    /// Gives the lines of emptied strips in `rows` back to the spacings around them, where no row
    /// moves by that.
    pub(super) fn remove_empty_strips(&mut self, label: &'static str, rows: Range<usize>) {
        for row in rows.rev() {
            let Some(strip) = self.grid.rows.get(row).and_then(|row| row.strip) else { continue };
            if self.page().text(strip) != Some(&Text::default()) {
                continue;
            }
            let mut page = self.page().clone();
            page.strips[strip] = Arc::new(Strip::spacing(self.grid.layout.cell.height as u16));
            merge_spacings(&mut page);
            let lines =
                |grid: &Grid| grid.rows.iter().map(|row| row.lines.clone()).collect::<Vec<_>>();
            if lines(&Grid::scrolled(&self.backend, &page, self.grid.scroll)) == lines(&self.grid) {
                self.edit_page_in_place(label, |old| *old = page);
            }
        }
    }
}

pub(super) fn set_cell(text: &mut Text, column: usize, cell: Cell) {
    // Spaces in the colour of what follows keep a sentence in one span of the file.
    let space = Cell { style: Style { fg: cell.style.fg, ..Style::default() }, ..Cell::default() };
    text.cells.resize(text.cells.len().max(column + 1), space);
    text.cells[column] = cell;
    text.trim();
}

/// Puts clear cells before each strip's text.
pub(super) fn indent(page: &mut Page, columns: usize) {
    page.change_texts(|text| {
        text.cells.splice(..0, iter::repeat_n(Cell::default(), columns));
        text.trim();
    });
}

/// Returns the index of the text strip on `lines`, and first cuts one out of the spacings there if
/// there is none.
pub(super) fn ensure_text_strip(page: &mut Page, grid: &Grid, lines: Range<usize>) -> usize {
    let mut above = Vec::new();
    let mut below = Vec::new();
    let mut top = grid.layout.first_line;
    let list = page.list();
    let window = page.list_window(grid.scroll);
    for (index, strip) in page.strips.iter().enumerate() {
        if list.contains(&index) && !window.contains(&index) {
            let side = if top <= lines.start { &mut above } else { &mut below };
            side.push(strip.clone());
            continue;
        }
        let height = match &**strip {
            Strip::Text(_) if top == lines.start => return index,
            Strip::Spacing(spacing) => spacing.lines.into(),
            other => other.as_text().map_or(0, |text| text.lines(grid.layout.cell.height)),
        };
        let part = |lines: usize| match &**strip {
            _ if lines >= height => Some(strip.clone()),
            Strip::Spacing(spacing) if lines > 0 => {
                Some(Arc::new(Strip::Spacing(spacing.resized(lines as u16))))
            }
            _ => None,
        };
        if top < lines.start {
            above.extend(part(lines.start - top));
        }
        if top + height > lines.end {
            below.extend(part(top + height - lines.end));
        }
        top += height;
    }
    if top < lines.start {
        above.push(Arc::new(Strip::spacing((lines.start - top) as u16)));
    }
    let index = above.len();
    page.strips = [above, vec![Arc::new(Strip::Text(Text::default()))], below].concat();
    index
}

/// Joins neighbouring spacings that nothing tells apart, and drops those at the end, where they do
/// nothing.
pub(super) fn merge_spacings(page: &mut Page) {
    let lines = |strip: &Strip| match strip {
        Strip::Spacing(spacing)
            if *spacing == (Spacing { lines: spacing.lines, ..Spacing::default() }) =>
        {
            Some(spacing.lines)
        }
        _ => None,
    };
    let mut merged: Vec<Arc<Strip>> = Vec::new();
    for strip in &page.strips {
        let lines_above = merged.last().and_then(|above| lines(above));
        match lines_above.zip(lines(strip)).and_then(|(above, own)| above.checked_add(own)) {
            Some(sum) => {
                merged.pop();
                merged.push(Arc::new(Strip::spacing(sum)));
            }
            None => merged.push(strip.clone()),
        }
    }
    let last_needed = merged.iter().rposition(|strip| lines(strip).is_none());
    merged.truncate(last_needed.map_or(0, |last| last + 1));
    page.strips = merged;
}
