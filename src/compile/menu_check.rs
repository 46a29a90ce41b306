//! Problems of a menu as a whole: its links, and the texts that the firmware fills in.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::{Place, Problem};
use crate::design::expand::{Expansion, Origin, SlotOrigin};
use crate::design::menu::{Action, Item, Shows, Slot, Value};
use crate::design::{Design, Page, ProblemCode};
use crate::util::text::did_you_mean;

/// The problems that do not follow from any one page alone. The design's pages are expanded.
pub fn problems(design: &Design) -> Vec<Problem> {
    if is_menu(design) { link_problems(design) } else { Vec::new() }
}

/// Whether the design is meant to run, and is not just pages for a firmware to show.
pub fn is_menu(design: &Design) -> bool {
    design.pages.iter().any(|page| !page.items.is_empty() || page.start.is_some())
}

/// Whether two designs have the same pages with the same items and firmware's texts, whatever else
/// is on them.
pub fn have_same_links(a: &Design, b: &Design) -> bool {
    let is_same_item = |(a, b): (&Item, &Item)| {
        (&a.name, &a.c_name) == (&b.name, &b.c_name) && a.actions().eq(b.actions())
    };
    // Any cell of an item that enters a text may be the one that holds the text.
    let enters = |item: &Item| item.action == Action::Enter;
    let is_alike = |(a, b): (&Arc<Page>, &Arc<Page>)| {
        Arc::ptr_eq(a, b)
            || (a.id, &a.name, &a.c_name, &a.start, a.popup, a.items.len(), a.item_order())
                == (b.id, &b.name, &b.c_name, &b.start, b.popup, b.items.len(), b.item_order())
                && a.items.iter().zip(&b.items).all(is_same_item)
                && !a.items.iter().any(enters)
                && text_names(&a.slots).eq(text_names(&b.slots))
    };
    a.pages.len() == b.pages.len() && a.pages.iter().zip(&b.pages).all(is_alike)
}

fn text_names(slots: &[Slot]) -> impl Iterator<Item = (&String, &Option<String>)> {
    slots.iter().filter(|slot| is_text(slot)).map(|slot| (&slot.name, &slot.c_name))
}

fn is_text(slot: &Slot) -> bool {
    matches!(slot.shows, Shows::Text { .. })
}

/// An error for each row whose text has the name of another, since the firmware could not tell the
/// two apart.
pub fn shared_texts<'a>(
    design: &Design,
    expansions: impl Iterator<Item = &'a Expansion>,
) -> Vec<Problem> {
    let mut seen: HashSet<_> =
        text_names(&design.menu.slots).map(|(name, _)| name.clone()).collect();
    let mut problems = Vec::new();
    for expansion in expansions {
        for (slot, origin) in expansion.page.slots.iter().zip(&expansion.slots) {
            let &SlotOrigin::Part(strip) = origin else { continue };
            let is_repeated = is_text(slot) && !seen.insert(slot.name.clone());
            if is_repeated {
                let strip = expansion.strip_of(Origin::Own(strip));
                let cause =
                    format!("Another text that the firmware fills in is named \"{}\".", slot.name);
                let place = Place { strip, ..Place::page(expansion.page.id) };
                problems.push(Problem::error(
                    ProblemCode::SharedText,
                    place,
                    cause,
                    "Rename the row.",
                ));
            }
        }
    }
    problems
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
            let problem_of = |action: &Action| {
                let named = || action.value_names().map(|name| (name, values.get(name.as_str())));
                let value = named().find(|(_, value)| value.is_none()).or_else(|| named().next());
                match (action, value) {
                    (Action::Open(name), _) if !page_indices.contains_key(name.as_str()) => {
                        let pages = design.pages.iter().map(|page| page.name.as_str());
                        Some(dead_link(first_cell()?, item, "page", name, pages))
                    }
                    (_, Some((name, None))) => {
                        Some(dead_link(first_cell()?, item, "value", name, value_names(design)))
                    }
                    (&Action::Set(_, number), Some((_, Some(value)))) if !value.can_be(number) => {
                        Some(out_of_range(first_cell()?, item, value, number))
                    }
                    (Action::Enter, _) if design.entered_text(page, index).is_none() => {
                        Some(nothing_to_enter(first_cell()?, item))
                    }
                    _ => None,
                }
            };
            problems.extend(item.actions().filter_map(problem_of));
        }
        problems.extend(missing_start(page));
    }
    problems
}

fn missing_start(page: &Page) -> Option<Problem> {
    let start = page.start.as_ref()?;
    let names =
        page.item_order().into_iter().map(|item| page.items[usize::from(item)].name.as_str());
    (!names.clone().any(|name| name == start)).then(|| {
        let hint = did_you_mean(start, names);
        let cause =
            format!("The page starts on the item \"{start}\", and has none of that name.{hint}");
        Problem::error(ProblemCode::BrokenLink, Place::page(page.id), cause, "Choose another.")
    })
}

/// How many names are searched for the one that a broken link may mean. A large design can have as
/// many broken links as names.
const MOST_SUGGESTIONS_TRIED: usize = 300;

pub(super) fn value_names(design: &Design) -> impl Iterator<Item = &str> {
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

fn nothing_to_enter(place: Place, item: &Item) -> Problem {
    let cause = format!("The item \"{}\" enters a text, and shows none.", item.name);
    Problem::error(ProblemCode::BrokenLink, place, cause, "Put a Text field among its cells.")
}

fn out_of_range(place: Place, item: &Item, value: &Value, number: i32) -> Problem {
    let limits = value.limits();
    let cause = format!(
        "The item \"{}\" sets the value \"{}\" to {number}, outside its range of {} to {}.",
        item.name, value.name, limits.min, limits.max
    );
    Problem::warning(ProblemCode::ValueRange, place, cause, "Change the number, or the range.")
}

/// For each page, whether items lead to it from the first, or from a pop-up, which firmware opens.
fn reached_pages(design: &Design, page_indices: &HashMap<&str, usize>) -> Vec<bool> {
    let mut is_reached = vec![false; design.pages.len()];
    let mut frontier: Vec<_> =
        (0..design.pages.len()).filter(|&index| index == 0 || design.pages[index].popup).collect();
    while let Some(index) = frontier.pop() {
        if !is_reached[index] {
            is_reached[index] = true;
            let page = &design.pages[index];
            let with_cells = page.item_order().into_iter();
            let actions = with_cells.flat_map(|item| page.items[usize::from(item)].actions());
            let targets = actions.filter_map(Action::page_name);
            frontier.extend(targets.filter_map(|name| page_indices.get(name)));
        }
    }
    is_reached
}
