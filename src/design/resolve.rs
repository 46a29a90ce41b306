//! A menu's page in one state, as a plain page: slots filled in, items styled, and the list
//! scrolled.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::menu::{Action, ItemIndex, ItemState, Marker, Shows, Slot};
use super::{Cell, Content, Design, Page, PageState, Strip, Text};

impl Design {
    /// The page as it looks in `page_state`, in plain cells. A page without slots, items or a list
    /// comes back as it is.
    pub fn resolve(&self, page: &Arc<Page>, page_state: &PageState) -> Arc<Page> {
        let list = page.list();
        let has_slots = || page.find(|cell| cell.content.slot().is_some()).next().is_some();
        if page.items.is_empty() && list.is_empty() && !has_slots() {
            return page.clone();
        }
        let mut plain = page.windowed(page_state.scroll);
        for (strip, text) in page.texts().filter(|(strip, _)| !list.contains(strip)) {
            plain.strips[strip] = Arc::new(Strip::Text(self.resolve_text(page, text, page_state)));
        }
        for (strip, text) in
            page.list_window(page_state.scroll).zip(self.resolve_list(page, page_state))
        {
            // A pin stays with its row, whichever entry that shows.
            let address = page.text(strip).and_then(|own| own.address);
            plain.strips[strip] = Arc::new(Strip::Text(Text { address, ..text }));
        }
        Arc::new(Page { items: Vec::new(), slots: Vec::new(), list_rows: None, ..plain })
    }

    /// What each row of the list's window shows.
    fn resolve_list(&self, page: &Page, page_state: &PageState) -> Vec<Text> {
        let is_hidden = |strip: usize| {
            page.entry_items(strip).is_some_and(|(first, last)| {
                first == last && page_state.state(first) == ItemState::Hidden
            })
        };
        let entries: Vec<usize> = page.list().filter(|&strip| !is_hidden(strip)).collect();
        let row_count = page.list_window(0).len();
        let scroll = page_state.scroll.min(entries.len().saturating_sub(row_count));
        let resolve = |index| {
            self.resolve_text(page, &page.list_entry(entries.get(index).copied()), page_state)
        };
        let mut rows: Vec<_> = (scroll..scroll + row_count).map(resolve).collect();

        let [more_above, more_below] = self.list_marks(page, page_state.bar_detail);
        let mark = |row: Option<&mut Text>, mark| {
            if let Some(row) = row
                && let Some(column) = page.mark_column(row.cells.len())
            {
                row.cells[column].content = mark;
            }
        };
        if scroll > 0 {
            mark(rows.first_mut(), more_above);
        }
        if scroll + row_count < entries.len() {
            mark(rows.last_mut(), more_below);
        }
        rows
    }

    /// One of the page's texts, with its slots filled in and its items styled.
    pub fn resolve_text(&self, page: &Page, text: &Text, page_state: &PageState) -> Text {
        let mut filled_slots = FxHashMap::default();
        let mut cells = text.cells.clone();
        let mut selected_cells = 0;
        for cell in &mut cells {
            if let Content::Slot(place) = cell.content {
                let filled = filled_slots
                    .entry(place.slot)
                    .or_insert_with(|| self.fill(page, place.slot.into(), page_state));
                cell.content = filled[usize::from(place.offset)];
            }
            if let Some(index) = cell.style.item {
                let (item, mut state) = (&page.items[usize::from(index)], page_state.state(index));
                if state.is_selected()
                    && page_state.is_adjusting
                    && self.menu.has_editing_look(item)
                {
                    state = ItemState::Editing;
                }
                *cell = item.style_cell(*cell, state, &self.menu.styles).without_item();
                if let Some(Marker { content, column }) = item.marker
                    && state.is_selected()
                {
                    if selected_cells == usize::from(column) {
                        cell.content = content;
                    }
                    selected_cells += 1;
                }
            }
        }
        Text { cells, listed: false, ..*text }
    }

    /// Whether the item sets a value and has a radio mark, so that its page opens on it while the
    /// value has its number.
    pub fn has_mark(&self, page: &Page, item: ItemIndex) -> bool {
        let is_its_mark = |cell: &Cell| {
            let slot = cell.content.slot().filter(|_| cell.style.item == Some(item));
            slot.is_some_and(|slot| matches!(self.slot(page, slot).shows, Shows::Mark { .. }))
        };
        matches!(page.items[usize::from(item)].action, Action::Set(..))
            && page.find(is_its_mark).next().is_some()
    }

    /// The text that an item with the action `Enter` changes: the first one among its cells.
    pub fn entered_text<'a>(&'a self, page: &'a Page, item: ItemIndex) -> Option<&'a Slot> {
        let cells = page.texts().flat_map(|(_, text)| &text.cells);
        let own = cells.filter(|cell| cell.style.item == Some(item));
        let mut slots = own.filter_map(|cell| Some(self.slot(page, cell.content.slot()?)));
        slots.find(|slot| matches!(slot.shows, Shows::Text { .. }))
    }

    /// The item that a plain page opens on, while the values have their defaults.
    pub fn opening_item(&self, page: &Page) -> Option<ItemIndex> {
        let order = page.item_order();
        let item = |index: ItemIndex| &page.items[usize::from(index)];
        let is_start = |&index: &ItemIndex| Some(&item(index).name) == page.start.as_ref();
        let is_marked = |&index: &ItemIndex| match &item(index).action {
            Action::Set(name, number) => {
                self.menu.value(name).is_some_and(|value| value.start() == *number)
                    && self.has_mark(page, index)
            }
            _ => false,
        };
        let mut items = order.iter().copied();
        items.clone().find(is_start).or_else(|| items.clone().find(is_marked)).or(items.next())
    }
}
