//! A page's items and its scrolling list.

use std::ops::Range;
use std::sync::Arc;

use super::menu::ItemIndex;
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
        let mut cells = match strip.and_then(|strip| self.text(strip)) {
            Some(text) => text.cells.clone(),
            None => first.cells.iter().map(|cell| cell.emptied().without_item()).collect(),
        };
        cells.resize(entries().map(|text| text.cells.len()).max().unwrap_or(0), Cell::default());
        Text { cells, ..first }
    }

    /// The items of a strip, from the left.
    pub fn items_in(&self, strip: usize) -> Vec<ItemIndex> {
        distinct(
            self.text(strip)
                .into_iter()
                .flat_map(|text| &text.cells)
                .filter_map(|cell| cell.style.item),
        )
    }

    /// The item that hides an entry of the list along with itself.
    pub fn item_in(&self, strip: usize) -> Option<ItemIndex> {
        self.items_in(strip).first().copied()
    }

    /// The items that have cells, in the order in which the keys go through them.
    pub fn item_order(&self) -> Vec<ItemIndex> {
        distinct(self.texts().flat_map(|(strip, _)| self.items_in(strip)))
    }
}

/// The first mention of each item, in order.
fn distinct(items: impl Iterator<Item = ItemIndex>) -> Vec<ItemIndex> {
    let mut is_seen = [false; 1 << ItemIndex::BITS];
    let mut distinct = Vec::new();
    for item in items {
        if !is_seen[usize::from(item)] {
            is_seen[usize::from(item)] = true;
            distinct.push(item);
        }
    }
    distinct
}
