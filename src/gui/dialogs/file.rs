//! Choosing a file: with the desktop's dialog where it has one, and with our own where it has none.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use eframe::egui::Ui;

use super::browser::Browser;
use super::{Choice, Dialog, Flow, Question, buttons};
use crate::gui::background::Latest;
use crate::gui::desk::Desk;
use crate::util::files;

/// A desktop without a dialog answers just as Cancel does, only sooner than anyone could click.
const QUICKEST_CANCEL: Duration = Duration::from_millis(400);

#[derive(Clone)]
pub struct FileRequest {
    pub title: &'static str,
    pub extensions: Vec<&'static str>,
    /// The name to offer, if the file is to be written.
    pub new_name: Option<String>,
}

pub(super) type Then = Box<dyn FnOnce(&mut Desk, PathBuf)>;

impl FileRequest {
    pub fn open(title: &'static str, extensions: &[&'static str]) -> Self {
        Self { title, extensions: extensions.into(), new_name: None }
    }

    /// A name without one of `extensions` gets the first.
    pub fn save(title: &'static str, extensions: &[&'static str], name: String) -> Self {
        Self { new_name: Some(name), ..Self::open(title, extensions) }
    }

    pub(super) fn suits(&self, path: &Path) -> bool {
        self.extensions.contains(&files::extension(path).as_str())
    }

    /// `confirmed` is a file that the user has already agreed to replace.
    pub(super) fn finish(
        &self,
        desk: &mut Desk,
        chosen: &Path,
        confirmed: Option<&Path>,
        then: Then,
    ) {
        let is_complete = self.new_name.is_none() || self.suits(chosen);
        let path = if is_complete {
            chosen.to_owned()
        } else {
            chosen.with_added_extension(self.extensions[0])
        };
        if self.new_name.is_none() || !path.exists() || confirmed == Some(&path) {
            return then(desk, path);
        }
        let title = "Replace the file?".into();
        let text = format!("{} exists already.", path.display());
        desk.ask(Question {
            title,
            text,
            choices: vec![Choice::new("Replace", move |desk| then(desk, path))],
        });
    }
}

impl Desk {
    pub fn choose_file(
        &mut self,
        request: FileRequest,
        then: impl FnOnce(&mut Self, PathBuf) + 'static,
    ) {
        let near = self
            .work
            .path
            .as_ref()
            .or(self.preferences.recent_files.first())
            .and_then(|file| file.parent());
        let folder = near
            .filter(|folder| folder.is_dir())
            .map(Path::to_owned)
            .or(std::env::current_dir().ok())
            .unwrap_or_default();
        let browser = Browser::new(request.clone(), folder.clone(), Box::new(then));
        if !self.host.has_file_dialogs {
            return self.ask(browser);
        }
        let mut answer = Latest::default();
        answer.start(&self.ctx, move || {
            let started = Instant::now();
            (ask_desktop(&request, &folder), started.elapsed())
        });
        self.ask(Waiting { answer, browser: Some(browser) });
    }
}

fn ask_desktop(request: &FileRequest, folder: &Path) -> Option<PathBuf> {
    let cases = request
        .extensions
        .iter()
        .flat_map(|extension| [extension.to_string(), extension.to_uppercase()]);
    let dialog = rfd::FileDialog::new().set_title(request.title).set_directory(folder);
    let dialog = dialog.add_filter(request.extensions.join(", "), &cases.collect::<Vec<_>>());
    match &request.new_name {
        Some(name) => dialog.set_file_name(name).save_file(),
        None => dialog.pick_file(),
    }
}

/// Stands in while the desktop's dialog is open.
struct Waiting {
    answer: Latest<(Option<PathBuf>, Duration)>,
    browser: Option<Browser>,
}

impl Dialog for Waiting {
    fn title(&self) -> String {
        "Choose a file".into()
    }

    fn show(&mut self, ui: &mut Ui, desk: &mut Desk) -> Flow {
        ui.label("The file dialog is open in a window of its own.");
        let wants_ours = buttons(ui, |ui| ui.button("Use the built-in dialog").clicked());
        self.answer.poll();
        let (path, is_missing) = match self.answer.value.take() {
            Some((path, took)) => (path, took < QUICKEST_CANCEL),
            None if self.answer.is_busy() && !wants_ours => return Flow::Stay,
            None => (None, true),
        };
        match (self.browser.take(), path) {
            (Some(mut browser), Some(path)) => browser.finish(desk, &path, Some(&path)),
            (Some(browser), None) if is_missing => {
                desk.host.has_file_dialogs = false;
                desk.ask(browser);
            }
            _ => {}
        }
        Flow::Close
    }
}

#[cfg(test)]
mod tests {
    use egui_kittest::Harness;

    use super::*;
    use crate::design::examples::EXAMPLES;
    use crate::gui::desk::Host;
    use crate::gui::preferences::Preferences;
    use crate::gui::{dialogs, theme};

    /// The titles of the dialogs that are open once the desktop has answered with no file, after
    /// `took`.
    fn dialogs_after_no_file(request: FileRequest, took: Duration) -> Vec<String> {
        let mut window = Harness::new_ui_state(
            |_, desk: &mut Option<Desk>| desk.iter_mut().for_each(dialogs::show),
            None,
        );
        theme::install(&window.ctx);
        let mut desk =
            Desk::new(&window.ctx, Host::default(), Preferences::default(), EXAMPLES[0].design());
        let mut answer = Latest::default();
        answer.value = Some((None, took));
        desk.ask(Waiting {
            answer,
            browser: Some(Browser::new(request, PathBuf::new(), Box::new(|_, _| ()))),
        });
        *window.state_mut() = Some(desk);
        window.run_steps(2);
        window.state().iter().flat_map(|desk| &desk.dialogs).map(|dialog| dialog.title()).collect()
    }

    #[test]
    fn a_desktop_without_a_dialog_gets_ours_and_a_real_cancel_does_not() {
        for request in [
            FileRequest::open("Open", &["ron"]),
            FileRequest::save("Save", &["ron"], "menu.ron".into()),
        ] {
            assert_eq!(
                dialogs_after_no_file(request.clone(), Duration::from_millis(9)),
                [request.title]
            );
            assert!(dialogs_after_no_file(request, Duration::from_secs(2)).is_empty());
        }
    }
}
