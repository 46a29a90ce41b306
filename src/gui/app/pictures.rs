//! Adding a picture, such as a logo, to the design.

use super::App;
use crate::formats::picture;
use crate::gui::dialogs::FileRequest;

impl App {
    pub(super) fn choose_picture(&mut self) {
        let request = FileRequest::open("Add a picture", picture::EXTENSIONS);
        self.choose_input(request, |app, path| app.open_or_import(&path));
    }
}
