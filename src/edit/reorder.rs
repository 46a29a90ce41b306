//! Putting strips, rows, grids and icons in another order.

use super::{Editor, GridPosition};
use crate::design::Strip;
use crate::design::expand::{Origin, RowPlace};

impl Editor {
    /// Moves a strip of the expanded page to where another is. The page's own strips stay in the
    /// body, a master's stay on their side of it, and a grid moves as a whole.
    pub fn move_strip(&mut self, from: usize, to: usize) {
        let origin = |strip: usize| Some(self.expansion.strips.get(strip)?.origin);
        let (Some(source), Some(target)) = (origin(from), origin(to)) else { return };
        let last = self.source_page().strips.len().saturating_sub(1);
        match (source, target) {
            (Origin::Own(own), _) if self.source_page().has_structure() => {
                let to = match target {
                    Origin::Own(same) if same == own => {
                        own.saturating_add_signed(to.cmp(&from) as isize)
                    }
                    Origin::Own(other) => other,
                    Origin::Above(_) => 0,
                    Origin::Filler | Origin::Below(_) => last,
                };
                self.move_own_strip(own, to.min(last));
            }
            (Origin::Own(_), _)
            | (Origin::Above(_), Origin::Above(_))
            | (Origin::Below(_), Origin::Below(_)) => {
                self.edit_page("Move strip", |page| {
                    let strip = page.strips.remove(from);
                    page.strips.insert(to, strip);
                });
                self.go_to_strip(to);
            }
            _ => {}
        }
    }

    /// Moves one of the strips, rows and grids that the design holds for the current page.
    pub fn move_own_strip(&mut self, from: usize, to: usize) {
        self.edit_source_page("Move strip", |page| {
            let strip = page.strips.remove(from);
            page.strips.insert(to, strip);
        });
        self.focus.draft = None;
        if let Some(strip) = self.expansion.strip_of(Origin::Own(to)) {
            self.go_to_strip(strip);
        }
    }

    /// Moves a row to where another row or a grid is, or an icon to where another icon is.
    pub fn move_row(&mut self, from: RowPlace, to: RowPlace) {
        let Some((old, new)) = from.icon.zip(to.icon).filter(|_| from.strip == to.strip) else {
            return self.move_own_strip(from.strip, to.strip);
        };
        self.edit_source_page("Move icon", |page| {
            if let Strip::Grid(grid) = page.strip_mut(from.strip) {
                let icon = grid.items.remove(old);
                grid.items.insert(new, icon);
            }
        });
        self.focus.draft = None;
        self.go_to_row(to);
    }

    /// Moves the row or the icon at `from` to `to`. An icon that leaves its grid takes the grid
    /// along. Returns whether that is what such a drag means, rather than a selection.
    pub fn drag_row(&mut self, from: GridPosition, to: GridPosition) -> bool {
        let Some(held) = self.row_at(from) else { return false };
        let Some(start) = self.grid.rows[from.row].strip else { return false };
        let beyond = if to.row < from.row { 0 } else { self.page().strips.len() - 1 };
        let end = self.grid.rows.get(to.row).and_then(|row| row.strip).unwrap_or(beyond);
        match self.row_at(to) {
            Some(target) if target == held => return false,
            Some(target) => self.move_row(held, target),
            None if self.expansion.strips[end].origin == Origin::Own(held.strip) => {
                self.go_to_row(held);
            }
            None => self.move_strip(start, end),
        }
        true
    }
}
