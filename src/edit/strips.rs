//! Operations on whole strips, and on the page's place on the screen.

use std::sync::Arc;

use super::write_back::write_back;
use super::{Clip, Editor, Grid, GridPosition, writing};
use crate::compile::Backend;
use crate::design::expand::{Origin, RowPlace};
use crate::design::{Design, Page, Strip, Text};

impl Editor {
    /// Selects all of a text strip, or picks a spacing.
    pub fn select_strip(&mut self, strip: usize) {
        self.scroll_to(strip);
        match (self.page().text(strip), self.grid.spot(strip, 0)) {
            (Some(text), Some(start)) => {
                let inked = text.inked_columns().unwrap_or(0..1);
                let spot = |column| GridPosition::new(start.row, start.column + column);
                self.set_caret(spot(inked.start));
                self.select(spot(inked.end - 1), spot(inked.start));
            }
            _ => {
                self.focus.anchor = None;
                self.focus.spacing = Some(strip);
                self.confine_focus();
            }
        }
    }

    /// Scrolls the page's list if that brings `strip` into view.
    pub(super) fn scroll_to(&mut self, strip: usize) {
        let list = self.page().list();
        let window = self.page().list_window(self.focus.scroll);
        if list.contains(&strip) && !window.contains(&strip) {
            self.focus.scroll =
                window.start.clamp((strip + 1).saturating_sub(window.len()), strip) - list.start;
            self.refresh();
        }
    }

    /// Like [`Editor::select_strip`], but with the caret in its old column and nothing selected.
    pub(super) fn go_to_strip(&mut self, strip: usize) {
        self.scroll_to(strip);
        match self.grid.row_of(strip) {
            Some(row) => self.set_caret(GridPosition { row, ..self.focus.caret }),
            None => self.select_strip(strip),
        }
    }

    pub fn edit_strip(
        &mut self,
        label: &'static str,
        strip: usize,
        change: impl FnOnce(&mut Strip),
    ) {
        if strip < self.page().strips.len() {
            self.edit_page(label, |page| change(page.strip_mut(strip)));
        }
    }

    /// Sets a spacing's height. In a mode other than the first, `lines` override the scaled height,
    /// and `None` returns to that.
    pub fn resize_spacing(&mut self, strip: usize, mode: usize, lines: Option<u16>) {
        let name = self.design.setup.modes[mode].video.name.clone();
        self.edit_strip("Resize spacing", strip, |strip| match (strip, lines) {
            (Strip::Spacing(spacing), Some(lines)) if mode == 0 => spacing.lines = lines,
            (Strip::Spacing(spacing), Some(lines)) => {
                spacing.in_modes.insert(name, lines);
            }
            (Strip::Spacing(spacing), None) => {
                spacing.in_modes.remove(&name);
            }
            _ => {}
        });
    }

    /// Inserts a strip below the current one, and pushes the rest of the page down. What would
    /// split a grid or a list goes below that.
    fn insert_strip(&mut self, label: &'static str, strip: Arc<Strip>) {
        let sources = &self.expansion.strips;
        let last_of_grid = sources.iter().rposition(|source| Some(source.origin) == self.origin());
        let present = last_of_grid.filter(|_| self.grid_at_caret().is_some()).or(self.strip());
        let index = present.map_or(sources.len(), |present| present + 1);
        let list = self.page().list();
        let splits_list = strip.as_text().is_none() && list.start < index && index < list.end;
        let index = if splits_list { list.end } else { index };
        self.within_limits(|editor| {
            editor.edit_page(label, |page| page.strips.insert(index, strip));
            editor.go_to_strip(index);
        });
    }

    /// Inserts a blank strip that continues the box, the frame and the list of the current one.
    pub fn insert_text_strip(&mut self) {
        let text = self.strip().and_then(|strip| self.strip_to_follow(strip)).unwrap_or_default();
        self.insert_strip("Insert text strip", Arc::new(Strip::Text(text)));
    }

    pub fn insert_spacing(&mut self) {
        let lines = self.grid.layout.cell.height.div_ceil(3) as u16;
        self.insert_strip("Insert spacing", Arc::new(Strip::spacing(lines)));
    }

    /// Inserts a copy of the row, the icon, the grid or the strip at the caret, with items, fields
    /// and values of its own.
    pub fn duplicate_strip(&mut self) {
        match (self.grid_at_caret(), self.icon_at_caret(), self.row_at_caret()) {
            (Some(_), Some(place), _) | (None, _, Some(place)) => return self.duplicate_row(place),
            (Some((strip, _)), None, _) => return self.duplicate_grid(strip),
            (None, _, None) => {}
        }
        let (Some(strip), Some(origin)) = (self.strip(), self.origin()) else { return };
        let source = match origin {
            Origin::Own(index) => self.source_page().strips[index].clone(),
            _ => self.page().strips[strip].clone(),
        };
        let Some(text) = source.as_text() else {
            return self.insert_strip("Duplicate strip", Arc::new(Strip::clone(&source)));
        };
        let mut copy = Text { address: None, ..text.clone() };
        self.spell_out_slots(&mut copy.cells);
        let strips = vec![Arc::new(Strip::Text(copy))];
        let Clip(clip) = Clip::new(&self.design, self.source_page(), strips);
        self.in_one_step(|editor| {
            let mut strips = editor.adopt_clip("Duplicate strip", &clip, false);
            match origin {
                Origin::Own(index) => {
                    editor.insert_own_strips("Duplicate strip", index + 1, strips);
                }
                _ => editor.insert_strip("Duplicate strip", strips.remove(0)),
            }
        });
    }

    /// Deletes all text strips of the selection, or else the current strip.
    pub fn delete_strips(&mut self) {
        let is_one_row = |place: &RowPlace| place.icon.is_none() && self.area().rows.len() == 1;
        if let Some(place) = self.row_at_caret().filter(is_one_row).or(self.icon_at_caret()) {
            return self.remove_row(place);
        }
        let mut removed: Vec<_> =
            self.grid.rows[self.area().rows].iter().filter_map(|row| row.strip).collect();
        if removed.is_empty() || self.focus.spacing.is_some() {
            removed = self.strip().into_iter().collect();
        }
        let first = self.area().first();
        // A grid goes with any of its strips.
        let origin = |strip: usize| self.expansion.strips[strip].origin;
        let goes = |&strip: &usize| match origin(strip) {
            Origin::Filler => false,
            own => removed.iter().any(|&other| origin(other) == own),
        };
        let removed: Vec<_> = (0..self.page().strips.len()).filter(goes).collect();
        self.edit_page("Delete strip", |page| {
            for strip in removed.into_iter().rev() {
                page.strips.remove(strip);
            }
            page.start = page.start.take().filter(|start| {
                page.item_order().iter().any(|&item| page.items[usize::from(item)].name == *start)
            });
        });
        self.select(first, first);
    }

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
