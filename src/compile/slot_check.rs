//! Problems of the slots on one page: their values, widths and translations.

use rustc_hash::FxHashSet;

use super::menu_check::value_names;
use super::{Place, Problem, direction_check};
use crate::design::menu::{Phrase, Shows, Slot, Value};
use crate::design::{Design, Page, ProblemCode, cell_count};
use crate::util::text::did_you_mean;

/// The problems of the slots on one page, in all languages. Each is placed at its slot's first
/// cell.
pub fn problems(design: &Design, page: &Page) -> Vec<Problem> {
    let mut problems = Vec::new();
    let mut seen = FxHashSet::default();
    for (strip, text) in page.texts() {
        for (column, cell) in text.cells.iter().enumerate() {
            let Some(index) = cell.content.slot() else { continue };
            let is_new = seen.insert(index);
            if is_new {
                let slot = design.slot(page, index);
                let place = Place::page(page.id).strip(strip).column(column);
                SlotCheck { design, page, slot, place, problems: &mut problems }.run();
            }
        }
    }
    problems
}

struct SlotCheck<'a> {
    design: &'a Design,
    page: &'a Page,
    slot: &'a Slot,
    place: Place,
    problems: &'a mut Vec<Problem>,
}

impl SlotCheck<'_> {
    fn run(&mut self) {
        let Self { page, slot, place, .. } = *self;
        let values = self.design.values_of(page, slot);
        if let Some(name) = slot.value_name()
            && values.is_empty()
        {
            let cause = format!(
                "The field \"{}\" shows the value \"{name}\", and there is none.{}",
                slot.name,
                did_you_mean(name, value_names(self.design))
            );
            self.problems.push(Problem::error(
                ProblemCode::BrokenLink,
                place,
                cause,
                "Choose another for it.",
            ));
        }
        match &slot.shows {
            Shows::Label(phrase) => self.check_phrases([phrase]),
            Shows::Caption => self.check_phrases(page.items.iter().map(|item| &item.caption)),
            Shows::Choice { .. } if values.iter().any(|value| value.choices.is_empty()) => {
                let cause =
                    format!("The field \"{}\" shows a choice of a value that has none.", slot.name);
                self.problems.push(Problem::error(
                    ProblemCode::BrokenLink,
                    place,
                    cause,
                    "Make it a number.",
                ));
            }
            Shows::Choice { .. } => {
                self.check_phrases(values.iter().flat_map(|value| &value.choices));
            }
            Shows::Number { sign, .. } => {
                let (worded, numbered): (Vec<&Value>, Vec<_>) =
                    values.iter().partition(|value| slot.shows_choice_of(value));
                self.check_phrases(worded.iter().flat_map(|value| &value.choices));
                self.check_numbers(&numbered, *sign);
                let of_unit =
                    |own: &&Value| direction_check::of_field(&slot.name, &own.unit, place);
                self.problems.extend(numbered.iter().find_map(of_unit));
            }
            Shows::Text { letters, .. } => {
                self.problems.extend(direction_check::of_field(&slot.name, letters, place));
            }
            Shows::Bar { .. } | Shows::Mark { .. } => {}
        }
    }

    fn check_numbers(&mut self, values: &[&Value], has_plus: bool) {
        let numbers = values.iter().map(|value| value.longest_number(has_plus));
        if let Some(longest) = numbers.max_by_key(|number| cell_count(number))
            && cell_count(&longest) > self.slot.width.into()
        {
            let cause = format!("The field \"{}\" is too narrow for {longest}.", self.slot.name);
            self.problems.push(Problem::warning(
                ProblemCode::FieldWidth,
                self.place,
                cause,
                "Widen it.",
            ));
        }
    }

    fn check_phrases<'p>(&mut self, phrases: impl IntoIterator<Item = &'p Phrase>) {
        for phrase in phrases {
            for language in 0..self.design.menu.language_count() {
                self.check_translation(phrase, language);
                let menu = &self.design.menu;
                self.problems
                    .extend(direction_check::of_phrase(menu, phrase, language, self.place));
            }
        }
    }

    fn check_translation(&mut self, phrase: &Phrase, language: usize) {
        let name = self.design.menu.languages.get(language);
        let in_language = || name.map_or(String::new(), |name| format!(" in {name}"));
        let Some(text) = phrase.translation(language) else {
            if let Some(original) = phrase.translation(0) {
                let cause = format!("\"{original}\" has no translation{}.", in_language());
                self.problems.push(Problem::warning(
                    ProblemCode::MissingTranslation,
                    self.place,
                    cause,
                    "Add it under Languages.",
                ));
            }
            return;
        };
        let width = self.slot.width;
        let length = cell_count(text);
        if length > width.into() {
            let cause = format!(
                "\"{text}\" overflows{}: it has {length} letters, and there is room \
                 for {width}.",
                in_language()
            );
            self.problems.push(Problem::warning(
                ProblemCode::TextOverflow,
                self.place,
                cause,
                "Shorten it, or widen its place.",
            ));
        }
    }
}
