//! A page's entries: its rows, the icons of its grids and its items of cells, taken alike.

use std::sync::Arc;

use super::frames;
use super::row_links::row_of;
use crate::design::expand::RowPlace;
use crate::design::menu::{Action, ItemIndex};
use crate::design::{Cell, Content, MenuRow, Page, Strip};

/// Something on a page, as the design holds it, that has a name and may do something.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Entry {
    Row(RowPlace),
    Item(ItemIndex),
}

impl Entry {
    /// The entries of a page, from the top.
    pub fn all_of(page: &Page) -> Vec<Self> {
        let mut entries = Vec::new();
        for (index, strip) in page.strips.iter().enumerate() {
            match &**strip {
                Strip::Row(_) => entries.push(Self::Row(RowPlace::row(index))),
                Strip::Grid(grid) => {
                    let place = |icon| Self::Row(RowPlace { strip: index, icon: Some(icon) });
                    entries.extend((0..grid.items.len()).map(place));
                }
                Strip::Text(text) if !page.items.is_empty() => {
                    for item in text.items().into_iter().map(Self::Item) {
                        if !entries.contains(&item) {
                            entries.push(item);
                        }
                    }
                }
                Strip::Text(_) | Strip::Spacing(_) => {}
            }
        }
        entries
    }

    pub fn name(self, page: &Page) -> &str {
        match self {
            Self::Row(place) => &row_of(page, place).name,
            Self::Item(item) => &page.items[usize::from(item)].name,
        }
    }

    /// What a list calls the entry: a row's label in `language`, or else its name.
    pub fn text(self, page: &Page, language: usize) -> &str {
        let label = self.row(page).map(|row| row.label.text(language));
        label.filter(|label| !label.trim().is_empty()).unwrap_or(self.name(page))
    }

    pub fn row(self, page: &Page) -> Option<&MenuRow> {
        if let Self::Row(place) = self { Some(row_of(page, place)) } else { None }
    }

    /// All that OK does, in order.
    pub fn actions(self, page: &Page) -> impl Iterator<Item = &Action> {
        let (first, then) = match self {
            Self::Row(place) => (row_of(page, place).action.as_ref(), &row_of(page, place).then),
            Self::Item(item) => {
                let item = &page.items[usize::from(item)];
                (Some(&item.action), &item.then)
            }
        };
        first.into_iter().chain(then)
    }

    /// Whether the entry can leave its place. An item that shares a strip cannot.
    pub fn can_move(self, page: &Page) -> bool {
        if let Self::Item(item) = self { !own_strips(page, item).is_empty() } else { true }
    }

    /// Removes the entry. An item that cannot leave its place becomes plain cells.
    pub(super) fn remove(self, page: &mut Page) {
        if page.start.as_deref() == Some(self.name(page)) {
            page.start = None;
        }
        match self {
            Self::Row(RowPlace { strip, icon }) => match (page.strip_mut(strip), icon) {
                (Strip::Grid(grid), Some(icon)) if grid.items.len() > 1 => {
                    grid.items.remove(icon);
                }
                _ => {
                    page.strips.remove(strip);
                }
            },
            Self::Item(removed) => {
                for strip in own_strips(page, removed).into_iter().rev() {
                    page.strips.remove(strip);
                }
                page.items.remove(removed.into());
                page.change_texts(|text| {
                    for style in text.cells.iter_mut().map(|cell| &mut cell.style) {
                        let kept = style.item.filter(|&item| item != removed);
                        style.item = kept.map(|item| item - ItemIndex::from(item > removed));
                    }
                });
            }
        }
    }
}

/// The strips of an item, if they show nothing else but a frame.
pub(super) fn own_strips(page: &Page, item: ItemIndex) -> Vec<usize> {
    let is_its = |cell: &Cell| match cell.style.item {
        Some(own) => own == item,
        None => cell.content == Content::SPACE || frames::is_piece(cell.content),
    };
    let texts = || page.texts().filter(|(_, text)| text.items().contains(&item));
    let has_them_alone = texts().all(|(_, text)| text.cells.iter().all(is_its));
    texts().filter(|_| has_them_alone).map(|(strip, _)| strip).collect()
}

/// Takes an action that has lost its object out of a page. Entries that start with it are removed,
/// and the result is how many.
pub(super) fn remove_action(page: &mut Page, dead: &Action) -> usize {
    let mut count = 0;
    let first_dead = |page: &Page| {
        Entry::all_of(page).into_iter().find(|entry| entry.actions(page).next() == Some(dead))
    };
    while let Some(entry) = first_dead(page) {
        entry.remove(page);
        count += 1;
    }
    replace_action(page, dead);
    count
}

/// Like [`remove_action`], but entries that start with it stay, and raise an event of their name.
pub(super) fn replace_action(page: &mut Page, dead: &Action) {
    let mend = |name: &String, first: Option<&mut Action>, then: &mut Vec<Action>| {
        if let Some(first) = first.filter(|first| *first == dead) {
            *first = Action::Event(name.clone());
        }
        then.retain(|action| action != dead);
    };
    for item in &mut page.items {
        mend(&item.name, Some(&mut item.action), &mut item.then);
    }
    page.change_rows(|row| mend(&row.name, row.action.as_mut(), &mut row.then));
}

/// Each entry of each page, with the page's index.
pub(super) fn of_pages(pages: &[Arc<Page>]) -> impl Iterator<Item = (usize, Entry)> {
    let of_page = |(index, page): (usize, &Arc<Page>)| {
        Entry::all_of(page).into_iter().map(move |entry| (index, entry))
    };
    pages.iter().enumerate().flat_map(of_page)
}
