//! `build`: a page as a memory image.

use std::path::PathBuf;

use super::WrongUsage;
use super::input::{Input, Source};
use super::output::{self, Report};
use crate::compile::Severity;
use crate::export::ImageFormat;
use crate::util::files;

/// Write the memory image that shows a page
#[derive(clap::Args)]
pub struct Build {
    #[command(flatten)]
    input: Input,
    /// The file to write. Its extension picks the form: .hex, .s19, .bin (RAM alone), .i2c, .h or
    /// .rs
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// Print the problems and the loads as one JSON object
    #[arg(long)]
    json: bool,
}

impl Build {
    pub fn run(self) -> anyhow::Result<()> {
        let mut report = Report::default();
        let result = self.write(&mut report);
        if !self.json {
            report.note_problems();
            return result;
        }
        if let (Err(error), Ok(())) = (&result, output::refuse_errors(&report.problems)) {
            report.add(&self.input.file, Severity::Error, error);
        }
        output::print_json(&report).and(result)
    }

    fn write(&self, report: &mut Report) -> anyhow::Result<()> {
        let unknown = || {
            WrongUsage(format!(
                "{} should end in .hex, .s19, .bin, .i2c, .h or .rs.",
                self.output.display()
            ))
        };
        let format = ImageFormat::named_by(&self.output).ok_or_else(unknown)?;
        let opened = self.input.open(report)?;
        let bytes = match &opened.source {
            Source::Design(checked, view) => format.of_page(checked, *view)?,
            Source::Memory(dump) => format.of_dump(dump, &opened.screen),
        };
        Ok(files::write(&self.output, &bytes)?)
    }
}
