//! The system's clipboard carries copied cells as plain text. Their colours and glyphs travel in a
//! file beside it, which counts only while the clipboard still holds that text.

use std::path::{Path, PathBuf};

use crate::design::file;
use crate::edit::Clip;
use crate::util::files;

pub struct Clipboard {
    file: Option<PathBuf>,
    /// What was last copied, if it could not be kept in the file.
    clip: Option<Clip>,
}

impl Clipboard {
    pub fn new(data_folder: Option<&Path>) -> Self {
        Self { file: data_folder.map(|folder| folder.join("clipboard.ron")), clip: None }
    }

    /// Keeps copied cells, and returns the text that stands for them on the system's clipboard.
    pub fn keep(&mut self, clip: Clip) -> String {
        let text = clip.text();
        // Without the file, this window still has the cells and others get the text.
        let written =
            self.file.as_ref().map(|path| files::write(path, file::to_text(&clip.0).as_bytes()));
        self.clip = if let Some(Ok(())) = written { None } else { Some(clip) };
        text
    }

    /// The cells that pasted `text` stands for, if any window of this program copied them.
    pub fn cells_for(&self, text: &str) -> Option<Clip> {
        let text = text.replace("\r\n", "\n");
        let in_file = self.file.as_ref().and_then(|path| file::open(path).ok()).map(Clip);
        self.clip.clone().into_iter().chain(in_file).find(|clip| clip.text() == text)
    }
}
