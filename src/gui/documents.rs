//! Opening and saving, so that no work is lost.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use eframe::egui::ViewportCommand;

use super::desk::Desk;
use super::dialogs::{Choice, FileRequest, Question};
use crate::design::{Design, file};
use crate::formats::picture;
use crate::video::Backdrop;

impl Desk {
    /// Does `then` once unsaved work is saved or given up.
    pub fn guard_unsaved(&mut self, then: impl Fn(&mut Desk) + 'static) {
        if !self.work.is_unsaved() {
            return then(self);
        }
        let then = std::rc::Rc::new(then);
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
        self.choose_file(FileRequest::open("Open a design", &[file::EXTENSION]), |desk, path| desk.open(&path));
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

    pub fn save_then(&mut self, then: impl FnOnce(&mut Desk) + 'static) {
        match self.work.path.clone() {
            Some(path) => self.write(&path, then),
            None => self.save_as_then(then),
        }
    }

    pub fn save_as_then(&mut self, then: impl FnOnce(&mut Desk) + 'static) {
        let name = self.work.path.as_ref().map_or("menu.ron".into(), |_| self.work.name());
        self.choose_file(FileRequest::save("Save the design", &[file::EXTENSION], name), |desk, path| {
            desk.write(&path, then)
        });
    }

    fn write(&mut self, path: &Path, then: impl FnOnce(&mut Desk)) {
        let design = self.work.editor.design().clone();
        if self.notices.report(file::save(&design, path)).is_some() {
            (self.work.saved, self.work.path) = (design, Some(absolute(path)));
            self.preferences.remember(&absolute(path));
            self.notices.good(format!("Saved {}", self.work.name()));
            then(self);
        }
    }

    pub fn quit(&mut self) {
        self.guard_unsaved(|desk| {
            desk.may_close = true;
            desk.ctx.send_viewport_cmd(ViewportCommand::Close);
        });
    }

    pub fn choose_backdrop(&mut self) {
        self.choose_file(FileRequest::open("Choose a backdrop", picture::EXTENSIONS), |desk, path| {
            if let Some(picture) = desk.notices.report(picture::open(&path)) {
                desk.backdrop = Backdrop::Own(Arc::new(picture));
            }
        });
    }
}

fn absolute(path: &Path) -> PathBuf {
    std::path::absolute(path).unwrap_or_else(|_| path.to_owned())
}
