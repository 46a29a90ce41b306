//! The actions that prepare a design for translators, and take their work back.

use std::path::Path;

use super::App;
use super::dialog_stack::Dialog;
use crate::edit::typed_texts;
use crate::formats::texts::TextsFormat;
use crate::gui::dialogs::{FileRequest, ImportTexts};
use crate::gui::state::Tab;
use crate::translation::add_made_up_language;
use crate::util::files;
use crate::util::text::counted;

impl App {
    pub(super) fn make_all_translatable(&mut self) {
        let editor = &mut self.document.editor;
        let before = typed_texts(editor.design()).len();
        editor.make_all_translatable();
        let left = typed_texts(editor.design()).len();
        let made = format!("Made {}", counted(before.saturating_sub(left), "label"));
        self.notices.success(match (before, left) {
            (0, _) => "All text is in labels already".into(),
            (_, 0) => made,
            _ => format!("{made}. Double-width text cannot become a label."),
        });
        self.preferences.tab = Some(Tab::Languages);
    }

    /// Adds the made-up language, or brings it up to date, and shows it.
    pub(super) fn add_made_up_language(&mut self) {
        let editor = &mut self.document.editor;
        editor.language = editor.edit("Add a made-up language", add_made_up_language);
        self.preferences.tab = Some(Tab::Languages);
    }

    pub(super) fn choose_translations(&mut self) {
        let request = FileRequest::open("Import translations", TextsFormat::EXTENSIONS);
        self.choose_input(request, |app, path| {
            if let Some(bytes) = app.notices.report(files::read(&path)) {
                let format = TextsFormat::of(&path, &bytes).unwrap_or(TextsFormat::Csv);
                app.offer_translations(&path, format, &bytes);
            }
        });
    }

    pub(super) fn offer_translations(&mut self, path: &Path, format: TextsFormat, bytes: &[u8]) {
        let table = format.read(bytes).map_err(|fault| fault.in_file(path));
        if let Some(table) = self.notices.report(table) {
            let name = path.file_name().unwrap_or_default().to_string_lossy().into();
            let dialog = ImportTexts::new(name, table, self.document.editor.design(), &self.ctx);
            self.dialogs.push(Dialog::ImportTexts(Box::new(dialog)));
        }
    }
}
