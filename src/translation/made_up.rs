//! A made-up language, which tests a layout before any translation exists.

use crate::design::menu::Drive;
use crate::design::{Design, TextPlace, cell_count};
use crate::edit::extend_languages;

const NAME: &str = "Made-up";

/// Gives the design a language whose texts are the first language's, a third longer. If it has
/// that language already, its texts are made anew. Returns the language's index.
pub fn add_made_up_language(design: &mut Design) -> usize {
    if design.menu.languages.is_empty() {
        extend_languages(design, &["Language 1".into()]);
    }
    let known = design.menu.languages.iter().position(|name| name == NAME);
    let language = known.unwrap_or(design.menu.languages.len());
    if known.is_none() {
        extend_languages(design, &[NAME.into()]);
    }
    for place in design.text_places() {
        let names_a_language = matches!(place, TextPlace::Choice { value, .. }
            if design.menu.values[value].drives == Some(Drive::Language));
        if let Some(phrase) = design.phrase_at(place) {
            let original = phrase.text(0);
            let text = if names_a_language { original.into() } else { lengthened(original) };
            design.set_text(place, language, text);
        }
    }
    language
}

/// `text` with its vowels doubled, and then its last letter, until it is a third longer. It stays
/// readable, and needs no letter that `text` lacks. A text without letters stays as it is.
fn lengthened(text: &str) -> String {
    let mut wanted = cell_count(text.trim()).div_ceil(3);
    let last_letter = text.rfind(char::is_alphabetic);
    let mut longer = String::new();
    for (at, letter) in text.char_indices() {
        let is_vowel = "aeiou".contains(letter.to_ascii_lowercase());
        let copies = if Some(at) == last_letter { wanted } else { wanted.min(is_vowel.into()) };
        longer.extend(std::iter::repeat_n(letter, 1 + copies));
        wanted -= copies;
    }
    longer
}
