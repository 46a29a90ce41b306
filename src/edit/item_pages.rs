//! Making a page for an item to open.

use super::{Editor, GridPosition, adopt, frames, items};
use crate::design::menu::{Action, Item, ItemIndex, Phrase, Shows};
use crate::design::{Cell, Design, Page, Strip};

impl Editor {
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

    /// Gives each of [`Editor::items_without_pages`] a page to open. That has this page's master,
    /// boxes, frames and footer, and the item's words for a title. The first new page is shown.
    pub fn make_pages_for_items(&mut self) {
        let home = self.page_index();
        let indices = self.items_without_pages();
        self.in_one_step(|editor| {
            // Each new page goes right after this one, so the last is made first.
            for &index in indices.iter().rev() {
                editor.show_page(home);
                editor.make_page_for(index);
                let name = editor.page().name.clone();
                editor.show_page(home);
                let mut item = editor.page().items[usize::from(index)].clone();
                if item.name.trim_end_matches(|end: char| !end.is_alphabetic()) == items::NAMELESS {
                    item.name.clone_from(&name);
                }
                editor.set_item(index, Item { action: Action::Open(name), ..item });
                editor.show_page(home + 1);
            }
        });
    }

    /// Adds and shows a page that is named after one of the current page's items.
    fn make_page_for(&mut self, item: ItemIndex) {
        let title = self.title_of(item);
        let name = title.text(0).trim().to_owned();
        let blank = blank_copy(&self.design, self.source_page());
        let has_master = blank.master.is_some();
        let title_spot = (0..self.grid.rows.len())
            .find_map(|row| Some(GridPosition::new(row, self.start_of_words(row)?)));
        let copy = self.edit("Add page", |design| adopt::own_copy(design, &blank));
        let title = if has_master { title } else { Phrase::default() };
        self.insert_page("Add page", Page { name: name.clone(), title, ..copy });
        if let Some(spot) = title_spot.filter(|_| !has_master) {
            let cells = self.row_cells(spot.row, spot.column..self.grid.columns);
            let room = cells.iter().take_while(|cell| !frames::is_piece(cell.content)).count();
            self.set_caret(spot);
            self.type_text(&name.chars().take(room).collect::<String>());
        }
    }

    /// What an item says at present, in each language that it has.
    fn title_of(&self, index: ItemIndex) -> Phrase {
        let page = self.page();
        let item = &page.items[usize::from(index)];
        let cells = page.texts().flat_map(|(_, text)| &text.cells);
        let cells: Vec<_> = cells.filter(|cell| cell.style.item == Some(index)).copied().collect();
        let label = |cell: &Cell| match &self.design.slot(page, cell.content.slot()?).shows {
            Shows::Label(phrase) => Some(phrase.clone()),
            _ => None,
        };
        let words = Phrase::new(self.words_of(&cells));
        let meaning = self.meaning_of(&cells).map(Phrase::new);
        let candidates =
            [cells.iter().find_map(label), Some(words), Some(item.caption.clone()), meaning];
        let title = candidates.into_iter().flatten().find(|title| !title.text(0).trim().is_empty());
        title.unwrap_or_else(|| Phrase::new(&item.name))
    }
}

/// A copy of `page` with its backgrounds, its frames and what it says below its last item. It has
/// no pins and nothing that goes by the selected item, and is no pop-up.
fn blank_copy(design: &Design, page: &Page) -> Page {
    let is_selectable = |&strip: &usize| {
        page.strips[strip].is_laid_out()
            || !page.items_in(strip).is_empty()
            || page.list().contains(&strip)
    };
    let footer = (0..page.strips.len()).rfind(is_selectable).map_or(0, |last| last + 1);
    let mut copy = Page {
        items: Vec::new(),
        list_rows: None,
        list_inside: None,
        pinned_table: None,
        start: None,
        popup: false,
        timeout_seconds: page.timeout_seconds.filter(|_| !page.popup),
        least_columns: Default::default(),
        ..page.windowed(0)
    };
    let goes_by_selection = |cell: &Cell| {
        let slot = cell.content.slot().and_then(|slot| design.menu.slots.get(slot));
        slot.is_some_and(|slot| slot.follows_selection() || slot.shows == Shows::Caption)
    };
    for strip in 0..copy.strips.len() {
        let Some(text) = copy.text_mut(strip) else { continue };
        for cell in &mut text.cells {
            let stays =
                frames::is_piece(cell.content) || (strip >= footer && !goes_by_selection(cell));
            *cell = if stays { *cell } else { cell.emptied() }.without_item();
        }
        (text.address, text.listed) = (None, false);
        text.trim();
    }
    // A master has the frame and the title, so blank strips would only be in the way.
    copy.strips.drain(..if page.master.is_some() { footer } else { 0 });
    copy.strips.retain(|strip| **strip != Strip::spacing(0) && !strip.is_laid_out());
    copy
}
