//! Recovery copies on the disk.
//!
//! Each window has a numbered copy, `N.ron`. Beside it, `N.origin` names the design's own file and
//! `N.stamp` says how that file was. The lock on `N.lock` ends with the process, so a copy whose
//! lock is free was left by a crash.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};

use crate::design::{Design, file};
use crate::util::files::Stamp;
use crate::util::replace::{self, NewFile};
use crate::util::{FileError, patiently};

const FOLDER_NAME: &str = "recovery";
const MOST_WINDOWS: usize = 64;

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
    /// Takes the copy at `path`, unless another window has it.
    fn claim(path: PathBuf) -> Result<Option<Self>, FileError> {
        let lock_path = path.with_extension("lock");
        let failed = |cause| FileError::Write { path: lock_path.clone(), cause };
        // Windows cannot lock a file that is open only for appending.
        let open = || File::options().write(true).create(true).truncate(false).open(&lock_path);
        let lock = patiently(open).map_err(failed)?;
        match lock.try_lock() {
            Ok(()) => Ok(Some(Self { path, _lock: lock })),
            Err(TryLockError::WouldBlock) => Ok(None),
            Err(TryLockError::Error(cause)) => Err(failed(cause)),
        }
    }

    fn all(data_folder: &Path) -> impl Iterator<Item = PathBuf> {
        let folder = data_folder.join(FOLDER_NAME);
        (1..=MOST_WINDOWS).map(move |number| folder.join(format!("{number}.ron")))
    }

    /// Claims a place that holds no copy.
    pub(super) fn unused(data_folder: &Path) -> Result<Self, FileError> {
        let folder = data_folder.join(FOLDER_NAME);
        let failed = |cause| FileError::Write { path: folder.clone(), cause };
        fs::create_dir_all(&folder).map_err(failed)?;
        let mut free = Self::all(data_folder).filter(|path| !path.exists());
        free.find_map(|path| Self::claim(path).transpose()).unwrap_or_else(|| {
            Err(failed(io::Error::other(format!("its {MOST_WINDOWS} places are all taken"))))
        })
    }

    /// Claims the copies that a crash left behind.
    pub fn orphans(data_folder: &Path) -> Vec<Self> {
        let copies = Self::all(data_folder).filter(|path| path.exists());
        copies.filter_map(|path| Self::claim(path).ok().flatten()).collect()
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
        _ = patiently(|| fs::remove_file(&self.path));
    }
}
