//! Choosing a file to read or to write. Every file that the user has the window write is chosen
//! here, so here it is kept from replacing one that the window has read.

use std::env;
use std::path::{Path, PathBuf};

use super::App;
use super::dialog_stack::{Dialog, choice};
use crate::export::firmware::{HEADER_NAME, SOURCE_NAME};
use crate::gui::dialogs::{ChosenFile, FileDialog, FileRequest};
use crate::util::files;

/// What is to be written, as far as that decides which files it may replace.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Output {
    Design,
    /// What is on the Bench.
    Bytes,
    Glyphs,
    /// Two files of fixed names, in the folder of the chosen one.
    Firmware,
    Other,
}

impl App {
    /// Lets the user choose a file to read, and calls `then` with it.
    pub(super) fn choose_input(
        &mut self,
        request: FileRequest,
        then: impl FnOnce(&mut Self, PathBuf) + 'static,
    ) {
        self.choose_file(request, None, |app, chosen| then(app, chosen.path));
    }

    /// Lets the user choose a file to write, and calls `then` with it if it may be written.
    pub(super) fn choose_output(
        &mut self,
        request: FileRequest,
        output: Output,
        then: impl FnOnce(&mut Self, PathBuf) + 'static,
    ) {
        let is_export = !matches!(output, Output::Design | Output::Bytes);
        let folder = self.exports.last_folder.clone().filter(|_| is_export);
        self.choose_file(request, folder, move |app, ChosenFile { path, needs_consent }| {
            let written = match output {
                Output::Firmware => {
                    [SOURCE_NAME, HEADER_NAME].map(|name| path.with_file_name(name)).into()
                }
                _ => vec![path.clone()],
            };
            if let Some(refusal) = written.iter().find_map(|path| app.refusal_of(path, output)) {
                return app.notices.failure(refusal);
            }
            if is_export {
                app.exports.last_folder = path.parent().map(Path::to_owned);
            }
            let is_agreed = path == written[0] && path.exists() && !needs_consent;
            let existing: Vec<_> = written.iter().filter(|own| own.exists()).collect();
            let (title, text) = match existing[..] {
                _ if is_agreed => return then(app, path),
                [] => return then(app, path),
                [only] => ("Replace the file?", format!("{} exists already.", only.display())),
                [first, second, ..] => (
                    "Replace the files?",
                    format!("{} and {} exist already.", first.display(), second.display()),
                ),
            };
            app.ask(title.into(), text, vec![choice("Replace", move |app| then(app, path))]);
        });
    }

    /// Why `output` may not be written to `path`, if it may not.
    fn refusal_of(&self, path: &Path, output: Output) -> Option<String> {
        let is_design = self.document.path().is_some_and(|own| files::is_same(own, path));
        let source = self.bench.get().and_then(|open| open.bench.source.as_deref());
        let lost = if is_design {
            (output != Output::Design).then_some("the open design")
        } else if source.is_some_and(|own| files::is_same(own, path)) {
            (output != Output::Bytes).then_some("the file that is open on the Bench")
        } else if self.inputs.compared.as_ref().is_some_and(|own| files::is_same(own, path)) {
            (output != Output::Design).then_some("the design that you have compared with")
        } else {
            self.inputs.lost_by_writing(path, output == Output::Glyphs)
        }?;
        Some(format!("Nothing was written: {} is {lost}. Choose another name.", path.display()))
    }

    /// Opens the file dialog in `folder`, or else beside the file that is in view.
    fn choose_file(
        &mut self,
        request: FileRequest,
        folder: Option<PathBuf>,
        then: impl FnOnce(&mut Self, ChosenFile) + 'static,
    ) {
        let last_file = self.preferences.recent_files.first().map(PathBuf::as_path);
        let bytes = self.bytes_in_view().and_then(|open| open.bench.source.as_deref());
        let near = bytes.or(self.document.path()).or(last_file).and_then(Path::parent);
        let folder = match folder.as_deref().or(near) {
            Some(folder) if folder.is_dir() => folder.to_owned(),
            _ => starting_folder(),
        };
        let dialog = FileDialog::new(request, folder, self.host.has_file_dialogs, &self.ctx);
        self.dialogs.push(Dialog::File(dialog, Some(Box::new(then))));
    }
}

/// The folder that the program was started in. A desktop starts it in the root or in its own
/// folder, where nobody keeps designs, and then the home folder stands in.
fn starting_folder() -> PathBuf {
    let is_the_users = |folder: &PathBuf| {
        folder.parent().is_some()
            && env::current_exe().is_ok_and(|program| program.parent() != Some(folder))
    };
    env::current_dir().ok().filter(is_the_users).or_else(env::home_dir).unwrap_or_default()
}
