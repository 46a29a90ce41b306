//! Problems of text that is read from the right: where it shows as typed, and Arabic.

use super::{Place, Problem, Topic};
use crate::design::direction::{is_arabic, runs_right_to_left, takes_no_cell};
use crate::design::menu::{Menu, Phrase};
use crate::design::{Cell, Content, Page, ProblemCode};
use crate::util::text::did_you_mean;

/// Why no font has Arabic letters.
pub const ARABIC_CAUSE: &str = "Arabic letters join, in up to four forms each, and a glyph for \
                                each form would not fit the chip's RAM.";
pub const ARABIC_REMEDY: &str = "Use another script, or import a few whole words as pictures.";

/// A warning for each name in `right_to_left` that is no language.
pub fn unknown_languages(menu: &Menu) -> Vec<Problem> {
    let problem = |name: &String| {
        let hint = did_you_mean(name, menu.languages.iter().map(String::as_str));
        let cause = format!("right_to_left lists \"{name}\", and there is no such language.{hint}");
        let remedy = "Spell it as in the list of languages, or take it out.";
        Problem::warning(ProblemCode::BrokenLink, Place::topic(Topic::Languages), cause, remedy)
    };
    menu.right_to_left.iter().filter(|name| !menu.languages.contains(name)).map(problem).collect()
}

/// A warning for each strip with right-to-left letters typed into its cells.
pub fn of_cells(page: &Page) -> Vec<Problem> {
    let letter = |cell: &Cell| match cell.content {
        Content::Letter(letter) => Some(letter).filter(|&own| is_shown_right_to_left(own)),
        _ => None,
    };
    let mut problems = Vec::new();
    for (strip, text) in page.texts() {
        let Some(first) = text.cells.iter().position(|cell| letter(cell).is_some()) else {
            continue;
        };
        let last_column = text.cells.iter().rposition(|cell| letter(cell).is_some());
        let place = Place { last_column, ..Place::page(page.id).strip(strip).column(first) };
        let cause =
            "These letters are read from the right, and cells show as typed, from the left.";
        let remedy = "Make them a label in a right-to-left language. Or type them last letter \
                      first, and allow this warning.";
        problems.push(Problem::warning(ProblemCode::RightToLeft, place, cause, remedy));
        problems.extend(arabic(text.cells.iter().filter_map(letter), place));
    }
    problems
}

/// The warnings for a phrase's own text in one language.
pub fn of_phrase(menu: &Menu, phrase: &Phrase, language: usize, place: Place) -> Vec<Problem> {
    let text = phrase.translation(language).unwrap_or_default();
    if !text.chars().any(is_shown_right_to_left) {
        return Vec::new();
    }
    let as_typed = (!menu.reads_from_right(phrase, language)).then(|| {
        let (reason, remedy) = match menu.languages.get(language) {
            Some(name) => (
                format!("{name} is not a right-to-left language"),
                format!("Make it one under Languages, or with right_to_left: [{name:?}]."),
            ),
            None => (
                "the design has no right-to-left language".into(),
                "Name its language, and list that in right_to_left.".into(),
            ),
        };
        let cause = format!("\"{text}\" shows as typed, from the left, since {reason}.");
        Problem::warning(ProblemCode::RightToLeft, place, cause, remedy)
    });
    as_typed.into_iter().chain(arabic(text.chars(), place)).collect()
}

/// The warning for a unit, or the letters of a firmware's text. Neither has a language.
pub fn of_field(name: &str, letters: &str, place: Place) -> Option<Problem> {
    letters.chars().any(is_shown_right_to_left).then(|| {
        let cause = format!("The field \"{name}\" shows right-to-left letters from the left.");
        let remedy = "Give them last letter first, and allow this warning.";
        Problem::warning(ProblemCode::RightToLeft, place, cause, remedy)
    })
}

fn is_shown_right_to_left(letter: char) -> bool {
    runs_right_to_left(letter) && !takes_no_cell(letter)
}

fn arabic(mut letters: impl Iterator<Item = char>, place: Place) -> Option<Problem> {
    let problem = || Problem::warning(ProblemCode::Arabic, place, ARABIC_CAUSE, ARABIC_REMEDY);
    letters.any(is_arabic).then(problem)
}
