//! Recovery copies on the disk.
//!
//! Each window has a numbered copy, `N.ron`. Beside it, `N.origin` names the design's own file and
//! `N.stamp` says how that file was. The lock on `N.lock` ends with the process, so a copy whose
//! lock is free was left by a crash.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use crate::design::{Design, file};
use crate::util::FileError;
use crate::util::files::Stamp;
use crate::util::replace::{self, NewFile};

/// The file that a design belongs in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Home {
    pub path: PathBuf,
    /// The file's stamp when the design was last read from it or written to it. The copies of
    /// earlier releases have none.
    pub stamp: Option<Stamp>,
}

/// A recovery copy, and the lock that makes it this process's.
pub struct RecoveryCopy {
    pub path: PathBuf,
    _lock: File,
}

impl RecoveryCopy {
    fn claim(path: PathBuf) -> Option<Self> {
        let lock =
            File::options().append(true).create(true).open(path.with_extension("lock")).ok()?;
        lock.try_lock().ok().map(|()| Self { path, _lock: lock })
    }

    fn all(data_folder: &Path) -> impl Iterator<Item = PathBuf> {
        const MOST_WINDOWS: usize = 64;
        let folder = data_folder.join("recovery");
        // If this fails, so does every claim.
        _ = fs::create_dir_all(&folder);
        (1..=MOST_WINDOWS).map(move |number| folder.join(format!("{number}.ron")))
    }

    /// Claims a place that holds no copy.
    pub(super) fn unused(data_folder: &Path) -> Option<Self> {
        Self::all(data_folder).filter(|path| !path.exists()).find_map(Self::claim)
    }

    /// Claims the copies that a crash left behind.
    pub fn orphans(data_folder: &Path) -> Vec<Self> {
        Self::all(data_folder).filter(|path| path.exists()).filter_map(Self::claim).collect()
    }

    /// Where the design belongs, if it was ever saved.
    pub fn home(&self) -> Option<Home> {
        let read = |extension| fs::read_to_string(self.path.with_extension(extension)).ok();
        let path = read("origin").filter(|path| !path.is_empty())?.into();
        Some(Home { path, stamp: read("stamp").and_then(|text| ron::from_str(&text).ok()) })
    }

    pub(super) fn write(&self, design: &Design, home: Option<&Home>) -> Result<(), FileError> {
        let text = file::to_readable_text(design).map_err(|fault| fault.in_file(&self.path))?;
        let origin = home.and_then(|home| home.path.to_str()).unwrap_or_default();
        let stamp = home.and_then(|home| ron::to_string(&home.stamp?).ok()).unwrap_or_default();
        // The stamp goes last: after a kill, one that is too old only makes saving ask.
        replace::all_or_none(&[
            NewFile::new(&self.path.with_extension("origin"), origin.as_bytes()),
            NewFile::new(&self.path, text.as_bytes()),
            NewFile::new(&self.path.with_extension("stamp"), stamp.as_bytes()),
        ])
    }

    pub fn discard(&self) {
        // Mostly there is none. One that stays is offered once too often, which loses nothing.
        _ = fs::remove_file(&self.path);
    }
}
