//! Choosing a file: with the desktop's dialog where it has one, and with our own where it has none.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use eframe::egui::{Context, Ui};

use super::browser::Browser;
use super::file_request::{ChosenFile, FileRequest};
use crate::gui::state::{Notices, waker};
use crate::gui::widgets::modal::{Flow, buttons};
use crate::util::system::System;
use crate::util::task::Task;

/// A desktop without a dialog answers just as Cancel does, only sooner than anyone could click.
const QUICKEST_CANCEL: Duration = Duration::from_millis(400);

pub struct FileDialog {
    browser: Browser,
    /// Runs while the desktop's dialog is open, and gives its answer and how long that took.
    desktop: Task<(Option<PathBuf>, Duration)>,
}

impl FileDialog {
    pub fn new(request: FileRequest, folder: PathBuf, tries_desktop: bool, ctx: &Context) -> Self {
        let browser = Browser::new(request.clone(), folder.clone());
        if !tries_desktop {
            return Self { browser, desktop: Task::default() };
        }
        let desktop = Task::spawn(waker(ctx), move |_| {
            let started = Instant::now();
            (ask_desktop(&request, &folder), started.elapsed())
        });
        Self { browser, desktop }
    }

    pub fn title(&self) -> String {
        if self.desktop.is_running() { "Choose a file" } else { self.browser.request.title }.into()
    }

    /// Clears `tries_desktop` if the desktop turns out to have no dialog, or the user prefers ours.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        tries_desktop: &mut bool,
        notices: &mut Notices,
    ) -> Flow<ChosenFile> {
        if !self.desktop.is_running() {
            return self.browser.show(ui);
        }
        ui.label("The file dialog is open in a window of its own.");
        let wants_ours = buttons(ui, |ui| ui.button("Use the built-in dialog").clicked());
        match self.desktop.poll() {
            Some(Ok((Some(path), _))) => {
                return Flow::Answer(self.browser.request.answer(&path, true));
            }
            Some(Ok((None, took))) if took >= QUICKEST_CANCEL => return Flow::Close,
            None if !wants_ours => return Flow::Stay,
            Some(Err(panic)) => notices.failure(panic),
            Some(Ok((None, _))) | None => {}
        }
        self.desktop = Task::default();
        *tries_desktop = false;
        ui.ctx().request_repaint();
        Flow::Stay
    }
}

fn ask_desktop(request: &FileRequest, folder: &Path) -> Option<PathBuf> {
    let mut cases: Vec<_> = request.extensions.iter().map(ToString::to_string).collect();
    if System::CURRENT == System::Linux {
        cases.extend(request.extensions.iter().map(|extension| extension.to_uppercase()));
    }
    let dialog = rfd::FileDialog::new().set_title(request.title).set_directory(folder);
    let dialog = dialog.add_filter(request.extensions.join(", "), &cases);
    match &request.new_name {
        Some(name) => dialog.set_file_name(name).save_file(),
        None => dialog.pick_file(),
    }
}

#[cfg(test)]
mod tests {
    use std::sync::{Arc, mpsc};

    use egui_kittest::Harness;

    use super::*;

    /// The title of the dialog that is open once the desktop has answered with no file, after
    /// `took`.
    fn dialog_after_no_file(request: FileRequest, took: Duration) -> Option<String> {
        let (wake, woken) = mpsc::channel();
        let desktop = Task::spawn(Arc::new(move || _ = wake.send(())), move |_| (None, took));
        woken.recv().unwrap();
        let dialog = FileDialog { browser: Browser::new(request, PathBuf::new()), desktop };
        let show = |ui: &mut Ui, open: &mut Option<FileDialog>| {
            let Some(dialog) = open else { return };
            if let Flow::Close = dialog.show(ui, &mut true, &mut Notices::default()) {
                *open = None;
            }
        };
        let mut window = Harness::new_ui_state(show, None);
        crate::gui::widgets::theme::install(&window.ctx);
        *window.state_mut() = Some(dialog);
        window.run_steps(2);
        window.state().as_ref().map(FileDialog::title)
    }

    #[test]
    fn a_desktop_without_a_dialog_gets_ours_and_a_real_cancel_does_not() {
        for request in [
            FileRequest::open("Open", &["ron"]),
            FileRequest::save("Save", &["ron"], "menu.ron".into()),
        ] {
            assert_eq!(
                dialog_after_no_file(request.clone(), Duration::from_millis(9)),
                Some(request.title.into())
            );
            assert!(dialog_after_no_file(request, Duration::from_secs(2)).is_none());
        }
    }
}
