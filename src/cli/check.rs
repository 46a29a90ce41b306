//! `check`: a design's problems, and how its pages share the RAM.

use std::path::{Path, PathBuf};

use super::input::{InputFlags, ON_AN_IMAGE, Source};
use super::report::Report;
use super::tv_flags::TvFlags;
use super::{WrongUsage, output};
use crate::compile::{Compiled, Severity, View, Viewing};
use crate::export::Checked;
use crate::preview::{Preview, legibility};
use crate::util::text::counted;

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
    /// Fail on a warning too
    #[arg(long)]
    deny_warnings: bool,
    /// Also name the text that has too little contrast, over the backdrop and through the TV
    #[arg(long)]
    legibility: bool,
    #[command(flatten)]
    tv_flags: TvFlags,
}

impl Check {
    pub fn run(self) -> anyhow::Result<()> {
        let mut report = self.flags.allow.report();
        if !self.legibility {
            report.warn_of_unused(&self.tv_flags.all_given(), "without --legibility");
        }
        for file in &self.files {
            match self.check(file, &mut report) {
                Err(error) if error.is::<WrongUsage>() => return Err(error),
                Err(error) => report.add_failure(file, error),
                Ok(()) => {}
            }
        }
        if self.json {
            output::print_json(&report)?;
        } else {
            for problem in &report.problems {
                output::print(format_args!("{problem}\n"))?;
            }
            for load in &report.loads {
                let pages = load.pages.join(", ");
                output::note(format_args!(
                    "{}: {} bytes of RAM hold {pages}",
                    load.file, load.ram_bytes
                ));
            }
        }
        report.refuse_errors()?;
        match report.count(Severity::Warning) {
            warnings @ 1.. if self.deny_warnings => {
                anyhow::bail!("--deny-warnings refuses {}", counted(warnings, "warning"))
            }
            _ => Ok(()),
        }
    }

    fn check(&self, file: &Path, report: &mut Report) -> anyhow::Result<()> {
        let (design, view, language) = match self.flags.open(file, report)? {
            Source::Design { design, view, language } => (design, view, language),
            Source::Memory { check, .. } => {
                report.warn_of_unused(&[("--legibility", self.legibility)], ON_AN_IMAGE);
                report.add_dump_check(file, &check, Viewing::default());
                return Ok(());
            }
        };
        let checked = Checked::new(&design, language);
        report.add_checked(file, &checked);
        if self.legibility {
            self.check_legibility(file, checked.compiled(), view, report)?;
        }
        Ok(())
    }

    fn check_legibility(
        &self,
        file: &Path,
        compiled: &Compiled,
        view: View,
        report: &mut Report,
    ) -> anyhow::Result<()> {
        let design = compiled.design();
        let tv = self.tv_flags.tv(design.tv_at_start())?;
        self.tv_flags.warn_of_unused_rate(report);
        let video_input =
            self.tv_flags.video_input(&tv, compiled.backend().screens[view.mode].picture)?;
        let pages = if self.flags.page.is_some() {
            view.page..view.page + 1
        } else {
            0..design.pages.len()
        };
        for page in pages {
            let encoded = compiled.page(page);
            let preview =
                Preview::of_page(compiled, View { page, ..view }).through(tv, &tv.words());
            let layout = &encoded.layouts[view.mode];
            for problem in legibility::problems(&encoded.page, layout, &preview, &video_input) {
                report.add(Some(file), &problem, design);
            }
        }
        Ok(())
    }
}
