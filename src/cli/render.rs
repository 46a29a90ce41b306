//! `render`

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::WrongUsage;
use super::input::{Input, Opened, Source};
use super::output::Findings;
use crate::chip::screen;
use crate::files;
use crate::formats::picture;
use crate::preview::{self, Preview};
use crate::video::{Backdrop, Output};

/// Write what the monitor shows as a PNG picture
#[derive(clap::Args)]
pub struct Render {
    #[command(flatten)]
    input: Input,
    /// The picture to write
    #[arg(short, long, value_name = "OUT.png")]
    output: PathBuf,
    /// The frame to show, for flashing, which has a period of 64
    #[arg(long, value_name = "N", default_value_t = 0)]
    frame: u64,
    /// The picture behind the menu: a file, or desktop, bars, black or white [default: desktop]
    #[arg(long, value_name = "FILE")]
    backdrop: Option<PathBuf>,
    /// Which outputs reach the screen [default: as the design says, or keyed]
    #[arg(long, value_name = "KIND", ignore_case = true)]
    screen: Option<Output>,
    /// Show concealed text
    #[arg(long)]
    reveal: bool,
    /// Write the chip's own raster instead: one pixel a dot, with fast blanking as alpha
    #[arg(long)]
    raw: bool,
}

impl Render {
    pub fn run(self) -> anyhow::Result<()> {
        require_png(&self.output)?;
        let mut findings = Findings::default();
        let Opened { mut image, rom, screen, source } = self.input.open(&mut findings)?;
        findings.note_problems();
        if !image.has_registers() {
            image.extend(screen::switch_on(image.chip()).iter());
        }
        if self.reveal {
            screen::reveal(&mut image);
        }
        let mut preview = Preview::new(&image, &rom, screen);
        let wired = if let Source::Design(compiled, _) = &source {
            compiled.design().setup.board.output
        } else {
            Output::default()
        };
        preview.palette = preview::palette(&image, self.screen.unwrap_or(wired));
        let picture = if self.raw {
            picture::of_raster(&preview.raster(self.frame))
        } else {
            preview.picture(self.frame, &self.backdrop()?, screen.picture)
        };
        Ok(files::write(&self.output, &picture::png(&picture))?)
    }

    fn backdrop(&self) -> anyhow::Result<Backdrop> {
        let Some(path) = &self.backdrop else { return Ok(Backdrop::default()) };
        match Backdrop::BUILT_IN.into_iter().find(|backdrop| path.as_os_str() == backdrop.keyword()) {
            Some(backdrop) if !path.is_file() => Ok(backdrop),
            _ => Ok(Backdrop::Own(Arc::new(picture::open(path)?))),
        }
    }
}

/// Also keeps a slip from overwriting the design with its picture.
fn require_png(path: &Path) -> Result<(), WrongUsage> {
    match files::extension(path).as_str() {
        "png" | "" => Ok(()),
        _ => Err(WrongUsage(format!("{} should end in .png.", path.display()))),
    }
}
