//! The pages of both designs, compared in each language that both have.

use std::collections::{BTreeSet, HashMap};

use serde::Serialize;

use super::change::{Change, Edit, Kind, quoted};
use super::facts::listed;
use super::languages::Languages;
use super::page::{self, CNames, Version};
use super::pairing::{Pairing, fingerprint};
use super::scene::{self, Scene, Stage};
use super::side::Side;
use super::values::ChangedValues;
use crate::compile::Compiled;
use crate::design::{Content, Design, Page};

/// How one page differs.
#[derive(Serialize)]
pub struct PageDiff {
    /// The page's name in the new design, unless that lacks the page.
    pub name: String,
    /// The page's former name, if it has been renamed.
    pub old_name: Option<String>,
    pub edit: Edit,
    pub changes: Vec<Change>,
    /// The states of the page that show its changes. There is at least one.
    #[serde(skip)]
    pub scenes: Vec<Scene>,
}

impl PageDiff {
    pub fn heading(&self) -> String {
        let name = quoted(&self.name);
        match (&self.old_name, self.edit) {
            (Some(old), _) => format!("Page {name}, renamed from {}", quoted(old)),
            (None, Edit::Changed) => format!("Page {name}"),
            (None, edit) => format!("Page {name} {edit}"),
        }
    }
}

/// A page under a new name is known by its own texts, or else by the names of its items.
pub fn pair(designs: [&Design; 2]) -> Pairing<'_> {
    let names = designs.map(|design| design.pages.iter().map(|page| &*page.name).collect());
    let page = |side: usize, index: usize| &*designs[side].pages[index];
    let item_names = |page: &Page| {
        let names =
            page.items.iter().map(|item| &item.name).chain(page.rows().map(|row| &row.name));
        names.map(fingerprint).reduce(u64::wrapping_add)
    };
    Pairing::by_name(names)
        .then_by(|side, index| Some(fingerprint_of_texts(designs[side], page(side, index))))
        .then_by(|side, index| item_names(page(side, index)))
}

fn fingerprint_of_texts(design: &Design, page: &Page) -> u64 {
    let cells = page.texts().flat_map(|(_, text)| &text.cells);
    let inked = cells.filter(|cell| cell.content != Content::SPACE);
    let typed: Vec<_> = inked.map(|cell| design.name_of(cell.content)).collect();
    let labels: Vec<_> = page.rows().map(|row| row.label.text(0)).collect();
    fingerprint((typed, labels))
}

/// The pages that differ, and any change in the kinds of error that keep a design from being built.
pub fn diffs(
    sides: &[Side; 2],
    pairing: &Pairing,
    languages: &Languages,
    changed_values: &ChangedValues,
) -> (Vec<PageDiff>, Option<Change>) {
    let pages: Vec<_> = pairing.all().collect();
    let mut lists = vec![Vec::new(); pages.len()];
    let mut stages = vec![HashMap::new(); pages.len()];
    let first =
        [0, 1].map(|side| Compiled::unpacked(sides[side].design, languages.shared[0][side]));
    let c_names = first.each_ref().map(|compiled| CNames::of(compiled.expanded()));
    let mut errors = [BTreeSet::new(), BTreeSet::new()];
    // Only one further language is in memory at a time.
    for &language in &languages.shared {
        let compiled = [0, 1].map(|side| first[side].unpacked_in(language[side]));
        for (errors, compiled) in errors.iter_mut().zip(&compiled) {
            let problems = compiled.problems().filter(|problem| problem.is_error());
            errors.extend(problems.map(|problem| problem.code));
        }
        for (number, indices) in pages.iter().enumerate() {
            let versions = [0, 1].map(|side| {
                let (side, compiled, c_names) = (&sides[side], &compiled[side], &c_names[side]);
                move |index| Version { side, compiled, c_names, index }
            });
            let changes = match *indices {
                [Some(old), Some(new)] => {
                    page::changes([versions[0](old), versions[1](new)], changed_values)
                }
                _ => Vec::new(),
            };
            if !changes.is_empty() || language == languages.shared[0] {
                let stage = |side: usize| {
                    let sights = changes.iter().map(|change| &change.sights[side]);
                    Some(Stage::of(&compiled[side], indices[side]?, sights))
                };
                stages[number].insert(language, [0, 1].map(stage));
            }
            lists[number].push(changes);
        }
    }

    let diff = |((indices, lists), stages): (([Option<usize>; 2], _), HashMap<_, _>)| {
        let mut changes = languages.merge(lists);
        changes.sort_by_key(|change| change.kind);
        let (name, old_name, edit) = match [0, 1].map(|at| Some(pairing.name(at, indices[at]?))) {
            [None, Some(new)] => (new, None, Edit::Added),
            [Some(old), None] => (old, None, Edit::Removed),
            [Some(old), Some(new)] if old != new => (new, Some(old.into()), Edit::Renamed),
            [_, Some(new)] if !changes.is_empty() => (new, None, Edit::Changed),
            _ => return None,
        };
        let designs = sides.each_ref().map(|side| side.design);
        let scenes = scene::showing(designs, &changes, &stages, languages.shared[0]);
        Some(PageDiff { name: name.into(), old_name, edit, changes, scenes })
    };
    let [old, new] = errors.map(|codes| Some(listed(codes.iter().map(ToString::to_string))));
    let of_errors = (old != new).then(|| Change::new(Kind::Behaviour, "errors", [old, new]));
    (pages.iter().copied().zip(lists).zip(stages).filter_map(diff).collect(), of_errors)
}

/// A change in how many loads the pages take. The search for them goes by the order of the pages,
/// so it is made only if some page needs other RAM than before.
pub fn change_of_loads(designs: [&Design; 2], pages: &[PageDiff]) -> Option<Change> {
    let needs_other_ram = |page: &PageDiff| {
        matches!(page.edit, Edit::Added | Edit::Removed)
            || page.changes.iter().any(|change| change.kind == Kind::Ram)
    };
    if !pages.iter().any(needs_other_ram) {
        return None;
    }
    let [old, new] = designs.map(|design| Some(Compiled::new(design).loads().len().to_string()));
    (old != new).then(|| Change::new(Kind::Ram, "loads of RAM", [old, new]))
}
