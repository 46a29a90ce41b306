//! A script that the running menu follows, slowly enough to watch.

use std::path::PathBuf;

use super::run::Run;
use crate::design::Design;
use crate::menu::Press;
use crate::menu::script::{Line, Script, Step};
use crate::util::{Fault, FileError};

/// How long the screen stays before a step that may change it, and before any other.
const ACT_SECONDS: f64 = 0.5;
const CHECK_SECONDS: f64 = 0.1;

pub struct Replay {
    pub path: PathBuf,
    pub script: Script,
    /// How many of the script's steps have been taken.
    pub taken: usize,
    /// Why the script cannot go on.
    pub fault: Option<Fault>,
    /// When the last step was taken, unless the replay is paused.
    playing_since_seconds: Option<f64>,
    /// The step that the list last scrolled to.
    pub revealed: Option<usize>,
}

impl Replay {
    /// A paused replay. One of a file that cannot be read has no steps, and a fault.
    pub fn open(path: PathBuf) -> Self {
        let (script, fault) = match Script::open(&path) {
            Ok(script) => (script, None),
            Err(FileError::Content { fault, .. }) => (Script::default(), Some(fault)),
            Err(error) => (Script::default(), Some(Fault::new(error.to_string()))),
        };
        Self { path, script, taken: 0, fault, playing_since_seconds: None, revealed: None }
    }

    /// Checks the script against the design of the run's program, and lets it play.
    pub fn start(&mut self, design: &Design, now_seconds: f64) {
        self.fault = self.fault.take().or(self.script.check(design).err());
        self.play(now_seconds);
    }

    pub fn play(&mut self, now_seconds: f64) {
        self.playing_since_seconds = Some(now_seconds);
    }

    pub fn pause(&mut self) {
        self.playing_since_seconds = None;
    }

    /// The step to take next, unless the script has ended or failed.
    pub fn next_line(&self) -> Option<&Line> {
        self.script.lines.get(self.taken).filter(|_| self.fault.is_none())
    }

    /// How long it is until the next step is due, if the replay is playing.
    pub fn seconds_to_next(&self, now_seconds: f64) -> Option<f64> {
        let seconds = match self.next_line()?.step {
            Step::Expect(_) | Step::Shot(_) => CHECK_SECONDS,
            Step::Key(_) | Step::Hold { .. } | Step::Wait { .. } | Step::Call(_) => ACT_SECONDS,
        };
        Some(self.playing_since_seconds? + seconds - now_seconds)
    }

    /// Takes the next step. If it passes, this gives it with what it made the player do.
    pub fn advance(&mut self, run: &mut Run, now_seconds: f64) -> Option<(Step, Option<Press>)> {
        let line = self.next_line()?.clone();
        self.playing_since_seconds = self.playing_since_seconds.and(Some(now_seconds));
        match run.runner.take(&line, &mut run.session) {
            Ok(press) => {
                self.taken += 1;
                Some((line.step, press))
            }
            Err(fault) => {
                self.fault = Some(fault);
                None
            }
        }
    }
}
