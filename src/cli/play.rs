//! `play`: a menu run on the emulator.

use std::path::PathBuf;
use std::sync::Arc;

use super::input::{self, MenuInput};
use super::mode_flag::ModeFlag;
use super::report::Report;
use super::tv_flags::TvFlags;
use super::{WrongUsage, output};
use crate::export::pictures::Viewpoint;
use crate::menu::{Key, Player, Session};
use crate::util::files;

/// How long each screen of a GIF stays.
const STEP_MILLIS: u32 = 700;

/// Run a menu on the emulator, and print its bus log
#[derive(clap::Args)]
pub struct Play {
    #[command(flatten)]
    input: MenuInput,
    /// The keys to press once the menu is open
    #[arg(long, value_delimiter = ',', ignore_case = true, num_args = 0..=1)]
    keys: Vec<Key>,
    /// The page to open [default: the first]
    #[arg(long, value_name = "NAME")]
    page: Option<String>,
    /// The video mode [default: the design's first]
    #[arg(long, allow_hyphen_values = true)]
    mode: Option<ModeFlag>,
    /// The language to start in
    #[arg(long, value_name = "NAME")]
    language: Option<String>,
    /// The most bytes in one write, like the firmware's OSD_WRITE_LIMIT
    #[arg(long, value_name = "BYTES", default_value_t = Player::USUAL_WRITE_LIMIT as u8)]
    #[arg(value_parser = clap::value_parser!(u8).range(3..))]
    write_limit: u8,
    /// Write the last screen as a .png, or every screen as a .gif
    #[arg(short, long, value_name = "OUT.png")]
    output: Option<PathBuf>,
    /// With -o OUT.png, write the chip's own raster instead
    #[arg(long)]
    raw: bool,
    #[command(flatten)]
    tv_flags: TvFlags,
}

impl Play {
    pub fn run(self) -> anyhow::Result<()> {
        let extension = self.output.as_deref().map(files::extension);
        if extension.as_ref().is_some_and(|extension| !["png", "gif"].contains(&extension.as_str()))
        {
            return Err(WrongUsage("The picture's name should end in .png or .gif.".into()).into());
        }
        let mut report = self.input.allow.report();
        if let Some(output) = &self.output {
            files::protect(&self.input.file, "the design", output)?;
            self.tv_flags.protect_from(output)?;
        }
        self.warn_of_unused_flags(extension.as_deref(), &mut report);
        let mut design = self.input.open()?;
        design.tv = self.tv_flags.tv(design.tv)?;
        let mode = self.mode.as_ref().map_or(Ok(0), |mode| mode.include_in(&mut design))?;
        let program = self.input.program(&design, report)?;
        let path = &self.input.file;
        let page =
            self.page.as_ref().map_or(Ok(0), |name| input::page_named(&design, name, path))?;
        let language = self
            .language
            .as_ref()
            .map(|name| input::language_named(&design, name, path))
            .transpose()?;

        let mut session = Session::new(Arc::new(program), self.write_limit.into());
        let start = session.act(|player| {
            player.set_mode(mode);
            if let Some(language) = language {
                player.set_language(language);
            }
            player.open(page);
        });
        let mut log = session.log(&start);
        let mut screens = vec![session.preview().clone()];
        for &key in &self.keys {
            let press = session.press(key);
            log += &format!("# {key}: {} bytes\n{}", press.bus_bytes, session.log(&press));
            if extension.as_deref() == Some("gif") {
                screens.push(session.preview().clone());
            }
        }
        if let Some(path) = &self.output {
            let last = session.preview();
            let video_input = self.tv_flags.video_input(&design.tv, last.screen.picture)?;
            let viewpoint = Viewpoint::Screen(&video_input);
            let bytes = match extension.as_deref() {
                Some("gif") => viewpoint.recording(
                    last.screen.picture,
                    screens.iter().map(|screen| (screen, STEP_MILLIS)),
                ),
                _ if self.raw => Viewpoint::Raster.still(last, 0),
                _ => viewpoint.still(last, 0),
            };
            files::write(path, &bytes)?;
        }
        output::print(log)
    }

    /// `extension` is that of the picture, if one is to be written.
    fn warn_of_unused_flags(&self, extension: Option<&str>, report: &mut Report) {
        report.warn_of_unused(
            &[("--raw", self.raw && extension != Some("png"))],
            "without -o OUT.png",
        );
        match extension {
            None => report.warn_of_unused(&self.tv_flags.backdrop_given(), "without -o"),
            Some("png") if self.raw => {
                report.warn_of_unused(&self.tv_flags.backdrop_given(), "with --raw");
            }
            Some(_) => self.tv_flags.warn_of_unused_rate(report),
        }
    }
}
