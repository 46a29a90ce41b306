//! Finding a page's rows and the icons of its grids, and changing them.

use super::row_kind::{RowKind, give_kind};
use super::row_links::{free_row_name, places_in, row_of, store_row};
use super::{Editor, GridPosition, Wording, value_uses};
use crate::design::expand::{Origin, RowPlace, SlotOrigin};
use crate::design::menu::Slot;
use crate::design::{Cell, Content, Design, MenuRow, Strip};

impl Editor {
    /// The row, or the icon of a grid, that the caret is on.
    pub fn row_at_caret(&self) -> Option<RowPlace> {
        self.row_at(self.focus.caret).filter(|_| self.focus.spacing.is_none())
    }

    pub fn row_at(&self, spot: GridPosition) -> Option<RowPlace> {
        let strip = self.grid.rows.get(spot.row)?.strip?;
        let Origin::Own(strip) = self.expansion.strips[strip].origin else { return None };
        if matches!(*self.source_page().strips[strip], Strip::Row(_)) {
            return Some(RowPlace::row(strip));
        }
        match self.slot_origin(spot) {
            Some(SlotOrigin::Label(place)) => Some(place),
            _ => self.expansion.row_of_item(self.cell(spot).style.item?.into()),
        }
    }

    /// Whether a row or a grid lays out the caret's strip.
    pub fn is_caret_laid_out(&self) -> bool {
        self.row_at_caret().is_some() || self.grid_at_caret().is_some()
    }

    /// One of the current page's rows.
    pub fn row(&self, place: RowPlace) -> &MenuRow {
        row_of(self.source_page(), place)
    }

    /// The places of the current page's rows and icons, from the top.
    pub fn row_places(&self) -> Vec<RowPlace> {
        let page = self.source_page();
        (0..page.strips.len()).flat_map(|strip| places_in(page, strip)).collect()
    }

    /// How many rows, items and fields show or change a value.
    pub fn use_count_of_value(&self, name: &str) -> usize {
        value_uses::uses_of(&self.design, name).len()
    }

    pub fn row_kind(&self, place: RowPlace) -> RowKind {
        RowKind::of(self.row(place), &self.design)
    }

    /// Puts the caret on a row's label or on an icon, and scrolls that into view.
    pub fn go_to_row(&mut self, place: RowPlace) {
        let is_its = |cell: &Cell| match cell.content.slot() {
            Some(slot) => {
                let own = slot.checked_sub(Slot::FIRST_OF_PAGE);
                own.is_some_and(|own| self.expansion.slots[own] == SlotOrigin::Label(place))
            }
            None if place.icon.is_some() && cell.content != Content::SPACE => {
                let item = cell.style.item;
                item.and_then(|item| self.expansion.row_of_item(item.into())) == Some(place)
            }
            None => false,
        };
        let start = self.expansion.strip_of(Origin::Own(place.strip));
        let found = self.page().find(is_its).next();
        let found = found.or(start.map(|strip| (strip, self.expansion.inside.start)));
        let Some((strip, column)) = found else { return };
        self.scroll_to(strip);
        if let Some(spot) = self.grid.spot(strip, column) {
            self.set_caret(spot);
        }
    }

    /// Changes the design around the row at `place`. If the caret is on that row, it stays at the
    /// end of its label, wherever the change puts that.
    pub(super) fn edit_row(
        &mut self,
        label: &'static str,
        place: RowPlace,
        change: impl FnOnce(&mut Design, usize),
    ) {
        let (index, wording) = (self.page_index(), Wording::Label(place));
        let (has_caret, names_follow) =
            (self.row_at_caret() == Some(place), self.names_follow(wording));
        self.edit(label, |design| change(design, index));
        if has_caret && place.icon.is_some() {
            self.select_wording(wording, names_follow);
        } else if has_caret {
            self.go_to_letter(wording, usize::MAX, names_follow);
        }
    }

    /// Replaces a row of the current page. An empty name is ignored, and one that another row or an
    /// item has gets a number.
    pub fn set_row(&mut self, place: RowPlace, mut row: MenuRow) {
        let old = self.row(place);
        if row == *old {
            return;
        }
        let wanted = if row.name.trim().is_empty() { &old.name } else { row.name.trim() };
        let is_renamed = wanted != old.name;
        let gains_text = row.has_firmware_text() && !old.has_firmware_text();
        row.name = if is_renamed || old.action.is_none() || gains_text {
            free_row_name(&self.design, (self.page_index(), place), &row, wanted)
        } else {
            old.name.clone()
        };
        if is_renamed {
            self.focus.draft = None;
        }
        self.edit_row("Change row", place, |design, index| {
            store_row(design.page_mut(index), place, row);
        });
    }

    /// Turns a row into another kind of row, and makes the value or the page that this needs.
    pub fn set_row_kind(&mut self, place: RowPlace, kind: RowKind) {
        if kind != self.row_kind(place) {
            self.edit_row("Change row", place, |design, index| {
                give_kind(design, index, place, kind);
            });
        }
    }
}
