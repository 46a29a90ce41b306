//! What a page shows that changes while the menu runs.

use std::collections::{BTreeSet, HashSet};

use super::version::Version;
use crate::design::menu::{Action, Justify, Shows, Slot};
use crate::design::{Content, Text};
use crate::diff::change::{Change, Edit, Kind, Sight, quoted};
use crate::diff::facts::{self, Facts, listed};
use crate::diff::values::ChangedValues;

/// The fields of a text strip, each with its columns. A label is not among them: it is only text.
pub fn in_words(version: Version, text: &Text) -> String {
    let mut end = 0;
    listed(text.cells.chunk_by(|a, b| a.content.slot() == b.content.slot()).filter_map(|run| {
        end += run.len();
        let slot = version.design().slot(version.page(), run[0].content.slot()?);
        let mut words = format!("{} in {}–{end}", shown_by(version, slot)?, end - run.len() + 1);
        let offsets = run.iter().filter_map(|cell| match cell.content {
            Content::Slot(place) => Some(place.offset),
            _ => None,
        });
        if !offsets.clone().eq(0..slot.width) {
            words += &format!(" (cells {:?} of {})", offsets.collect::<Vec<_>>(), slot.width);
        }
        Some(words)
    }))
}

fn shown_by(version: Version, slot: &Slot) -> Option<String> {
    // The width shows in the columns, and a text's name in C with the design's texts.
    let Slot { name, shows, justify, while_adjusting, width: _, c_name: _ } = slot;
    let side = version.side;
    let of = |value: &Option<String>| {
        value.as_ref().map_or("the selected value".into(), |name| side.value_name(name))
    };
    let with = |is_so: bool, words| if is_so { words } else { "" };
    let mut words = match shows {
        Shows::Label(_) => return None,
        Shows::Number { value, sign, zeros } => {
            format!(
                "{}{}number of {}",
                with(*sign, "signed "),
                with(*zeros, "zero-padded "),
                of(value)
            )
        }
        Shows::Bar { value, centred } => {
            format!("{}bar of {}", with(*centred, "centred "), of(value))
        }
        Shows::Choice { value } => format!("choice of {}", side.value_name(value)),
        Shows::Mark { value, number } => {
            format!("mark for {} = {}", side.value_name(value), side.number_of(value, *number))
        }
        Shows::Text { letters, sample: _ } if letters.is_empty() => {
            format!("text {}", quoted(name))
        }
        Shows::Text { letters, sample: _ } => {
            format!("text {} with {}", quoted(name), quoted(letters))
        }
        Shows::Caption => "caption".into(),
    };
    let is_justified = matches!(shows, Shows::Choice { .. } | Shows::Caption) || *while_adjusting;
    if is_justified && *justify != Justify::Left {
        words += &format!(" at the {}", justify.to_string().to_lowercase());
    }
    Some(words + with(*while_adjusting && slot.follows_selection(), " while adjusting"))
}

/// The choices that the page can come to show, and that read differently. The text of its row
/// tells of the one that it starts with.
pub fn changes_of_choices(versions: [Version; 2]) -> Vec<Change> {
    let changes = facts::compare("", versions.map(choices_of)).into_iter();
    let is_at_start = |change: &Change| change.sights.iter().all(|sight| sight.choice.is_none());
    changes.filter(|change| change.edit == Edit::Changed && !is_at_start(change)).collect()
}

fn choices_of(version: Version) -> Facts {
    let (design, page, side) = (version.design(), version.page(), version.side);
    let language = version.at_rest().language;
    let mut slots: Vec<_> = version.runs(|cell| cell.content.slot()).into_iter().collect();
    slots.sort_by_key(|(_, marks)| (marks[0].strip, marks[0].columns.start));
    let mut facts = Facts::default();
    let mut seen = HashSet::new();
    for (slot, marks) in slots {
        let slot = design.slot(page, slot);
        let names: Vec<_> = match slot.value_name() {
            None if slot.follows_selection() => {
                page.items.iter().filter_map(|item| item.action.adjusted_name()).collect()
            }
            name => name.into_iter().collect(),
        };
        for (index, value) in names.into_iter().filter_map(|name| side.value(name)) {
            if !slot.shows_choice_of(value) || !seen.insert(index) {
                continue;
            }
            for (number, choice) in (0..).zip(&value.choices) {
                let (name, key) = (side.value_name(&value.name), side.number(value, number));
                let is_shown_at_start = number == value.start() && !slot.follows_selection();
                let choice_to_show = (!is_shown_at_start).then_some((index, number));
                let sight = Sight { choice: choice_to_show, ..Sight::of(marks.clone()) };
                let subject = format!("choice {key} of {name}");
                facts.add_seen(Kind::Text, subject, quoted(choice.text(language)), sight);
            }
        }
    }
    facts
}

/// That a value which the new page shows or changes behaves differently, for each such value.
pub fn changes_of_values(version: Version, changed: &ChangedValues) -> Vec<Change> {
    if changed.is_empty() {
        return Vec::new();
    }
    let (design, page) = (version.design(), version.page());
    let shown = version.runs(|cell| design.slot(page, cell.content.slot()?).value_name());
    let actions = page.items.iter().flat_map(|item| item.actions());
    let names: BTreeSet<_> =
        actions.flat_map(Action::value_names).chain(shown.into_keys()).collect();
    let change =
        |name: &String| Change::bare(Kind::Value, format!("value {}", quoted(name)), Edit::Changed);
    names.into_iter().filter(|name| changed.contains(name.as_str())).map(change).collect()
}
