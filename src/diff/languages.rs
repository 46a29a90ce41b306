//! The languages of both designs, and what is the same change in several of them.

use std::collections::HashMap;

use super::change::{Change, Kind};
use super::facts::{self, Facts, yes_or_no};
use super::pairing::{Pairing, fingerprint};
use super::side::Side;
use crate::design::menu::Shows;
use crate::design::{Design, c_names};

pub struct Languages<'a> {
    pub pairing: Pairing<'a>,
    /// The languages that are compared, each by its index in both designs. There is at least one.
    pub shared: Vec<[usize; 2]>,
}

impl<'a> Languages<'a> {
    pub fn of(designs: [&'a Design; 2]) -> Self {
        let names = designs.map(|design| match &design.menu.languages[..] {
            [] => vec![""],
            names => names.iter().map(String::as_str).collect(),
        });
        let mut pairing = Pairing::by_name(names)
            .then_by(|side, language| Some(fingerprint_of_texts(designs[side], language)));
        if pairing.pairs().next().is_none() {
            pairing = pairing.then_by(|_, language| (language == 0).then_some(()));
        }
        Self { shared: pairing.pairs().collect(), pairing }
    }

    pub fn changes(&self, sides: &[Side; 2]) -> Vec<Change> {
        let mut changes = self.pairing.changes(Kind::Language, "language");
        let of_all = sides.each_ref().map(|side| {
            let mut facts = Facts::default();
            let start = side.language_name(side.design.menu.first_language());
            facts.add(Kind::Language, "language that the menu starts in", start);
            facts.add(Kind::Language, "language for missing texts", side.language_name(0));
            facts
        });
        changes.extend(facts::compare("", of_all));
        let c_names = sides.each_ref().map(|side| side.design.identifiers(c_names::Kind::Language));
        for pair in &self.shared {
            let of_one = [0, 1].map(|side| {
                let mut facts = Facts::default();
                facts.add(Kind::CName, "name in C", &c_names[side][pair[side]]);
                let is_from_right = sides[side].design.menu.is_right_to_left(pair[side]);
                facts.add(Kind::Language, "read from the right", yes_or_no(is_from_right));
                facts
            });
            let prefix = format!("language {}, ", sides[1].language_name(pair[1]));
            changes.extend(facts::compare(&prefix, of_one));
        }
        changes
    }

    /// One list from a list for each shared language. A change that several have comes once, and
    /// names them unless all have it.
    pub fn merge(&self, lists: impl IntoIterator<Item = Vec<Change>>) -> Vec<Change> {
        let mut merged: Vec<Change> = Vec::new();
        let mut places = HashMap::new();
        for (list, &language) in lists.into_iter().zip(&self.shared) {
            let name = self.pairing.name(1, language[1]);
            for change in list {
                let words = (change.subject.clone(), change.before.clone(), change.after.clone());
                let place = *places.entry((change.edit, words)).or_insert(merged.len());
                if place == merged.len() {
                    merged.push(Change { language, ..change });
                }
                let names = &mut merged[place].languages;
                if names.last().is_none_or(|last| last != name) {
                    names.push(name.into());
                }
            }
        }
        for change in merged.iter_mut().filter(|change| change.languages.len() == self.shared.len())
        {
            change.languages.clear();
        }
        // The wordings of one subject in different languages stand together.
        let mut ranks = HashMap::new();
        for (rank, change) in merged.iter().enumerate() {
            ranks.entry(change.subject.clone()).or_insert(rank);
        }
        merged.sort_by_key(|change| ranks[&change.subject]);
        merged
    }
}

/// A fingerprint of all that is said in a language, in whatever order.
fn fingerprint_of_texts(design: &Design, language: usize) -> u64 {
    let labels = design.menu.slots.iter().filter_map(|slot| match &slot.shows {
        Shows::Label(phrase) => Some(phrase),
        _ => None,
    });
    let choices = design.menu.values.iter().flat_map(|value| &value.choices);
    let of_pages = design.pages.iter().flat_map(|page| {
        let captions = page.items.iter().map(|item| &item.caption);
        page.rows().map(|row| &row.label).chain(captions).chain([&page.title])
    });
    let phrases = labels.chain(choices).chain(of_pages);
    phrases.map(|phrase| fingerprint(phrase.text(language))).fold(0, u64::wrapping_add)
}
