//! Where each value is shown or changed.

use std::collections::HashMap;

use super::entries::Entry;
use crate::design::menu::{Action, Slot};
use crate::design::{Cell, Design, Master, MenuRow};

/// A place that shows or changes a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ValueUse {
    /// The index of the page.
    pub page: usize,
    /// The row or the item, unless it is a field outside any.
    pub entry: Option<Entry>,
}

/// The uses of each value that has any, by its name.
pub fn value_uses(design: &Design) -> HashMap<String, Vec<ValueUse>> {
    let mut uses: HashMap<String, Vec<ValueUse>> = HashMap::new();
    let shown_by =
        |cell: &Cell| design.menu.slots.get(cell.content.slot()?).and_then(Slot::value_name);
    for (index, page) in design.pages.iter().enumerate() {
        let mut found = Vec::new();
        for entry in Entry::all_of(page) {
            let shown = entry.row(page).and_then(MenuRow::value_name);
            let names = entry.actions(page).filter_map(Action::value_name).chain(shown);
            found.extend(names.map(|name| (name, Some(entry))));
        }
        let own_cells = page.texts().flat_map(|(_, text)| &text.cells);
        for cell in own_cells.chain(design.master_of(page).into_iter().flat_map(Master::cells)) {
            found.extend(shown_by(cell).map(|name| (name, cell.style.item.map(Entry::Item))));
        }
        for (name, entry) in found {
            let (known, new) =
                (uses.entry(name.clone()).or_default(), ValueUse { page: index, entry });
            if !known.iter().rev().take_while(|own| own.page == index).any(|&own| own == new) {
                known.push(new);
            }
        }
    }
    uses
}
