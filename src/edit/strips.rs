//! Operations on whole strips.

use std::sync::Arc;

use super::{Clip, Editor, GridPosition};
use crate::design::expand::{Origin, RowPlace};
use crate::design::{Strip, Text};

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

    /// Switches double height for all text strips of the selection, or else for the caret's.
    pub fn set_double_height(&mut self, is_on: bool) {
        let rows = self.area().rows.filter(|&row| !self.is_row_laid_out(row));
        let strips: Vec<_> = rows.filter_map(|row| self.grid.rows[row].strip).collect();
        self.edit_page("Double height", |page| {
            for strip in strips {
                if let Some(text) = page.text_mut(strip) {
                    text.zoom = is_on;
                }
            }
        });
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
        self.remove_strips("Delete strip", (0..self.page().strips.len()).filter(goes).collect());
        self.select(first, first);
    }

    /// Deletes all that the page has of its own, backgrounds included. Its master stays as it is.
    pub(super) fn clear_page(&mut self) {
        let has_master = self.master().is_some();
        // Without a master, the spacings keep the page's place on the screen.
        let goes = |&strip: &usize| {
            matches!(self.expansion.strips[strip].origin, Origin::Own(_))
                && (has_master || self.page().text(strip).is_some())
        };
        let first = self.area().first();
        self.remove_strips("Delete", (0..self.page().strips.len()).filter(goes).collect());
        self.select(first, first);
    }

    /// Removes these strips of the expanded page, which are in rising order.
    fn remove_strips(&mut self, label: &'static str, removed: Vec<usize>) {
        self.edit_page(label, |page| {
            for strip in removed.into_iter().rev() {
                page.strips.remove(strip);
            }
            page.start = page.start.take().filter(|start| {
                page.item_order().iter().any(|&item| page.items[usize::from(item)].name == *start)
            });
        });
    }
}
