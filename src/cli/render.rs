//! `render`: a page as a picture.

use std::path::PathBuf;

use super::WrongUsage;
use super::input::{Input, Opened, Source};
use super::output::Report;
use super::tv_flags::TvFlags;
use crate::chip::{Image, screen};
use crate::compile::View;
use crate::export::pictures::Viewpoint;
use crate::preview::{self, Preview};
use crate::util::files;
use crate::video::Output;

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
    /// Add the scan lines and the glow of a picture tube
    #[arg(long, conflicts_with = "raw")]
    tube: bool,
    #[command(flatten)]
    tv_flags: TvFlags,
}

impl Render {
    pub fn run(self) -> anyhow::Result<()> {
        let is_gif = self.is_gif()?;
        let mut report = Report::default();
        let Opened { image, rom, screen, source } = self.input.open(&mut report)?;
        report.note_problems();
        let design = if let Source::Design(checked, view) = &source {
            Some((checked.compiled(), view.mode))
        } else {
            None
        };
        let output = self
            .screen
            .or(design.map(|(compiled, _)| compiled.design().setup.board.output))
            .unwrap_or_default();
        let tv = self.tv_flags.tv(source.tv())?;
        // A bus log's words set the processor as they would a real one, unless flags do.
        let words = match &source {
            Source::Memory(dump) if !dump.words.is_empty() && !self.tv_flags.sets_controls() => {
                dump.words.clone()
            }
            _ => tv.words(),
        };
        let preview_of = |mut image: Image| {
            if !image.has_registers() {
                screen::switch_on(&mut image);
            }
            if self.reveal {
                screen::reveal(&mut image);
            }
            let mut preview = Preview::new(&image, &rom, screen).through(tv, &words);
            preview.palette = preview::palette(&image, output);
            preview
        };
        let preview = preview_of(image);
        let video_input = self.tv_flags.video_input(&tv, screen.picture)?;
        let viewpoint = match (self.raw, self.tube) {
            (true, _) => Viewpoint::Raster,
            (_, true) => Viewpoint::Tube(&video_input),
            _ => Viewpoint::Screen(&video_input),
        };
        let bytes = match design.filter(|_| self.all) {
            Some((compiled, mode)) => {
                let preview_of_page = |page| preview_of(compiled.link(View { page, mode }).image);
                viewpoint.sheet(
                    compiled.design().pages.len(),
                    screen.picture,
                    self.frame,
                    preview_of_page,
                )
            }
            None if is_gif => viewpoint.flashing(&preview),
            None => viewpoint.still(&preview, self.frame),
        };
        Ok(files::write(&self.output, &bytes)?)
    }

    /// Whether the output is to be a GIF. Any name but a picture's is refused, so that a slip
    /// cannot overwrite the design.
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
}
