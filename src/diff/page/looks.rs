//! Changes of colours and effects.

use std::collections::HashMap;

use super::cells::{self, STATES};
use super::row::Row;
use crate::design::menu::ItemState;
use crate::diff::change::{Change, Kind};
use crate::diff::facts::listed;

/// A page's changes of look. Rows that change alike, as by an edit of a style, share one.
#[derive(Default)]
pub struct LookChanges {
    /// Each change, with the numbers of its rows. Its subject is still without them.
    list: Vec<(Change, Vec<usize>)>,
    places: HashMap<(ItemState, [String; 2]), usize>,
}

impl LookChanges {
    pub fn add(&mut self, rows: [&Row; 2]) {
        let mut told = Vec::new();
        for (index, (state, subject)) in STATES.into_iter().enumerate() {
            let change = cells::change_of_look(rows.map(|row| &row.cells[..]), index);
            // A state that only follows another is no news.
            let Some((columns, words)) = change.filter(|(_, words)| !told.contains(words)) else {
                continue;
            };
            told.push(words.clone());
            let sights = rows.map(|row| row.sight(&columns).in_state(state));
            let place = *self.places.entry((state, words.clone())).or_insert(self.list.len());
            match self.list.get_mut(place) {
                Some((change, numbers)) => {
                    numbers.push(rows[1].number);
                    // A picture has one item in an unusual state, so only its row is marked.
                    if state == ItemState::Normal {
                        for (known, more) in change.sights.iter_mut().zip(sights) {
                            known.marks.extend(more.marks);
                        }
                    }
                }
                None => {
                    let texts = if words[0] == words[1] { [None, None] } else { words.map(Some) };
                    let change = Change::new(Kind::Look, subject, texts).seen(sights);
                    self.list.push((change, vec![rows[1].number]));
                }
            }
        }
    }

    pub fn into_changes(self) -> impl Iterator<Item = Change> {
        self.list.into_iter().map(|(change, numbers)| {
            let runs = numbers.chunk_by(|a, b| a + 1 == *b).map(|run| match run {
                [first, .., last] => format!("{first}–{last}"),
                _ => run[0].to_string(),
            });
            let noun = if numbers.len() == 1 { "row" } else { "rows" };
            Change { subject: format!("{noun} {}, {}", listed(runs), change.subject), ..change }
        })
    }
}
