//! `play`: a menu run on the emulator.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::input::{self, MenuInput};
use super::mode_flag::ModeFlag;
use super::report::Report;
use super::script_file::ScriptFile;
use super::tv_flags::TvFlags;
use super::{WrongUsage, output};
use crate::design::Design;
use crate::export::pictures::{ScreenFormat, Viewpoint};
use crate::menu::script::{Line, Runner, Step};
use crate::menu::{Key, Player, Session};
use crate::preview::Preview;
use crate::util::{Fault, FileError, files};
use crate::video::Failure;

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
    /// A script of keys, firmware calls and expectations to run once the menu is open
    #[arg(long, value_name = "X.keys", conflicts_with = "keys")]
    script: Option<PathBuf>,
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
    /// Write the last screen as a .png or a .txt, or every screen as a .gif
    #[arg(short, long, value_name = "OUT.png")]
    output: Option<PathBuf>,
    /// In each .png, write the chip's own raster instead
    #[arg(long)]
    raw: bool,
    #[command(flatten)]
    tv_flags: TvFlags,
}

/// A run of the menu, and what it has given so far.
struct Run {
    session: Session,
    runner: Runner,
    log: String,
    /// The screen after each step, if a GIF is to show them.
    screens: Option<Vec<(Preview, Option<Failure>)>>,
}

impl Play {
    pub fn run(self) -> anyhow::Result<()> {
        let format = self.format()?;
        let file = self.script.as_deref().map(ScriptFile::open).transpose()?;
        let shots = file.iter().flat_map(ScriptFile::shots);
        let outputs = Vec::from_iter(shots.chain(self.output.clone()));
        outputs.iter().try_for_each(|output| self.protect_from(output))?;
        let mut report = self.input.allow.report();
        self.warn_of_unused_flags(&outputs, &mut report);

        let mut design = self.input.open()?;
        if let Some(file) = &file {
            file.include_modes(&mut design);
        }
        let mut run = self.start(design, report, format)?;
        let outcome = match &file {
            Some(file) => {
                file.check(&run.session.player.program.design)?;
                self.follow(file, &mut run)
            }
            None => Ok(run.press_keys(&self.keys)?),
        };
        if let (Ok(()), Some(path)) = (&outcome, &self.output) {
            self.write_screen(&run, path)?;
        }
        // The log up to a failed step helps to explain it.
        output::print(run.log)?;
        outcome
    }

    /// Opens the menu as the flags say.
    fn start(
        &self,
        mut design: Design,
        report: Report,
        format: Option<ScreenFormat>,
    ) -> anyhow::Result<Run> {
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
        Ok(Run {
            log: session.log(&start),
            screens: (format == Some(ScreenFormat::Gif)).then(|| vec![screen_of(&session)]),
            session,
            runner: Runner::default(),
        })
    }

    fn follow(&self, file: &ScriptFile, run: &mut Run) -> anyhow::Result<()> {
        for line in &file.script.lines {
            run.take(line)
                .map_err(|fault| file.failure(fault, &run.runner.screen(&run.session)))?;
            if let Step::Shot(name) = &line.step {
                let written = self.write_screen(run, &file.beside(name));
                written.map_err(|error| file.error(Fault::at(line.number, error.to_string())))?;
            }
        }
        Ok(())
    }

    fn write_screen(&self, run: &Run, path: &Path) -> anyhow::Result<()> {
        let seen = |(preview, failure): (Preview, _)| preview.failing(self.tv_flags.shown(failure));
        let last = &seen(screen_of(&run.session));
        let size = last.screen.picture;
        let video_input = || self.tv_flags.video_input(&run.session.player.program.design.tv, size);
        let bytes = match ScreenFormat::named_by(path) {
            Some(ScreenFormat::Text) => run.runner.screen(&run.session).to_string().into(),
            Some(ScreenFormat::Gif) => {
                let screens: Vec<_> = run.screens.iter().flatten().cloned().map(seen).collect();
                let screens = screens.iter().map(|screen| (screen, STEP_MILLIS));
                Viewpoint::Screen(&video_input()?).recording(size, screens)
            }
            _ if self.raw => Viewpoint::Raster.still(last, 0),
            _ => Viewpoint::Screen(&video_input()?).still(last, 0),
        };
        Ok(files::write(path, &bytes)?)
    }

    fn format(&self) -> Result<Option<ScreenFormat>, WrongUsage> {
        let wrong = || WrongUsage("The output's name should end in .png, .gif or .txt.".into());
        self.output
            .as_deref()
            .map(|path| ScreenFormat::named_by(path).ok_or_else(wrong))
            .transpose()
    }

    fn protect_from(&self, output: &Path) -> Result<(), FileError> {
        files::protect(&self.input.file, "the design", output)?;
        self.script.iter().try_for_each(|script| files::protect(script, "the script", output))?;
        self.tv_flags.protect_from(output)
    }

    fn warn_of_unused_flags(&self, outputs: &[PathBuf], report: &mut Report) {
        let writes =
            |format| outputs.iter().any(|path| ScreenFormat::named_by(path) == Some(format));
        let has_png = writes(ScreenFormat::Png);
        report.warn_of_unused(&[("--raw", self.raw && !has_png)], "without -o OUT.png");
        let why_no_backdrop = match outputs {
            _ if writes(ScreenFormat::Gif) || has_png && !self.raw => None,
            [] => Some("without -o"),
            _ if has_png => Some("with --raw"),
            _ => Some("on a text"),
        };
        match why_no_backdrop {
            Some(why) => report.warn_of_unused(&self.tv_flags.backdrop_given(), why),
            None => self.tv_flags.warn_of_unused_rate(report),
        }
    }
}

fn screen_of(session: &Session) -> (Preview, Option<Failure>) {
    (session.preview().clone(), session.failure())
}

impl Run {
    fn press_keys(&mut self, keys: &[Key]) -> Result<(), Fault> {
        keys.iter().try_for_each(|&key| self.take(&Line { number: 1, step: Step::Key(key) }))
    }

    fn take(&mut self, line: &Line) -> Result<(), Fault> {
        if let Some(press) = self.runner.take(line, &mut self.session)? {
            let (cause, writes) = (line.step.cause(), self.session.log(&press));
            self.log += &format!("# {cause}: {} bytes\n{writes}", press.bus_bytes);
            if let Some(screens) = &mut self.screens {
                screens.push(screen_of(&self.session));
            }
        }
        Ok(())
    }
}
