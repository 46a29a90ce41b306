//! `monitor`: the screen of a firmware that is running.

use std::path::PathBuf;
use std::sync::{Arc, Mutex, mpsc};
use std::thread;

use anyhow::bail;

use super::mode_flag::ModeFlag;
use super::tv_flags::TvFlags;
use super::{WrongUsage, output};
use crate::chip::Chip;
use crate::export::pictures::{ScreenFormat, Viewpoint};
use crate::font::Font;
use crate::import::memory_file;
use crate::monitor::{Ending, Rig, Source, Watch};
use crate::preview::text::TextReader;
use crate::tv::Tv;
use crate::util::interrupt::on_interrupt;
use crate::util::{files, lock};

/// Show what a running firmware draws, from a bus log that is still being written
#[derive(clap::Args)]
pub struct Monitor {
    /// - for standard input, a file, or a serial port
    source: PathBuf,
    /// The chip that the firmware writes to
    #[arg(long, ignore_case = true)]
    chip: Chip,
    /// The video mode, such as 800x600@60, or an X11 modeline [default: 640x480@60]
    #[arg(long, allow_hyphen_values = true)]
    mode: Option<ModeFlag>,
    /// A character ROM to use instead of the built-in stand-in: raw bytes or a memory image
    #[arg(long, value_name = "FILE")]
    rom: Option<PathBuf>,
    /// The rate of a serial port
    #[arg(long, default_value_t = 115_200, value_parser = clap::value_parser!(u32).range(1..))]
    baud: u32,
    /// Open no window, and write the screen as a .png, .gif or .txt when the input ends, or at Ctrl+C
    #[arg(short, long, value_name = "OUT.png")]
    output: Option<PathBuf>,
    /// Write the chip's own raster instead: one pixel a dot, with fast blanking as alpha
    #[arg(long, requires = "output")]
    raw: bool,
    #[command(flatten)]
    tv_flags: TvFlags,
}

impl Monitor {
    pub fn run(self) -> anyhow::Result<()> {
        let stand_in = &Font::stand_in(self.chip).rom;
        let rom = self.rom.as_ref().map(|path| memory_file::open_rom(path, stand_in));
        let rig = Rig {
            rom: rom.transpose()?.unwrap_or_else(|| stand_in.clone()),
            video: self.mode.as_ref().map(ModeFlag::alone).transpose()?.unwrap_or_default(),
            tv: self.tv_flags.tv(Tv::default())?,
            shows_ideal: self.tv_flags.ideal,
        };
        match &self.output {
            Some(path) => self.write_screen(&rig, path),
            None => self.open_window(rig),
        }
    }

    fn write_screen(&self, rig: &Rig, path: &std::path::Path) -> anyhow::Result<()> {
        let format = ScreenFormat::named_by(path).ok_or_else(|| {
            WrongUsage(format!("{} should end in .png, .gif or .txt.", path.display()))
        })?;
        files::protect(&self.source, "the log", path)?;
        self.rom.iter().try_for_each(|rom| files::protect(rom, "the ROM", path))?;
        self.tv_flags.protect_from(path)?;

        let source = Source::open(&self.source, self.baud)?;
        let name = source.name();
        let watch = Arc::new(Mutex::new(Watch::new(self.chip)));
        read_to_end_or_ctrl_c(source, watch.clone())?;
        let watch = lock(&watch);
        if watch.write_count == 0 {
            bail!("{name}: no line was a write to the {}", self.chip);
        }
        let preview = rig.preview(&watch).failing(self.tv_flags.shown(rig.failure(&watch)));
        if format == ScreenFormat::Text {
            let text = TextReader::of_rom(&rig.rom).read(&preview).to_string();
            return Ok(files::write(path, text.as_bytes())?);
        }
        let video_input = self.tv_flags.video_input(&rig.tv, preview.screen.picture)?;
        let viewpoint = if self.raw { Viewpoint::Raster } else { Viewpoint::Screen(&video_input) };
        let is_gif = format == ScreenFormat::Gif;
        let bytes =
            if is_gif { viewpoint.flashing(&preview) } else { viewpoint.still(&preview, 0) };
        Ok(files::write(path, &bytes)?)
    }

    #[cfg(feature = "gui")]
    fn open_window(&self, rig: Rig) -> anyhow::Result<()> {
        let backdrop = self.tv_flags.backdrop()?;
        crate::gui::run_monitor(Source::open(&self.source, self.baud)?, rig, backdrop)
    }

    #[cfg(not(feature = "gui"))]
    fn open_window(&self, _: Rig) -> anyhow::Result<()> {
        let message = "This build has no window, since it lacks the feature `gui`. Give -o.";
        Err(WrongUsage(message.into()).into())
    }
}

/// Prints the firmware's own lines as they come. A read cannot be interrupted, so it has a thread,
/// which Ctrl+C leaves behind.
fn read_to_end_or_ctrl_c(source: Source, watch: Arc<Mutex<Watch>>) -> anyhow::Result<()> {
    let (at_end, ended) = mpsc::channel();
    let at_ctrl_c = at_end.clone();
    on_interrupt(move || _ = at_ctrl_c.send(Ok(())))?;
    thread::spawn(move || {
        let result = source.follow(Ending::AtPresentEnd, |change| {
            let mut watch = lock(&watch);
            change(&mut watch);
            let lines = std::mem::take(&mut watch.console);
            drop(watch);
            for line in lines.iter().filter(|line| !line.is_comment) {
                _ = output::print(format_args!("{}\n", line.text));
            }
        });
        _ = at_end.send(result);
    });
    ended.recv()?
}
