//! The design's languages, and the phrases that have a text in each.

use super::{Editor, choices};
use crate::design::menu::{Drive, Menu, Phrase};
use crate::design::{Design, free_name};

impl Editor {
    /// Adds a language. In a design that had none, the existing texts become the first of two.
    pub fn add_language(&mut self) {
        self.change_languages("Add language", |design| {
            let languages = &mut design.menu_mut().languages;
            let wanted_count = languages.len().max(1) + 1;
            while languages.len() < wanted_count {
                let numbered = format!("Language {}", languages.len() + 1);
                let name = free_name(&numbered, |name| languages.iter().any(|known| known == name));
                languages.push(name);
            }
        });
    }

    pub fn rename_language(&mut self, index: usize, name: &str) {
        let languages = &self.design.menu.languages;
        let is_taken = |name: &str| {
            languages.iter().enumerate().any(|(other, known)| known == name && other != index)
        };
        let name = free_name(name.trim(), |name| name.is_empty() || is_taken(name));
        self.change_languages("Rename language", |design| {
            let menu = design.menu_mut();
            let old = std::mem::replace(&mut menu.languages[index], name.clone());
            for listed in menu.right_to_left.iter_mut().filter(|listed| **listed == old) {
                listed.clone_from(&name);
            }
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
        self.change_languages("Remove language", |design| {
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

    /// Changes the list of languages. A value that chooses the language follows the list, unless
    /// the user has worded its choices otherwise.
    fn change_languages(&mut self, label: &'static str, change: impl FnOnce(&mut Design)) {
        let menu = self.design.menu.clone();
        let offers_the_names = |index: &usize| {
            let value = &menu.values[*index];
            value.drives == Some(Drive::Language)
                && value.choices.iter().map(|choice| choice.text(0)).eq(&menu.languages)
        };
        self.edit(label, |design| {
            change(design);
            let menu_now = design.menu_mut();
            for index in (0..menu.values.len()).filter(offers_the_names) {
                menu_now.values[index].choices = as_choices(&menu_now.languages);
            }
        });
    }

    /// Gives a page that has shown its name as its title a title of its own in one language.
    pub fn translate_name(&mut self, page: usize, language: usize, text: &str) {
        let name = self.design.pages[page].name.clone();
        let mut title = Phrase(vec![name; self.design.menu.language_count()]);
        title.set(language, text.into());
        self.edit("Translate", |design| design.page_mut(page).title = title);
    }

    /// Sets a phrase's text in one language. `number` is its index in [`Design::phrases`].
    pub fn translate(&mut self, number: usize, language: usize, text: &str) {
        let mut current = 0;
        self.edit("Translate", |design| {
            design.change_phrases(|phrase| {
                if current == number {
                    phrase.set(language, text.into());
                }
                current += 1;
            });
        });
    }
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
