//! `diff`: what looks or behaves differently in a new version of a design.

use std::path::PathBuf;

use serde::Serialize;

use super::{QuietFailure, WrongUsage, output};
use crate::design::file;
use crate::diff;
use crate::export::Comparison;
use crate::util::files;

/// Say what looks or behaves differently in one design than in another
#[derive(clap::Args)]
pub struct Diff {
    /// The design as it was (.ron). - is standard input
    old: PathBuf,
    /// The design as it is
    new: PathBuf,
    /// Also write the pages side by side, with the changed cells marked
    #[arg(short, long, value_name = "OUT.html")]
    output: Option<PathBuf>,
    /// End with status 1 if there is a difference
    #[arg(long)]
    exit_code: bool,
    /// Print the changes as one JSON object
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Json<'a> {
    differs: bool,
    #[serde(flatten)]
    diff: &'a diff::Diff,
}

impl Diff {
    pub fn run(self) -> anyhow::Result<()> {
        self.check_files()?;
        let diff = diff::Diff::new(&file::open(&self.old)?, &file::open(&self.new)?);
        if let Some(path) = &self.output {
            let [old, new] = [&self.old, &self.new].map(|path| path.to_string_lossy());
            let html = Comparison { diff: &diff, names: [&old, &new] }.to_string();
            files::write(path, html.as_bytes())?;
        }
        if self.json {
            output::print_json(&Json { differs: !diff.is_empty(), diff: &diff })?;
        } else {
            output::print(diff.to_string())?;
            output::note(diff.summary());
        }
        if self.exit_code && !diff.is_empty() { Err(QuietFailure.into()) } else { Ok(()) }
    }

    fn check_files(&self) -> anyhow::Result<()> {
        if files::is_standard_input(&self.old) && files::is_standard_input(&self.new) {
            return Err(WrongUsage("Only one of the designs can be standard input.".into()).into());
        }
        let Some(path) = &self.output else { return Ok(()) };
        files::protect(&self.old, "the old design", path)?;
        files::protect(&self.new, "the new design", path)?;
        if files::extension(path) != Comparison::EXTENSION {
            let name = path.display();
            return Err(
                WrongUsage(format!("diff writes HTML, so {name} must end in .html.")).into()
            );
        }
        Ok(())
    }
}
