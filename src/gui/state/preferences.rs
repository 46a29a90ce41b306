//! How the user has set up the window. It is remembered between runs, and is no part of any design.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::hint::Hint;
use crate::bus;
use crate::signal::Wiring;

const MOST_RECENT_FILES: usize = 8;

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::Display, strum::VariantArray,
)]
pub enum Tab {
    Problems,
    Memory,
    Styles,
    Values,
    Languages,
    Timing,
    Board,
    #[strum(to_string = "TV")]
    Tv,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Preferences {
    pub is_light: bool,
    pub shows_grid: bool,
    pub shows_guides: bool,
    pub shows_blanking: bool,
    /// Whether the canvas shows the caret, the page's grip and the marks of problems.
    pub shows_marks: bool,
    pub shows_control_codes: bool,
    pub shows_tube: bool,
    /// Whether the pages are listed as an outline, rather than as thumbnails.
    pub shows_outline: bool,
    /// Whether the window shows addresses, bytes and the names of registers and of C.
    pub shows_bytes: bool,
    /// The hint that shows. Preferences that were stored without one are not a newcomer's.
    #[serde(default)]
    pub hint: Option<Hint>,
    /// The open tab, or `None` while the bottom panel is folded away.
    pub tab: Option<Tab>,
    pub bridge: bus::Settings,
    pub verifies: bool,
    /// The designs that were last opened or saved, the newest first.
    pub recent_files: Vec<PathBuf>,
}

impl Default for Preferences {
    fn default() -> Self {
        Self {
            is_light: false,
            shows_grid: false,
            shows_guides: false,
            shows_blanking: false,
            shows_marks: true,
            shows_control_codes: false,
            shows_tube: false,
            shows_outline: false,
            shows_bytes: false,
            hint: Some(Hint::Type),
            tab: None,
            bridge: bus::Settings::default(),
            verifies: true,
            recent_files: Vec::new(),
        }
    }
}

impl Preferences {
    /// What would let the chosen bridge reach a chip that has this wiring, if it cannot yet.
    pub fn bridge_blocker(&self, wiring: Wiring) -> Option<&'static str> {
        let bus::Settings { bridge, port, .. } = &self.bridge;
        if !bridge.can_drive(wiring) {
            Some("This bridge has only I²C. Choose one with three wires under Board")
        } else if bridge.needs_port() && port.is_empty() {
            Some("Choose a port under Board first")
        } else {
            None
        }
    }

    /// Notes that the user has done what `done` suggests, so that a later hint shows.
    pub fn pass_hint(&mut self, done: Hint) {
        if self.hint.is_some_and(|shown| shown <= done) {
            self.hint = done.next();
        }
    }

    /// Puts `file` first among the recent files.
    pub fn remember(&mut self, file: &Path) {
        self.recent_files.retain(|known| known != file);
        self.recent_files.insert(0, file.to_owned());
        self.recent_files.truncate(MOST_RECENT_FILES);
    }
}
