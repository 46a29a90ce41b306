//! `check`: a design's problems, and how its pages share the RAM.

use std::path::{Path, PathBuf};

use super::WrongUsage;
use super::input::{InputFlags, Source};
use super::output::{self, Report};
use super::tv_flags::TvFlags;
use crate::compile::{Severity, View};
use crate::preview::{Preview, legibility};

/// Print each problem of a design, with its place and remedy
#[derive(clap::Args)]
pub struct Check {
    /// Designs (.ron), or with --chip memory images
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    flags: InputFlags,
    /// Print the problems and the loads as one JSON object
    #[arg(long)]
    json: bool,
    /// Also name the text that has too little contrast, over the backdrop and through the TV
    #[arg(long)]
    legibility: bool,
    #[command(flatten)]
    tv_flags: TvFlags,
}

impl Check {
    pub fn run(self) -> anyhow::Result<()> {
        let mut report = Report::default();
        for file in &self.files {
            match self.check(file, &mut report) {
                Err(error) if error.is::<WrongUsage>() => return Err(error),
                Err(error) => report.add(file, Severity::Error, error),
                Ok(()) => {}
            }
        }
        if self.json {
            output::print_json(&report)?;
        } else {
            report
                .problems
                .iter()
                .try_for_each(|problem| output::print(format_args!("{problem}\n")))?;
            for load in &report.loads {
                output::note(format_args!(
                    "{}: {} bytes of RAM hold {}",
                    load.file,
                    load.ram_bytes,
                    load.pages.join(", ")
                ));
            }
        }
        output::refuse_errors(&report.problems)
    }

    fn check(&self, file: &Path, report: &mut Report) -> anyhow::Result<()> {
        let opened = self.flags.open(file, report)?;
        let (Source::Design(checked, view), true) = (&opened.source, self.legibility) else {
            return Ok(());
        };
        let compiled = checked.compiled();
        let tv = self.tv_flags.tv(opened.source.tv())?;
        let video_input = self.tv_flags.video_input(&tv, opened.screen.picture)?;
        let pages = if self.flags.page.is_some() {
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
                report.add(file, problem.severity, problem.message(compiled.design()));
            }
        }
        Ok(())
    }
}
