//! Making cells selectable, and making strips a list.

use super::{Editor, GridPosition, frames};
use crate::design::menu::{Action, Item, ItemIndex};
use crate::design::{Background, Cell, Content, Look, MenuRow, Page, Text, free_name};
use crate::signal::Colour;

/// The name of an item that shows nothing to name it after.
pub(super) const NAMELESS: &str = "item";

impl Editor {
    /// The item at the caret.
    pub fn item(&self) -> Option<ItemIndex> {
        self.cell(self.focus.caret).style.item
    }

    /// Makes an item of each row of the selection, inside any frame. Of several rows, blank ones
    /// are left out. Without a selection, the caret's row becomes an item.
    pub fn make_items(&mut self) {
        if let Some(strip) =
            self.grid.rows[self.focus.caret.row].strip.filter(|_| self.focus.anchor.is_none())
        {
            self.select_strip(strip);
        }
        let area = self.area();
        self.in_one_step(|editor| {
            for row in area.rows.clone() {
                let columns = editor.inside_frame(row, area.columns.clone());
                let cells = editor.row_cells(row, columns.clone());
                let is_wanted = area.rows.len() == 1
                    || cells.iter().any(|cell| frames::is_foreground(cell.content));
                let has_room = editor.page().items.len() < Item::MOST;
                if is_wanted && has_room && !cells.is_empty() && !editor.is_row_laid_out(row) {
                    editor.make_item(GridPosition::new(row, columns.start), cells);
                }
            }
        });
        // The inspector shows the item at the caret, so the caret leaves the frame for one.
        if self.item().is_none()
            && let Some(first) = area.spots().find(|&spot| self.cell(spot).style.item.is_some())
        {
            self.select(area.last(), first);
        }
    }

    /// Makes an item of `cells`. If they hold all of an item, that one grows and keeps what it
    /// does.
    fn make_item(&mut self, start: GridPosition, mut cells: Vec<Cell>) {
        let is_held = |&item: &ItemIndex| {
            let is_its = |cell: &Cell| cell.style.item == Some(item);
            cells.iter().filter(|cell| is_its(cell)).count() == self.page().find(is_its).count()
        };
        let held = cells.iter().filter_map(|cell| cell.style.item).find(is_held);
        let index = held.unwrap_or(self.source_page().items.len() as ItemIndex);
        if held.is_none() {
            let item = self.new_item(&cells, start.row);
            self.edit_source_page("Make item", |page| page.items.push(item));
        }
        for cell in &mut cells {
            cell.style.item = Some(index);
        }
        self.put(
            "Make item",
            (start.column..).map(|column| GridPosition { column, ..start }).zip(cells),
        );
    }

    /// What `cells` say: their words, or else the name of their value or of their icon.
    pub(super) fn meaning_of(&self, cells: &[Cell]) -> Option<String> {
        let name = |cell: &Cell| match cell.content {
            Content::Slot(place) => self.design.slot(self.page(), place.slot.into()).value_name(),
            Content::Tile(tile) => self.design.glyphs.get(tile.glyph).map(|glyph| &glyph.name),
            _ => None,
        };
        let words = Some(self.words_of(cells)).filter(|words| !words.is_empty());
        let of_fields = cells.iter().filter(|cell| cell.content.slot().is_some());
        words.or_else(|| of_fields.chain(cells).find_map(name).cloned())
    }

    /// An item that is named after what `cells` or their row say, and looks like the item before
    /// it.
    fn new_item(&self, cells: &[Cell], row: usize) -> Item {
        let of_row = || self.meaning_of(&self.cells_without_sides(row));
        let words = self.meaning_of(cells).or_else(of_row).unwrap_or(NAMELESS.into());
        let name = free_name(&words, |name| self.source_page().has_name(name));
        let is_on_white = cells[0].style.bg == Background::White;
        let usual = is_on_white.then(|| Look::new(Colour::White, Colour::Blue));
        let action = self.likely_action(cells, &words).unwrap_or(Action::Event(name.clone()));
        let selected = self.source_page().items.last().map_or(usual, |item| item.selected);
        Item { selected, ..Item::new(name, action) }
    }

    /// Guesses a new item's action. An item adjusts a value that it shows, opens another page that
    /// it names, or does what its words say.
    fn likely_action(&self, cells: &[Cell], words: &str) -> Option<Action> {
        let value_of = |cell: &Cell| match cell.content {
            Content::Slot(place) => self.design.slot(self.page(), place.slot.into()).value_name(),
            _ => None,
        };
        if let Some(value) = cells.iter().find_map(value_of) {
            return Some(Action::Adjust(value.clone()));
        }
        let mut other_pages = self.design.pages.iter().filter(|page| page.id != self.focus.page);
        if let Some(page) = other_pages.find(|page| page.name.eq_ignore_ascii_case(words)) {
            return Some(Action::Open(page.name.clone()));
        }
        match words.to_lowercase().as_str() {
            "back" | "return" => Some(Action::Back),
            "exit" | "close" => Some(Action::Close),
            _ => None,
        }
    }

    /// Makes the item at the caret plain cells again. A row stays, and does nothing.
    pub fn remove_item(&mut self) {
        let Some(removed) = self.item() else { return };
        if let Some(place) = self.expansion.row_of_item(removed.into()) {
            let row = MenuRow { action: None, then: Vec::new(), ..self.row(place).clone() };
            return self.set_row(place, row);
        }
        self.edit_source_page("Remove item", |page| retain_items(page, |item| item != removed));
    }

    /// Replaces an item of the current page. An empty name is ignored, and one that another item
    /// has gets a number.
    pub fn set_item(&mut self, index: ItemIndex, mut item: Item) {
        if let Some(place) = self.expansion.row_of_item(index.into()) {
            let Item { name, action, then, c_name, .. } = item;
            let old = self.row(place).clone();
            let row = MenuRow { name, action: Some(action), then, c_name, ..old };
            return self.set_row(place, row);
        }
        let items = &self.page().items;
        let is_taken =
            |name: &str| (0..).zip(items).any(|(other, item)| other != index && item.name == name);
        item.name = if item.name.trim().is_empty() {
            items[usize::from(index)].name.clone()
        } else {
            free_name(item.name.trim(), is_taken)
        };
        self.edit_source_page("Change item", |page| {
            let old = &mut page.items[usize::from(index)];
            if page.start.as_ref() == Some(&old.name) {
                page.start = Some(item.name.clone());
            }
            *old = item;
        });
    }

    /// Makes the text strips of the selection entries of the page's list, or takes them out of the
    /// list.
    pub fn set_listed(&mut self, listed: bool) {
        let strips: Vec<_> =
            self.grid.rows[self.area().rows].iter().filter_map(|row| row.strip).collect();
        self.edit_page("Change list", |page| {
            for strip in strips {
                if let Some(text) = page.text_mut(strip) {
                    text.listed = listed;
                }
            }
        });
    }
}

/// Whether `item` still has the action that an item gets when nothing suggests one.
pub(super) fn has_default_action(item: &Item) -> bool {
    matches!(&item.action, Action::Event(event) if *event == item.name)
}

fn renumber(text: &mut Text, new: impl Fn(ItemIndex) -> Option<ItemIndex>) {
    for cell in &mut text.cells {
        cell.style.item = cell.style.item.and_then(&new);
    }
}

pub(super) fn drop_unused_items(page: &mut Page) {
    let used = page.item_order();
    retain_items(page, |index| used.contains(&index));
}

/// Removes the page's other items. Their cells become plain.
pub(super) fn retain_items(page: &mut Page, stays: impl Fn(ItemIndex) -> bool) {
    let indices = (0..=ItemIndex::MAX).take(page.items.len());
    let kept: Vec<_> = indices.filter(|&index| stays(index)).collect();
    if kept.len() == page.items.len() {
        return;
    }
    page.items = kept.iter().map(|&index| page.items[usize::from(index)].clone()).collect();
    let new_index =
        |old| kept.iter().position(|&index| index == old).map(|index| index as ItemIndex);
    page.change_texts(|text| renumber(text, new_index));
}
