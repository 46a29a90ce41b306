//! Which of a design's texts each line of a table is, even if the design has changed since.

use std::collections::{HashMap, VecDeque};

use super::keys::kind_of;
use super::{Translatable, one_line};
use crate::design::TextPlace;
use crate::formats::texts::Line;

/// For each of `lines`, the index of its text. A key decides. Where that has gone, as when a page
/// is renamed, a line takes a text that no other has: one of its kind with the same original, or
/// else the choice at its position, which was reworded.
pub fn texts_of_lines(texts: &[Translatable], lines: &[Line]) -> Vec<Option<usize>> {
    let by_key: HashMap<_, _> = texts.iter().map(|text| text.key.as_str()).zip(0..).collect();
    let mut found: Vec<_> =
        lines.iter().map(|line| by_key.get(line.key.as_str()).copied()).collect();
    match_the_rest(
        &mut found,
        texts.iter().map(|text| Some((kind_of(&text.key), one_line(text.phrase.text(0))))),
        lines.iter().map(|line| Some((kind_of(&line.key), line.original.clone()?))),
    );
    let is_choice = |text: &Translatable| matches!(text.place, TextPlace::Choice { .. });
    match_the_rest(
        &mut found,
        texts.iter().map(|text| is_choice(text).then(|| (kind_of(&text.key), text.whereabouts()))),
        lines.iter().map(|line| Some((kind_of(&line.key), line.place.clone()))),
    );
    found
}

/// What a text and a line must have in common.
type Likeness<'a> = (&'a str, String);

/// Pairs the lines that have no text yet with the texts that have no line, in their order.
fn match_the_rest<'a>(
    found: &mut [Option<usize>],
    of_texts: impl ExactSizeIterator<Item = Option<Likeness<'a>>>,
    of_lines: impl Iterator<Item = Option<Likeness<'a>>>,
) {
    let mut is_taken = vec![false; of_texts.len()];
    for &text in found.iter().flatten() {
        is_taken[text] = true;
    }
    let mut free: HashMap<Likeness, VecDeque<usize>> = HashMap::new();
    for (text, likeness) in of_texts.enumerate().filter(|&(text, _)| !is_taken[text]) {
        if let Some(likeness) = likeness {
            free.entry(likeness).or_default().push_back(text);
        }
    }
    for (text, likeness) in found.iter_mut().zip(of_lines).filter(|(text, _)| text.is_none()) {
        *text = likeness.and_then(|likeness| free.get_mut(&likeness)?.pop_front());
    }
}
