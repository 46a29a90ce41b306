//! `render`

use std::path::PathBuf;
use std::sync::Arc;

use super::WrongUsage;
use super::input::{Input, Opened, Source};
use super::output::Findings;
use crate::chip::{Image, screen};
use crate::compile::View;
use crate::files;
use crate::formats::{gallery, picture};
use crate::preview::{self, Preview};
use crate::video::{Backdrop, Output};

/// Write what the monitor shows as a picture
#[derive(clap::Args)]
pub struct Render {
    #[command(flatten)]
    input: Input,
    /// The picture to write: a .png, or a .gif that flashes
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
    /// Put all of the design's pages on one sheet
    #[arg(long, conflicts_with_all = ["raw", "page"])]
    all: bool,
    /// Show concealed text
    #[arg(long)]
    reveal: bool,
    /// Write the chip's own raster instead: one pixel a dot, with fast blanking as alpha
    #[arg(long)]
    raw: bool,
}

impl Render {
    pub fn run(self) -> anyhow::Result<()> {
        let is_gif = self.is_gif()?;
        let mut findings = Findings::default();
        let Opened { image, rom, screen, source } = self.input.open(&mut findings)?;
        findings.note_problems();
        let design = if let Source::Design(compiled, view) = &source { Some((compiled, view.mode)) } else { None };
        let output =
            self.screen.or(design.map(|(compiled, _)| compiled.design().setup.board.output)).unwrap_or_default();
        let preview_of = |mut image: Image| {
            if !image.has_registers() {
                screen::switch_on(&mut image);
            }
            if self.reveal {
                screen::reveal(&mut image);
            }
            let mut preview = Preview::new(&image, &rom, screen);
            preview.palette = preview::palette(&image, output);
            preview
        };
        let (preview, backdrop) = (preview_of(image), self.backdrop()?);
        let draw = |frame| {
            if self.raw {
                picture::of_raster(&preview.raster(frame))
            } else {
                preview.picture(frame, &backdrop, screen.picture)
            }
        };
        let bytes = match design.filter(|_| self.all) {
            Some((compiled, mode)) => {
                picture::png(&gallery::sheet(compiled.design().pages.len(), screen.picture, |page, size| {
                    preview_of(compiled.link(View { page, mode }).image).picture(self.frame, &backdrop, size)
                }))
            }
            None if is_gif => gallery::flashing(&preview, draw),
            None => picture::png(&draw(self.frame)),
        };
        Ok(files::write(&self.output, &bytes)?)
    }

    /// Also keeps a slip from overwriting the design with its picture.
    fn is_gif(&self) -> Result<bool, WrongUsage> {
        match files::extension(&self.output).as_str() {
            "png" | "" => Ok(false),
            "gif" if !self.all => Ok(true),
            _ => Err(WrongUsage(format!(
                "{} should end in .png{}.",
                self.output.display(),
                if self.all { "" } else { " or .gif" }
            ))),
        }
    }

    fn backdrop(&self) -> anyhow::Result<Backdrop> {
        let Some(path) = &self.backdrop else { return Ok(Backdrop::default()) };
        match Backdrop::BUILT_IN.into_iter().find(|backdrop| path.as_os_str() == backdrop.keyword()) {
            Some(backdrop) if !path.is_file() => Ok(backdrop),
            _ => Ok(Backdrop::Own(Arc::new(picture::open(path)?))),
        }
    }
}
