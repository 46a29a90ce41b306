//! Comparing the open design with a file, and what the user then asks for.

use std::path::PathBuf;
use std::sync::Arc;

use super::App;
use super::dialog_stack::Dialog;
use super::file_choice::Output;
use crate::compile::Place;
use crate::design::file;
use crate::diff::{Diff, Scene};
use crate::export::Comparison;
use crate::gui::dialogs::{Compare, CompareWish, FileRequest};
use crate::gui::state::{Workspace, waker};
use crate::gui::widgets::modal::Flow;

impl App {
    pub(super) fn compare_with_saved(&mut self) {
        if let Some(path) = self.document.path() {
            self.compare_with(path.to_owned());
        }
    }

    pub(super) fn choose_and_compare(&mut self) {
        let request = FileRequest::open("Compare with another file", &[file::EXTENSION]);
        self.choose_input(request, Self::compare_with);
    }

    fn compare_with(&mut self, path: PathBuf) {
        self.inputs.compared = Some(path.clone());
        let design = self.document.editor.design().clone();
        self.dialogs.push(Dialog::Compare(Box::new(Compare::new(path, design, &self.ctx))));
    }

    /// Acts on what the user did in `dialog`, which stays open while its HTML is saved.
    pub(super) fn follow_comparison(&mut self, dialog: &Compare, flow: Flow<CompareWish>) -> Flow {
        match flow {
            Flow::Answer(CompareWish::SaveHtml(diff)) => {
                self.save_comparison(diff, dialog.file_name());
                Flow::Stay
            }
            Flow::Answer(CompareWish::GoTo(page, scene)) => {
                self.go_to_scene(&page, &scene);
                Flow::Close
            }
            Flow::Stay => Flow::Stay,
            Flow::Close => Flow::Close,
        }
    }

    fn go_to_scene(&mut self, name: &str, scene: &Scene) {
        let editor = &mut self.document.editor;
        let page = editor.design().pages.iter().find(|page| page.name == name).map(|page| page.id);
        let (Some(page), Some((language, place))) = (page, scene.whereabouts()) else { return };
        editor.language = language;
        editor.go_to(Place { page: Some(page), ..place });
        self.view.mode = place.mode.unwrap_or(self.view.mode);
        self.view.workspace = Workspace::Design;
    }

    fn save_comparison(&mut self, diff: Arc<Diff>, old_name: String) {
        let new_name = match self.document.name() {
            name if self.document.is_unsaved() => format!("{name} (edited)"),
            name => name,
        };
        let request =
            FileRequest::save("Save the changes", &[Comparison::EXTENSION], "changes.html".into());
        self.choose_output(request, Output::Other, move |app, path| {
            app.exports.write(waker(&app.ctx), path, move || {
                Comparison { diff: &diff, names: [&old_name, &new_name] }.to_string().into()
            });
        });
    }
}
