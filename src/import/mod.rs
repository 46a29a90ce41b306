//! What other programs' files become in a design.
//!
//! An [`Import`] is a file that has been read, with settings that start as a good guess. Running it
//! is pure, so the window can show the result and its cost before anything changes.

pub mod backdrop;
mod differences;
mod file_kind;
mod from_font;
mod from_memory;
mod from_picture;
pub mod ink;
pub mod memory_file;
pub mod picture;
mod picture_size;
pub mod sheet;
mod showcase;
mod teletext;
mod timing;

#[cfg(test)]
mod screen_tests;
#[cfg(test)]
mod tests;

use std::path::Path;
use std::sync::Arc;

pub use file_kind::FileKind;
pub use from_font::FontImport;
pub use from_memory::MemoryImport;
pub use from_picture::{PictureImport, PictureUse};
pub use picture_size::SizeGoal;
pub use showcase::blank;

use crate::design::{Design, Setup};
use crate::edit::{Clip, Editor, LetterSource};
pub use crate::formats::glyph_sheet::manifest::MOST_GLYPHS;
use crate::formats::memory::MemoryFormat;
use crate::formats::{self, font};
use crate::util::Fault;

/// The name of an import's step in the undo history.
const LABEL: &str = "Import";

/// A file that has been read, with its settings.
#[derive(Clone)]
pub enum Import {
    Picture(PictureImport),
    Font(FontImport),
    Teletext(Arc<Imported>),
    Memory(MemoryImport),
}

/// The result of running an [`Import`].
#[derive(Clone)]
pub struct Imported {
    /// The import as a design of its own.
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
    /// Cells that go to the caret.
    Cells(Clip),
    /// A font that supplies the letters that the chip lacks.
    Letters(LetterSource),
}

impl Import {
    /// Reads a file of any kind, for a design that has `setup`.
    pub fn read(path: &Path, bytes: &[u8], setup: &Setup) -> Result<Self, Fault> {
        if bytes.is_empty() {
            return Err(Fault::new("the file is empty"));
        }
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        Ok(match FileKind::of(path, bytes)? {
            FileKind::Picture => {
                let picture = formats::picture::parse(bytes)?;
                Self::Picture(PictureImport::new(&name, picture, bytes, setup))
            }
            FileKind::Font => Self::Font(FontImport::new(font::parse(bytes)?, setup.chip)),
            FileKind::Teletext => {
                let (design, notes) = teletext::import(bytes, setup)?;
                Self::Teletext(Arc::new(Imported { design, notes, addition: Addition::Pages }))
            }
            FileKind::Memory => {
                Self::Memory(MemoryImport::read(MemoryFormat::of(path, bytes)?, bytes, setup)?)
            }
        })
    }

    /// Converts the file with its current settings, and changes no design.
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
    /// Whether the import is a font of which no glyph is chosen.
    pub fn is_empty(&self) -> bool {
        matches!(self.addition, Addition::Glyphs) && self.design.glyphs.iter().len() == 0
    }

    /// Adds the import to the editor's design, as one step to undo.
    pub fn add_to(&self, editor: &mut Editor) {
        match &self.addition {
            Addition::Pages | Addition::OnePage => editor.add_pages(LABEL, &self.design),
            Addition::Glyphs => {
                editor.add_glyphs(LABEL, &self.design);
            }
            Addition::Cells(clip) => editor.place_picture(clip),
            Addition::Letters(source) => editor.take_letters_from(source.clone()),
        }
    }
}
