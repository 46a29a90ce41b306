//! A page's strips from the top down, with those that are scrolled out of view.

use std::collections::BTreeSet;

use super::align::align;
use super::cells;
use super::looks::LookChanges;
use super::row::{Row, rows_of};
use super::version::Version;
use crate::diff::change::{Change, Edit, Kind, Mark, Sight, quoted};
use crate::diff::facts::{self, listed};
use crate::diff::pairing::Renames;
use crate::diff::side::Symbol;

pub fn changes<'a>(versions: [Version<'a>; 2], item_renames: &[Renames<'a>; 2]) -> Vec<Change> {
    let rows = [0, 1].map(|side| rows_of(versions[side], &item_renames[side]));
    let likeness = |old: usize, new: usize| rows[0][old].likeness(&rows[1][new]);
    let is_same = |old, new| likeness(old, new) == Row::SAME;
    let mut changes = Vec::new();
    let mut looks = LookChanges::default();
    let mut next = [0, 0];
    for pair in align(rows.each_ref().map(Vec::len), is_same, likeness) {
        let pair = [0, 1].map(|side| pair[side].map(|index| &rows[side][index]));
        if let [Some(old), Some(new)] = pair {
            let prefix = format!("{}, ", new.name());
            changes.extend(changes_of_characters(&prefix, [old, new]));
            looks.add([old, new]);
            let facts = [old.facts(versions[0]), new.facts(versions[1])];
            changes.extend(facts::compare(&prefix, facts));
        } else if let Some(only) = pair[0].or(pair[1]) {
            let kind = if only.source.as_text().is_some() { Kind::Text } else { Kind::Look };
            let gap = |side: usize| Sight::of(vec![Mark { strip: next[side], columns: 0..0 }]);
            let sights = [0, 1].map(|side| pair[side].map_or_else(|| gap(side), Row::whole));
            let texts = pair.map(|row| row.map(Row::content));
            changes.push(Change::new(kind, only.name(), texts).seen(sights));
        }
        next = [0, 1].map(|side| pair[side].map_or(next[side], |row| row.strip + 1));
    }
    changes.extend(looks.into_changes());
    changes
}

/// The characters that are others than before, and those that have other dots.
fn changes_of_characters(prefix: &str, rows: [&Row; 2]) -> Vec<Change> {
    let cells = rows.map(|row| &row.cells[..]);
    let mut changes = Vec::new();
    let symbols = |column| cells.map(|cells| cells::symbol_at(cells, column));
    let retyped = cells::columns(cells, |column| symbols(column)[0] != symbols(column)[1]);
    if !retyped.is_empty() {
        let has_only_moved = rows[0].content() == rows[1].content();
        let texts =
            rows.map(|row| Some(if has_only_moved { quoted(&row.text) } else { row.content() }));
        let sights = rows.map(|row| row.sight(&retyped));
        changes.push(Change::new(Kind::Text, format!("{prefix}text"), texts).seen(sights));
    }
    let redrawn = cells::columns(cells, |column| match cells.map(|cells| cells.get(column)) {
        [Some(old), Some(new)] if old.character.symbol != Symbol::SPACE => {
            old.character.symbol == new.character.symbol && old.character != new.character
        }
        _ => false,
    });
    if !redrawn.is_empty() {
        let name = |&column: &usize| match symbols(column)[1] {
            Symbol::Tile { glyph, .. } => quoted(glyph),
            other => quoted(&other.to_string()),
        };
        let names: BTreeSet<_> = redrawn.iter().map(name).collect();
        let subject = format!("{prefix}dots of {}", listed(names));
        let sights = rows.map(|row| row.sight(&redrawn));
        changes.push(Change::bare(Kind::Look, subject, Edit::Changed).seen(sights));
    }
    changes
}
