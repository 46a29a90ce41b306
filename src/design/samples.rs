//! Short ways for tests to write designs.

use super::{Design, file};
use crate::chip::Chip;

/// A design with the file's fields in `head`, and a page for each list of strips in `pages`. The
/// pages are named "1", "2" and so on.
pub fn design(chip: Chip, head: &str, pages: &[&str]) -> Design {
    let pages: String = (1..)
        .zip(pages)
        .map(|(name, strips)| format!("(name: \"{name}\", strips: [{strips}]),"))
        .collect();
    file::parse(&format!("(format: 1, chip: {chip:?}, {head} pages: [{pages}])")).unwrap()
}

/// A strip of white text.
pub fn text(text: &str) -> String {
    format!("Text(spans: [(text: {text:?})])")
}
