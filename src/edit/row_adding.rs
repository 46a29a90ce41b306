//! Adding, copying and removing rows and the icons of grids.

use std::sync::Arc;

use super::naming::{self, NEW_ROW};
use super::row_kind::{RowKind, drop_unused, give_kind};
use super::row_links::row_of;
use super::{Editor, Wording, adopt};
use crate::design::expand::{Origin, RowPlace};
use crate::design::menu::{Action, Item, Phrase};
use crate::design::{MenuRow, Page, Strip, free_name};

impl Editor {
    pub(super) fn is_page_full(&self) -> bool {
        self.page().items.len() >= Item::MOST
    }

    /// Inserts a row or an icon without a label, and puts the caret there for its first words.
    pub fn insert_row(&mut self, place: RowPlace, kind: RowKind) {
        if self.is_page_full() {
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

    /// Gives the page at `index` a row that opens the current page, above any that leave it.
    pub fn open_from(&mut self, index: usize) {
        let Page { name, title, .. } = self.source_page().clone();
        let label = if title.longest() > 0 { title } else { Phrase::new(&name) };
        let leaves = |strip: &&Arc<Strip>| {
            matches!(
                ***strip,
                Strip::Row(MenuRow { action: Some(Action::Back | Action::Close), .. })
            )
        };
        self.edit("Add row", |design| {
            let page = design.page_mut(index);
            let place = page.strips.len() - page.strips.iter().rev().take_while(leaves).count();
            let row = MenuRow {
                name: free_name(&name, |name| page.has_name(name)),
                label,
                action: Some(Action::Open(name)),
                ..MenuRow::default()
            };
            insert(page, RowPlace::row(place), row);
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
                if kind == RowKind::Radio {
                    let row = MenuRow { action: None, c_name: None, ..row };
                    insert(design.page_mut(index), copy, row);
                    give_kind(design, index, copy, kind);
                } else {
                    let own = adopt::own_copy_of_strip(design, index, Strip::Row(row));
                    insert(design.page_mut(index), copy, own.rows()[0].clone());
                }
                design.page_mut(index).start = start;
            });
            editor.focus.draft = None;
            editor.select_wording(Wording::Label(copy), kind != RowKind::Submenu);
        });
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
