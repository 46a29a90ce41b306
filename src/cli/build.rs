//! `build`: a page as a memory image.

use std::path::PathBuf;

use super::input::{Input, Source};
use super::report::Report;
use super::{WrongUsage, output};
use crate::compile::Viewing;
use crate::export::{Checked, ImageFormat};
use crate::formats::memory::MemoryFormat;
use crate::util::{backup, files};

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
        let mut report = self.input.flags.allow.report();
        let result = self.write(&mut report);
        if !self.json {
            report.note_problems();
            return result;
        }
        if let (Err(error), Ok(())) = (&result, report.refuse_errors()) {
            report.add_failure(&self.input.file, error);
        }
        output::print_json(&report).and(result)
    }

    fn write(&self, report: &mut Report) -> anyhow::Result<()> {
        let format = ImageFormat::named_by(&self.output).ok_or_else(|| {
            let name = self.output.display();
            WrongUsage(format!("{name} should end in .hex, .s19, .bin, .i2c, .h or .rs."))
        })?;
        let bytes = match self.input.open(report)? {
            Source::Design { design, view, language } => {
                let checked = Checked::new(&design, language);
                report.add_checked(&self.input.file, &checked);
                format.of_page(&checked, view)?
            }
            Source::Memory { dump, screen, check, .. } => {
                report.add_dump_check(&self.input.file, &check, Viewing::default());
                self.input.flags.warn_of_unused_rom(report);
                let bytes = format.of_dump(&dump, &screen);
                if self.rewrites_its_input(format)? {
                    // The new file has the same bytes for the chip, but no comments.
                    output::note_backup(backup::write(&self.output, &bytes)?);
                    return Ok(());
                }
                bytes
            }
        };
        self.input.protect_from(&self.output)?;
        Ok(files::write(&self.output, &bytes)?)
    }

    /// Whether the output is the memory image itself, in the format that it already has.
    fn rewrites_its_input(&self, format: ImageFormat) -> anyhow::Result<bool> {
        if !files::is_same(&self.input.file, &self.output) {
            return Ok(false);
        }
        let own = MemoryFormat::written_as(&self.input.file, &files::read(&self.input.file)?);
        Ok(own.map(ImageFormat::Memory) == Some(format))
    }
}
