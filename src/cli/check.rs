//! `check`

use std::path::{Path, PathBuf};

use super::WrongUsage;
use super::input::{Choice, Source};
use super::output::{self, Findings};
use super::viewing::Viewing;
use crate::compile::{Severity, View};
use crate::preview::{Preview, legibility};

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
    /// Also name the text that has too little contrast, over the backdrop and through the TV
    #[arg(long)]
    legibility: bool,
    #[command(flatten)]
    viewing: Viewing,
}

impl Check {
    pub fn run(self) -> anyhow::Result<()> {
        let mut findings = Findings::default();
        for file in &self.files {
            match self.check(file, &mut findings) {
                Err(error) if error.is::<WrongUsage>() => return Err(error),
                Err(error) => findings.add(file, Severity::Error, error),
                Ok(()) => {}
            }
        }
        if self.json {
            output::print_json(&findings)?;
        } else {
            findings
                .problems
                .iter()
                .try_for_each(|finding| output::print(format_args!("{finding}\n")))?;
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

    fn check(&self, file: &Path, findings: &mut Findings) -> anyhow::Result<()> {
        let opened = self.choice.open(file, findings)?;
        let (Source::Design(checked, view), true) = (&opened.source, self.legibility) else {
            return Ok(());
        };
        let compiled = checked.compiled();
        let tv = self.viewing.tv(opened.source.tv())?;
        let video_input = self.viewing.video_input(&tv, opened.screen.picture)?;
        let pages = if self.choice.page.is_some() {
            view.page..view.page + 1
        } else {
            0..compiled.design().pages.len()
        };
        for page in pages {
            let encoded = compiled.page(page);
            let preview = Preview::of_page(compiled, View { page, ..*view });
            let preview = preview.through(tv, &tv.words());
            for problem in legibility::problems(
                &encoded.page,
                &encoded.layouts[view.mode],
                &preview,
                &video_input,
            ) {
                findings.add(file, problem.severity, problem.message(compiled.design()));
            }
        }
        Ok(())
    }
}
