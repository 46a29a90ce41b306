//! The system's clipboard carries copied cells as plain text. Their colours and glyphs travel in a
//! file beside it, which counts only while the clipboard still holds that text.

use std::path::PathBuf;

use super::desk::Desk;
use crate::design::file;
use crate::edit::Clip;

impl Desk {
    fn clip_file(&self) -> Option<PathBuf> {
        Some(self.host.data_folder.as_ref()?.join("clipboard.ron"))
    }

    pub fn cut(&mut self) {
        let clip = self.work.editor.cut();
        self.put_on_clipboard(clip);
    }

    pub fn copy(&mut self) {
        self.put_on_clipboard(self.work.editor.copy());
    }

    fn put_on_clipboard(&mut self, clip: Clip) {
        self.ctx.copy_text(clip.text());
        // Without the file, this window still has the cells and others get the text.
        let is_in_file = self.clip_file().is_some_and(|path| file::save(&clip.0, &path).is_ok());
        self.clip = Some(clip).filter(|_| !is_in_file);
    }

    pub fn paste(&mut self, text: &str) {
        let in_file = self.clip_file().and_then(|path| file::open(&path).ok()).map(Clip);
        match self
            .clip
            .clone()
            .into_iter()
            .chain(in_file)
            .find(|clip| clip.text() == text.replace("\r\n", "\n"))
        {
            Some(clip) => self.work.editor.paste(&clip),
            None if self.import_pasted_text(text) => {}
            None => self.work.editor.paste_text(text),
        }
    }
}
