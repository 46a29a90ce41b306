//! Edits of small designs, and the words and pictures that they give.

mod pictures;
mod properties;
mod words;

use super::Diff;
use crate::design::file;

const MENU: &str = include_str!("../../../tests/designs/every-field-format-2.ron");

/// The difference that replacing texts in a design's file makes.
fn diff_of(text: &str, replacements: &[(&str, &str)]) -> Diff {
    let edited = replacements.iter().fold(text.to_owned(), |text, (old, new)| {
        assert!(text.contains(old), "the design has no {old}");
        text.replace(old, new)
    });
    Diff::new(&file::parse(text).unwrap(), &file::parse(&edited).unwrap())
}

fn page_names(diff: &Diff) -> Vec<&str> {
    diff.pages.iter().map(|page| &*page.name).collect()
}
