//! `glyphs`: a design's glyphs for other programs.

use std::path::PathBuf;

use super::WrongUsage;
use crate::design::file;
use crate::export::GlyphFormat;
use crate::util::files;

/// Write a design's glyphs as a PNG sheet or a MAX7456 font, which import again unchanged
#[derive(clap::Args)]
pub struct Glyphs {
    /// A design (.ron)
    file: PathBuf,
    /// The file to write: .png or .mcm
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
}

impl Glyphs {
    pub fn run(self) -> anyhow::Result<()> {
        let form = GlyphFormat::named_by(&self.output).ok_or_else(|| {
            WrongUsage(format!("{} should end in .png or .mcm.", self.output.display()))
        })?;
        files::protect(&self.file, "the design", &self.output)?;
        let bytes =
            form.write(&file::open(&self.file)?).map_err(|fault| fault.in_file(&self.file))?;
        Ok(files::write(&self.output, &bytes)?)
    }
}
