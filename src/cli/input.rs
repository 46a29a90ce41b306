//! The FILE that most commands take: a design or a memory image, and the flags that pick what of it
//! to show.

use std::path::{Path, PathBuf};

use anyhow::{anyhow, bail};

use super::WrongUsage;
use super::output::Report;
use crate::chip::{Chip, Image, Rom, screen};
use crate::compile::{Severity, View};
use crate::design::{Design, file};
use crate::export::{Checked, Refusal};
use crate::font::Font;
use crate::formats::{Dump, memory};
use crate::import::memory_file;
use crate::menu::Program;
use crate::signal::{Screen, VideoMode};
use crate::tv::Tv;
use crate::util::files;

#[derive(clap::Args)]
pub struct Input {
    /// A design (.ron), or with --chip a memory image (.hex, .s19, .bin, .i2c)
    pub file: PathBuf,
    #[command(flatten)]
    pub flags: InputFlags,
}

#[derive(clap::Args)]
pub struct InputFlags {
    /// The chip that a memory image is for
    #[arg(long, ignore_case = true)]
    pub chip: Option<Chip>,
    /// The page to show [default: the first]
    #[arg(long, value_name = "NAME")]
    pub page: Option<String>,
    /// The video mode, such as 800x600@60, or an X11 modeline [default: the design's first, or
    /// 640x480@60]
    #[arg(long)]
    pub mode: Option<VideoMode>,
    /// The language to show [default: the one that the menu starts in]
    #[arg(long, value_name = "NAME")]
    pub language: Option<String>,
    /// A character ROM to use instead of the built-in stand-in: raw bytes or a memory image
    #[arg(long, value_name = "FILE")]
    pub rom: Option<PathBuf>,
}

/// A design that is to run as a menu.
#[derive(clap::Args)]
pub struct MenuInput {
    /// A design (.ron)
    pub file: PathBuf,
}

impl MenuInput {
    /// Opens the design, lets `prepare` change it, and builds its tables. Returns those, and what
    /// `prepare` returned.
    pub fn program<T>(
        &self,
        prepare: impl FnOnce(&mut Design) -> anyhow::Result<T>,
    ) -> anyhow::Result<(Program, T)> {
        let mut design = file::open(&self.file)?;
        let mut report = Report::default();
        let prepared = prepare(&mut design)?;
        let checked = Checked::new(&design, design.menu.first_language());
        report.add_checked(&self.file, &checked);
        report.note_problems();
        match checked.program() {
            Ok(program) => Ok((program, prepared)),
            Err(Refusal::TooLarge(message)) => bail!("{}: {message}", self.file.display()),
            Err(errors) => Err(errors.into()),
        }
    }
}

/// What FILE turned out to be.
pub enum Source {
    Design(Checked, View),
    Memory(Dump),
}

impl Source {
    /// The TV that the menu is seen through. A memory image names none, and gets a plain monitor.
    pub fn tv(&self) -> Tv {
        match self {
            Self::Design(checked, _) => checked.compiled().design().tv_at_start(),
            Self::Memory(_) => Tv::default(),
        }
    }
}

/// An input that is read and compiled.
pub struct Opened {
    pub source: Source,
    pub image: Image,
    pub rom: Rom,
    pub screen: Screen,
}

impl Input {
    pub fn open(&self, report: &mut Report) -> anyhow::Result<Opened> {
        self.flags.open(&self.file, report)
    }
}

impl InputFlags {
    pub fn open(&self, path: &Path, report: &mut Report) -> anyhow::Result<Opened> {
        let is_design = files::extension(path) == file::EXTENSION;
        let mut opened = match self.chip {
            Some(chip) if !is_design => self.open_image(path, chip, report)?,
            None if memory::MemoryFormat::named_by(path).is_some() => {
                return Err(WrongUsage(format!(
                    "{} is a memory image. Say with --chip which chip it is for.",
                    path.display()
                ))
                .into());
            }
            _ => self.open_design(path, report)?,
        };
        if let Some(rom) = &self.rom {
            opened.rom = memory_file::open_rom(rom, &opened.rom)?;
        }
        Ok(opened)
    }

    fn open_design(&self, path: &Path, report: &mut Report) -> anyhow::Result<Opened> {
        let mut design = file::open(path)?;
        if let Some(chip) = self.chip.filter(|&chip| chip != design.chip()) {
            return Err(WrongUsage(format!(
                "{} is a design for the {}, not the {chip}.",
                path.display(),
                design.chip()
            ))
            .into());
        }
        if let Some(rom) = &self.rom {
            // Accented letters are made from the ROM's own.
            let rom = memory_file::open_rom(rom, &design.setup.font().rom)?;
            design.setup_mut().own_font = Some(Font { rom, ..design.setup.font().clone() });
        }
        let mode = self.mode.clone().map_or(0, |video| design.include_mode(video));
        let language = self
            .language
            .as_ref()
            .map_or(Ok(design.menu.first_language()), |name| language_named(&design, name, path))?;
        let checked = Checked::new(&design, language);
        report.add_checked(path, &checked);
        let compiled = checked.compiled();
        let view = View {
            page: self.page.as_ref().map_or(Ok(0), |name| page_named(&design, name, path))?,
            mode,
        };
        let image = compiled.link(view).image;
        let screen = compiled.backend().screens[mode];
        Ok(Opened {
            source: Source::Design(checked, view),
            image,
            rom: design.setup.font().rom.clone(),
            screen,
        })
    }

    fn open_image(&self, path: &Path, chip: Chip, report: &mut Report) -> anyhow::Result<Opened> {
        if self.page.is_some() {
            return Err(WrongUsage(
                "A memory image has no named pages, so --page needs a design.".into(),
            )
            .into());
        }
        let dump = memory_file::open(path, chip)?;
        for warning in &dump.warnings {
            report.add(path, Severity::Warning, warning);
        }
        if !dump.image.has_registers() {
            let warning = "The image has no registers. A preview shows table 0 with the display \
                           on; an upload leaves a board's registers as they are.";
            report.add(path, Severity::Warning, warning);
        }
        let screen = screen::of_image(&dump.image, &self.mode.clone().unwrap_or_default());
        Ok(Opened {
            image: dump.image.clone(),
            rom: dump.rom_over(&Font::stand_in(chip).rom),
            screen,
            source: Source::Memory(dump),
        })
    }
}

pub fn page_named(design: &Design, name: &str, path: &Path) -> anyhow::Result<usize> {
    index_of(name, design.pages.iter().map(|page| page.name.as_str()), "page", path)
}

pub fn language_named(design: &Design, name: &str, path: &Path) -> anyhow::Result<usize> {
    index_of(name, design.menu.languages.iter().map(String::as_str), "language", path)
}

fn index_of<'a>(
    name: &str,
    names: impl Iterator<Item = &'a str> + Clone,
    thing: &str,
    path: &Path,
) -> anyhow::Result<usize> {
    names.clone().position(|known| known == name).ok_or_else(|| {
        let known: Vec<_> = names.take(20).map(|name| format!("\"{name}\"")).collect();
        let others = if known.is_empty() {
            String::new()
        } else {
            format!(" Its {thing}s include {}.", known.join(", "))
        };
        anyhow!("{} has no {thing} \"{name}\".{others}", path.display())
    })
}
