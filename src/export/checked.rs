//! The one test that a design must pass before any of it goes to a chip.

use crate::compile::{Compiled, MenuState, OtherLanguages, Problem};
use crate::design::Design;
use crate::menu::Program;

/// A design that is compiled afresh, so that the result is the same wherever it is asked for, and
/// whose other languages are checked.
pub struct Checked {
    compiled: Compiled,
    /// The problems that the shown language lacks, each with the index of the language that has it.
    in_other_languages: Vec<(usize, Problem)>,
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
        let compiled = Compiled::in_state(design, MenuState::opening(shown_language));
        let in_other_languages = OtherLanguages::check(compiled.clone(), None).problems();
        Self { compiled, in_other_languages }
    }

    /// The design in the shown language, whether it has errors or not.
    pub fn compiled(&self) -> &Compiled {
        &self.compiled
    }

    /// Each distinct problem: those of the shown language, then those that only another has, with
    /// the index of that language.
    pub fn problems(&self) -> impl Iterator<Item = (Option<usize>, &Problem)> {
        let own = self.compiled.distinct_problems().into_iter().map(|problem| (None, problem));
        own.chain(
            self.in_other_languages.iter().map(|(language, problem)| (Some(*language), problem)),
        )
    }

    /// The design in the shown language, unless any language has an error.
    pub fn without_errors(&self) -> Result<&Compiled, Refusal> {
        match self.problems().filter(|(_, problem)| problem.is_error()).count() {
            0 => Ok(&self.compiled),
            errors => Err(Refusal::Errors(errors)),
        }
    }

    /// The design as the tables of a running menu.
    pub fn program(&self) -> Result<Program, Refusal> {
        let compiled = self.without_errors()?;
        Program::new(compiled)
            .map_err(|problem| Refusal::TooLarge(problem.message(compiled.design())))
    }
}
