//! The files that the window has read and that are no design. Nothing that it writes replaces them.

use std::path::{Path, PathBuf};

use crate::util::files;

#[derive(Default)]
pub struct Inputs {
    pub backdrop: Option<PathBuf>,
    /// The design that the open one was last compared with.
    pub compared: Option<PathBuf>,
    /// What has been imported since the design was opened.
    imports: Vec<Import>,
}

struct Import {
    path: PathBuf,
    was_glyphs: bool,
}

impl Inputs {
    pub fn add_import(&mut self, path: PathBuf, was_glyphs: bool) {
        self.imports.push(Import { path, was_glyphs });
    }

    pub fn forget_imports(&mut self) {
        self.imports.clear();
    }

    /// What `output` is, if it is one of the files by whatever path. Glyphs may replace imported
    /// glyphs of the same format, as a sheet does that goes to a paint program and back.
    pub fn lost_by_writing(&self, output: &Path, is_glyphs: bool) -> Option<&'static str> {
        let is_same_kind = |import: &Import| {
            is_glyphs
                && import.was_glyphs
                && files::extension(&import.path) == files::extension(output)
        };
        let is_lost =
            |import: &Import| files::is_same(&import.path, output) && !is_same_kind(import);
        if self.imports.iter().any(is_lost) {
            return Some("a file that you have imported");
        }
        self.backdrop.as_ref().filter(|path| files::is_same(path, output)).map(|_| "the backdrop")
    }
}
