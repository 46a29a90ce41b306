//! Putting an entry in a new place, on its own page or on another.

use std::sync::Arc;

use super::{Node, Outline};
use crate::design::expand::RowPlace;
use crate::design::menu::{Action, Item, ItemIndex};
use crate::design::{Design, MenuRow, Page, Strip, Text, free_name};
use crate::edit::Editor;
use crate::edit::entries::{self, Entry};

/// Where an entry is to go. The numbers are indices of pages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Destination {
    Before(usize, Entry),
    After(usize, Entry),
    /// After the page's last entry.
    End(usize),
}

impl Destination {
    pub fn page(self) -> usize {
        let (Self::Before(page, _) | Self::After(page, _) | Self::End(page)) = self;
        page
    }

    /// The entry that the destination is beside, and 1 if it is after that or else 0.
    fn neighbour(self, page: &Page) -> Option<(Entry, usize)> {
        match self {
            Self::Before(_, entry) => Some((entry, 0)),
            Self::After(_, entry) => Some((entry, 1)),
            Self::End(_) => Some((Entry::all_of(page).pop()?, 1)),
        }
    }

    /// The index that a strip gets which is put here.
    fn strip(self, page: &Page) -> usize {
        match self.neighbour(page) {
            Some((Entry::Row(place), step)) => place.strip + step,
            Some((Entry::Item(item), step)) => {
                let strips =
                    page.find(|cell| cell.style.item == Some(item)).map(|(strip, _)| strip);
                if step == 0 { strips.min() } else { strips.max() }.unwrap_or(0) + step
            }
            None => page.strips.len(),
        }
    }

    /// Puts a row here, which beside an icon is into its grid. A row cannot be part of a list of
    /// cells, so it goes after that.
    fn insert_row(self, page: &mut Page, row: MenuRow) -> RowPlace {
        if let Some((Entry::Row(RowPlace { strip, icon: Some(icon) }), step)) = self.neighbour(page)
            && let Strip::Grid(grid) = page.strip_mut(strip)
        {
            grid.items.insert(icon + step, row);
            return RowPlace { strip, icon: Some(icon + step) };
        }
        let (strip, list) = (self.strip(page), page.list());
        let strip = if list.contains(&strip) && strip > list.start { list.end } else { strip };
        page.strips.insert(strip, Arc::new(Strip::Row(row)));
        RowPlace::row(strip)
    }

    /// Puts an item here with its strips, which join a list that they are beside.
    fn insert_item(self, page: &mut Page, item: Item, texts: Vec<Text>) {
        let (strip, list, index) = (self.strip(page), page.list(), page.items.len() as ItemIndex);
        let is_listed = |(entry, step): (Entry, usize)| {
            matches!(entry, Entry::Item(_)) && list.contains(&(strip - step))
        };
        let listed = self.neighbour(page).is_some_and(is_listed);
        let adopted = |mut text: Text| {
            for cell in &mut text.cells {
                cell.style.item = cell.style.item.and(Some(index));
            }
            Arc::new(Strip::Text(Text { listed, ..text }))
        };
        page.strips.splice(strip..strip, texts.into_iter().map(adopted));
        page.items.push(item);
    }
}

impl Outline {
    /// The entry that moves for a node: for a page, the one that opens it.
    fn mover(&self, node: Node) -> Option<(usize, Entry)> {
        if let Node::Entry(page, entry) = node {
            Some((page, entry))
        } else {
            self.opener(node.page()?)
        }
    }

    /// Whether a node can go to a place. Nothing can go into its own submenu, which would cut that
    /// off, and the first page stays at the top.
    pub fn can_move(&self, design: &Design, node: Node, to: Destination) -> bool {
        let mut way = self.way_to(to.page());
        match self.mover(node) {
            Some(own @ (page, entry)) => {
                entry.can_move(&design.pages[page]) && way.all(|step| step != own)
            }
            None => {
                let top = way.last().map_or(to.page(), |(page, _)| page);
                node.page().is_some_and(|page| page != 0 && page != top)
            }
        }
    }
}

impl Editor {
    /// Moves an entry, or the one that opens a page. A page that nothing opens gets a row that does.
    pub fn move_node(&mut self, outline: &Outline, node: Node, to: Destination) {
        if let Some((page, entry)) = outline.mover(node) {
            return self.move_entry(page, entry, to);
        }
        let Some(opened) = node.page().map(|page| self.design.pages[page].clone()) else { return };
        let name = free_name(&opened.name, |name| self.design.pages[to.page()].has_name(name));
        let mut row =
            MenuRow { name, ..MenuRow::new(&opened.name, Some(Action::Open(opened.name.clone()))) };
        if opened.title.longest() > 0 {
            row.label = opened.title.clone();
        }
        let place = self.edit("Add row", |design| to.insert_row(design.page_mut(to.page()), row));
        self.go_to_entry(to.page(), Entry::Row(place));
    }

    /// Moves an entry within its page or to another, and goes to it. A name that is taken there
    /// gets a number.
    fn move_entry(&mut self, from: usize, entry: Entry, to: Destination) {
        let (source, target) = (self.design.pages[from].clone(), to.page());
        let stays = from == target && to.neighbour(&source).is_some_and(|(own, _)| own == entry);
        if stays || !entry.can_move(&source) {
            return;
        }
        let is_taken = |name: &str| from != target && self.design.pages[target].has_name(name);
        let name = free_name(entry.name(&source), is_taken);
        self.edit("Move row", |design| {
            let (page, name) = (design.page_mut(target), name.clone());
            let old = match entry {
                Entry::Row(place) => {
                    let row = entry.row(&source).cloned().unwrap_or_default();
                    let new = to.insert_row(page, MenuRow { name, ..row });
                    Entry::Row(if from == target { after_insertion(place, new) } else { place })
                }
                Entry::Item(index) => {
                    let strips = entries::own_strips(&source, index).into_iter();
                    let texts = strips.filter_map(|strip| source.text(strip)).map(|text| Text {
                        address: text.address.filter(|_| from == target),
                        ..text.clone()
                    });
                    let item = Item { name, ..source.items[usize::from(index)].clone() };
                    to.insert_item(page, item, texts.collect());
                    entry
                }
            };
            old.remove(design.page_mut(from));
            if from == target {
                design.page_mut(from).start.clone_from(&source.start);
            }
        });
        let page = &self.design.pages[target];
        if let Some(moved) = Entry::all_of(page).into_iter().find(|own| own.name(page) == name) {
            self.go_to_entry(target, moved);
        }
    }
}

/// Where the row at `place` is, once another has been put in at `new`.
fn after_insertion(place: RowPlace, new: RowPlace) -> RowPlace {
    match (place.icon, new.icon) {
        (_, None) => {
            RowPlace { strip: place.strip + usize::from(new.strip <= place.strip), ..place }
        }
        (Some(icon), Some(other)) if new.strip == place.strip => {
            RowPlace { icon: Some(icon + usize::from(other <= icon)), ..place }
        }
        _ => place,
    }
}
