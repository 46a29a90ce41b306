//! Scripts of the running menu, going out and coming in.

use std::path::Path;

use super::App;
use super::file_choice::Output;
use crate::gui::dialogs::FileRequest;
use crate::gui::state::{Workspace, waker};
use crate::menu::script::EXTENSION;

impl App {
    pub(super) fn save_script(&mut self) {
        let Some(recording) = self.panels.play.recording() else { return };
        let stem = self.document.path().and_then(Path::file_stem);
        let name =
            format!("{}.{EXTENSION}", stem.map_or("menu".into(), |stem| stem.to_string_lossy()));
        let request = FileRequest::save("Save the run as a script", &[EXTENSION], name);
        self.choose_output(request, Output::Other, |app, path| {
            app.exports.write(waker(&app.ctx), path, move || recording.to_script().into());
        });
    }

    pub(super) fn choose_and_replay(&mut self) {
        self.choose_input(FileRequest::open("Replay a script", &[EXTENSION]), |app, path| {
            app.panels.play.replay(path);
            app.view.workspace = Workspace::Play;
        });
    }
}
