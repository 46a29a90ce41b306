//! Which of the letters that look the same a word has. The chip shows the Cyrillic "Яркость" with
//! the ROM's Latin p, o and c.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use super::Reading;
use super::alphabet::Alphabet;
use crate::design::menu::Shows;
use crate::design::{Content, Design, Master};

/// The Latin, the Cyrillic and the Greek letters. A word that could be of several is of the first.
const SCRIPTS: [&[RangeInclusive<char>]; 3] =
    [&['A'..='ɏ', 'Ḁ'..='ỿ'], &['Ѐ'..='ӿ'], &['Ά'..='ώ', 'ἀ'..='ῼ']];

/// A design's words, each under the first twins of its letters.
#[derive(Default)]
pub struct Spelling(HashMap<Vec<char>, Vec<char>>);

impl Spelling {
    pub fn of(design: &Design, alphabet: &Alphabet) -> Self {
        let mut words = HashMap::new();
        for text in texts(design) {
            for word in text.split(|letter: char| !letter.is_alphabetic()) {
                let key = word.chars().map(|letter| alphabet.first_twin(letter)).collect();
                words.entry(key).or_insert_with(|| word.chars().collect());
            }
        }
        Self(words)
    }

    /// Spells each word as the design does, or else in one script, if its letters allow that.
    pub fn mend(&self, line: &mut [Reading], alphabet: &Alphabet) {
        for cells in line.split_mut(|cell| !cell.character.is_alphabetic()) {
            let word: Vec<_> = cells.iter().map(|cell| cell.character).collect();
            let key: Vec<_> = word.iter().map(|&letter| alphabet.first_twin(letter)).collect();
            let spelt = self.0.get(&key).cloned().or_else(|| in_one_script(&word, alphabet));
            for (cell, letter) in cells.iter_mut().zip(spelt.unwrap_or(word)) {
                cell.character = letter;
            }
        }
    }
}

fn in_one_script(word: &[char], alphabet: &Alphabet) -> Option<Vec<char>> {
    SCRIPTS.iter().find_map(|script| {
        let belongs = |twin: &char| {
            twin.is_alphabetic() && script.iter().any(|letters| letters.contains(twin))
        };
        word.iter().map(|&letter| alphabet.twins(letter).find(belongs)).collect()
    })
}

/// All that a design can show in letters, in every language.
fn texts(design: &Design) -> impl Iterator<Item = String> {
    let letter = |content| if let Content::Letter(letter) = content { letter } else { ' ' };
    let of_pages = design.pages.iter().flat_map(|page| &page.strips);
    let strips = of_pages.chain(design.masters.iter().flat_map(Master::strips));
    let typed = strips
        .filter_map(|strip| strip.as_text())
        .map(move |text| text.cells.iter().map(|cell| letter(cell.content)).collect());
    let expanded =
        design.pages.iter().flat_map(|page| &page.slots).filter_map(|slot| match &slot.shows {
            Shows::Label(phrase) => Some(phrase),
            _ => None,
        });
    let phrases = design.phrases().chain(expanded);
    let units = design.menu.values.iter().map(|value| value.unit.clone());
    typed.chain(phrases.flat_map(|phrase| phrase.0.clone())).chain(units)
}
