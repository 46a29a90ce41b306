//! The ways into an import: the menu, a dropped file, the clipboard, and a board that was read.

use std::path::Path;

use eframe::egui::ColorImage;

use super::desk::Desk;
use super::dialogs::{FileRequest, ImportDialog, Origin};
use crate::chip::Image;
use crate::formats::{picture, teletext};
use crate::import::{FromMemory, FromPicture, Import, Kind};
use crate::util::files;

impl Desk {
    fn offer(&mut self, origin: Origin) {
        self.ask(ImportDialog::new(origin, &self.work.editor, &self.ctx));
    }

    pub fn choose_and_import(&mut self) {
        self.choose_file(FileRequest::open("Import a file", &Kind::extensions()), |desk, path| {
            desk.import(&path);
        });
    }

    pub fn open_or_import(&mut self, path: &Path) {
        if Kind::extensions().contains(&files::extension(path).as_str()) {
            self.import(path);
        } else {
            self.open(path);
        }
    }

    pub fn import(&mut self, path: &Path) {
        if let Some(bytes) = self.notices.report(files::read(path)) {
            self.offer(Origin::File(path.to_owned(), bytes.into()));
        }
    }

    pub fn import_pasted_picture(&mut self, image: &ColorImage) {
        let pixels = image.pixels().iter().map(eframe::egui::Color32::to_srgba_unmultiplied);
        if let Some(picture) = self.notices.report(picture::of_pixels(image.resolution(), pixels)) {
            let import = Import::Picture(FromPicture::new(
                "picture",
                picture,
                &[],
                &self.work.editor.design().setup,
            ));
            self.offer(Origin::Ready("the pasted picture", Box::new(import)));
        }
    }

    /// Says whether the text is a teletext page, such as a link from edit.tf.
    pub fn import_pasted_text(&mut self, text: &str) -> bool {
        teletext::is_teletext(text.as_bytes())
            .then(|| self.offer(Origin::File("the pasted page".into(), text.as_bytes().into())))
            .is_some()
    }

    pub fn import_board(&mut self, image: Image) {
        let import =
            Import::Memory(FromMemory::new(image.into(), &self.work.editor.design().setup));
        self.offer(Origin::Ready("what the board holds", Box::new(import)));
    }
}
