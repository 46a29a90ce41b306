//! A page's items and its scrolling list.

use std::ops::Range;
use std::sync::Arc;

use super::menu::ItemIndex;
use super::page::distinct_items;
use super::{Cell, Page, Strip, Text};

impl Page {
    /// The strips of the page's scrolling list: the first run of those that are `listed`.
    pub fn list(&self) -> Range<usize> {
        let is_listed = |strip: &usize| self.text(*strip).is_some_and(|text| text.listed);
        let start = (0..self.strips.len()).find(is_listed).unwrap_or(0);
        start..start + (start..).take_while(is_listed).count()
    }

    /// The strips of the list that show, when `scroll` of them are above the window.
    pub fn list_window(&self, scroll: usize) -> Range<usize> {
        let list = self.list();
        let rows =
            self.list_rows.map_or(list.len(), |rows| usize::from(rows.max(1)).min(list.len()));
        let start = list.start + scroll.min(list.len() - rows);
        start..start + rows
    }

    /// The page with the entries outside the window as spacings of no lines, so that every strip
    /// keeps its index.
    pub fn windowed(&self, scroll: usize) -> Self {
        let window = self.list_window(scroll);
        let mut page = self.clone();
        for strip in self.list().filter(|strip| !window.contains(strip)) {
            page.strips[strip] = Arc::new(Strip::spacing(0));
        }
        page
    }

    /// The list's entry at `strip`, as any row of the list can show it: as long as the longest
    /// entry, and as high as the first. Without a strip, the result is what a row shows when the
    /// entries have run out.
    pub fn list_entry(&self, strip: Option<usize>) -> Text {
        let entries = || self.list().filter_map(|strip| self.text(strip));
        let first = entries().next().cloned().unwrap_or_default();
        let without_entry = |(column, cell): (usize, &Cell)| {
            let is_inside = |(start, end): (u16, u16)| (start.into()..end.into()).contains(&column);
            if self.list_inside.is_none_or(is_inside) { cell.emptied() } else { *cell }
                .without_item()
        };
        let mut cells = match strip.and_then(|strip| self.text(strip)) {
            Some(text) => text.cells.clone(),
            None => (0..).zip(&first.cells).map(without_entry).collect(),
        };
        cells.resize(entries().map(|text| text.cells.len()).max().unwrap_or(0), Cell::default());
        Text { cells, ..first }
    }

    /// The items of a strip, from the left.
    pub fn items_in(&self, strip: usize) -> Vec<ItemIndex> {
        self.text(strip).map_or_else(Vec::new, Text::items)
    }

    /// The first and the last item of one of the list's entries. An entry is hidden along with its
    /// item if the two are the same. In a list without `list_inside`, only the first counts.
    pub fn entry_items(&self, strip: usize) -> Option<(ItemIndex, ItemIndex)> {
        let items = self.items_in(strip);
        let last = if self.list_inside.is_some() { items.last() } else { items.first() };
        Some((*items.first()?, *last?))
    }

    /// The column of the list's scroll marks, where an entry has `length` cells.
    pub fn mark_column(&self, length: usize) -> Option<usize> {
        let last =
            self.list_inside.map_or(length, |(_, end)| length.min(end.into())).checked_sub(1)?;
        Some(self.mirrored.and_then(|own| own.mark_column).map_or(last, |own| own.min(last)))
    }

    /// How far the list is scrolled in the image of a page that opens on `item`: as little as shows
    /// that. A plain list that opens on its first item stays at its top, where any pins are.
    pub fn scroll_for(&self, item: ItemIndex) -> usize {
        if self.list_inside.is_none() && self.item_order().first() == Some(&item) {
            return 0;
        }
        let is_its_entry = |strip| self.items_in(strip).contains(&item);
        let entry = self.list().position(is_its_entry);
        entry.map_or(0, |entry| (entry + 1).saturating_sub(self.list_window(0).len()))
    }

    /// The items that have cells, in the order in which the keys go through them.
    pub fn item_order(&self) -> Vec<ItemIndex> {
        distinct_items(self.texts().flat_map(|(_, text)| &text.cells))
    }
}
