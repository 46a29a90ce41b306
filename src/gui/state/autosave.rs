//! A recovery copy of unsaved work, written shortly after each change.
//!
//! Each window has a numbered copy and a lock file beside it. The lock ends with the process, so a
//! copy whose lock is free was left by a crash.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use super::notices::Notices;
use crate::design::{Design, file};
use crate::util::task::{Task, Wake};
use crate::util::{FileError, files};

/// Changes that come within this time of the first are written together.
const DELAY: Duration = Duration::from_millis(700);

pub struct Autosave {
    /// `None` where there is no folder to keep a copy in.
    copy: Option<Arc<RecoveryCopy>>,
    /// What the copy holds, or is about to.
    latest: Snapshot,
    unwritten: Arc<Unwritten>,
    writing: Task<Result<(), FileError>>,
    has_reported_failure: bool,
}

/// What a crash would lose.
#[derive(Clone, Default)]
struct Snapshot {
    unsaved: Option<Design>,
    /// The design's own file.
    origin: Option<PathBuf>,
}

/// The snapshot that waits to be written. A newer one takes its place.
#[derive(Default)]
struct Unwritten(Mutex<Option<Snapshot>>);

impl Unwritten {
    fn lock(&self) -> std::sync::MutexGuard<'_, Option<Snapshot>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn write_to(&self, copy: &RecoveryCopy) -> Result<(), FileError> {
        let snapshot = self.lock().take();
        snapshot.map_or(Ok(()), |snapshot| copy.write(&snapshot))
    }
}

impl Autosave {
    pub fn new(data_folder: Option<&Path>) -> Self {
        let paths = data_folder.into_iter().flat_map(RecoveryCopy::all);
        Self {
            copy: paths.filter(|path| !path.exists()).find_map(RecoveryCopy::claim).map(Arc::new),
            latest: Snapshot::default(),
            unwritten: Arc::default(),
            writing: Task::default(),
            has_reported_failure: false,
        }
    }

    /// Notes what there is to lose, and the file that it belongs in. `None` removes the copy.
    pub fn record(&mut self, unsaved: Option<&Design>, origin: Option<&Path>) {
        let is_recorded = match (&self.latest.unsaved, unsaved) {
            (Some(known), Some(design)) => {
                known.is_shared_with(design) && self.latest.origin.as_deref() == origin
            }
            (known, design) => known.is_none() && design.is_none(),
        };
        if !is_recorded {
            self.latest =
                Snapshot { unsaved: unsaved.cloned(), origin: origin.map(Path::to_owned) };
            *self.unwritten.lock() = Some(self.latest.clone());
        }
    }

    /// Starts to write what was recorded, and reports the first write that fails.
    pub fn poll(&mut self, wake: Wake, notices: &mut Notices) {
        let written = self.writing.poll().and_then(|result| notices.report(result));
        if let Some(Err(error)) = written
            && !self.has_reported_failure
        {
            self.has_reported_failure = true;
            notices.failure(format!("There is no recovery copy of your work: {error}"));
        }
        let Some(copy) = self.copy.clone() else { return };
        if !self.writing.is_running() && self.unwritten.lock().is_some() {
            let unwritten = self.unwritten.clone();
            self.writing = Task::spawn(wake, move |cancellation| {
                // Cancelling only cuts the delay short.
                cancellation.wait(DELAY);
                unwritten.write_to(&copy)
            });
        }
    }
}

/// Waits until the last snapshot is on the disk.
impl Drop for Autosave {
    fn drop(&mut self) {
        let earlier = self.writing.cancel_and_wait().and_then(Result::ok);
        let last = self.copy.as_ref().map(|copy| self.unwritten.write_to(copy));
        for error in earlier.into_iter().chain(last).filter_map(Result::err) {
            tracing::warn!("{error}");
        }
    }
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

    /// Claims the copies that a crash left behind.
    pub fn orphans(data_folder: &Path) -> Vec<Self> {
        Self::all(data_folder).filter(|path| path.exists()).filter_map(Self::claim).collect()
    }

    /// Where the design belongs, if it was ever saved.
    pub fn origin(&self) -> Option<PathBuf> {
        fs::read_to_string(self.path.with_extension("origin"))
            .ok()
            .filter(|path| !path.is_empty())
            .map(PathBuf::from)
    }

    fn write(&self, snapshot: &Snapshot) -> Result<(), FileError> {
        let Some(design) = &snapshot.unsaved else {
            self.discard();
            return Ok(());
        };
        let origin = snapshot.origin.as_deref().and_then(Path::to_str).unwrap_or_default();
        files::write(&self.path.with_extension("origin"), origin.as_bytes())?;
        files::write(&self.path, file::to_text(design).as_bytes())
    }

    pub fn discard(&self) {
        // Mostly there is none. One that stays is offered once too often, which loses nothing.
        _ = fs::remove_file(&self.path);
    }
}
