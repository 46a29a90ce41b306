//! `check`

use std::path::PathBuf;

use super::WrongUsage;
use super::input::Choice;
use super::output::{self, Findings};
use crate::compile::Severity;

/// Print each problem of a design, with its place and remedy
#[derive(clap::Args)]
pub struct Check {
    /// Designs (.ron), or with --chip memory images
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    choice: Choice,
    /// Print the problems and the loads as one JSON object
    #[arg(long)]
    json: bool,
}

impl Check {
    pub fn run(self) -> anyhow::Result<()> {
        let mut findings = Findings::default();
        for file in &self.files {
            match self.choice.open(file, &mut findings) {
                Err(error) if error.is::<WrongUsage>() => return Err(error),
                Err(error) => findings.add(file, Severity::Error, error),
                Ok(_) => {}
            }
        }
        if self.json {
            output::print_json(&findings)?;
        } else {
            findings.problems.iter().try_for_each(|finding| output::print(format_args!("{finding}\n")))?;
            for load in &findings.loads {
                output::note(format_args!(
                    "{}: {} bytes of RAM hold {}",
                    load.file,
                    load.ram_bytes,
                    load.pages.join(", ")
                ));
            }
        }
        output::refuse_errors(&findings.problems)
    }
}
