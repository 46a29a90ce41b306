//! One page against its other version, in one language.

mod align;
mod behaviour;
mod cells;
mod fields;
mod items;
mod looks;
mod row;
mod rows;
mod version;

pub use version::{CNames, Version};

use super::change::{Change, Edit, Kind};
use super::facts::{self, Facts};
use super::values::ChangedValues;
use crate::util::text::counted;

pub fn changes(versions: [Version; 2], changed_values: &ChangedValues) -> Vec<Change> {
    let items = items::pair(versions);
    let renames = [items.renames(), Default::default()];
    let mut changes = rows::changes(versions, &renames);
    changes.extend(items::changes(versions, &items));
    changes.extend(fields::changes_of_choices(versions));
    changes.extend(fields::changes_of_values(versions[1], changed_values));
    changes.extend(behaviour::change_of_place(versions));
    let of_side = |side: usize| behaviour::facts_of(versions[side], &renames[side]);
    changes.extend(facts::compare("", [0, 1].map(of_side)));
    changes.extend(changes_of_ram(versions, changes.is_empty()));
    changes
}

/// What the page needs when it is alone in RAM, which no other page's order or size can change.
fn changes_of_ram(versions: [Version; 2], is_otherwise_equal: bool) -> Vec<Change> {
    let [old, new] = versions.map(|version| version.compiled.page(version.index).ram_needs());
    let has_same_room = {
        let [old, new] = versions.map(|version| &version.side.design.setup);
        (old.chip, &old.reserved) == (new.chip, &new.reserved)
    };
    if old == new && has_same_room {
        return Vec::new();
    }
    let facts = [(versions[0], old), (versions[1], new)].map(|(version, needs)| {
        let verdict =
            if version.compiled.fits_alone(version.index) { "" } else { " (does not fit)" };
        let mut facts = Facts::default();
        facts.add(Kind::Ram, "RAM", counted(needs.bytes, "byte") + verdict);
        facts
    });
    let mut changes = facts::compare("", facts);
    if changes.is_empty() && is_otherwise_equal && old.codes != new.codes {
        changes.push(Change::bare(Kind::Ram, "codes in RAM", Edit::Changed));
    }
    changes
}
