//! The design file: RON that a person can read, edit and diff. `docs/design-file.md` describes it.

mod markup;
mod read;
mod rom;
mod schema;
mod write;

#[cfg(test)]
mod tests;

use std::path::Path;

pub use read::parse;
pub use write::to_text;

use super::Design;
use crate::util::text::decode_text;
use crate::util::{FileError, files};

pub const EXTENSION: &str = "ron";

pub fn open(path: &Path) -> Result<Design, FileError> {
    files::parse_text(path, parse)
}

/// Writes the design to `path`. Saving drops comments, so a file that has some is first copied to
/// `NAME.bak`.
pub fn save(design: &Design, path: &Path) -> Result<(), FileError> {
    if let Some(old) = path.is_file().then(|| files::read(path)).transpose()?
        && decode_text(&old).map_or(true, |text| has_comments(&text))
    {
        files::write(&path.with_added_extension("bak"), &old)?;
    }
    files::write(path, to_text(design).as_bytes())
}

fn has_comments(text: &str) -> bool {
    let mut is_in_string = false;
    let mut characters = text.chars();
    while let Some(character) = characters.next() {
        match character {
            '"' => is_in_string = !is_in_string,
            '\\' => {
                characters.next();
            }
            // Outside a string, RON has no other use for a slash.
            '/' if !is_in_string => return true,
            _ => {}
        }
    }
    false
}

fn ron_options() -> ron::Options {
    ron::Options::default().with_default_extension(ron::extensions::Extensions::IMPLICIT_SOME)
}
