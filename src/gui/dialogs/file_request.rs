//! What a file dialog is asked for, and what it answers.

use std::path::{Path, PathBuf};

use crate::util::{file_names, files};

pub struct ChosenFile {
    pub path: PathBuf,
    /// Whether writing would replace a file that the user has not yet agreed to replace.
    pub needs_consent: bool,
}

#[derive(Clone)]
pub struct FileRequest {
    pub title: &'static str,
    pub extensions: Vec<&'static str>,
    /// The name to offer, if the file is to be written.
    pub new_name: Option<String>,
}

impl FileRequest {
    pub fn open(title: &'static str, extensions: &[&'static str]) -> Self {
        Self { title, extensions: extensions.into(), new_name: None }
    }

    /// Asks for a file to write. A name without one of `extensions` gets the first.
    pub fn save(title: &'static str, extensions: &[&'static str], name: String) -> Self {
        Self { new_name: Some(file_names::portable(&name)), ..Self::open(title, extensions) }
    }

    pub(super) fn suits(&self, path: &Path) -> bool {
        self.extensions.contains(&files::extension(path).as_str())
    }

    /// Completes the name that the user chose. `is_confirmed` says that the dialog has already
    /// asked about replacing a file of exactly that name.
    pub(super) fn answer(&self, chosen: &Path, is_confirmed: bool) -> ChosenFile {
        let is_for_writing = self.new_name.is_some();
        let path = if is_for_writing && !self.suits(chosen) {
            chosen.with_added_extension(self.extensions[0])
        } else {
            chosen.to_owned()
        };
        let has_consent = is_confirmed && path == chosen;
        ChosenFile { needs_consent: is_for_writing && path.exists() && !has_consent, path }
    }
}
