//! Problems of a menu as a whole: links, values and translations.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::{Place, Problem, Topic};
use crate::design::menu::{Drive, Phrase, Shows, Slot, Value};
use crate::design::{Design, Page, letters};
use crate::tv::Processor;

/// The problems that do not follow from any one page alone.
pub fn problems(design: &Design) -> Vec<Problem> {
    let has_items = design.pages.iter().any(|page| !page.items.is_empty());
    let mut problems = if has_items { link_problems(design) } else { Vec::new() };
    for cause in design.menu.values.iter().filter_map(|value| value_fault(design, value)) {
        problems.push(Problem::warning(
            Place::topic(Topic::Values),
            cause,
            "Change it under Values.",
        ));
    }
    problems
}

/// Whether two designs have the same pages with the same items, whatever text is on them.
pub fn have_same_links(a: &Design, b: &Design) -> bool {
    let is_alike = |(a, b): (&Arc<Page>, &Arc<Page>)| {
        Arc::ptr_eq(a, b)
            || (a.id, &a.name, &a.items, a.item_order())
                == (b.id, &b.name, &b.items, b.item_order())
    };
    a.pages.len() == b.pages.len() && a.pages.iter().zip(&b.pages).all(is_alike)
}

fn value_fault(design: &Design, value: &Value) -> Option<String> {
    let name = &value.name;
    let chip = design.chip();
    let limits = value.limits();
    let counts_languages =
        limits.min == 0 && limits.max as usize + 1 == design.menu.language_count();
    let cause = match value.drives {
        Some(Drive::Pwm { output, .. }) if chip.pwm_register(output).is_none() => {
            format!("The value \"{name}\" drives PWM output {output}, which the {chip} lacks.")
        }
        Some(Drive::Tea5040 { .. }) if design.tv.processor != Processor::Tea5040 => {
            format!("The value \"{name}\" drives a TEA5040, and the design's TV has none.")
        }
        Some(Drive::Tea5040 { control, from, to }) if from.max(to) > control.most() => {
            format!(
                "The value \"{name}\" drives {} past its most, {}.",
                control.label(),
                control.most()
            )
        }
        Some(Drive::Language) if !counts_languages => {
            format!("The value \"{name}\" chooses the language, but has not one choice for each.")
        }
        _ if value.default != value.start() => {
            format!("The default of the value \"{name}\" is outside its range.")
        }
        _ => return None,
    };
    Some(cause)
}

/// Pages that no item leads to, and items that lead to nothing.
fn link_problems(design: &Design) -> Vec<Problem> {
    let page_indices: HashMap<&str, usize> =
        design.pages.iter().map(|page| page.name.as_str()).zip(0..).collect();
    let mut problems = Vec::new();
    for (page, is_reached) in design.pages.iter().zip(reached_pages(design, &page_indices)) {
        let place = Place::page(page.id);
        if !is_reached {
            let remedy = "Give an item the action to open it, unless the firmware does.";
            problems.push(Problem::warning(place, "No item leads to this page.", remedy));
        }
        for (index, item) in (0..).zip(&page.items) {
            let lost = match (item.action.page_name(), item.action.value_name()) {
                (Some(name), _) if !page_indices.contains_key(name) => format!("page \"{name}\""),
                (_, Some(name)) if design.menu.value_index(name).is_none() => {
                    format!("value \"{name}\"")
                }
                _ => continue,
            };
            // An item without cells can never be selected.
            if let Some((strip, column)) = page.find(|cell| cell.style.item == Some(index)).next() {
                let cause =
                    format!("The item \"{}\" leads nowhere: there is no {lost}.", item.name);
                problems.push(Problem::error(
                    place.strip(strip).column(column),
                    cause,
                    "Choose another for it.",
                ));
            }
        }
    }
    problems
}

/// For each page, whether items lead to it from the first.
fn reached_pages(design: &Design, page_indices: &HashMap<&str, usize>) -> Vec<bool> {
    let mut is_reached = vec![false; design.pages.len()];
    let mut frontier = vec![0];
    while let Some(index) = frontier.pop() {
        if !is_reached[index] {
            is_reached[index] = true;
            let targets =
                design.pages[index].items.iter().filter_map(|item| item.action.page_name());
            frontier.extend(targets.filter_map(|name| page_indices.get(name)));
        }
    }
    is_reached
}

/// The problems of the slots on one page, in all languages. Each is placed at its slot's first
/// cell.
pub fn of_slots(design: &Design, page: &Page) -> Vec<Problem> {
    let mut problems = Vec::new();
    let mut seen = HashSet::new();
    for (strip, text) in page.texts() {
        for (column, cell) in text.cells.iter().enumerate() {
            let Some(index) = cell.content.slot() else { continue };
            let is_new = seen.insert(index);
            if is_new {
                let slot = &design.menu.slots[index];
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

impl<'a> SlotCheck<'a> {
    fn run(&mut self) {
        let Self { page, slot, place, .. } = *self;
        let values = self.values();
        if let Some(name) = slot.value_name()
            && values.is_empty()
        {
            let cause = format!(
                "The field \"{}\" shows the value \"{name}\", and there is none.",
                slot.name
            );
            self.problems.push(Problem::error(place, cause, "Choose another for it."));
        }
        match &slot.shows {
            Shows::Label(phrase) => self.check_phrases([phrase]),
            Shows::Caption => self.check_phrases(page.items.iter().map(|item| &item.caption)),
            Shows::Choice { .. } if values.iter().any(|value| value.choices.is_empty()) => {
                let cause =
                    format!("The field \"{}\" shows a choice of a value that has none.", slot.name);
                self.problems.push(Problem::error(place, cause, "Make it a number."));
            }
            Shows::Choice { .. } => {
                self.check_phrases(values.iter().flat_map(|value| &value.choices));
            }
            Shows::Number { sign, .. } => self.check_numbers(&values, *sign),
            Shows::Bar { .. } | Shows::Text { .. } => {}
        }
    }

    /// The slot's own value, or else all that the page's items adjust.
    fn values(&self) -> Vec<&'a Value> {
        let menu = &self.design.menu;
        let names = match self.slot.value_name() {
            Some(name) => vec![name],
            None => self.page.items.iter().filter_map(|item| item.action.adjusted_name()).collect(),
        };
        names
            .into_iter()
            .filter_map(|name| menu.value_index(name))
            .map(|index| &menu.values[index])
            .collect()
    }

    fn check_numbers(&mut self, values: &[&Value], has_plus: bool) {
        let length = |number: i16| number.to_string().len() + usize::from(has_plus && number > 0);
        let ends = values.iter().flat_map(|value| [value.limits().min, value.limits().max]);
        if let Some(longest) = ends.max_by_key(|&number| length(number))
            && length(longest) > self.slot.width.into()
        {
            let cause = format!("The field \"{}\" is too narrow for {longest}.", self.slot.name);
            self.problems.push(Problem::warning(self.place, cause, "Widen it."));
        }
    }

    fn check_phrases<'p>(&mut self, phrases: impl IntoIterator<Item = &'p Phrase>) {
        for phrase in phrases {
            for language in 0..self.design.menu.language_count() {
                self.check_translation(phrase, language);
            }
        }
    }

    fn check_translation(&mut self, phrase: &Phrase, language: usize) {
        let name = self.design.menu.languages.get(language);
        let in_language = name.map_or(String::new(), |name| format!(" in {name}"));
        let Some(text) = phrase.translation(language) else {
            if let Some(original) = phrase.translation(0) {
                let cause = format!("\"{original}\" has no translation{in_language}.");
                self.problems.push(Problem::warning(self.place, cause, "Add it under Languages."));
            }
            return;
        };
        let length = letters(text).count();
        let width = self.slot.width;
        if length > width.into() {
            let cause = format!(
                "\"{text}\" overflows{in_language}: it has {length} letters, and there is room \
                 for {width}."
            );
            self.problems.push(Problem::warning(
                self.place,
                cause,
                "Shorten it, or widen its place.",
            ));
        }
    }
}
