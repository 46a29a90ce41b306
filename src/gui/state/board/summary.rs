//! What may be said of the board, in the status bar and in the Board tab.

use super::BoardLink;
use crate::bus::BusError;
use crate::gui::state::derived::Derived;
use crate::upload::{Outcome, Proof, Report, UploadError};

/// How the last job ended, and what that still means for the page that is shown.
pub struct Summary {
    pub tone: Tone,
    /// A few words, for the status bar.
    pub brief: String,
    pub full: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Good,
    Neutral,
    Warning,
    Failure,
}

impl Summary {
    fn new(tone: Tone, brief: impl ToString, full: impl ToString) -> Self {
        Self { tone, brief: brief.to_string(), full: full.to_string() }
    }

    pub(super) fn of(result: &Result<Outcome, UploadError>) -> Self {
        match result {
            Ok(outcome @ Outcome::Uploaded(Report { proof: Proof::ImageAlone { .. }, .. })) => {
                Self::new(Tone::Warning, "differs from the preview", outcome)
            }
            Ok(outcome @ Outcome::Uploaded(Report { was_lost: true, .. })) => {
                Self::new(Tone::Warning, "had lost the page, now sent again", outcome)
            }
            Ok(outcome @ Outcome::Compared(differences)) if !differences.is_empty() => {
                Self::new(Tone::Warning, outcome, outcome)
            }
            Ok(outcome) => Self::new(Tone::Good, outcome, outcome),
            Err(UploadError::Bus(BusError::Cancelled)) => Self::new(
                Tone::Neutral,
                "cancelled",
                "Cancelled. The board may hold a part of what was being sent.",
            ),
            Err(error) => Self::new(Tone::Failure, "failed", error),
        }
    }
}

impl BoardLink {
    /// There is none before the first job. What was found out about one image is never said of
    /// another.
    pub fn summary(&self, derived: &Derived) -> Option<Summary> {
        let last = self.last.as_ref()?;
        let is_about_a_page = matches!(last, Ok(Outcome::Uploaded(_) | Outcome::Compared(_)));
        Some(if is_about_a_page && self.worker.is_busy() {
            Summary::new(Tone::Neutral, "working", "Working…")
        } else if is_about_a_page && self.subject.as_ref() != Some(self.image_in_view(derived)) {
            let full = "The page as it is now has not been sent to the board.";
            Summary::new(Tone::Neutral, "this page not sent", full)
        } else {
            Summary::of(last)
        })
    }
}
