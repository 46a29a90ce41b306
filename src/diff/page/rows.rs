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

/// Two texts of a row, without the icons and marks that both start or end with, and without the
/// blanks that line them up. Texts that differ only in blanks are quoted whole.
fn quotations(texts: [&str; 2]) -> [String; 2] {
    let words = texts.map(|text| Vec::from_iter(text.split_whitespace()));
    let [mut old, mut new] = words.each_ref().map(Vec::as_slice);
    if old == new {
        return texts.map(quoted);
    }
    let is_mark = |word: &str| {
        word.starts_with('{') && word.ends_with('}') || !word.contains(char::is_alphanumeric)
    };
    while let ([a, old_rest @ ..], [b, new_rest @ ..]) = (old, new)
        && a == b
        && is_mark(a)
    {
        (old, new) = (old_rest, new_rest);
    }
    while let ([old_rest @ .., a], [new_rest @ .., b]) = (old, new)
        && a == b
        && is_mark(a)
    {
        (old, new) = (old_rest, new_rest);
    }
    [old, new].map(|words| quoted(&words.join(" ")))
}

/// The characters that are others than before, and those that have other dots.
fn changes_of_characters(prefix: &str, rows: [&Row; 2]) -> Vec<Change> {
    let cells = rows.map(|row| &row.cells[..]);
    let mut changes = Vec::new();
    let symbols = |column| cells.map(|cells| cells::symbol_at(cells, column));
    let retyped = cells::columns(cells, |column| symbols(column)[0] != symbols(column)[1]);
    if !retyped.is_empty() {
        let texts = quotations(rows.map(|row| row.text.as_str())).map(Some);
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

#[cfg(test)]
mod tests {
    use super::quotations;

    #[test]
    fn a_quotation_leaves_out_the_icons_and_marks_that_stay() {
        let texts = [" {sun}{sun:1,0} Bild      >", " {sun}{sun:1,0} Mein Bild >"];
        assert_eq!(quotations(texts), ["\"Bild\"", "\"Mein Bild\""]);
        assert_eq!(quotations(["{sun} On", "{moon} On"]), ["\"{sun} On\"", "\"{moon} On\""]);
        assert_eq!(quotations(["On", " On"]), ["\"On\"", "\" On\""]);
    }
}
