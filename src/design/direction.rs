//! Text that is read from the right. A design holds it in reading order, and a chip draws its cells
//! from the left.

use unicode_bidi::{BidiClass, Level, ParagraphBidiInfo, bidi_class};
use unicode_normalization::UnicodeNormalization;

/// Whether `letter` is of a script that is read from the right, as Hebrew and Arabic are.
pub fn runs_right_to_left(letter: char) -> bool {
    !letter.is_ascii() && matches!(bidi_class(letter), BidiClass::R | BidiClass::AL)
}

/// Whether `letter` is an Arabic one, whose form depends on its neighbours.
pub fn is_arabic(letter: char) -> bool {
    matches!(letter, '\u{620}'..='\u{77F}' | '\u{8A0}'..='\u{8FF}')
        && bidi_class(letter) == BidiClass::AL
}

/// Whether `character` is a mark of direction, or a vowel point of Hebrew or Arabic.
pub fn takes_no_cell(character: char) -> bool {
    match character {
        '\u{61C}' | '\u{200E}' | '\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => {
            true
        }
        '\u{590}'..='\u{6FF}' => bidi_class(character) == BidiClass::NSM,
        _ => false,
    }
}

/// The bracket that faces the other way, or else `letter` itself.
pub fn opposite_bracket(letter: char) -> char {
    opposite(letter, &["()", "[]", "{}", "<>", "«»", "‹›", "≤≥"])
}

/// The other letter of the pair that has `letter`, or else `letter` itself.
pub(super) fn opposite(letter: char, pairs: &[&str]) -> char {
    let pair = pairs.iter().find(|pair| pair.contains(letter));
    pair.and_then(|pair| pair.chars().find(|&other| other != letter)).unwrap_or(letter)
}

/// One cell of a text in visual order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ShownLetter {
    /// The place of the letter in reading order.
    pub index: usize,
    pub letter: char,
}

/// The first `most` letters of `text` as they stand from the left, by Unicode's bidirectional
/// algorithm. A text with nothing that is read from the right, such as `-3 dB`, stays as it is.
pub fn visual_order(text: &str, most: usize) -> Vec<ShownLetter> {
    let text: String = text.nfc().filter(|letter| !letter.is_control()).collect();
    let cells = text.char_indices().filter(|&(_, letter)| !takes_no_cell(letter));
    let cells: Vec<_> = cells.take(most).collect();
    if !text.chars().any(runs_right_to_left) {
        return (0..)
            .zip(cells)
            .map(|(index, (_, letter))| ShownLetter { index, letter })
            .collect();
    }
    // To the algorithm, this blank would start another paragraph. Its stand-in has as many bytes.
    let line = text.replace('\u{2029}', "\u{2003}");
    let of_bytes =
        ParagraphBidiInfo::new(&line, Some(Level::rtl())).reordered_levels(0..line.len());
    let levels: Vec<_> = cells.iter().map(|&(byte, _)| of_bytes[byte]).collect();
    let shown = |index: usize| {
        let (_, own) = cells[index];
        ShownLetter {
            index,
            letter: if levels[index].is_rtl() { opposite_bracket(own) } else { own },
        }
    };
    ParagraphBidiInfo::reorder_visual(&levels).into_iter().map(shown).collect()
}

/// `new`, with the vowel points and marks that `old` has in the start and the end that they share.
pub fn with_marks_of(old: &str, new: &[char]) -> String {
    // Each letter with the marks that follow it, after those that come before any letter.
    let (mut text, mut letters) = (String::new(), Vec::<(char, String)>::new());
    for character in old.nfc().filter(|letter| !letter.is_control()) {
        match (takes_no_cell(character), letters.last_mut()) {
            (true, Some((_, marked))) => marked.push(character),
            (true, None) => text.push(character),
            (false, _) => letters.push((character, character.into())),
        }
    }
    let is_same = |((old, _), new): &(&(char, String), &char)| old == *new;
    let start = letters.iter().zip(new).take_while(is_same).count();
    let end =
        letters[start..].iter().rev().zip(new[start..].iter().rev()).take_while(is_same).count();
    text.extend(letters[..start].iter().map(|(_, marked)| marked.as_str()));
    text.extend(&new[start..new.len() - end]);
    text.extend(letters[letters.len() - end..].iter().map(|(_, marked)| marked.as_str()));
    if new.is_empty() { String::new() } else { text }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::design::cell_count;
    use crate::design::samples::hebrew;
    use crate::util::property::cases;

    fn shown(text: &str, most: usize) -> String {
        visual_order(&hebrew(text), most).iter().map(|own| own.letter).collect()
    }

    #[test]
    fn numbers_and_latin_words_stay_the_right_way_round_and_brackets_turn() {
        for (text, expected) in [
            ("ABC DE", "ED CBA"),
            ("ABC 12.5", "12.5 CBA"),
            ("AB 16:9 CD", "DC 16:9 BA"),
            ("AB usb port 2", "usb port 2 BA"),
            ("hdmi AB", "BA hdmi"),
            ("AB (CD) [50%]", "[50%] (DC) BA"),
            ("AB \u{200E}-3", "-3 BA"),
            ("-3 db (max)", "-3 db (max)"),
        ] {
            assert_eq!(shown(text, 99), hebrew(expected), "{text}");
        }
    }

    #[test]
    fn a_long_text_loses_the_end_that_is_read_last() {
        assert_eq!(shown("ABC DEF", 5), hebrew("D CBA"));
    }

    #[test]
    fn vowel_points_take_no_cell_and_outlive_an_edit_of_other_letters() {
        let pointed = hebrew("\u{200F}A\u{5B8}B\u{5B6}C\u{5B4}");
        assert_eq!((cell_count(&pointed), shown(&pointed, 3)), (3, hebrew("CBA")));
        let new: Vec<_> = hebrew("ADC").chars().collect();
        assert_eq!(with_marks_of(&pointed, &new), hebrew("\u{200F}A\u{5B8}DC\u{5B4}"));
    }

    #[test]
    fn each_letter_of_any_text_shows_once() {
        let text = "[a1 (\\]\n\u{5D0}\u{5B8}\u{627}\u{200F}\
                    \u{202A}-\u{202E}\u{2066}-\u{2069}\u{2029}]{0,12}";
        proptest!(cases(500), |(text in text, most in 0..14_usize)| {
            let mut indices = Vec::from_iter(visual_order(&text, most).iter().map(|own| own.index));
            indices.sort_unstable();
            prop_assert_eq!(indices, Vec::from_iter(0..cell_count(&text).min(most)));
        });
    }
}
