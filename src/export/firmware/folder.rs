//! The files of one export, which are written together or not at all.

use std::fs;
use std::path::{Path, PathBuf};

use super::{HEADER_NAME, RELAY_NAME, SOURCE_NAME, Sketch, header_and_source, relay};
use crate::menu::Program;
use crate::util::replace::{self, NewFile};
use crate::util::{FileError, files};

/// A folder, and the files that are to go into it.
pub struct Folder {
    path: PathBuf,
    files: Vec<(PathBuf, String)>,
}

impl Folder {
    /// Makes the folder if need be.
    pub fn new(path: &Path) -> Result<Self, FileError> {
        let path = path.to_owned();
        match fs::create_dir_all(&path) {
            Ok(()) => Ok(Self { path, files: Vec::new() }),
            Err(cause) => Err(FileError::Write { path, cause }),
        }
    }

    pub fn add_menu(&mut self, program: &Program) {
        let (header, source) = header_and_source(program);
        self.files.push((self.path.join(HEADER_NAME), header));
        self.files.push((self.path.join(SOURCE_NAME), source));
    }

    pub fn add_relay(&mut self) {
        self.files.push((self.path.join(RELAY_NAME), relay::HANDLER.into()));
    }

    /// Adds the sketch, unless the folder has one that must stay, whose path it then returns. The
    /// Arduino IDE would join two sketches into one program.
    pub fn add_sketch(&mut self, sketch: Sketch) -> Result<Option<PathBuf>, FileError> {
        let is_renewable =
            |path| fs::read_to_string(path).is_ok_and(|old| sketch.may_replace(&old));
        let path = match &self.sketches()?[..] {
            [] => self.new_sketch_path(),
            [only] if is_renewable(only) => only.clone(),
            [first, ..] => return Ok(Some(first.clone())),
        };
        self.files.push((path, sketch.text));
        Ok(None)
    }

    /// Adds `main.c`, unless the folder has one that must stay, whose path it then returns.
    pub fn add_main(&mut self, main: Sketch) -> Option<PathBuf> {
        let path = self.path.join("main.c");
        if path.exists() && !fs::read_to_string(&path).is_ok_and(|old| main.may_replace(&old)) {
            return Some(path);
        }
        self.files.push((path, main.text));
        None
    }

    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.files.iter().map(|(path, _)| path.as_path())
    }

    pub fn write(&self) -> Result<(), FileError> {
        let files = self.files.iter().map(|(path, text)| NewFile::new(path, text.as_bytes()));
        replace::all_or_none(&files.collect::<Vec<_>>())
    }

    fn sketches(&self) -> Result<Vec<PathBuf>, FileError> {
        let entries = fs::read_dir(&self.path)
            .map_err(|cause| FileError::Read { path: self.path.clone(), cause })?;
        // The IDE passes over hidden files, such as an editor's locks.
        let shown =
            entries.flatten().filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'));
        let paths = shown.map(|entry| entry.path());
        let mut sketches: Vec<_> = paths.filter(|path| files::extension(path) == "ino").collect();
        sketches.sort();
        Ok(sketches)
    }

    /// The Arduino IDE wants a sketch named after its folder.
    fn new_sketch_path(&self) -> PathBuf {
        let whole_path = self.path.canonicalize().unwrap_or_default();
        let name = whole_path.file_name().unwrap_or_default().to_string_lossy();
        let name = Some(name.trim_start_matches('.')).filter(|name| !name.is_empty());
        self.path.join(format!("{}.ino", name.unwrap_or("osd_menu")))
    }
}
