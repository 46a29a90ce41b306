//! What can be done from the outline, to any page: going there, adding, renaming and deleting.

use super::Node;
use crate::compile::Place;
use crate::design::menu::{Action, Item};
use crate::design::{Cell, Content};
use crate::edit::entries::{self, Entry};
use crate::edit::{Editor, RowKind, Wording};

/// What becomes of the entries that open a page which is deleted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Openers {
    Delete,
    /// They stay, and raise an event of their name instead.
    Keep,
}

impl Editor {
    /// The row or the item that the caret is on.
    pub fn entry_at_caret(&self) -> Option<Entry> {
        let own_item =
            self.item().filter(|&item| usize::from(item) < self.source_page().items.len());
        self.row_at_caret().map(Entry::Row).or(own_item.map(Entry::Item))
    }

    /// Shows a page with the caret on one of its entries: on its label, if it has one.
    pub fn go_to_entry(&mut self, page: usize, entry: Entry) {
        self.show_page(page);
        let item = match entry {
            Entry::Row(place) => return self.go_to_row(place),
            Entry::Item(item) => Some(item),
        };
        let is_its = |cell: &Cell| cell.style.item == item;
        let is_inked = |cell: &Cell| is_its(cell) && cell.content != Content::SPACE;
        let found = self.page().find(is_inked).chain(self.page().find(is_its)).next();
        if let Some((strip, column)) = found {
            self.go_to(Place::page(self.focus.page).strip(strip).column(column));
        }
    }

    /// Adds a row below an entry, or as a page's last, and returns it.
    pub fn add_row_at(&mut self, node: Node, kind: RowKind) -> Option<Node> {
        let page = node.page()?;
        let above = match node {
            Node::Entry(_, entry) => Some(entry),
            _ => Entry::all_of(&self.design.pages[page]).pop(),
        };
        match above {
            Some(entry) => self.go_to_entry(page, entry),
            None => self.go_to_page(page),
        }
        let count = self.row_places().len();
        self.add_row_of(kind);
        let place = self.row_at_caret().filter(|_| self.row_places().len() > count)?;
        Some(Node::Entry(self.page_index(), Entry::Row(place)))
    }

    /// Shows a page with the caret at its start.
    pub fn go_to_page(&mut self, page: usize) {
        self.show_page(page);
        self.go_to_first_letter();
    }

    /// Renames a page or an item, or changes a row's label in the language that is shown. Every
    /// link stays, and an empty text is ignored.
    pub fn rename_node(&mut self, node: Node, text: &str) {
        let Some(page) = node.page().filter(|_| !text.trim().is_empty()) else { return };
        self.show_page(page);
        match node {
            Node::Entry(_, Entry::Row(place)) => {
                self.set_wording(Wording::Label(place), text.trim());
            }
            Node::Entry(_, Entry::Item(index)) => {
                let item = self.source_page().items[usize::from(index)].clone();
                self.set_item(index, Item { name: text.into(), ..item });
            }
            Node::Page(_) | Node::Unreached | Node::PopUps => self.rename_page(text),
        }
    }

    pub fn delete_entry(&mut self, page: usize, entry: Entry) {
        self.show_page(page);
        match entry {
            Entry::Row(place) => self.remove_row(place),
            Entry::Item(_) => self.edit_source_page("Delete item", |page| entry.remove(page)),
        }
    }

    /// The entries of other pages that open the current one, each with its page's index.
    pub fn openers(&self) -> Vec<(usize, Entry)> {
        let (pages, link) = (&self.design.pages, Action::Open(self.page().name.clone()));
        let opens_it = |&(page, entry): &(usize, Entry)| {
            page != self.page_index() && entry.actions(&pages[page]).any(|action| *action == link)
        };
        entries::of_pages(pages).filter(opens_it).collect()
    }

    /// Deletes the current page, unless it is the only one, and leaves no link to it.
    pub fn delete_page_and_links(&mut self, openers: Openers) {
        if self.design.pages.len() < 2 {
            return;
        }
        let link = Action::Open(self.page().name.clone());
        self.in_one_step(|editor| {
            editor.delete_page();
            editor.edit("Delete page", |design| {
                design.change_pages(|page| match openers {
                    Openers::Delete => {
                        entries::remove_action(page, &link);
                    }
                    Openers::Keep => entries::replace_action(page, &link),
                });
            });
        });
    }
}
