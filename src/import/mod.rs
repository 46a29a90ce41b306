//! What other programs' files become in a design.
//!
//! An [`Import`] is a file that has been read, with settings that start as a good guess. Running it
//! is pure, so the window can show the result and its cost before anything changes.

pub mod backdrop;
mod from_font;
mod from_memory;
mod from_picture;
pub mod ink;
pub mod memory_file;
pub mod picture;
pub mod sheet;
mod showcase;
mod teletext;

#[cfg(test)]
mod tests;

use std::path::Path;
use std::sync::Arc;

pub use from_font::FromFont;
pub use from_memory::FromMemory;
pub use from_picture::{FromPicture, Use};
pub use showcase::blank;

use crate::design::{Design, Setup};
use crate::edit::{Clip, Editor, LetterSource};
pub use crate::formats::glyph_sheet::manifest::MOST_GLYPHS;
use crate::formats::memory::MemoryFormat;
use crate::formats::{self, font};
use crate::util::{Fault, files};

const LABEL: &str = "Import";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Picture,
    Font,
    Teletext,
    Memory,
}

impl Kind {
    pub fn extensions() -> Vec<&'static str> {
        let forms = <MemoryFormat as strum::IntoEnumIterator>::iter().map(MemoryFormat::extensions);
        [
            formats::picture::EXTENSIONS,
            font::EXTENSIONS,
            formats::teletext::EXTENSIONS,
            &["txt", "log"],
        ]
        .into_iter()
        .chain(forms)
        .flatten()
        .copied()
        .collect()
    }

    /// By its content where that tells, and else by its name, so that a damaged file gets its own
    /// reader's error.
    pub fn of(path: &Path, bytes: &[u8]) -> Self {
        let extension = files::extension(path);
        let is_named = |extensions: &[&str]| extensions.contains(&extension.as_str());
        match () {
            () if MemoryFormat::named_by(path) == Some(MemoryFormat::Raw) => Self::Memory,
            () if formats::picture::is_picture(bytes) => Self::Picture,
            () if font::is_font(bytes) => Self::Font,
            () if formats::teletext::is_teletext(bytes) => Self::Teletext,
            () if is_named(formats::picture::EXTENSIONS) => Self::Picture,
            () if is_named(font::EXTENSIONS) => Self::Font,
            () if is_named(formats::teletext::EXTENSIONS) => Self::Teletext,
            () => Self::Memory,
        }
    }
}

#[derive(Clone)]
pub enum Import {
    Picture(FromPicture),
    Font(FromFont),
    Teletext(Arc<Imported>),
    Memory(FromMemory),
}

#[derive(Clone)]
pub struct Imported {
    /// The import standing alone.
    pub design: Design,
    /// What was left out or looks different, as sentences.
    pub notes: Vec<String>,
    pub addition: Addition,
}

/// What an import brings to a design that exists.
#[derive(Clone)]
pub enum Addition {
    Pages,
    /// A page that is made for this design, and so is no design to replace it.
    OnePage,
    Glyphs,
    /// At the caret.
    Cells(Clip),
    Letters(LetterSource),
}

impl Import {
    /// `setup` is that of the design that it is meant for.
    pub fn read(path: &Path, bytes: &[u8], setup: &Setup) -> Result<Self, Fault> {
        if bytes.is_empty() {
            return Err(Fault::new("the file is empty"));
        }
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        Ok(match Kind::of(path, bytes) {
            Kind::Picture => Self::Picture(FromPicture::new(
                &name,
                formats::picture::parse(bytes)?,
                bytes,
                setup,
            )),
            Kind::Font => Self::Font(FromFont::new(font::parse(bytes)?, setup.chip)),
            Kind::Teletext => {
                let (design, notes) = teletext::import(bytes, setup)?;
                Self::Teletext(Arc::new(Imported { design, notes, addition: Addition::Pages }))
            }
            Kind::Memory => {
                Self::Memory(FromMemory::read(MemoryFormat::of(path, bytes), bytes, setup)?)
            }
        })
    }

    pub fn run(&self, setup: &Setup) -> Result<Imported, Fault> {
        match self {
            Self::Picture(picture) => picture.run(setup),
            Self::Font(font) => font.run(setup),
            Self::Teletext(imported) => Ok(Imported::clone(imported)),
            Self::Memory(memory) => memory.run(),
        }
    }
}

impl Imported {
    /// Whether it is a font of which no glyph is chosen.
    pub fn is_empty(&self) -> bool {
        matches!(self.addition, Addition::Glyphs) && self.design.glyphs.iter().len() == 0
    }

    /// As one step to undo.
    pub fn add_to(&self, editor: &mut Editor) {
        match &self.addition {
            Addition::Pages | Addition::OnePage => editor.add_pages(LABEL, &self.design),
            Addition::Glyphs => {
                editor.add_glyphs(LABEL, &self.design);
            }
            Addition::Cells(clip) => editor.paste_over(clip),
            Addition::Letters(source) => editor.take_letters_from(source.clone()),
        }
    }
}
