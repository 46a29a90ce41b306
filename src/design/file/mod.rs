//! The design file: RON that a person can read, edit and diff. `docs/design-file.md` describes it.

mod format;
mod lenient;
mod markup;
mod read;
mod read_pages;
mod read_strips;
mod rom;
mod schema;
mod slips;
mod source;
mod tokens;
mod write;
mod write_pages;

#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};

pub use read::parse;
pub use write::to_text;

use super::Design;
use crate::formats::foreign::Foreign;
use crate::util::text::decode_text;
use crate::util::{Fault, FileError, backup, files};

pub const EXTENSION: &str = "ron";

pub fn open(path: &Path) -> Result<Design, FileError> {
    let bytes = files::read(path)?;
    decode_text(&bytes).and_then(|text| parse(&text)).map_err(|fault| {
        let other = Foreign::of(&bytes).filter(|&kind| kind != Foreign::DESIGN);
        other.map_or(fault, |kind| kind.instead_of("a design")).in_file(path)
    })
}

/// What a design is to the file that it is saved over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// The design was read from that file, and has perhaps been changed.
    NewVersion,
    Unrelated,
}

impl Relation {
    /// What a design that was read from `source` is to the file `target`.
    pub fn between(source: &Path, target: &Path) -> Self {
        if files::is_same(source, target) { Self::NewVersion } else { Self::Unrelated }
    }
}

/// Writes the design to `path`. A file that is there is first kept as `NAME.bak` if it is
/// unrelated, or has comments, which saving drops. Returns the backup, if one was needed.
pub fn save(
    design: &Design,
    path: &Path,
    relation: Relation,
) -> Result<Option<PathBuf>, FileError> {
    let text = to_readable_text(design).map_err(|fault| fault.in_file(path))?;
    let is_plain = || {
        let old = files::read(path).ok().and_then(|bytes| decode_text(&bytes).ok());
        old.is_some_and(|old| !tokens::has_comments(&old))
    };
    if relation == Relation::NewVersion && path.is_file() && is_plain() {
        files::write(path, text.as_bytes()).map(|()| None)
    } else {
        backup::write(path, text.as_bytes())
    }
}

/// The text of the design's file, unless that could not be opened again.
pub fn to_readable_text(design: &Design) -> Result<String, Fault> {
    design.check_limits()?;
    let text = to_text(design);
    let limit = files::LARGEST_FILE_MEGABYTES;
    if text.len() as u64 > limit << 20 {
        return Err(Fault::new(format!("the design would be larger than the limit of {limit} MB")));
    }
    match parse(&text) {
        Ok(_) => Ok(text),
        Err(Fault { cause, .. }) => {
            Err(Fault::new(format!("the design would not open again: {cause}")))
        }
    }
}

fn ron_options() -> ron::Options {
    ron::Options::default().with_default_extension(ron::extensions::Extensions::IMPLICIT_SOME)
}
