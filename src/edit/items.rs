//! Making cells selectable, and making strips a list.

use std::sync::Arc;

use super::Editor;
use crate::design::menu::{Action, Highlight, Item, ItemIndex, Phrase};
use crate::design::{Background, Content, Design, Page, free_name};
use crate::signal::Colour;

impl Editor {
    /// The one at the caret.
    pub fn item(&self) -> Option<ItemIndex> {
        self.cell(self.focus.caret).style.item
    }

    /// Each row of the selection becomes an item. Without a selection, the caret's row does.
    pub fn make_items(&mut self) {
        if let Some(strip) = self.grid.rows[self.focus.caret.row].strip.filter(|_| self.focus.anchor.is_none()) {
            self.select_strip(strip);
        }
        let area = self.area();
        self.in_one_step(|editor| {
            editor.edit_page("Make item", drop_unused);
            for row in area.rows.clone() {
                let spots: Vec<_> = area.spots().filter(|spot| spot.row == row).collect();
                let (page, cells) = (editor.page(), spots.iter().map(|&spot| editor.cell(spot)).collect::<Vec<_>>());
                if page.items.len() >= Item::MOST {
                    break;
                }
                let (index, item) = (page.items.len() as ItemIndex, editor.new_item(&cells));
                editor.edit_page("Make item", |page| page.items.push(item));
                let joined = cells.into_iter().map(|mut cell| {
                    cell.style.item = Some(index);
                    cell
                });
                editor.put("Make item", spots.into_iter().zip(joined));
            }
            editor.edit_page("Make item", drop_unused);
        });
    }

    /// Named after its text. It adjusts a value that it shows, or opens a page that it names.
    fn new_item(&self, cells: &[crate::design::Cell]) -> Item {
        let slot = |content| {
            if let Content::Slot(place) = content {
                Some(&self.design.menu.slots[usize::from(place.slot)])
            } else {
                None
            }
        };
        let text = self.words_of(cells);
        let name = free_name(if text.is_empty() { "item" } else { &text }, |name| {
            self.page().items.iter().any(|item| item.name == name)
        });
        let value = cells.iter().find_map(|cell| slot(cell.content)?.value_name()).cloned().map(Action::Adjust);
        let page = self
            .design
            .pages
            .iter()
            .find(|page| page.name.eq_ignore_ascii_case(&text))
            .map(|page| Action::Open(page.name.clone()));
        let on_white = Highlight { fg: Some(Colour::White), bg: Some(Background::Blue), flash: false };
        let usual = if cells[0].style.bg == Background::White { on_white } else { Highlight::default() };
        let selected = self.page().items.last().map_or(usual, |item| item.selected);
        Item {
            action: value.or(page).unwrap_or(Action::Event(name.clone())),
            name,
            selected,
            caption: Phrase::default(),
        }
    }

    pub fn remove_item(&mut self) {
        let Some(doomed) = self.item() else { return };
        self.edit_page("Remove item", |page| {
            page.change_texts(|text| {
                text.cells.iter_mut().for_each(|cell| _ = cell.style.item.take_if(|item| *item == doomed))
            });
            drop_unused(page);
        });
    }

    /// An empty name is ignored, and one that another item has gets a number.
    pub fn set_item(&mut self, index: ItemIndex, mut item: Item) {
        let items = &self.page().items;
        let is_taken = |name: &str| (0..).zip(items).any(|(other, item)| other != index && item.name == name);
        item.name = if item.name.trim().is_empty() {
            items[usize::from(index)].name.clone()
        } else {
            free_name(item.name.trim(), is_taken)
        };
        self.edit_page("Change item", |page| page.items[usize::from(index)] = item);
    }

    /// The text strips of the selection become entries of the page's list, or stop being that.
    pub fn set_listed(&mut self, listed: bool) {
        let strips: Vec<_> = self.grid.rows[self.area().rows].iter().filter_map(|row| row.strip).collect();
        self.edit_page("Change list", |page| {
            strips.into_iter().for_each(|strip| _ = page.text_mut(strip).map(|text| text.listed = listed))
        });
    }
}

fn renumber(page: &mut Page, strip: Option<usize>, new: impl Fn(ItemIndex) -> Option<ItemIndex>) {
    let change = |text: &mut crate::design::Text| {
        text.cells.iter_mut().for_each(|cell| cell.style.item = cell.style.item.and_then(&new))
    };
    match strip {
        Some(strip) => page.text_mut(strip).into_iter().for_each(change),
        None => page.change_texts(change),
    }
}

fn drop_unused(page: &mut Page) {
    let mut used = page.item_order();
    used.sort_unstable();
    page.items = used.iter().map(|&index| page.items[usize::from(index)].clone()).collect();
    renumber(page, None, |old| used.iter().position(|&index| index == old).map(|index| index as ItemIndex));
}

/// For a strip that is a copy of another.
pub(super) fn give_own_items(page: &mut Page, strip: usize) {
    let (old, first) = (page.items_in(strip), page.items.len());
    for &index in old.iter().take(Item::MOST - first) {
        let item = &page.items[usize::from(index)];
        let name = free_name(&item.name, |name| page.items.iter().any(|item| item.name == name));
        page.items.push(Item { name, ..item.clone() });
    }
    let copy_of = |item| {
        old.iter().position(|&index| index == item).map(|offset| first + offset).filter(|&index| index < Item::MOST)
    };
    renumber(page, Some(strip), |item| copy_of(item).map(|index| index as ItemIndex));
}

/// On all pages. `change` gives the new action, or `None` to leave one alone.
pub(super) fn change_actions(design: &mut Design, change: impl Fn(&Action) -> Option<Action>) {
    for page in design.pages.iter_mut().filter(|page| page.items.iter().any(|item| change(&item.action).is_some())) {
        for item in &mut Arc::make_mut(page).items {
            item.action = change(&item.action).unwrap_or(item.action.clone());
        }
    }
}
