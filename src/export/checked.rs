//! The one test that a design must pass before any of it goes to a chip.

use crate::compile::{Compiled, Severity};
use crate::design::Design;
use crate::menu::Program;

/// A design, compiled afresh in each of its languages, so that the result is the same wherever it
/// is asked for.
pub struct Checked {
    languages: Vec<Compiled>,
    /// The index of the language that images are to show.
    shown: usize,
}

/// Why a design cannot be exported or uploaded.
#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    #[error("{}", if *.0 == 1 { "there is 1 error".into() } else { format!("there are {} errors", .0) })]
    Errors(usize),
    /// The menu has more of something than the firmware's tables can number.
    #[error("{0}")]
    TooLarge(String),
}

impl Checked {
    pub fn new(design: &Design, shown_language: usize) -> Self {
        Self { languages: Compiled::in_all_languages(design), shown: shown_language }
    }

    /// The design in the shown language, whether it has errors or not.
    pub fn compiled(&self) -> &Compiled {
        &self.languages[self.shown]
    }

    /// Each distinct problem with its message: those of the shown language, then those that only
    /// others have.
    pub fn problems(&self) -> Vec<(Severity, String)> {
        let design = self.compiled().design();
        let own = self.compiled().distinct_problems().into_iter();
        let mut problems: Vec<_> =
            own.map(|problem| (problem.severity, problem.message(design))).collect();
        for (language, problem) in
            Compiled::problems_in_other_languages(&self.languages, self.shown)
        {
            let name = &design.menu.languages[language];
            problems.push((problem.severity, format!("in {name}, {}", problem.message(design))));
        }
        problems
    }

    /// The design in the shown language, unless any language has an error.
    pub fn without_errors(&self) -> Result<&Compiled, Refusal> {
        match self.problems().iter().filter(|(severity, _)| *severity == Severity::Error).count() {
            0 => Ok(self.compiled()),
            errors => Err(Refusal::Errors(errors)),
        }
    }

    /// The design as the tables of a running menu.
    pub fn program(&self) -> Result<Program, Refusal> {
        let design = self.without_errors()?.design();
        Program::new(&self.languages).map_err(|problem| Refusal::TooLarge(problem.message(design)))
    }
}
