//! Looking at or changing one kind of thing throughout a design. What a change leaves as it was
//! stays shared with the design's clones.

use std::cmp::Ordering;
use std::sync::Arc;

use super::menu::{Action, Item, Phrase, Shows, SlotPlace};
use super::{Cell, Content, Design, Glyph, Look, Master, MenuRow, Page, Text};

impl Design {
    /// The cells of the text strips of all pages and masters.
    pub fn text_cells(&self) -> impl Iterator<Item = &Cell> {
        let texts = self.pages.iter().flat_map(|page| page.texts());
        texts.flat_map(|(_, text)| &text.cells).chain(self.masters.iter().flat_map(Master::cells))
    }

    /// Like [`Design::text_cells`], with a cell for each icon and marker too.
    pub fn cells(&self) -> impl Iterator<Item = Cell> {
        let of_page = |page: &'_ Page| {
            let markers = page.items.iter().filter_map(|item| Some(item.marker?.content));
            let icons =
                page.rows().filter_map(|row| Some(Content::Tile(Glyph::first_tile(row.icon?))));
            markers.chain(icons).collect::<Vec<_>>()
        };
        let contents = (self.pages.iter().flat_map(move |page| of_page(page)))
            .chain(self.masters.iter().filter_map(|master| master.marker));
        self.text_cells().copied().chain(contents.map(alone))
    }

    /// The names of the events that the items raise, in the order of their numbers.
    pub fn events(&self) -> Vec<&str> {
        let actions = self.pages.iter().flat_map(|page| &page.items).flat_map(Item::actions);
        let mut names: Vec<_> = actions.filter_map(Action::event_name).collect();
        names.sort_unstable();
        names.dedup();
        names
    }

    pub fn change_pages(&mut self, mut change: impl FnMut(&mut Page)) {
        for page in &mut self.pages {
            let mut new = Page::clone(page);
            change(&mut new);
            if new != **page {
                *page = Arc::new(new);
            }
        }
    }

    pub fn change_masters(&mut self, change: impl FnMut(&mut Master)) {
        let mut new = Vec::clone(&self.masters);
        new.iter_mut().for_each(change);
        if new != *self.masters {
            self.masters = Arc::new(new);
        }
    }

    /// Changes the text strips of all pages and masters.
    pub fn change_texts(&mut self, mut change: impl FnMut(&mut Text)) {
        self.change_pages(|page| page.change_texts(&mut change));
        self.change_masters(|master| master.change_texts(&mut change));
    }

    /// Changes each of [`Design::cells`]. An icon or a marker that becomes a space is removed.
    pub fn change_cells(&mut self, mut change: impl FnMut(Cell) -> Cell) {
        self.change_texts(|text| {
            for cell in &mut text.cells {
                *cell = change(*cell);
            }
        });
        let mut changed =
            |content| Some(change(alone(content)).content).filter(|&new| new != Content::SPACE);
        self.change_masters(|master| master.marker = master.marker.and_then(&mut changed));
        self.change_pages(|page| {
            for item in &mut page.items {
                item.marker = item.marker.and_then(|mut marker| {
                    marker.content = changed(marker.content)?;
                    Some(marker)
                });
            }
            page.change_rows(|row| {
                let icon = row.icon.and_then(|id| changed(Content::Tile(Glyph::first_tile(id))));
                row.icon =
                    if let Some(Content::Tile(tile)) = icon { Some(tile.glyph) } else { None };
            });
        });
    }

    /// Removes one of the design's slots. `left` gives what a cell of it then shows, by its offset.
    pub fn remove_slot(&mut self, index: usize, left: impl Fn(usize) -> Content) {
        self.menu_mut().slots.remove(index);
        self.change_cells(|cell| {
            let Content::Slot(place) = cell.content else { return cell };
            let content = match usize::from(place.slot).cmp(&index) {
                Ordering::Equal => left(place.offset.into()),
                Ordering::Greater if cell.content != Content::TITLE => {
                    Content::Slot(SlotPlace { slot: place.slot - 1, ..place })
                }
                _ => cell.content,
            };
            Cell { content, ..cell }
        });
    }

    /// Changes the rows and the icons of grids, on all pages.
    pub fn change_rows(&mut self, mut change: impl FnMut(&mut MenuRow)) {
        self.change_pages(|page| page.change_rows(&mut change));
    }

    /// Changes every action of every item and row.
    pub fn change_actions(&mut self, mut change: impl FnMut(&mut Action)) {
        self.change_pages(|page| {
            page.items.iter_mut().flat_map(Item::actions_mut).for_each(&mut change);
            page.change_rows(|row| row.actions_mut().for_each(&mut change));
        });
    }

    /// Changes the look of each style that the design gives, and each item's own highlight.
    pub fn change_looks(&mut self, mut change: impl FnMut(Look) -> Look) {
        let mut styles = self.menu.styles.clone();
        for (id, name) in self.menu.styles.iter() {
            if let Some(look) = styles.given(id) {
                styles.define(name, change(look));
            }
        }
        if styles != self.menu.styles {
            self.set_styles(styles);
        }
        self.change_pages(|page| {
            for item in &mut page.items {
                item.selected = item.selected.map(&mut change);
            }
        });
    }

    /// Everything that can be translated: labels, choices, and each page's title, captions and rows.
    pub fn phrases(&self) -> impl Iterator<Item = &Phrase> {
        let labels = self.menu.slots.iter().filter_map(|slot| match &slot.shows {
            Shows::Label(phrase) => Some(phrase),
            _ => None,
        });
        let choices = self.menu.values.iter().flat_map(|value| &value.choices);
        let of_pages = self.pages.iter().flat_map(|page| {
            let captions = page.items.iter().map(|item| &item.caption);
            [&page.title].into_iter().chain(captions).chain(page.rows().map(|row| &row.label))
        });
        labels.chain(choices).chain(of_pages.filter(|phrase| !phrase.0.is_empty()))
    }

    /// Changes each of [`Design::phrases`].
    pub fn change_phrases(&mut self, mut change: impl FnMut(&mut Phrase)) {
        let mut menu = self.menu.as_ref().clone();
        for slot in &mut menu.slots {
            if let Shows::Label(phrase) = &mut slot.shows {
                change(phrase);
            }
        }
        menu.values.iter_mut().flat_map(|value| &mut value.choices).for_each(&mut change);
        if menu != *self.menu {
            self.menu = Arc::new(menu);
        }
        let mut change_unless_empty = |phrase: &mut Phrase| {
            if !phrase.0.is_empty() {
                change(phrase);
            }
        };
        self.change_pages(|page| {
            change_unless_empty(&mut page.title);
            for item in &mut page.items {
                change_unless_empty(&mut item.caption);
            }
            page.change_rows(|row| change_unless_empty(&mut row.label));
        });
    }
}

/// A cell for a character that has no colours of its own.
fn alone(content: Content) -> Cell {
    Cell { content, ..Cell::default() }
}
