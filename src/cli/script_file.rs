//! The script that `play` follows, with the path that its shots and its messages depend on.

use std::path::{Path, PathBuf};

use anyhow::anyhow;

use super::output;
use crate::design::Design;
use crate::menu::script::{Script, Step};
use crate::preview::text::ScreenText;
use crate::util::{Fault, FileError};

pub struct ScriptFile<'a> {
    path: &'a Path,
    pub script: Script,
}

impl<'a> ScriptFile<'a> {
    pub fn open(path: &'a Path) -> Result<Self, FileError> {
        let script = Script::open(path)?;
        if script.lines.is_empty() {
            output::note(format_args!("warning: {}: the script has no steps.", path.display()));
        }
        Ok(Self { path, script })
    }

    /// Where the shot of this name goes.
    pub fn beside(&self, name: &str) -> PathBuf {
        self.path.parent().unwrap_or(self.path).join(name)
    }

    /// The files that the script writes.
    pub fn shots(&self) -> impl Iterator<Item = PathBuf> {
        self.script.lines.iter().filter_map(|line| match &line.step {
            Step::Shot(name) => Some(self.beside(name)),
            _ => None,
        })
    }

    /// Lets the script use a mode that the design lacks, as `--mode` may, with a warning.
    pub fn include_modes(&self, design: &mut Design) {
        for mode in self.script.include_modes(design) {
            output::note(format_args!(
                "warning: {}: the design has no mode {mode}. It is added for this run, but the \
                 firmware cannot set it.",
                self.path.display()
            ));
        }
    }

    pub fn check(&self, design: &Design) -> Result<(), FileError> {
        self.script.check(design).map_err(|fault| self.error(fault))
    }

    pub fn error(&self, fault: Fault) -> FileError {
        fault.in_file(self.path)
    }

    /// The error for a step that failed while the chip showed `screen`.
    pub fn failure(&self, fault: Fault, screen: &ScreenText) -> anyhow::Error {
        let lines: String =
            screen.to_string().lines().map(|line| format!("\n  |{line}|")).collect();
        let state = if lines.is_empty() { "is empty." } else { "shows:" };
        anyhow!("{}\nThe screen {state}{lines}", self.error(fault))
    }
}
