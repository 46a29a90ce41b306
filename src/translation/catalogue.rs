//! Every text of a design that can be translated, with its key, its place and its room.

use std::collections::HashMap;
use std::sync::Arc;

use super::keys::Keys;
use super::{UNNAMED_LANGUAGE, language_named, one_line};
use crate::compile::Backend;
use crate::design::expand::ShownText;
use crate::design::menu::{Phrase, Slot};
use crate::design::{Design, Master, Page, TextPlace, cell_count};
use crate::edit::Grid;
use crate::formats::texts::{Line, Table};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Translatable {
    pub place: TextPlace,
    pub key: String,
    /// The page or the value that the text belongs to, and what the text is to it.
    pub owner: String,
    pub role: String,
    pub phrase: Phrase,
    /// The cells that the text may take in the narrowest of its places, if any page shows it.
    pub room: Option<usize>,
    /// The index of the first page that shows the text.
    pub page: Option<usize>,
}

impl Translatable {
    /// Where the text appears, such as `Main, row`.
    pub fn whereabouts(&self) -> String {
        one_line(&format!("{}, {}", self.owner, self.role)).replace('"', "'")
    }

    pub fn is_missing_in(&self, language: usize) -> bool {
        self.phrase.translation(language).is_none() && !self.phrase.text(0).trim().is_empty()
    }

    pub fn is_too_long_in(&self, language: usize) -> bool {
        let length = self.phrase.translation(language).map_or(0, cell_count);
        self.room.is_some_and(|room| length > room)
    }
}

/// The design's texts page by page, each where it first shows. Those that no page shows come last.
pub fn catalogue(design: &Design) -> Vec<Translatable> {
    let showings = showings(design);
    let mut keys = Keys::default();
    let mut texts = Vec::new();
    for place in design.text_places() {
        let Some(phrase) = design.phrase_at(place) else { continue };
        let showing = showings.get(&place);
        let page_name = |index: usize| design.pages[index].name.as_str();
        let (kind, owner, names) = match place {
            TextPlace::Title { page } => ("title", page_name(page), vec![page_name(page)]),
            TextPlace::Row { page, row } => {
                let rows = design.pages[page].strips[row.strip].rows();
                ("row", page_name(page), vec![page_name(page), &rows[row.icon.unwrap_or(0)].name])
            }
            TextPlace::Caption { page, item } => {
                let item = &design.pages[page].items[item];
                ("caption", page_name(page), vec![page_name(page), &item.name])
            }
            TextPlace::Label { slot } => {
                let owner = showing.map_or("No page", |showing| page_name(showing.page));
                ("label", owner, vec![design.menu.slots[slot].name.as_str()])
            }
            TextPlace::Choice { value, .. } => {
                let name = design.menu.values[value].name.as_str();
                ("choice", name, vec![name, phrase.text(0)])
            }
        };
        texts.push(Translatable {
            place,
            key: keys.next(kind, &names),
            owner: owner.into(),
            role: match place {
                TextPlace::Choice { choice, .. } => format!("{kind} {}", choice + 1),
                _ => kind.into(),
            },
            phrase: Phrase::clone(&phrase),
            room: showing.map(|showing| showing.room),
            page: showing.map(|showing| showing.page),
        });
    }
    texts.sort_by_key(|text| text.page.unwrap_or(usize::MAX));
    texts
}

/// The table for translators, with all languages, or with the first and `only` one. That may be a
/// language that the design lacks.
pub fn table(design: &Design, only: Option<&str>) -> Table {
    let mut names = design.menu.languages.clone();
    if names.is_empty() {
        names.push(UNNAMED_LANGUAGE.into());
    }
    let mut languages: Vec<_> = (0..names.len()).collect();
    if let Some(only) = only {
        let index = language_named(&names, only).unwrap_or(names.len());
        names.push(only.into());
        languages = if index == 0 { vec![0] } else { vec![0, index] };
    }
    let line = |text: Translatable| {
        let in_language = |&index: &usize| one_line(text.phrase.translation(index).unwrap_or(""));
        Line {
            number: 0,
            place: text.whereabouts(),
            original: Some(in_language(&0)),
            width: Some(text.room.unwrap_or(Slot::WIDEST.into())),
            texts: languages.iter().map(in_language).collect(),
            key: text.key,
        }
    };
    Table {
        columns: languages.iter().map(|&index| one_line(&names[index])).collect(),
        lines: catalogue(design).into_iter().map(line).collect(),
        passed_over: Vec::new(),
    }
}

/// The first page that shows a text, and the least room that it has on any.
struct Showing {
    page: usize,
    room: usize,
}

fn showings(design: &Design) -> HashMap<TextPlace, Showing> {
    let values = &design.menu.values;
    let value_indices: HashMap<_, _> =
        values.iter().map(|own| own.name.as_str()).zip(0..).collect();
    let backend = Backend::new(design.setup.clone());
    // Laying a page out looks its values up one by one, so it is given no others.
    let mut narrowed = design.clone();
    let mut showings = HashMap::new();
    for (index, page) in design.pages.iter().enumerate() {
        let own = named_values(page).filter_map(|name| value_indices.get(name.as_str()));
        narrowed.menu_mut().values = own.map(|&value: &usize| values[value].clone()).collect();
        for (text, room) in rooms(&narrowed, &backend, page) {
            let places = match text {
                ShownText::Title => vec![TextPlace::Title { page: index }],
                ShownText::Row(row) => vec![TextPlace::Row { page: index, row }],
                ShownText::Caption(item) => vec![TextPlace::Caption { page: index, item }],
                ShownText::Label(slot) => vec![TextPlace::Label { slot }],
                ShownText::Choices(name) => {
                    let Some(&value) = value_indices.get(name.as_str()) else { continue };
                    let choices = 0..values[value].choices.len();
                    choices.map(|choice| TextPlace::Choice { value, choice }).collect()
                }
            };
            let room = room.clamp(1, Slot::WIDEST.into());
            for place in places {
                let showing = showings.entry(place).or_insert(Showing { page: index, room });
                showing.room = showing.room.min(room);
            }
        }
    }
    showings
}

fn named_values(page: &Page) -> impl Iterator<Item = &String> {
    let of_items = page.items.iter().flat_map(|item| item.action.value_names());
    of_items.chain(page.rows().flat_map(|row| row.own_value_names()))
}

/// The rooms of one page, which may grow as far as the screen's edge unless a master holds it.
fn rooms(design: &Design, backend: &Backend, page: &Arc<Page>) -> Vec<(ShownText, usize)> {
    let expansion = design.expand(page);
    let grid = Grid::scrolled(backend, &expansion.page, 0);
    let columns = grid.columns.saturating_sub(grid.origin).min(Master::WIDEST.into());
    design.rooms(page, &expansion, columns)
}
