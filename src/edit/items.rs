//! Making cells selectable, and making strips a list.

use super::{Editor, GridPosition, frames};
use crate::design::menu::{Action, Item, ItemIndex};
use crate::design::{Background, Cell, Content, Look, MenuRow, Page, Strip, Text, free_name};
use crate::signal::Colour;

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
            editor.edit_page("Make item", drop_unused_items);
            for row in area.rows.clone() {
                let columns = editor.inside_frame(row, area.columns.clone());
                let cells = editor.row_cells(row, columns.clone());
                let is_wanted = area.rows.len() == 1
                    || cells.iter().any(|cell| frames::is_foreground(cell.content));
                if is_wanted && !cells.is_empty() && editor.page().items.len() < Item::MOST {
                    editor.make_item(GridPosition::new(row, columns.start), cells);
                }
            }
            editor.edit_page("Make item", drop_unused_items);
        });
        // The inspector shows the item at the caret, so the caret leaves the frame for one.
        if self.item().is_none()
            && let Some(first) = area.spots().find(|&spot| self.cell(spot).style.item.is_some())
        {
            self.select(area.last(), first);
        }
    }

    fn make_item(&mut self, start: GridPosition, mut cells: Vec<Cell>) {
        let index = self.page().items.len() as ItemIndex;
        let item = self.new_item(&cells);
        self.edit_page("Make item", |page| page.items.push(item));
        for cell in &mut cells {
            cell.style.item = Some(index);
        }
        self.put(
            "Make item",
            (start.column..).map(|column| GridPosition { column, ..start }).zip(cells),
        );
    }

    /// An item that is named after the text of `cells`, and looks like the item before it.
    fn new_item(&self, cells: &[Cell]) -> Item {
        let words = self.words_of(cells);
        let is_taken = |name: &str| self.page().items.iter().any(|item| item.name == name);
        let name = free_name(if words.is_empty() { "item" } else { &words }, is_taken);
        let is_on_white = cells[0].style.bg == Background::White;
        let usual = is_on_white.then(|| Look::new(Colour::White, Colour::Blue));
        let action = self.likely_action(cells, &words).unwrap_or(Action::Event(name.clone()));
        let selected = self.page().items.last().map_or(usual, |item| item.selected);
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

    /// The items of the selection that raise an event, from the top down.
    pub fn items_without_pages(&self) -> Vec<ItemIndex> {
        let mut found = Vec::new();
        for index in self.area().spots().filter_map(|spot| self.cell(spot).style.item) {
            if matches!(self.page().items[usize::from(index)].action, Action::Event(_))
                && !found.contains(&index)
            {
                found.push(index);
            }
        }
        found
    }

    /// Gives each of [`Editor::items_without_pages`] a page to open, which has this page's boxes
    /// and frames, and the item's name for a title. The first new page is shown.
    pub fn make_pages_for_items(&mut self) {
        let home = self.page_index();
        let blank = blank_copy(self.source_page());
        let title_spot = (0..self.grid.rows.len())
            .find_map(|row| Some(GridPosition::new(row, self.start_of_words(row)?)));
        let indices = self.items_without_pages();
        self.in_one_step(|editor| {
            // Each new page goes right after this one, so the last is made first.
            for &index in indices.iter().rev() {
                editor.show_page(home);
                let title = editor.page().items[usize::from(index)].name.clone();
                editor.insert_page("Add page", Page { name: title.clone(), ..blank.clone() });
                if let Some(spot) = title_spot {
                    editor.set_caret(spot);
                    editor.type_text(&title);
                }
                let link = Action::Open(editor.page().name.clone());
                editor.show_page(home);
                let item = editor.page().items[usize::from(index)].clone();
                editor.set_item(index, Item { action: link, ..item });
                editor.show_page(home + 1);
            }
        });
    }

    /// Makes the item at the caret plain cells again.
    pub fn remove_item(&mut self) {
        let Some(removed) = self.item() else { return };
        self.edit_page("Remove item", |page| {
            page.change_texts(|text| renumber(text, |item| (item != removed).then_some(item)));
            drop_unused_items(page);
        });
    }

    /// Replaces an item of the current page. An empty name is ignored, and one that another item
    /// has gets a number.
    pub fn set_item(&mut self, index: ItemIndex, mut item: Item) {
        if let Some(place) = self.expansion.row_of_item(index.into()) {
            let Item { name, action, then, .. } = item;
            let row = MenuRow { name, action: Some(action), then, ..self.row(place).clone() };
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

/// A copy of `page` with its backgrounds and frames alone, and without pins.
fn blank_copy(page: &Page) -> Page {
    let mut copy = Page {
        items: Vec::new(),
        list_rows: None,
        pinned_table: None,
        start: None,
        title: Default::default(),
        ..page.windowed(0)
    };
    let blank = |cell: &Cell| if frames::is_piece(cell.content) { *cell } else { cell.emptied() };
    copy.change_texts(|text| {
        text.cells = text.cells.iter().map(|cell| blank(cell).without_item()).collect();
        text.address = None;
        text.listed = false;
        text.trim();
    });
    copy.strips.retain(|strip| **strip != Strip::spacing(0) && strip.rows().is_empty());
    copy
}

fn renumber(text: &mut Text, new: impl Fn(ItemIndex) -> Option<ItemIndex>) {
    for cell in &mut text.cells {
        cell.style.item = cell.style.item.and_then(&new);
    }
}

fn drop_unused_items(page: &mut Page) {
    let mut used = page.item_order();
    used.sort_unstable();
    page.items = used.iter().map(|&index| page.items[usize::from(index)].clone()).collect();
    let new_index =
        |old| used.iter().position(|&index| index == old).map(|index| index as ItemIndex);
    page.change_texts(|text| renumber(text, new_index));
}

/// Gives a strip that was copied its own copies of the items that it shows.
pub(super) fn give_own_items(page: &mut Page, strip: usize) {
    let old = page.items_in(strip);
    let first = page.items.len();
    for &index in old.iter().take(Item::MOST - first) {
        let item = &page.items[usize::from(index)];
        let name = free_name(&item.name, |name| page.items.iter().any(|item| item.name == name));
        page.items.push(Item { name, ..item.clone() });
    }
    let copy_of = |item| {
        old.iter()
            .position(|&index| index == item)
            .map(|offset| first + offset)
            .filter(|&index| index < Item::MOST)
    };
    if let Some(text) = page.text_mut(strip) {
        renumber(text, |item| copy_of(item).map(|index| index as ItemIndex));
    }
}
