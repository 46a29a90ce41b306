//! Making an item open a page.

use super::{Editor, Entry};
use crate::design::menu::{Action, ItemIndex};

impl Editor {
    /// Shows a page with the caret on one of its items, as the expanded page numbers them.
    pub fn go_to_item(&mut self, page: usize, item: ItemIndex) {
        self.show_page(page);
        let row = self.expansion.row_of_item(item.into());
        self.go_to_entry(page, row.map_or(Entry::Item(item), Entry::Row));
    }

    /// Makes an item of the current page open the page at `target`. That takes the place of
    /// wherever the item led before, or of an event that is all it does. An item that changes
    /// something goes on doing so, and then opens the page.
    pub fn link_item(&mut self, index: ItemIndex, target: usize) {
        let mut item = self.page().items[usize::from(index)].clone();
        let stays = |action: &Action| match action {
            Action::Open(_) | Action::Back | Action::Close => false,
            Action::Event(_) => !item.then.is_empty(),
            _ => true,
        };
        let mut actions: Vec<_> = item.actions().filter(|own| stays(own)).cloned().collect();
        actions.push(Action::Open(self.design.pages[target].name.clone()));
        item.action = actions.remove(0);
        item.then = actions;
        self.set_item(index, item);
    }
}
