//! Cutting, copying and pasting whole rows, grids and icons.

use std::ops::Range;
use std::sync::Arc;

use super::{Clip, Editor, GridPosition};
use crate::design::Strip;
use crate::design::expand::Origin;

/// What a selection holds of a page that has rows or grids.
pub(super) enum SelectedRows {
    /// Some of the page's own strips, of which at least one is a row or a grid.
    Strips(Range<usize>),
    /// Some icons of the grid that is the page's strip `strip`.
    Icons { strip: usize, icons: Vec<usize> },
}

impl Editor {
    /// The index of the page's own strip that shows in a row of the screen.
    fn own_strip_in(&self, row: usize) -> Option<usize> {
        match self.expansion.strips[self.grid.rows.get(row)?.strip?].origin {
            Origin::Own(index) => Some(index),
            _ => None,
        }
    }

    /// Whether a row or a grid lays out this row of the screen.
    pub(super) fn is_row_laid_out(&self, row: usize) -> bool {
        self.own_strip_in(row).is_some_and(|index| self.source_page().strips[index].is_laid_out())
    }

    /// The rows that the caret or the selection is on, unless that is some letters of a label.
    pub(super) fn selected_rows(&self) -> Option<SelectedRows> {
        let area = self.area();
        let is_of_letters = self.focus.anchor.is_some() && self.is_within_label();
        if is_of_letters || !area.rows.clone().any(|row| self.is_row_laid_out(row)) {
            return None;
        }
        let own = || area.rows.clone().filter_map(|row| self.own_strip_in(row));
        let (first, last) = (own().min()?, own().max()?);
        let items = area.spots().filter_map(|spot| self.cell(spot).style.item);
        let places = items.filter_map(|item| self.expansion.row_of_item(item.into()));
        let mut icons: Vec<_> = places.filter_map(|place| place.icon).collect();
        icons.sort_unstable();
        icons.dedup();
        let are_some = (1..self.source_page().strips[first].rows().len()).contains(&icons.len());
        if first == last && are_some {
            return Some(SelectedRows::Icons { strip: first, icons });
        }
        // A selection that goes on past a list's window takes in the entries that are out of sight.
        let list = self.page().list();
        let is_entry = |row: usize| self.grid.rows[row].strip.is_some_and(|at| list.contains(&at));
        let own_at = |strip: usize| match self.expansion.strips[strip].origin {
            Origin::Own(index) if !list.is_empty() => Some(index),
            _ => None,
        };
        let holds_list = area.rows.clone().any(is_entry);
        let past =
            |row: usize, strip: usize| (holds_list && !is_entry(row)).then(|| own_at(strip))?;
        let start = past(area.rows.start, list.start).map_or(first, |own| own.min(first));
        let end =
            past(area.rows.end - 1, list.end.saturating_sub(1)).map_or(last, |own| own.max(last));
        Some(SelectedRows::Strips(start..end + 1))
    }

    pub(super) fn copy_rows(&self, selected: &SelectedRows) -> Clip {
        let page = self.source_page();
        let unpinned = |strip: &Arc<Strip>| {
            let mut strip = Strip::clone(strip);
            match &mut strip {
                Strip::Text(text) => text.address = None,
                Strip::Spacing(spacing) => spacing.in_modes.clear(),
                Strip::Row(_) | Strip::Grid(_) => {}
            }
            Arc::new(strip)
        };
        let strips = match selected {
            SelectedRows::Strips(strips) => {
                page.strips[strips.clone()].iter().map(unpinned).collect()
            }
            SelectedRows::Icons { strip, icons } => {
                let row = |&icon: &usize| Strip::Row(page.strips[*strip].rows()[icon].clone());
                icons.iter().map(row).map(Arc::new).collect()
            }
        };
        Clip::new(&self.design, page, strips)
    }

    pub(super) fn remove_selected_rows(&mut self, selected: &SelectedRows) {
        let first = self.area().first();
        self.edit_source_page("Cut", |page| match selected {
            SelectedRows::Strips(strips) => drop(page.strips.drain(strips.clone())),
            SelectedRows::Icons { strip, icons } => {
                if let Strip::Grid(grid) = page.strip_mut(*strip) {
                    icons.iter().rev().for_each(|&icon| drop(grid.items.remove(icon)));
                }
            }
        });
        self.select(first, first);
    }

    /// Inserts strips below the caret's, within the page's body. On an icon, rows join its grid.
    pub(super) fn paste_rows(&mut self, mut strips: Vec<Arc<Strip>>) {
        let are_rows = strips.iter().all(|strip| matches!(**strip, Strip::Row(_)));
        if let Some(place) = self.row_at_caret().filter(|_| are_rows)
            && let Some(icon) = place.icon
        {
            return self.edit_source_page("Paste", |page| {
                if let Strip::Grid(grid) = page.strip_mut(place.strip) {
                    let rows = strips.iter().flat_map(|strip| strip.rows()).cloned();
                    grid.items.splice(icon + 1..icon + 1, rows);
                }
            });
        }
        let page = self.source_page();
        let last_selected = self.own_strip_in(self.area().rows.end - 1);
        let index = last_selected.map_or(self.next_own_strip(), |strip| strip + 1);
        if page.strips.is_empty() && page.master.is_none() {
            let line = self.grid.rows[self.focus.caret.row].lines.start;
            let lines = line.saturating_sub(self.grid.layout.first_line) as u16;
            strips.insert(0, Arc::new(Strip::spacing(lines)));
        }
        self.insert_own_strips("Paste", index, strips);
    }

    /// Inserts strips before the page's own strip `index`, and puts the caret on the last of them.
    pub(super) fn insert_own_strips(
        &mut self,
        label: &'static str,
        index: usize,
        strips: Vec<Arc<Strip>>,
    ) {
        let last = Origin::Own((index + strips.len()).saturating_sub(1));
        self.edit_source_page(label, |page| drop(page.strips.splice(index..index, strips)));
        let Some(strip) = self.expansion.strip_of(last) else { return };
        self.scroll_to(strip);
        if let Some(row) = self.grid.row_of(strip) {
            let column = self.start_of_words(row).unwrap_or(self.focus.caret.column);
            self.set_caret(GridPosition { row, column });
        }
    }
}
