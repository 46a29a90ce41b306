//! Words that are typed as plain cells, and so cannot be translated until they become labels.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use super::Editor;
use super::labels::{justification, letter_of};
use crate::design::menu::{Phrase, Shows, Slot};
use crate::design::{Cell, Content, Design, Effect, Holder, free_name};
use crate::font::is_bar_letter;

/// Words in plain cells.
pub struct TypedText {
    pub holder: Holder,
    pub words: String,
    /// Whether the text has double width, which no label can have.
    pub is_wide: bool,
}

/// All words of a design that cannot be translated.
pub fn typed_texts(design: &Design) -> Vec<TypedText> {
    let mut texts = Vec::new();
    for holder in design.holders() {
        for cells in design.texts_of(holder) {
            let runs = runs_of_words(cells).into_iter();
            texts.extend(runs.map(|run| {
                let cells = &cells[run];
                let is_all_wide = cells.chunks(1).all(is_wide);
                let words = spelt(cells).chars().step_by(1 + usize::from(is_all_wide)).collect();
                TypedText { holder, words, is_wide: is_wide(cells) }
            }));
        }
    }
    texts
}

impl Editor {
    /// Makes a label of each of the [`typed_texts`], with the blank beside it as room for longer
    /// translations. Every page looks as before. Texts that are equal in words, width and
    /// alignment share a label. Double-width text stays, since its cells pair up.
    pub fn make_all_translatable(&mut self) {
        self.edit_all_pages("Make labels", |design| {
            let mut labels = Labels::after(&design.menu.slots);
            design.change_texts(|text| labels.replace_words(&mut text.cells));
            design.menu_mut().slots.extend(labels.slots);
        });
    }
}

/// The labels that are being made.
struct Labels {
    first_index: usize,
    slots: Vec<Slot>,
    taken_names: HashSet<String>,
    /// The index in `slots` of the label for each text, spaces included.
    by_text: HashMap<String, usize>,
}

impl Labels {
    fn after(slots: &[Slot]) -> Self {
        let taken_names = slots.iter().map(|slot| slot.name.clone()).collect();
        Self { first_index: slots.len(), slots: Vec::new(), taken_names, by_text: HashMap::new() }
    }

    fn replace_words(&mut self, cells: &mut [Cell]) {
        for words in runs_of_words(cells) {
            let is_wide = is_wide(&cells[words.clone()]);
            let columns = with_room(cells, words);
            if !is_wide && self.first_index + self.slots.len() < Slot::FIRST_OF_PAGE {
                let index = self.label_for(spelt(&cells[columns.clone()]));
                let places = self.slots[index].places(self.first_index + index);
                for (cell, place) in cells[columns].iter_mut().zip(places) {
                    cell.content = Content::Slot(place);
                }
            }
        }
    }

    fn label_for(&mut self, text: String) -> usize {
        let Self { slots, taken_names, by_text, .. } = self;
        *by_text.entry(text).or_insert_with_key(|text| {
            let (justify, words) = justification(text);
            let wanted = Slot::valid_name(&words.to_lowercase());
            let name = free_name(&wanted, |name| taken_names.contains(name));
            taken_names.insert(name.clone());
            let label =
                Slot::new(name, text.chars().count() as u8, Shows::Label(Phrase::new(words)));
            slots.push(Slot { justify, ..label });
            slots.len() - 1
        })
    }
}

fn is_wide(cells: &[Cell]) -> bool {
    cells.iter().any(|cell| cell.style.effects.has(Effect::Wide))
}

fn spelt(cells: &[Cell]) -> String {
    cells.iter().filter_map(letter_of).collect()
}

/// The columns of each stretch of text that has a word: letters in one look, parted by single
/// spaces. A number such as 640x480 has no word.
fn runs_of_words(cells: &[Cell]) -> Vec<Range<usize>> {
    let letter = |column: usize| {
        let cell = cells.get(column).filter(|cell| !cell.style.stretch)?;
        letter_of(cell).filter(|&letter| letter != ' ' && !is_bar_letter(letter))
    };
    let is_word_letter = |column: usize| {
        let is_digit = |column| letter(column).is_some_and(|own| own.is_ascii_digit());
        letter(column).is_some_and(char::is_alphabetic)
            && !is_digit(column + 1)
            && !column.checked_sub(1).is_some_and(is_digit)
    };
    let mut runs: Vec<Range<usize>> = Vec::new();
    for column in (0..cells.len()).filter(|&column| letter(column).is_some()) {
        let continues = |run: &Range<usize>| {
            let (last, own) = (&cells[run.end - 1], &cells[column]);
            let is_near = match column - run.end {
                0 => last.style.item == own.style.item,
                1 => is_room_for(&cells[run.end], last) && last.style == own.style,
                _ => false,
            };
            is_near && column - run.start < Slot::WIDEST.into()
        };
        match runs.last_mut().filter(|run| continues(run)) {
            Some(run) => run.end = column + 1,
            None => runs.push(column..column + 1),
        }
    }
    runs.retain(|run| run.clone().any(is_word_letter));
    runs
}

/// Whether `blank` could show a further letter of the word that `letter` is in.
fn is_room_for(blank: &Cell, letter: &Cell) -> bool {
    blank.content == Content::SPACE
        && (blank.style.bg, blank.style.item) == (letter.style.bg, letter.style.item)
}

/// The columns of `words` with the blanks after them, or around them if they are centred. One blank
/// stays on each side, unless it stretches.
fn with_room(cells: &[Cell], words: Range<usize>) -> Range<usize> {
    let spare = usize::from(Slot::WIDEST) - words.len();
    let is_blank = |cell: &&Cell| is_room_for(cell, &cells[words.start]);
    let before: Vec<_> = cells[..words.start].iter().rev().take_while(is_blank).collect();
    let after: Vec<_> = cells[words.end..].iter().take_while(is_blank).collect();
    if let Some(stretching) = after.iter().position(|cell| cell.style.stretch) {
        return words.start..words.end + (stretching + 1).min(spare);
    }
    let is_centred = before.len() > 1
        && (before.len()..=before.len() + 1).contains(&after.len())
        && before.iter().all(|cell| !cell.style.stretch)
        && before.len() + after.len() <= spare;
    let left = if is_centred { before.len() - 1 } else { 0 };
    words.start - left..words.end + after.len().saturating_sub(1).min(spare)
}
