//! Problems of a menu as a whole: links, values and translations.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::{Place, Problem};
use crate::design::menu::{Action, Item, Phrase, Shows, Slot, Value};
use crate::design::{Design, Page, ProblemCode, letters};
use crate::util::text::did_you_mean;

/// The problems that do not follow from any one page alone.
pub fn problems(design: &Design) -> Vec<Problem> {
    let has_items = design.pages.iter().any(|page| !page.items.is_empty());
    if has_items { link_problems(design) } else { Vec::new() }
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

/// Pages that no item leads to, and items that lead to nothing.
fn link_problems(design: &Design) -> Vec<Problem> {
    let page_indices: HashMap<&str, usize> =
        design.pages.iter().map(|page| page.name.as_str()).zip(0..).collect();
    let values: HashMap<&str, &Value> =
        design.menu.values.iter().map(|value| (value.name.as_str(), value)).collect();
    let mut problems = Vec::new();
    for (page, is_reached) in design.pages.iter().zip(reached_pages(design, &page_indices)) {
        let place = Place::page(page.id);
        if !is_reached {
            let remedy = "Give an item the action to open it, unless the firmware does.";
            problems.push(Problem::warning(
                ProblemCode::UnreachablePage,
                place,
                "No item leads to this page.",
                remedy,
            ));
        }
        for (index, item) in (0..).zip(&page.items) {
            // An item without cells can never be selected.
            let first_cell = || {
                let (strip, column) = page.find(|cell| cell.style.item == Some(index)).next()?;
                Some(place.strip(strip).column(column))
            };
            let value = item.action.value_name().map(|name| (name, values.get(name.as_str())));
            let problem = match (&item.action, value) {
                (Action::Open(name), _) if !page_indices.contains_key(name.as_str()) => {
                    let pages = design.pages.iter().map(|page| page.name.as_str());
                    first_cell().map(|place| dead_link(place, item, "page", name, pages))
                }
                (_, Some((name, None))) => first_cell()
                    .map(|place| dead_link(place, item, "value", name, value_names(design))),
                (&Action::Set(_, number), Some((_, Some(value)))) if !value.can_be(number) => {
                    first_cell().map(|place| out_of_range(place, item, value, number))
                }
                _ => None,
            };
            problems.extend(problem);
        }
    }
    problems
}

/// How many names are searched for the one that a broken link may mean. A large design can have as
/// many broken links as names.
const MOST_SUGGESTIONS_TRIED: usize = 300;

fn value_names(design: &Design) -> impl Iterator<Item = &str> {
    design.menu.values.iter().map(|value| value.name.as_str()).take(MOST_SUGGESTIONS_TRIED)
}

fn dead_link<'a>(
    place: Place,
    item: &Item,
    kind: &str,
    name: &str,
    known: impl Iterator<Item = &'a str>,
) -> Problem {
    let hint = did_you_mean(name, known.take(MOST_SUGGESTIONS_TRIED));
    let cause =
        format!("The item \"{}\" leads nowhere: there is no {kind} \"{name}\".{hint}", item.name);
    Problem::error(ProblemCode::BrokenLink, place, cause, "Choose another for it.")
}

fn out_of_range(place: Place, item: &Item, value: &Value, number: i16) -> Problem {
    let limits = value.limits();
    let cause = format!(
        "The item \"{}\" sets the value \"{}\" to {number}, outside its range of {} to {}.",
        item.name, value.name, limits.min, limits.max
    );
    Problem::warning(ProblemCode::ValueRange, place, cause, "Change the number, or the range.")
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
        // A letter takes at least a byte, so most texts need no counting.
        if text.len() <= width.into() && text.is_ascii() {
            return;
        }
        let length = letters(text).count();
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
