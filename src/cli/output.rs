//! What commands print.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;

use anyhow::Context;
use serde::Serialize;

use crate::compile::{Compiled, Problem, Severity};
use crate::design::Design;
use crate::export::{Checked, Refusal};

/// Prints a result on stdout. A reader that has stopped listening, as `head` does, is no failure.
pub fn print(text: impl Display) -> anyhow::Result<()> {
    match write!(io::stdout(), "{text}").and_then(|()| io::stdout().flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result.context("cannot write the result"),
    }
}

pub fn print_json(value: &impl Serialize) -> anyhow::Result<()> {
    print(serde_json::to_string_pretty(value)? + "\n")
}

/// Prints a message on stderr. If that is closed, there is nobody to tell.
pub fn note(text: impl Display) {
    _ = writeln!(io::stderr(), "{text}");
}

/// One problem, as `--json` prints it. Scripts rely on these fields.
#[derive(Serialize)]
pub struct ReportedProblem {
    pub severity: Severity,
    /// The place, the cause and the remedy.
    pub message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
}

impl ReportedProblem {
    pub fn of(problem: &Problem, design: &Design) -> Self {
        Self { severity: problem.severity, message: problem.message(design), file: None }
    }
}

impl Display for ReportedProblem {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match &self.file {
            Some(file) if !self.message.contains(file) => {
                write!(f, "{}: {file}: {}", self.severity, self.message)
            }
            _ => write!(f, "{}: {}", self.severity, self.message),
        }
    }
}

/// Pages that are in RAM together, as `--json` prints them. Scripts rely on these fields.
#[derive(Serialize)]
pub struct Load {
    pub pages: Vec<String>,
    pub ram_bytes: usize,
    pub file: String,
}

/// What `check` and `build` have to say of their files. Scripts rely on these fields.
#[derive(Default, Serialize)]
pub struct Report {
    pub problems: Vec<ReportedProblem>,
    pub loads: Vec<Load>,
}

impl Report {
    pub fn add(&mut self, file: &Path, severity: Severity, message: impl Display) {
        self.problems.push(ReportedProblem {
            severity,
            message: message.to_string(),
            file: Some(file.display().to_string()),
        });
    }

    /// Adds the problems of every language, and the loads of the one that is shown.
    pub fn add_checked(&mut self, file: &Path, checked: &Checked) {
        for (severity, message) in checked.problems() {
            self.add(file, severity, message);
        }
        self.add_loads(file, checked.compiled());
    }

    /// Adds the problems and the loads of one language.
    pub fn add_compiled(&mut self, file: &Path, compiled: &Compiled) {
        for problem in compiled.distinct_problems() {
            self.add(file, problem.severity, problem.message(compiled.design()));
        }
        self.add_loads(file, compiled);
    }

    fn add_loads(&mut self, file: &Path, compiled: &Compiled) {
        let design = compiled.design();
        self.loads.extend(compiled.loads().into_iter().map(|load| Load {
            pages: load.pages.iter().map(|&page| design.pages[page].name.clone()).collect(),
            ram_bytes: load.ram_bytes,
            file: file.display().to_string(),
        }));
    }

    pub fn note_problems(&self) {
        self.problems.iter().for_each(note);
    }
}

/// Fails if any of the problems is an error.
pub fn refuse_errors(problems: &[ReportedProblem]) -> anyhow::Result<()> {
    match problems.iter().filter(|problem| problem.severity == Severity::Error).count() {
        0 => Ok(()),
        errors => Err(Refusal::Errors(errors).into()),
    }
}
