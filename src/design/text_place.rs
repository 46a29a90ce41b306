//! Where a design keeps each text that can be translated.

use std::borrow::Cow;

use super::expand::RowPlace;
use super::menu::{Phrase, Shows};
use super::{Content, Design, Page, Strip};

/// The place of one phrase. All numbers are indices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TextPlace {
    Title { page: usize },
    Row { page: usize, row: RowPlace },
    Caption { page: usize, item: usize },
    Label { slot: usize },
    Choice { value: usize, choice: usize },
}

impl Design {
    /// The place of each text: those of the pages from the top, then the labels and the choices.
    pub fn text_places(&self) -> Vec<TextPlace> {
        let mut places = Vec::new();
        for (index, page) in self.pages.iter().enumerate() {
            if !page.title.0.is_empty() || self.shows_title(page) {
                places.push(TextPlace::Title { page: index });
            }
            for (strip, own) in page.strips.iter().enumerate() {
                let is_grid = matches!(**own, Strip::Grid(_));
                let rows = (0..own.rows().len()).map(|icon| is_grid.then_some(icon));
                places.extend(
                    rows.map(|icon| TextPlace::Row { page: index, row: RowPlace { strip, icon } }),
                );
            }
            places
                .extend((0..page.items.len()).map(|item| TextPlace::Caption { page: index, item }));
        }
        places.extend((0..self.menu.slots.len()).map(|slot| TextPlace::Label { slot }));
        for (value, own) in self.menu.values.iter().enumerate() {
            places.extend((0..own.choices.len()).map(|choice| TextPlace::Choice { value, choice }));
        }
        places.retain(|&place| self.phrase_at(place).is_some_and(|phrase| !phrase.0.is_empty()));
        places
    }

    /// Whether the page's master has a place for its title.
    pub fn shows_title(&self, page: &Page) -> bool {
        let master = self.master_of(page);
        master.is_some_and(|master| master.cells().any(|cell| cell.content == Content::TITLE))
    }

    /// The phrase at `place`. That of a page without a title is its name, yet to be translated.
    pub fn phrase_at(&self, place: TextPlace) -> Option<Cow<'_, Phrase>> {
        Some(Cow::Borrowed(match place {
            TextPlace::Title { page } => match self.pages.get(page)? {
                page if page.title.0.is_empty() => {
                    return Some(Cow::Owned(Phrase::new(&page.name)));
                }
                page => &page.title,
            },
            TextPlace::Row { page, row } => {
                let rows = self.pages.get(page)?.strips.get(row.strip)?.rows();
                &rows.get(row.icon.unwrap_or(0))?.label
            }
            TextPlace::Caption { page, item } => &self.pages.get(page)?.items.get(item)?.caption,
            TextPlace::Label { slot } => match &self.menu.slots.get(slot)?.shows {
                Shows::Label(phrase) => phrase,
                _ => return None,
            },
            TextPlace::Choice { value, choice } => {
                self.menu.values.get(value)?.choices.get(choice)?
            }
        }))
    }

    /// Sets the text at `place` in one language, if there is such a place.
    pub fn set_text(&mut self, place: TextPlace, language: usize, text: String) {
        let Some(mut phrase) = self.phrase_at(place).map(Cow::into_owned) else { return };
        phrase.set(language, text);
        match place {
            TextPlace::Title { page } => self.page_mut(page).title = phrase,
            TextPlace::Row { page, row } => {
                let rows = self.page_mut(page).strip_mut(row.strip).rows_mut();
                rows[row.icon.unwrap_or(0)].label = phrase;
            }
            TextPlace::Caption { page, item } => self.page_mut(page).items[item].caption = phrase,
            TextPlace::Label { slot } => self.menu_mut().slots[slot].shows = Shows::Label(phrase),
            TextPlace::Choice { value, choice } => {
                self.menu_mut().values[value].choices[choice] = phrase;
            }
        }
    }
}
