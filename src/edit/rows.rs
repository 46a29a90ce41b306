//! Operations on a page's rows, and on the icons of its grids.

use std::sync::Arc;

use super::naming::{self, NEW_ROW};
use super::row_kind::{RowKind, drop_unused, give_kind};
pub(super) use super::row_links::row_mut;
use super::row_links::{free_row_name, make_own, places_in, row_of, store_row};
use super::{Editor, GridPosition, Wording};
use crate::design::expand::{Origin, RowPlace, SlotOrigin};
use crate::design::menu::{Item, Slot};
use crate::design::{Cell, Content, Design, MenuRow, Page, Strip};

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

    /// One of the current page's rows.
    pub fn row(&self, place: RowPlace) -> &MenuRow {
        row_of(self.source_page(), place)
    }

    /// The places of the current page's rows and icons, from the top.
    pub fn row_places(&self) -> Vec<RowPlace> {
        let page = self.source_page();
        (0..page.strips.len()).flat_map(|strip| places_in(page, strip)).collect()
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
        row.name = if is_renamed || old.action.is_none() || old.shows != row.shows {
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

    /// Inserts a row or an icon without a label, and puts the caret there for its first words.
    pub fn insert_row(&mut self, place: RowPlace, kind: RowKind) {
        if self.page().items.len() >= Item::MOST {
            return;
        }
        let index = self.page_index();
        self.in_one_step(|editor| {
            editor.edit("Add row", |design| {
                let row = MenuRow { name: NEW_ROW.into(), ..MenuRow::default() };
                insert(design.page_mut(index), place, row);
                give_kind(design, index, place, kind);
            });
            editor.go_to_letter(Wording::Label(place), 0, true);
        });
    }

    /// The index among the page's own strips for a new one: below the caret's, or at the end of the
    /// body that is nearer to the caret.
    pub(super) fn next_own_strip(&self) -> usize {
        match self.origin() {
            Some(Origin::Own(strip)) => strip + 1,
            Some(Origin::Above(_)) => 0,
            _ => self.source_page().strips.len(),
        }
    }

    /// Adds a row below the caret's, of the same kind as that one.
    pub fn add_row(&mut self) {
        let above = self.source_page().strips[..self.next_own_strip()].last();
        let kind = match above.map(Arc::as_ref) {
            Some(Strip::Row(row)) => RowKind::of(row, &self.design).next(),
            _ => RowKind::Command,
        };
        self.add_row_of(kind);
    }

    /// Adds a row below the caret's. A page that shows nothing first gets a master.
    pub fn add_row_of(&mut self, kind: RowKind) {
        self.in_one_step(|editor| {
            editor.give_empty_page_a_master();
            editor.insert_row(RowPlace::row(editor.next_own_strip()), kind);
        });
    }

    /// Does what Enter does on a title, a row, a grid or an empty body, and returns whether the
    /// caret is on one. It goes to the next row if that still waits for a label, and else adds one.
    pub(super) fn continue_rows(&mut self) -> bool {
        let (places, at) = (self.row_places(), self.row_at_caret());
        let is_on_title = self.wording_at_caret() == Some(Wording::Title);
        let is_body_empty = self.master().is_some() && self.source_page().strips.is_empty();
        let next = match at {
            Some(at) => places.iter().skip_while(|&&place| place != at).nth(1),
            None => places.first().filter(|_| is_on_title),
        };
        match (next, self.grid_at_caret(), self.origin()) {
            (Some(&next), ..) if naming::is_unnamed(self.row(next)) => {
                self.select_wording(Wording::Label(next), true);
            }
            (_, Some(_), _) => self.add_icon(),
            _ if at.is_some() || is_on_title => self.add_row(),
            (.., Some(Origin::Filler)) => self.add_row(),
            (.., None | Some(Origin::Above(_))) if is_body_empty => self.add_row(),
            _ => return false,
        }
        true
    }

    /// Removes a row or an icon, and a grid with its last icon. A value or a page that was made for
    /// it goes too, unless it has been worked on. The caret goes to the end of the label before.
    pub fn remove_row(&mut self, place: RowPlace) {
        let index = self.page_index();
        let before = self.row_places().into_iter().take_while(|&own| own != place).last();
        self.edit("Delete row", |design| {
            let page = design.page_mut(index);
            let row = take(page, place);
            page.start.take_if(|start| *start == row.name);
            drop_unused(design, &row);
        });
        self.focus.draft = None;
        match before.or(self.row_places().first().copied()) {
            Some(place) => self.go_to_letter(Wording::Label(place), usize::MAX, false),
            None => self.go_to_first_letter(),
        }
    }

    /// Inserts a copy of a row or an icon after it, with a name and a value of its own. Its label
    /// is selected, and those names follow what is typed over it.
    pub fn duplicate_row(&mut self, place: RowPlace) {
        let (index, row, kind) = (self.page_index(), self.row(place).clone(), self.row_kind(place));
        let copy = match place.icon {
            Some(icon) => RowPlace { icon: Some(icon + 1), ..place },
            None => RowPlace::row(place.strip + 1),
        };
        self.in_one_step(|editor| {
            editor.edit("Duplicate row", |design| {
                let start = design.page_mut(index).start.take();
                insert(design.page_mut(index), copy, row.clone());
                if kind == RowKind::Radio {
                    row_mut(design.page_mut(index), copy).action = None;
                    give_kind(design, index, copy, kind);
                } else {
                    make_own(design, index, [copy]);
                }
                design.page_mut(index).start = start;
            });
            editor.focus.draft = None;
            editor.select_wording(Wording::Label(copy), kind != RowKind::Submenu);
        });
    }

    /// Moves a row to where another row or a grid is, or an icon to where another icon is.
    pub fn move_row(&mut self, from: RowPlace, to: RowPlace) {
        match (from.icon, to.icon) {
            (Some(_), Some(_)) if from.strip == to.strip => {
                self.edit_source_page("Move icon", |page| {
                    if from != to {
                        let row = take(page, from);
                        insert(page, to, row);
                    }
                });
                self.focus.draft = None;
                self.go_to_row(to);
            }
            _ => self.move_own_strip(from.strip, to.strip),
        }
    }
}

fn insert(page: &mut Page, place: RowPlace, row: MenuRow) {
    let Some(icon) = place.icon else {
        return page.strips.insert(place.strip, Arc::new(Strip::Row(row)));
    };
    if let Strip::Grid(grid) = page.strip_mut(place.strip) {
        grid.items.insert(icon, row);
    }
}

fn take(page: &mut Page, place: RowPlace) -> MenuRow {
    let row = row_of(page, place).clone();
    match (page.strip_mut(place.strip), place.icon) {
        (Strip::Grid(grid), Some(icon)) if grid.items.len() > 1 => drop(grid.items.remove(icon)),
        _ => drop(page.strips.remove(place.strip)),
    }
    row
}
