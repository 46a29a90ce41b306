//! `render`: a page as a picture, or as text.

use std::path::PathBuf;

use super::WrongUsage;
use super::input::{Input, ON_AN_IMAGE, Source};
use super::report::Report;
use super::tv_flags::TvFlags;
use crate::chip::{Chip, Image, Rom, screen};
use crate::compile::{Compiled, MenuState, View, Viewing};
use crate::design::Design;
use crate::export::pictures::{ScreenFormat, Viewpoint};
use crate::preview::text::TextReader;
use crate::preview::{self, Preview};
use crate::signal::Screen;
use crate::tv::VideoInput;
use crate::tv::tea5040::Word;
use crate::util::files;
use crate::video::{Failure, Output};

/// Write what the monitor shows as a picture, or as text
#[derive(clap::Args)]
pub struct Render {
    #[command(flatten)]
    input: Input,
    /// The file to write: a .png, a .gif that flashes, or a .txt with a character for each cell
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

/// What all pages of a picture are seen through.
struct Display<'a> {
    /// The design that the pages are of, unless they are a memory image.
    design: Option<&'a Design>,
    rom: &'a Rom,
    screen: Screen,
    viewing: Viewing,
    failure: Option<Failure>,
    /// What the TV's processor has been sent.
    words: Vec<Word>,
}

impl Render {
    pub fn run(self) -> anyhow::Result<()> {
        let format = self.format()?;
        self.input.protect_from(&self.output)?;
        self.tv_flags.protect_from(&self.output)?;
        let mut report = self.input.flags.allow.report();
        let bytes = match self.input.open(&mut report)? {
            Source::Design { design, view, language } => {
                let state = MenuState::opening(language);
                let compiled = if self.all {
                    Compiled::in_state(&design, state)
                } else {
                    Compiled::of_one_page(&design, view.page, state)
                };
                report.add_compiled(&self.input.file, &compiled);
                let viewing = self.viewing(Viewing::of(&design))?;
                for problem in viewing.problems(compiled.backend()) {
                    if compiled.problems().all(|known| *known != problem) {
                        report.add(Some(&self.input.file), &problem, &design);
                    }
                }
                self.note_problems(report, design.chip(), format);
                let display = Display {
                    design: Some(compiled.design()),
                    rom: &design.setup.font().rom,
                    screen: compiled.backend().screens[view.mode],
                    viewing,
                    failure: viewing.failure(compiled.backend(), view.mode),
                    words: viewing.tv.words(),
                };
                let sheet_pages = self.all.then_some(design.pages.len());
                self.picture(&display, format, sheet_pages, |page| {
                    compiled.link(View { page, ..view }).image
                })?
            }
            Source::Memory { dump, rom, screen, check } => {
                report.warn_of_unused(&[("--all", self.all)], ON_AN_IMAGE);
                let viewing = self.viewing(Viewing::default())?;
                report.add_dump_check(&self.input.file, &check, viewing);
                self.note_problems(report, dump.image.chip(), format);
                // A bus log's words set the processor as they would a real one, unless flags do.
                let has_own_words = !dump.words.is_empty() && !self.tv_flags.sets_controls();
                let words = if has_own_words { dump.words } else { viewing.tv.words() };
                let display = Display {
                    design: None,
                    rom: &rom,
                    screen,
                    viewing,
                    failure: check.failure(viewing),
                    words,
                };
                self.picture(&display, format, None, |_| dump.image.clone())?
            }
        };
        Ok(files::write(&self.output, &bytes)?)
    }

    /// The file's `own` screen and TV, as the flags change them.
    fn viewing(&self, own: Viewing) -> anyhow::Result<Viewing> {
        Ok(Viewing { output: self.screen.unwrap_or(own.output), tv: self.tv_flags.tv(own.tv)? })
    }

    /// Prints the problems of `report`, and a warning for each flag that has no effect.
    fn note_problems(&self, mut report: Report, chip: Chip, format: ScreenFormat) {
        if format == ScreenFormat::Text {
            let own = [
                ("--screen", self.screen.is_some()),
                ("--tube", self.tube),
                ("--frame", self.frame != 0),
            ];
            report.warn_of_unused(&[&self.tv_flags.all_given(), &own[..]].concat(), "on a text");
        } else if self.raw {
            report.warn_of_unused(&self.tv_flags.all_given(), "with --raw");
            report.warn_of_unused(&[("--screen", self.screen.is_some())], "with --raw");
        } else {
            self.tv_flags.warn_of_unused_rate(&mut report);
        }
        report.warn_of_unused(
            &[("--frame", format == ScreenFormat::Gif && self.frame != 0)],
            "on a GIF, which has all frames",
        );
        let has_unused_reveal = self.reveal && !chip.spec().has_effects;
        report.warn_of_unused(
            &[("--reveal", has_unused_reveal)],
            &format!("on the {chip}, which conceals nothing"),
        );
        report.note_problems();
    }

    /// The file for page 0, or for a sheet of `sheet_pages`.
    fn picture(
        &self,
        display: &Display,
        format: ScreenFormat,
        sheet_pages: Option<usize>,
        image_of: impl Fn(usize) -> Image,
    ) -> anyhow::Result<Vec<u8>> {
        if format == ScreenFormat::Text {
            let reader = display
                .design
                .map_or_else(|| TextReader::of_rom(display.rom), TextReader::of_design);
            return Ok(reader.read(&self.preview(display, image_of(0))).to_string().into());
        }
        let size = display.screen.picture;
        let video_input = self.tv_flags.video_input(&display.viewing.tv, size)?;
        let viewpoint = self.viewpoint(&video_input);
        let preview_of = |page| self.preview(display, image_of(page));
        Ok(match sheet_pages {
            Some(pages) => viewpoint.sheet(pages, size, self.frame, preview_of),
            None if format == ScreenFormat::Gif => viewpoint.flashing(&preview_of(0)),
            None => viewpoint.still(&preview_of(0), self.frame),
        })
    }

    fn viewpoint<'a>(&self, video_input: &'a VideoInput) -> Viewpoint<'a> {
        match (self.raw, self.tube) {
            (true, _) => Viewpoint::Raster,
            (_, true) => Viewpoint::Tube(video_input),
            _ => Viewpoint::Screen(video_input),
        }
    }

    fn preview(&self, display: &Display, mut image: Image) -> Preview {
        if !image.has_registers() {
            screen::switch_on(&mut image);
        }
        if self.reveal {
            screen::reveal(&mut image);
        }
        let mut preview = Preview::new(&image, display.rom, display.screen)
            .through(display.viewing.tv, &display.words);
        preview.palette = preview::palette(&image, display.viewing.output);
        preview.failing(self.tv_flags.shown(display.failure))
    }

    /// Any name but that of a picture or a text is refused, so that a slip cannot overwrite the
    /// design.
    fn format(&self) -> Result<ScreenFormat, WrongUsage> {
        let is_bare = files::extension(&self.output).is_empty();
        let format = ScreenFormat::named_by(&self.output).or(is_bare.then_some(ScreenFormat::Png));
        format.filter(|&format| format == ScreenFormat::Png || !self.all).ok_or_else(|| {
            WrongUsage(format!(
                "{} should end in .png{}.",
                self.output.display(),
                if self.all { "" } else { ", .gif or .txt" }
            ))
        })
    }
}
