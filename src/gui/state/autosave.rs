//! A recovery copy of unsaved work, written shortly after each change.

use std::path::Path;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use super::notices::Notices;
use super::recovery::{Home, RecoveryCopy};
use crate::design::Design;
use crate::util::task::{Task, Wake};
use crate::util::{FileError, lock};

/// Changes that come within this time of the first are written together.
const DELAY: Duration = Duration::from_millis(700);

pub struct Autosave {
    /// `None` where there is no folder to keep a copy in.
    copy: Option<Arc<RecoveryCopy>>,
    /// Why there is no `copy`, until that is said, once there is something to lose.
    unsaid_failure: Option<FileError>,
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
    home: Option<Home>,
}

/// The snapshot that waits to be written. A newer one takes its place.
#[derive(Default)]
struct Unwritten(Mutex<Option<Snapshot>>);

impl Unwritten {
    fn lock(&self) -> std::sync::MutexGuard<'_, Option<Snapshot>> {
        lock(&self.0)
    }

    fn write_to(&self, copy: &RecoveryCopy) -> Result<(), FileError> {
        let snapshot = self.lock().take();
        match snapshot {
            Some(Snapshot { unsaved: Some(design), home }) => {
                return copy.write(&design, home.as_ref());
            }
            Some(_) => copy.discard(),
            None => {}
        }
        Ok(())
    }
}

impl Autosave {
    pub fn new(data_folder: Option<&Path>) -> Self {
        match data_folder.map(RecoveryCopy::unused).transpose() {
            Ok(copy) => Self::writing_to(copy.map(Arc::new)),
            Err(error) => {
                let mut autosave = Self::writing_to(None);
                autosave.unsaid_failure = Some(error);
                autosave
            }
        }
    }

    fn writing_to(copy: Option<Arc<RecoveryCopy>>) -> Self {
        Self {
            copy,
            unsaid_failure: None,
            latest: Snapshot::default(),
            unwritten: Arc::default(),
            writing: Task::default(),
            has_reported_failure: false,
        }
    }

    /// Gives up this window's copy, and carries on in one that a crash left. That is only ever
    /// replaced whole, so recovered work is never without a copy.
    pub fn take_over(&mut self, copy: Arc<RecoveryCopy>) {
        self.record(None, None);
        *self = Self::writing_to(Some(copy));
    }

    /// Notes what there is to lose, and the file that it belongs in. `None` removes the copy.
    pub fn record(&mut self, unsaved: Option<&Design>, home: Option<Home>) {
        let is_recorded = match (&self.latest.unsaved, unsaved) {
            (Some(known), Some(design)) => known.is_shared_with(design) && self.latest.home == home,
            (known, design) => known.is_none() && design.is_none(),
        };
        if !is_recorded {
            self.latest = Snapshot { unsaved: unsaved.cloned(), home };
            *self.unwritten.lock() = Some(self.latest.clone());
        }
    }

    /// Starts to write what was recorded. Of failures in a row, it reports the first.
    pub fn poll(&mut self, wake: Wake, notices: &mut Notices) {
        let written = self.writing.poll().and_then(|result| notices.report(result));
        let unsaid = self.unsaid_failure.take_if(|_| self.latest.unsaved.is_some());
        if let Some(result) = written.or(unsaid.map(Err)) {
            if let (Err(error), false) = (&result, self.has_reported_failure) {
                notices.failure(format!("There is no recovery copy of your work: {error}"));
            }
            self.has_reported_failure = result.is_err();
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
