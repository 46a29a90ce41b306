//! What would go wrong on a board that got a memory image or a bus log.

mod overwritten;
mod registers;
mod unwritten;

use std::collections::BTreeSet;

use super::{Backend, Place, Problem, Severity, Viewing};
use crate::design::ProblemCode;
use crate::formats::Dump;
use crate::signal::VideoMode;
use crate::video::Failure;

/// The findings on a memory image or a bus log.
pub struct DumpCheck {
    /// The problems that do not depend on the screen.
    problems: Vec<Problem>,
    /// The setup that the registers amount to, if the dump has any.
    backend: Option<Backend>,
}

impl DumpCheck {
    /// Checks `dump`, for the mode `video` if that is known. Problems with a code in `allow` are
    /// left out.
    pub fn new(dump: &Dump, video: Option<&VideoMode>, allow: &BTreeSet<ProblemCode>) -> Self {
        let checked =
            dump.image.has_registers().then(|| registers::check(&dump.image, video, allow));
        let (backend, of_registers) = checked.unzip();
        let problems = (of_registers.into_iter().flatten())
            .chain(unwritten::problems(&dump.image, &video.cloned().unwrap_or_default()))
            .chain(overwritten::problem(dump))
            .filter(|problem| !allow.contains(&problem.code))
            .collect();
        Self { problems, backend }
    }

    /// All that would go wrong on this screen. The bytes are their owner's, so each problem is a
    /// warning, and has no place but the byte at fault.
    pub fn warnings(&self, viewing: Viewing) -> Vec<Problem> {
        let of_screen = self.backend.iter().flat_map(|backend| {
            let is_told = |problem: &Problem| !problem.is_allowed(&backend.setup.allow);
            viewing.problems(backend).into_iter().filter(is_told)
        });
        let warning = |problem: Problem| {
            let place = Place { address: problem.place.address, ..Place::default() };
            Problem { severity: Severity::Warning, place, ..problem }
        };
        self.problems.iter().cloned().chain(of_screen).map(warning).collect()
    }

    /// Whether the registers suit the video mode that they were checked for.
    pub fn suits_mode(&self) -> bool {
        !self.problems.iter().any(|problem| registers::needs_the_mode(problem.code))
    }

    /// What this screen would show in place of a steady menu.
    pub fn failure(&self, viewing: Viewing) -> Option<Failure> {
        viewing.failure(self.backend.as_ref()?, 0)
    }
}
