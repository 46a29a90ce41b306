//! Opening and saving, so that no work is lost.

use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use eframe::egui::ViewportCommand;

use super::App;
use super::dialog_stack::choice;
use super::file_choice::Output;
use crate::design::{Design, file};
use crate::gui::dialogs::FileRequest;
use crate::gui::state::{Derived, Document, RecoveryCopy, waker};
use crate::import::FileKind;

impl App {
    /// Replaces the open design without asking about unsaved work.
    pub fn replace_design(&mut self, design: Design, path: Option<PathBuf>) {
        self.replace_document(Document::new(design, path));
    }

    fn replace_document(&mut self, document: Document) {
        self.document = document;
        self.inputs.forget_imports();
        self.exports.last_folder = None;
        self.derived = Derived::new(&self.document.editor, waker(&self.ctx));
        self.view.reset(self.document.editor.design());
        self.notices.forget_document();
        self.panels.map = Default::default();
        self.board.stop_following();
    }

    /// Does `then` once unsaved work is saved or given up.
    fn guard_unsaved(&mut self, then: impl Fn(&mut Self) + 'static) {
        if !self.document.is_unsaved() {
            return then(self);
        }
        let then = Rc::new(then);
        let after_saving = then.clone();
        let choices = vec![
            choice("Save", move |app| app.save_then(move |app| after_saving(app))),
            choice("Discard", move |app| then(app)),
        ];
        let title = format!("Save the changes to {}?", self.document.name());
        self.ask(title, "Otherwise they are lost.".into(), choices);
    }

    pub(super) fn start_with(&mut self, design: Design) {
        self.guard_unsaved(move |app| app.replace_design(design.clone(), None));
    }

    /// Opens a design, or offers to make one of a memory image or a capture.
    pub(super) fn choose_and_open(&mut self) {
        let extensions = [vec![file::EXTENSION], FileKind::memory_extensions()].concat();
        let request = FileRequest::open("Open a design or a capture", &extensions);
        self.choose_input(request, |app, path| app.open_or_import(&path));
    }

    /// Opens a design. A file that cannot be read leaves the open design alone.
    pub(super) fn open(&mut self, path: &Path) {
        if let Err(error) = file::open(path) {
            return self.notices.failure(error);
        }
        let path = absolute(path);
        // It is read again, since the answer to the question may be to save over this very file.
        self.guard_unsaved(move |app| match file::open(&path) {
            Ok(design) => {
                app.preferences.remember(&path);
                app.replace_design(design, Some(path.clone()));
            }
            Err(error) => app.notices.failure(error),
        });
    }

    /// Saves the design, and does `then` if that succeeds.
    pub(super) fn save_then(&mut self, then: impl FnOnce(&mut Self) + 'static) {
        let Some(path) = self.document.path().map(Path::to_owned) else {
            return self.save_as_then(then);
        };
        self.document.check_disk();
        if self.document.is_unchanged_on_disk() || !path.exists() {
            return self.write(&path, then);
        }
        let title = format!("Save over {}?", self.document.name());
        let cause = if self.document.is_changed_on_disk() {
            "Another program has changed the file since it was opened here."
        } else {
            "The file may have changed since this work was left unsaved."
        };
        let text = format!("{cause} What it holds now would be kept as a .bak file.");
        let save_over = choice("Save over it", move |app| app.write(&path, then));
        self.ask(title, text, vec![save_over]);
    }

    /// Saves the design in a file that the user chooses, and does `then` if that succeeds.
    pub(super) fn save_as_then(&mut self, then: impl FnOnce(&mut Self) + 'static) {
        let name = self.document.path().map_or("menu.ron".into(), |_| self.document.name());
        let request = FileRequest::save("Save the design", &[file::EXTENSION], name);
        self.choose_output(request, Output::Design, |app, path| app.write(&path, then));
    }

    fn write(&mut self, path: &Path, then: impl FnOnce(&mut Self)) {
        let path = absolute(path);
        match self.document.save_to(&path) {
            Ok(backup) => {
                self.preferences.remember(&path);
                let name = backup.as_deref().and_then(Path::file_name);
                let kept = name.map_or(String::new(), |name| {
                    format!(". The file that was there is kept as {}", name.display())
                });
                self.notices.success(format!("Saved {}{kept}", self.document.name()));
                then(self);
            }
            Err(error) => self.notices.failure(error),
        }
    }

    pub(super) fn reload(&mut self) {
        if let Err(error) = self.document.reload() {
            self.notices.failure(error);
        }
    }

    pub(in crate::gui) fn warn_of_no_data_folder(&mut self) {
        self.notices.failure(
            "There will be no recovery copy of your work, since the system names no folder for \
             your programs' data.",
        );
    }

    /// Offers what a crash left behind. Cancel leaves it for the next start.
    pub(super) fn offer_recovery(&mut self) {
        let Some(folder) = &self.host.data_folder else { return };
        for copy in RecoveryCopy::orphans(folder).into_iter().map(Arc::new) {
            let name =
                copy.home().map_or("a new design".into(), |home| home.path.display().to_string());
            let unwanted = copy.clone();
            let choices = vec![
                choice("Recover", |app| app.guard_unsaved(move |app| app.recover(&copy))),
                choice("Discard", move |_| unwanted.discard()),
            ];
            let text = format!("The program ended with unsaved changes to {name}.");
            self.ask("Recover unsaved work?".into(), text, choices);
        }
    }

    fn recover(&mut self, copy: &Arc<RecoveryCopy>) {
        match file::open(&copy.path) {
            Ok(design) => {
                self.replace_document(Document::recovered(design, copy.home()));
                self.autosave.take_over(copy.clone());
            }
            Err(error) => self.notices.failure(error),
        }
    }

    pub(super) fn quit(&mut self) {
        self.guard_bytes(|app| {
            app.guard_unsaved(|app| {
                app.may_close = true;
                app.record_unsaved_work();
                app.ctx.send_viewport_cmd(ViewportCommand::Close);
            });
        });
    }
}

fn absolute(path: &Path) -> PathBuf {
    std::path::absolute(path).unwrap_or_else(|_| path.to_owned())
}
