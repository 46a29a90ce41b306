//! The problems that a command finds, and the flag that allows some of them.

use std::collections::BTreeSet;
use std::fmt::{self, Display};
use std::path::Path;

use serde::Serialize;

use super::output;
use crate::compile::{Compiled, DumpCheck, Problem, Severity, Viewing};
use crate::design::{Design, ProblemCode};
use crate::export::{Checked, Refusal};

#[derive(clap::Args)]
pub struct AllowFlag {
    /// Silence warnings with this code, or let through an error that is only about a rating, such
    /// as pixel-clock
    #[arg(long, value_name = "CODE", value_delimiter = ',')]
    allow: Vec<ProblemCode>,
}

impl AllowFlag {
    pub fn codes(&self) -> BTreeSet<ProblemCode> {
        self.allow.iter().copied().collect()
    }

    /// An empty report that leaves out what the flag allows.
    pub fn report(&self) -> Report {
        Report { allow: self.codes(), ..Report::default() }
    }

    /// Makes the design allow what the flag does, for this run.
    pub fn apply(&self, design: &mut Design) {
        design.setup_mut().allow.extend(&self.allow);
    }
}

/// One problem, as `--json` prints it. Scripts rely on these fields.
#[derive(Serialize)]
pub struct ReportedProblem {
    pub severity: Severity,
    pub code: ProblemCode,
    /// The place, the cause and the remedy.
    pub message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
}

impl Display for ReportedProblem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { severity, code, message, file } = self;
        match file {
            Some(file) if !message.contains(file) => write!(f, "{severity}: {file}: {message}")?,
            _ => write!(f, "{severity}: {message}")?,
        }
        if *code == ProblemCode::BadInput { Ok(()) } else { write!(f, " [{code}]") }
    }
}

/// Pages that are in RAM together, as `--json` prints them. Scripts rely on these fields.
#[derive(Serialize)]
pub struct Load {
    pub pages: Vec<String>,
    pub ram_bytes: usize,
    pub file: String,
}

/// What a command has to say of its files. Scripts rely on these fields.
#[derive(Default, Serialize)]
pub struct Report {
    pub problems: Vec<ReportedProblem>,
    pub loads: Vec<Load>,
    #[serde(skip)]
    allow: BTreeSet<ProblemCode>,
}

impl Report {
    /// Adds why a file could not be read, or a result not be written.
    pub fn add_failure(&mut self, file: &Path, error: impl Display) {
        self.push(Some(file), Severity::Error, ProblemCode::BadInput, error.to_string());
    }

    pub fn warn(&mut self, file: &Path, code: ProblemCode, message: impl Display) {
        if !self.allow.contains(&code) {
            self.push(Some(file), Severity::Warning, code, message.to_string());
        }
    }

    /// Warns of each of `flags` that was given, since it has no effect. `why` ends the sentence, as
    /// in "with --raw".
    pub fn warn_of_unused(&mut self, flags: &[(&str, bool)], why: &str) {
        let is_allowed = self.allow.contains(&ProblemCode::UnusedFlag);
        for (flag, _) in flags.iter().filter(|&&(_, is_given)| is_given && !is_allowed) {
            self.push(
                None,
                Severity::Warning,
                ProblemCode::UnusedFlag,
                format!("{flag} has no effect {why}."),
            );
        }
    }

    /// Adds a problem of `design`, unless the design or the flag allows it.
    pub fn add(&mut self, file: Option<&Path>, problem: &Problem, design: &Design) {
        if !problem.is_allowed(&self.allow) && !problem.is_allowed(&design.setup.allow) {
            self.push(file, problem.severity, problem.code, problem.message(design));
        }
    }

    /// Adds the problems of every language, and the loads of the one that is shown.
    pub fn add_checked(&mut self, file: &Path, checked: &Checked) {
        let design = checked.compiled().design();
        for (language, problem) in checked.problems() {
            let language = language
                .map_or(String::new(), |index| format!("in {}, ", design.menu.languages[index]));
            self.push(
                Some(file),
                problem.severity,
                problem.code,
                language + &problem.message(design),
            );
        }
        self.add_loads(file, checked.compiled());
    }

    /// Adds the problems and the loads of one language.
    pub fn add_compiled(&mut self, file: &Path, compiled: &Compiled) {
        for problem in compiled.distinct_problems() {
            self.add(Some(file), problem, compiled.design());
        }
        self.add_loads(file, compiled);
    }

    /// Adds what would go wrong with a memory image on this screen.
    pub fn add_dump_check(&mut self, file: &Path, check: &DumpCheck, viewing: Viewing) {
        for warning in check.warnings(viewing) {
            self.warn(file, warning.code, warning.text());
        }
    }

    pub fn add_loads(&mut self, file: &Path, compiled: &Compiled) {
        let design = compiled.design();
        self.loads.extend(compiled.loads().into_iter().map(|load| Load {
            pages: load.pages.iter().map(|&page| design.pages[page].name.clone()).collect(),
            ram_bytes: load.ram_bytes,
            file: file.display().to_string(),
        }));
    }

    fn push(
        &mut self,
        file: Option<&Path>,
        severity: Severity,
        code: ProblemCode,
        message: String,
    ) {
        let file = file.map(|file| file.display().to_string());
        self.problems.push(ReportedProblem { severity, code, message, file });
    }

    /// Makes each error a warning, for a command whose result is usable in spite of them.
    pub fn soften(&mut self) {
        for problem in &mut self.problems {
            problem.severity = Severity::Warning;
        }
    }

    pub fn count(&self, severity: Severity) -> usize {
        self.problems.iter().filter(|problem| problem.severity == severity).count()
    }

    /// Prints the problems on stderr.
    pub fn note_problems(&self) {
        self.problems.iter().for_each(output::note);
    }

    /// Fails if any of the problems is an error.
    pub fn refuse_errors(&self) -> anyhow::Result<()> {
        match self.count(Severity::Error) {
            0 => Ok(()),
            errors => Err(Refusal::Errors(errors).into()),
        }
    }
}
