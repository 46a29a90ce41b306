//! The design's languages, and the phrases that have a text in each.

use super::{Editor, choices};
use crate::compile::Place;
use crate::design::expand::SlotOrigin;
use crate::design::menu::{Drive, ItemIndex, Menu, Phrase, Slot, Value};
use crate::design::{Cell, Design, TextPlace, free_name};

impl Editor {
    /// Adds a language. In a design that had none, the existing texts become the first of two.
    pub fn add_language(&mut self) {
        let known = &self.design.menu.languages;
        let name = |index: usize| {
            let numbered = format!("Language {}", index + 1);
            free_name(&numbered, |name| known.iter().any(|known| known == name))
        };
        let names: Vec<_> = (known.len()..=known.len().max(1)).map(name).collect();
        self.edit("Add language", |design| extend_languages(design, &names));
    }

    pub fn rename_language(&mut self, index: usize, name: &str) {
        let languages = &self.design.menu.languages;
        let is_taken = |name: &str| {
            languages.iter().enumerate().any(|(other, known)| known == name && other != index)
        };
        let name = free_name(name.trim(), |name| name.is_empty() || is_taken(name));
        self.edit("Rename language", |design| {
            let Menu { languages, right_to_left, values, .. } = design.menu_mut();
            let choosers = values.iter_mut().filter(|value| offers_by_name(value, languages));
            let mentions = choosers.flat_map(|value| &mut value.choices[index].0);
            for mention in mentions.chain(right_to_left).filter(|old| **old == languages[index]) {
                mention.clone_from(&name);
            }
            languages[index] = name;
        });
    }

    /// Says whether a language is read from the right. A language without a name cannot be.
    pub fn set_right_to_left(&mut self, language: usize, on: bool) {
        let menu = &self.design.menu;
        let is_change = menu.is_right_to_left(language) != on;
        let Some(name) = menu.languages.get(language).filter(|_| is_change).cloned() else {
            return;
        };
        self.edit("Change direction", |design| {
            let Menu { languages, right_to_left, .. } = design.menu_mut();
            right_to_left.retain(|listed| *listed != name && languages.contains(listed));
            right_to_left.extend(on.then_some(name));
        });
    }

    pub fn remove_language(&mut self, index: usize) {
        self.edit("Remove language", |design| {
            spell_out_language_names(design.menu_mut());
            for value in 0..design.menu.values.len() {
                if design.menu.values[value].drives == Some(Drive::Language) {
                    drop_choice(design, value, index);
                }
            }
            let name = design.menu_mut().languages.remove(index);
            design.menu_mut().right_to_left.retain(|listed| *listed != name);
            design.change_phrases(|phrase| {
                if index < phrase.0.len() {
                    phrase.0.remove(index);
                }
            });
        });
    }

    /// Sets the text at `place` in one language. Where the same words are still untranslated, such
    /// as Back on other pages, they get this translation too.
    pub fn translate(&mut self, place: TextPlace, language: usize, text: &str) {
        let design = &self.design;
        let Some(phrase) = design.phrase_at(place) else { return };
        let is_alike = |&other: &TextPlace| {
            design.phrase_at(other).is_some_and(|own| {
                own.translation(language).is_none() && own.translation(0) == phrase.translation(0)
            })
        };
        let has_twins = language > 0 && !text.is_empty() && phrase.translation(0).is_some();
        let mut places = if has_twins { design.text_places() } else { Vec::new() };
        places.retain(is_alike);
        places.push(place);
        self.edit("Translate", |design| {
            for place in places {
                design.set_text(place, language, text.into());
            }
        });
    }

    /// Takes over a copy of the design that differs in its texts and its languages, as one step.
    pub fn replace_texts(&mut self, translated: Design) {
        self.edit("Import translations", |design| *design = translated);
    }

    /// Shows `page`, with the caret on the text at `place`.
    pub fn go_to_text(&mut self, place: TextPlace, page: Option<usize>) {
        let Some(page) = page.filter(|_| self.design.phrase_at(place).is_some()) else { return };
        self.show_page(page);
        if let TextPlace::Row { row, .. } = place {
            return self.go_to_row(row);
        }
        let origin = |slot: usize| match slot.checked_sub(Slot::FIRST_OF_PAGE) {
            Some(own) => self.expansion.slots[own],
            None => SlotOrigin::Stretched(slot),
        };
        let shows_it = |cell: &Cell| match (place, cell.content.slot()) {
            (TextPlace::Caption { item, .. }, _) => cell.style.item == Some(item as ItemIndex),
            (TextPlace::Title { .. }, Some(own)) => origin(own) == SlotOrigin::Title,
            (TextPlace::Label { slot }, Some(own)) => origin(own) == SlotOrigin::Stretched(slot),
            (TextPlace::Choice { value, .. }, Some(own)) => {
                let shown = self.design.slot(self.page(), own).value_name();
                shown == Some(&self.design.menu.values[value].name)
            }
            _ => false,
        };
        let found = self.page().find(shows_it).next();
        if let Some((strip, column)) = found {
            self.go_to(Place::page(self.focus.page).strip(strip).column(column));
        }
    }
}

/// Adds languages after the design's own. A value that offers all languages by name gains them too.
pub fn extend_languages(design: &mut Design, names: &[String]) {
    if names.is_empty() {
        return;
    }
    let Menu { languages, values, .. } = design.menu_mut();
    let old_count = languages.len();
    let all = [languages, names].concat();
    for value in values.iter_mut().filter(|value| offers_by_name(value, languages)) {
        for choice in &mut value.choices {
            let name = choice.text(0).to_owned();
            choice.0.resize(old_count, String::new());
            choice.0.resize(all.len(), name);
        }
        value.choices.extend(as_choices(&all).split_off(old_count));
    }
    *languages = all;
}

/// Gives a language's name to each language that has no word of its own for it, so that the choice
/// outlives the first language's texts.
fn spell_out_language_names(Menu { languages, values, .. }: &mut Menu) {
    let choosers = values.iter_mut().filter(|value| offers_by_name(value, languages));
    for choice in choosers.flat_map(|value| &mut value.choices) {
        choice.0 = (0..languages.len()).map(|language| choice.text(language).to_owned()).collect();
    }
}

/// Whether a value chooses the language, and its choices are the languages' names.
fn offers_by_name(value: &Value, languages: &[String]) -> bool {
    value.drives == Some(Drive::Language)
        && value.choices.iter().map(|choice| choice.text(0)).eq(languages)
}

/// Takes a language out of a value that chooses the language, with the rows that set it.
fn drop_choice(design: &mut Design, value: usize, language: usize) {
    let choices = &mut design.menu_mut().values[value].choices;
    if language < choices.len() && choices.len() > 1 {
        let place = |old: usize| (old != language).then(|| old - usize::from(old > language));
        let places: Vec<_> = (0..choices.len()).map(place).collect();
        choices.remove(language);
        choices::renumber(design, value, &places);
    }
}

/// The choices of a value that chooses the language. Each language goes by its own name in all of
/// them, so that a user can find the way back.
pub(super) fn as_choices(languages: &[String]) -> Vec<Phrase> {
    languages.iter().map(|name| Phrase(vec![name.clone(); languages.len()])).collect()
}
