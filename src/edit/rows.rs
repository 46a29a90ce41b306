//! Operations on a page's rows, and on the icons of its grids.

use super::Editor;
use crate::design::expand::{Origin, RowPlace, SlotOrigin};
use crate::design::{MenuRow, Page, Strip, free_name};

impl Editor {
    /// The row, or the icon of a grid, that the caret is on.
    pub fn row_at_caret(&self) -> Option<RowPlace> {
        let Origin::Own(strip) = self.origin()? else { return None };
        if matches!(*self.source_page().strips[strip], Strip::Row(_)) {
            return Some(RowPlace::row(strip));
        }
        match self.slot_origin(self.focus.caret) {
            Some(SlotOrigin::Label(place)) => Some(place),
            _ => self.expansion.row_of_item(self.item()?.into()),
        }
    }

    /// One of the current page's rows.
    pub fn row(&self, place: RowPlace) -> &MenuRow {
        &self.source_page().strips[place.strip].rows()[place.icon.unwrap_or(0)]
    }

    /// Replaces a row of the current page. An empty name is ignored, and one that another row or an
    /// item has gets a number.
    pub fn set_row(&mut self, place: RowPlace, mut row: MenuRow) {
        let old = self.row(place).clone();
        let mut others = self.source_page().clone();
        row_mut(&mut others, place).name.clear();
        let wanted = if row.name.trim().is_empty() { &old.name } else { row.name.trim() };
        let becomes_an_item = old.action.is_none() && row.action.is_some();
        row.name = match wanted {
            same if same == old.name && !becomes_an_item => old.name.clone(),
            new => free_name(new, |name| others.has_name(name)),
        };
        self.edit_source_page("Change row", |page| {
            if page.start.as_ref() == Some(&old.name) {
                page.start = row.action.is_some().then(|| row.name.clone());
            }
            *row_mut(page, place) = row;
        });
    }
}

pub(super) fn row_mut(page: &mut Page, place: RowPlace) -> &mut MenuRow {
    &mut page.strip_mut(place.strip).rows_mut()[place.icon.unwrap_or(0)]
}
