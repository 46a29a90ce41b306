//! Which reader a file is for.

use std::path::Path;

use strum::IntoEnumIterator;

use crate::formats::foreign::{Foreign, is_plain_text};
use crate::formats::memory::MemoryFormat;
use crate::formats::{self, capture, font};
use crate::util::{Fault, files};

/// Which reader a file is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    Picture,
    Font,
    Teletext,
    Memory,
}

impl FileKind {
    /// The extensions of all files that can be imported.
    pub fn extensions() -> Vec<&'static str> {
        let others =
            [formats::picture::EXTENSIONS, font::EXTENSIONS, formats::teletext::EXTENSIONS];
        [others.concat(), Self::memory_extensions()].concat()
    }

    /// The extensions of memory images, logs and captures.
    pub fn memory_extensions() -> Vec<&'static str> {
        let mut extensions = Vec::new();
        extensions.extend(["txt", "log"].iter().chain(capture::EXTENSIONS));
        extensions.extend(MemoryFormat::iter().flat_map(MemoryFormat::extensions));
        extensions
    }

    /// Finds a file's kind by its content, or else by its name, so that a damaged file gets its own
    /// reader's error. A file that is known to be of no reader's kind is refused.
    pub fn of(path: &Path, bytes: &[u8]) -> Result<Self, Fault> {
        if capture::is_session(bytes) {
            return Ok(Self::Memory);
        }
        let foreign = Foreign::of(bytes);
        // Raw memory can hold what the readers' own, looser tests look for.
        let is_named_raw = MemoryFormat::named_by(path) == Some(MemoryFormat::Raw);
        if is_named_raw && foreign.is_none() && !is_plain_text(bytes) {
            return Ok(Self::Memory);
        }
        let is_packed_font = foreign == Some(Foreign::GZIP)
            && Self::by_extension(&path.with_extension("")) == Some(Self::Font);
        match (Self::by_content(bytes), foreign) {
            (Some(kind), _) => Ok(kind),
            (None, _) if is_packed_font => Ok(Self::Font),
            (None, Some(foreign)) => Err(foreign.instead_of("a file that can be imported")),
            (None, None) => Ok(Self::by_extension(path).unwrap_or(Self::Memory)),
        }
    }

    fn by_content(bytes: &[u8]) -> Option<Self> {
        if formats::picture::is_picture(bytes) {
            Some(Self::Picture)
        } else if font::is_font(bytes) {
            Some(Self::Font)
        } else if formats::teletext::is_teletext(bytes) {
            Some(Self::Teletext)
        } else {
            None
        }
    }

    fn by_extension(path: &Path) -> Option<Self> {
        let extension = files::extension(path);
        let kinds = [
            (Self::Picture, formats::picture::EXTENSIONS),
            (Self::Font, font::EXTENSIONS),
            (Self::Teletext, formats::teletext::EXTENSIONS),
        ];
        let named = kinds.into_iter().find(|(_, known)| known.contains(&extension.as_str()));
        named.map(|(kind, _)| kind)
    }
}
