//! The open design, and the file that it belongs to.

use std::path::{Path, PathBuf};
use std::time::Duration;

use super::notices::Notices;
use super::recovery::Home;
use crate::design::file::Relation;
use crate::design::{Design, file};
use crate::edit::Editor;
use crate::util::files::Stamp;
use crate::util::task::{Task, Wake};
use crate::util::{FileError, files};

const WATCH_PERIOD: Duration = Duration::from_millis(700);

pub struct Document {
    pub editor: Editor,
    path: Option<PathBuf>,
    /// What the file holds, or what there was to begin with.
    saved: Design,
    /// The file's stamp when this window last read or wrote it, if that is known.
    own_stamp: Option<Stamp>,
    /// What the design is to the one that was last read from the file, or written to it.
    relation: Relation,
    /// The file's stamp when it was last looked at.
    disk_stamp: Stamp,
    /// Ends with the file's stamp once that differs from `disk_stamp`.
    watcher: Task<Stamp>,
}

impl Document {
    pub fn new(design: Design, path: Option<PathBuf>) -> Self {
        let stamp = path.as_deref().map(Stamp::of).unwrap_or_default();
        Self {
            editor: Editor::new(design.clone()),
            path,
            saved: design,
            own_stamp: Some(stamp),
            relation: Relation::NewVersion,
            disk_stamp: stamp,
            watcher: Task::default(),
        }
    }

    /// Work that a crash left. It counts as unsaved, and its file as it was known before the crash.
    pub fn recovered(design: Design, home: Option<Home>) -> Self {
        let own_stamp = home.as_ref().map_or(Some(Stamp::default()), |home| home.stamp);
        let mut document = Self { own_stamp, ..Self::new(design, home.map(|home| home.path)) };
        document.mark_unsaved();
        document
    }

    pub fn home(&self) -> Option<Home> {
        Some(Home { path: self.path.clone()?, stamp: self.own_stamp })
    }

    /// The design's file, unless it has never been saved.
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    /// The file's name, or "Untitled".
    pub fn name(&self) -> String {
        let name = self.path().and_then(Path::file_name);
        name.map_or("Untitled".into(), |name| name.to_string_lossy().into())
    }

    pub fn is_unsaved(&self) -> bool {
        !self.saved.is_shared_with(self.editor.design()) && self.saved != *self.editor.design()
    }

    /// Whether another program had changed the file when it was last looked at.
    pub fn is_changed_on_disk(&self) -> bool {
        self.own_stamp.is_some_and(|own| own != self.disk_stamp)
    }

    /// Whether the file was known to be as this window left it, when it was last looked at.
    pub fn is_unchanged_on_disk(&self) -> bool {
        self.own_stamp == Some(self.disk_stamp)
    }

    /// Notes that another design has taken this one's place, so that saving keeps a backup.
    pub fn mark_unrelated(&mut self) {
        self.relation = Relation::Unrelated;
    }

    /// Looks at the file at once, rather than when the watcher next does.
    pub fn check_disk(&mut self) {
        self.disk_stamp = self.path().map(Stamp::of).unwrap_or_default();
        self.watcher = Task::default();
    }

    /// Keeps a task looking at the file, which wakes the window only when the file has changed.
    pub fn watch_disk(&mut self, wake: Wake, notices: &mut Notices) {
        if let Some(result) = self.watcher.poll() {
            self.disk_stamp = notices.report(result).unwrap_or(self.disk_stamp);
        }
        if self.watcher.is_running() {
            return;
        }
        let Some(path) = self.path.clone() else { return };
        let known = self.disk_stamp;
        self.watcher = Task::spawn(wake, move |cancellation| {
            loop {
                let is_cancelled = cancellation.wait(WATCH_PERIOD);
                let stamp = Stamp::of(&path);
                if is_cancelled || stamp != known {
                    return stamp;
                }
            }
        });
    }

    /// Writes the design to `path`, which becomes its file. Returns the backup of what was there,
    /// which is kept unless it is just an earlier version of this design.
    pub fn save_to(&mut self, path: &Path) -> Result<Option<PathBuf>, FileError> {
        self.check_disk();
        let is_own_file = self.path.as_ref().is_some_and(|own| files::is_same(own, path));
        let is_known = is_own_file && self.is_unchanged_on_disk();
        let relation = if is_known { self.relation } else { Relation::Unrelated };
        let backup = file::save(self.editor.design(), path, relation)?;
        self.relation = Relation::NewVersion;
        self.saved = self.editor.design().clone();
        self.path = Some(path.to_owned());
        self.check_disk();
        self.own_stamp = Some(self.disk_stamp);
        Ok(backup)
    }

    /// Reads the file again. This is an edit, so that undo brings back what was here.
    pub fn reload(&mut self) -> Result<(), FileError> {
        self.check_disk();
        let Some(path) = &self.path else { return Ok(()) };
        let design = file::open(path)?;
        self.editor.edit("Reload", |old| *old = design);
        self.saved = self.editor.design().clone();
        self.own_stamp = Some(self.disk_stamp);
        Ok(())
    }

    /// Accepts that the file differs. The design counts as unsaved until it is next saved.
    pub fn keep_own_version(&mut self) {
        self.check_disk();
        self.own_stamp = Some(self.disk_stamp);
        self.mark_unrelated();
        self.mark_unsaved();
    }

    fn mark_unsaved(&mut self) {
        // No design is without pages, so none equals this.
        self.saved.pages.clear();
    }
}
