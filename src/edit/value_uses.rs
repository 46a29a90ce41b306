//! Where each value is shown or changed.

use std::collections::HashMap;

use super::entries::Entry;
use super::row_links::places_in;
use crate::design::menu::{Action, Item, ItemIndex};
use crate::design::{Cell, Design, Holder, Page};

/// A place that shows or changes a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ValueUse {
    pub holder: Holder,
    /// The row or the item, unless it is a field outside any.
    pub entry: Option<Entry>,
}

/// The uses of each value that has any, by its name.
pub fn value_uses(design: &Design) -> HashMap<String, Vec<ValueUse>> {
    let mut uses: HashMap<_, Vec<_>> = HashMap::new();
    for (name, place) in mentions(design) {
        add_once(uses.entry(name.clone()).or_default(), place);
    }
    uses
}

/// The uses of one value.
pub fn uses_of(design: &Design, name: &str) -> Vec<ValueUse> {
    let mut uses = Vec::new();
    for (_, place) in mentions(design).filter(|&(own, _)| own == name) {
        add_once(&mut uses, place);
    }
    uses
}

pub fn is_used(design: &Design, name: &str) -> bool {
    mentions(design).any(|(own, _)| own == name)
}

fn add_once(uses: &mut Vec<ValueUse>, new: ValueUse) {
    if !uses.iter().rev().take_while(|own| own.holder == new.holder).any(|&own| own == new) {
        uses.push(new);
    }
}

/// Each time that a row, an action or a cell names a value, one holder after another.
fn mentions(design: &Design) -> impl Iterator<Item = (&String, ValueUse)> {
    let of_cell = |cell: &Cell| {
        let name = design.menu.slots.get(cell.content.slot()?)?.value_name()?;
        Some((name, cell.style.item.map(Entry::Item)))
    };
    design.holders().flat_map(move |holder| {
        let page = if let Holder::Page(index) = holder { design.pages.get(index) } else { None };
        let of_entries = page.into_iter().flat_map(|page| mentions_by_entries(page));
        let of_cells = design.texts_of(holder).into_iter().flatten().filter_map(of_cell);
        of_entries.chain(of_cells).map(move |(name, entry)| (name, ValueUse { holder, entry }))
    })
}

fn mentions_by_entries(page: &Page) -> impl Iterator<Item = (&String, Option<Entry>)> {
    let rows = (0..page.strips.len()).flat_map(|strip| places_in(page, strip)).map(Entry::Row);
    let items = (0..=ItemIndex::MAX).take(page.items.len()).map(Entry::Item);
    rows.chain(items).flat_map(|entry| {
        let shown = entry.row(page).and_then(|row| row.value.as_ref());
        let names = entry.actions(page).flat_map(Action::value_names).chain(shown);
        names.map(move |name| (name, Some(entry)))
    })
}

/// Makes the page's items and rows show and change the value `new` wherever they did `old`.
pub fn replace_on_page(page: &mut Page, old: &str, new: &str) {
    let actions = page.items.iter_mut().flat_map(Item::actions_mut);
    replace(actions.flat_map(Action::value_names_mut), old, new);
    page.change_rows(|row| replace(row.value_names_mut(), old, new));
}

/// Changes each of `names` that is `old` to `new`.
pub fn replace<'a>(names: impl IntoIterator<Item = &'a mut String>, old: &str, new: &str) {
    names.into_iter().filter(|name| *name == old).for_each(|name| new.clone_into(name));
}
