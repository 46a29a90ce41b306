//! Opening and saving, so that no work is lost.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use eframe::egui::ViewportCommand;

use super::desk::Desk;
use super::dialogs::{Choice, FileRequest, Question};
use super::keeper::{Charge, Slot};
use crate::design::{Design, file};
use crate::util::files::Stamp;

impl Desk {
    /// Does `then` once unsaved work is saved or given up.
    pub fn guard_unsaved(&mut self, then: impl Fn(&mut Self) + 'static) {
        if !self.work.is_unsaved() {
            return then(self);
        }
        let then = Rc::new(then);
        let after_saving = then.clone();
        let question = Question {
            title: format!("Save the changes to {}?", self.work.name()),
            text: "Otherwise they are lost.".into(),
            choices: vec![
                Choice::new("Save", move |desk| desk.save_then(move |desk| after_saving(desk))),
                Choice::new("Discard", move |desk| then(desk)),
            ],
        };
        self.ask(question);
    }

    pub fn start_with(&mut self, design: Design) {
        self.guard_unsaved(move |desk| desk.replace_design(design.clone(), None));
    }

    pub fn choose_and_open(&mut self) {
        self.choose_file(FileRequest::open("Open a design", &[file::EXTENSION]), |desk, path| {
            desk.open(&path);
        });
    }

    /// A file that cannot be read leaves the open design alone.
    pub fn open(&mut self, path: &Path) {
        if self.notices.report(file::open(path)).is_none() {
            return;
        }
        let path = absolute(path);
        // It is read again, since the answer to the question may be to save over this very file.
        self.guard_unsaved(move |desk| {
            if let Some(design) = desk.notices.report(file::open(&path)) {
                desk.preferences.remember(&path);
                desk.replace_design(design, Some(path.clone()));
            }
        });
    }

    pub fn save_then(&mut self, then: impl FnOnce(&mut Self) + 'static) {
        match self.work.path.clone() {
            Some(path) if self.work.is_changed_on_disk() && path.exists() => self.ask(Question {
                title: format!("Save over {}?", self.work.name()),
                text: "Another program has changed the file since it was opened here. Those \
                       changes would be lost."
                    .into(),
                choices: vec![Choice::new("Save over it", move |desk| desk.write(&path, then))],
            }),
            Some(path) => self.write(&path, then),
            None => self.save_as_then(then),
        }
    }

    pub fn save_as_then(&mut self, then: impl FnOnce(&mut Self) + 'static) {
        let name = self.work.path.as_ref().map_or("menu.ron".into(), |_| self.work.name());
        self.choose_file(
            FileRequest::save("Save the design", &[file::EXTENSION], name),
            |desk, path| {
                desk.write(&path, then);
            },
        );
    }

    fn write(&mut self, path: &Path, then: impl FnOnce(&mut Self)) {
        let design = self.work.editor.design().clone();
        if self.notices.report(file::save(&design, path)).is_some() {
            self.work.saved = design;
            self.work.path = Some(absolute(path));
            self.work.stamp = Stamp::of(path);
            self.preferences.remember(&absolute(path));
            self.notices.good(format!("Saved {}", self.work.name()));
            then(self);
        }
    }

    /// As an edit, so that undo brings back what was here.
    pub fn reload(&mut self) {
        let Some(path) = self.work.path.clone() else { return };
        let stamp = Stamp::of(&path);
        if let Some(design) = self.notices.report(file::open(&path)) {
            self.work.editor.edit("Reload", |old| *old = design);
            self.work.saved = self.work.editor.design().clone();
            self.work.stamp = stamp;
        }
    }

    /// From now on the design counts as unsaved, whatever it is.
    pub fn keep_own_version(&mut self) {
        self.work.stamp = self.work.path.as_deref().map(Stamp::of).unwrap_or_default();
        self.work.saved.pages.clear();
    }

    /// Offers what a crash left behind. Cancel leaves it for the next start.
    pub fn offer_recovery(&mut self) {
        let Some(folder) = &self.host.data_folder else { return };
        for slot in Slot::orphans(folder).into_iter().map(Rc::new) {
            let doomed = slot.clone();
            let origin = slot.origin();
            let name =
                origin.as_ref().map_or("a new design".into(), |path| path.display().to_string());
            let recover = move |desk: &mut Self| {
                desk.guard_unsaved(move |desk| {
                    if let Some(design) = desk.notices.report(file::open(&slot.copy)) {
                        desk.replace_design(design, origin.clone());
                        desk.keep_own_version();
                        slot.discard();
                    }
                });
            };
            let choices = vec![
                Choice::new("Recover", recover),
                Choice::new("Discard", move |_| doomed.discard()),
            ];
            self.ask(Question {
                title: "Recover unsaved work?".into(),
                text: format!("The program ended with unsaved changes to {name}."),
                choices,
            });
        }
    }

    /// Tells the keeper what there is to lose.
    pub fn entrust(&self) {
        let unsaved =
            (self.work.is_unsaved() && !self.may_close).then(|| self.work.editor.design().clone());
        self.keeper.entrust(Charge {
            unsaved,
            file: self.work.path.clone().map(|path| (path, self.work.stamp)),
        });
    }

    pub fn quit(&mut self) {
        self.guard_unsaved(|desk| {
            desk.may_close = true;
            desk.entrust();
            desk.ctx.send_viewport_cmd(ViewportCommand::Close);
        });
    }
}

fn absolute(path: &Path) -> PathBuf {
    std::path::absolute(path).unwrap_or_else(|_| path.to_owned())
}
