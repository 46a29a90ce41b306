//! The page's place on the screen.

use std::sync::Arc;

use super::write_back::write_back;
use super::{Editor, Grid, writing};
use crate::compile::Backend;
use crate::design::{Design, Page, Strip};

impl Editor {
    /// Moves the page on the screen, by dots and lines of the first mode.
    pub fn move_page(&mut self, dots: f64, lines: isize) {
        let (backend, index) = (self.backend.clone(), self.page_index());
        self.edit("Move page", |design| shift_page(design, index, &backend, dots, lines));
    }

    pub fn centre_page(&mut self) {
        let (backend, index) = (self.backend.clone(), self.page_index());
        self.edit("Centre page", |design| place_middle(design, index, &backend, (0.5, 0.5)));
    }
}

/// Moves the page at `index` so that its middle lies at `target`, in shares of the screen's width
/// and height.
pub(super) fn place_middle(
    design: &mut Design,
    index: usize,
    backend: &Backend,
    target: (f64, f64),
) {
    let window = backend.screens[0].window;
    // Clear cells at the left cost RAM, and could keep the page from going far enough.
    let page = design.expand(&design.pages[index]).page;
    let starts = page.texts().filter_map(|(_, text)| Some(text.inked_columns()?.start));
    shift_columns(design, index, -(starts.min().unwrap_or(0) as isize));
    let page = design.expand(&design.pages[index]).page;
    if let Some((x, y)) = Grid::new(backend, &page).middle(&page, &window) {
        let dots = (target.0 - x) * window.width;
        let lines = ((target.1 - y) * window.height).round() as isize;
        shift_page(design, index, backend, dots, lines);
    }
}

/// Moves a page, and with it any master, as far as the chip allows. On a chip without a horizontal
/// delay, the cells move within their strips.
fn shift_page(design: &mut Design, index: usize, backend: &Backend, dots: f64, lines: isize) {
    let expansion = design.expand(&design.pages[index]);
    let mut page = Page::clone(&expansion.page);
    let grid = Grid::new(backend, &page);
    let mut columns = 0;
    match (backend.nearest_delay(grid.layout.first_dot as f64 + dots), grid.inked(&page)) {
        (Some(delay), _) if dots != 0.0 => page.horizontal_delay = Some(delay),
        (None, Some(area)) => {
            let wanted = (dots / grid.layout.cell.width as f64).round() as isize;
            let leftmost = -(area.columns.start as isize);
            let rightmost = (grid.columns - area.columns.end) as isize;
            columns = wanted.clamp(leftmost, rightmost);
        }
        _ => {}
    }
    shift_lines(&mut page, lines);
    write_back(design, index, &expansion, page);
    shift_columns(design, index, columns);
}

/// Moves a page's cells within their strips. Rows move only with a master, which has an indent.
fn shift_columns(design: &mut Design, index: usize, columns: isize) {
    let page = &design.pages[index];
    if let Some(master) = page.master.as_ref().and_then(|name| design.master_index(name)) {
        let indent =
            (isize::from(design.masters[master].indent) + columns).clamp(0, u8::MAX.into());
        design.master_mut(master).indent = indent as u8;
    } else if !page.has_structure() {
        let page = design.page_mut(index);
        match usize::try_from(columns) {
            Ok(right) => writing::indent(page, right),
            Err(_) => page.change_texts(|text| {
                text.cells.drain(..text.cells.len().min(columns.unsigned_abs()));
            }),
        }
    }
}

fn shift_lines(page: &mut Page, lines: isize) {
    if lines > 0 && !page.strips.first().is_some_and(|first| first.is_plain_spacing()) {
        page.strips.insert(0, Arc::new(Strip::spacing(0)));
    }
    if let Some(Strip::Spacing(first)) =
        page.strips.first_mut().filter(|first| first.is_plain_spacing()).map(Arc::make_mut)
    {
        first.lines = (first.lines as isize + lines).clamp(0, u16::MAX as isize) as u16;
    }
}
