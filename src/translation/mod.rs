//! A design's texts as a table for translators, and such a table taken back into the design.

mod catalogue;
mod columns;
mod findings;
mod keys;
mod made_up;
mod matching;
mod merge;
mod spreadsheet_damage;
#[cfg(test)]
mod tests;

pub use catalogue::{Translatable, catalogue, table};
pub use made_up::add_made_up_language;
pub use merge::{Change, Merge};

use crate::formats::texts::is_same_language;

/// What a table calls the only language of a design that names none.
const UNNAMED_LANGUAGE: &str = "Text";

/// A text as one line of a table, without the control characters that no cell shows.
fn one_line(text: &str) -> String {
    text.split(char::is_control).filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
}

/// The index of the language that `name` stands for.
fn language_named(languages: &[String], name: &str) -> Option<usize> {
    let exact = languages.iter().position(|own| one_line(own).trim() == name);
    exact.or_else(|| languages.iter().position(|own| is_same_language(own.trim(), name)))
}
