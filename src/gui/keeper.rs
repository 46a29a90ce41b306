//! A thread that looks after the open design's files: it keeps a recovery copy of unsaved work, and
//! notices when another program changes the design's own file.
//!
//! Each window has a numbered copy and a lock file beside it. The lock ends with the
//! process, so a copy whose lock is free was left by a crash.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use eframe::egui;

use crate::design::{Design, file};
use crate::util::files;
use crate::util::files::Stamp;

const PERIOD: Duration = Duration::from_millis(700);

/// What the window last said of its design.
#[derive(Clone, Default)]
pub struct Charge {
    pub unsaved: Option<Design>,
    pub file: Option<(PathBuf, Stamp)>,
}

pub struct Keeper {
    charges: Option<Sender<Charge>>,
    thread: Option<JoinHandle<()>>,
    /// Why a recovery copy could not be written.
    pub failures: Receiver<String>,
}

/// A recovery copy, and the lock that makes it this process's.
pub struct Slot {
    pub copy: PathBuf,
    _lock: File,
}

impl Slot {
    fn claim(copy: PathBuf) -> Option<Self> {
        let lock =
            File::options().append(true).create(true).open(copy.with_extension("lock")).ok()?;
        lock.try_lock().ok().map(|()| Self { copy, _lock: lock })
    }

    fn all(data_folder: &Path) -> impl Iterator<Item = PathBuf> {
        const MOST_WINDOWS: usize = 64;
        let folder = data_folder.join("recovery");
        // If this fails, so does every claim.
        _ = fs::create_dir_all(&folder);
        (1..=MOST_WINDOWS).map(move |number| folder.join(format!("{number}.ron")))
    }

    /// Those that a crash left behind.
    pub fn orphans(data_folder: &Path) -> Vec<Self> {
        Self::all(data_folder).filter(|copy| copy.exists()).filter_map(Self::claim).collect()
    }

    /// Where the design belongs, if it was ever saved.
    pub fn origin(&self) -> Option<PathBuf> {
        fs::read_to_string(self.copy.with_extension("origin"))
            .ok()
            .filter(|path| !path.is_empty())
            .map(PathBuf::from)
    }

    fn write(&self, charge: &Charge) -> Result<(), crate::util::FileError> {
        let Some(design) = &charge.unsaved else {
            self.discard();
            return Ok(());
        };
        let origin = charge.file.as_ref().and_then(|(path, _)| path.to_str()).unwrap_or_default();
        files::write(&self.copy.with_extension("origin"), origin.as_bytes())?;
        files::write(&self.copy, file::to_text(design).as_bytes())
    }

    pub fn discard(&self) {
        // Mostly there is none. One that stays is offered once too often, which loses nothing.
        _ = fs::remove_file(&self.copy);
    }
}

impl Keeper {
    pub fn spawn(data_folder: Option<&Path>, ctx: egui::Context) -> Self {
        let slot = data_folder.and_then(|folder| {
            Slot::all(folder).filter(|copy| !copy.exists()).find_map(Slot::claim)
        });
        let (charges, inbox) = mpsc::channel();
        let (complain, failures) = mpsc::channel();
        let thread = thread::spawn(move || keep(slot.as_ref(), &inbox, &complain, &ctx));
        Self { charges: Some(charges), thread: Some(thread), failures }
    }

    pub fn entrust(&self, charge: Charge) {
        if let Some(charges) = &self.charges {
            // The thread listens for as long as this end is open.
            _ = charges.send(charge);
        }
    }
}

/// Waits until the last charge is on the disk.
impl Drop for Keeper {
    fn drop(&mut self) {
        self.charges = None;
        _ = self.thread.take().map(JoinHandle::join);
    }
}

fn keep(
    slot: Option<&Slot>,
    inbox: &Receiver<Charge>,
    complain: &Sender<String>,
    ctx: &egui::Context,
) {
    let mut charge = Charge::default();
    let mut has_complained = false;
    let mut seen_change = None;
    loop {
        let (newest, is_open) = gather(inbox);
        if let Some(newest) = newest {
            charge = newest;
            if let Some(Err(error)) = slot.map(|slot| slot.write(&charge))
                && !has_complained
            {
                has_complained = true;
                _ = complain.send(format!("There is no recovery copy of your work: {error}"));
                ctx.request_repaint();
            }
        }
        if !is_open {
            return;
        }
        let change = charge
            .file
            .as_ref()
            .and_then(|(path, known)| Some(Stamp::of(path)).filter(|now| now != known));
        if change != seen_change {
            seen_change = change;
            ctx.request_repaint();
        }
    }
}

/// The last charge that comes within one period, and whether more can come.
fn gather(inbox: &Receiver<Charge>) -> (Option<Charge>, bool) {
    let deadline = Instant::now() + PERIOD;
    let mut newest = None;
    loop {
        match inbox.recv_timeout(deadline.saturating_duration_since(Instant::now())) {
            Ok(charge) => newest = Some(charge),
            Err(error) => return (newest, error == RecvTimeoutError::Timeout),
        }
    }
}
