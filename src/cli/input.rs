//! The FILE that most commands take: a design or a memory image, and the flags that pick what of it
//! to show.

use std::path::{Path, PathBuf};

use anyhow::{anyhow, bail};

use super::WrongUsage;
use super::mode_flag::ModeFlag;
use super::report::{AllowFlag, Report};
use crate::chip::{Chip, Rom, screen};
use crate::compile::{DumpCheck, View};
use crate::design::{Design, ProblemCode, file};
use crate::export::{Checked, Refusal};
use crate::font::Font;
use crate::formats::memory::MemoryFormat;
use crate::formats::{Dump, capture};
use crate::import::memory_file;
use crate::menu::Program;
use crate::signal::Screen;
use crate::util::text::did_you_mean;
use crate::util::{FileError, files};

/// Why a flag that needs a design has no effect.
pub const ON_AN_IMAGE: &str = "on a memory image";

#[derive(clap::Args)]
pub struct Input {
    /// A design (.ron), or with --chip a memory image (.hex, .s19, .bin, .i2c). - is standard input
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
    #[arg(long, allow_hyphen_values = true)]
    pub mode: Option<ModeFlag>,
    /// The language to show [default: the one that the menu starts in]
    #[arg(long, value_name = "NAME")]
    pub language: Option<String>,
    /// Of a bus log or a capture, take only the first N writes to the chip
    #[arg(long, value_name = "N")]
    pub writes: Option<usize>,
    /// A character ROM to use instead of the built-in stand-in: raw bytes or a memory image
    #[arg(long, value_name = "FILE")]
    pub rom: Option<PathBuf>,
    #[command(flatten)]
    pub allow: AllowFlag,
}

/// A design that is to run as a menu.
#[derive(clap::Args)]
pub struct MenuInput {
    /// A design (.ron)
    pub file: PathBuf,
    #[command(flatten)]
    pub allow: AllowFlag,
}

impl MenuInput {
    pub fn open(&self) -> anyhow::Result<Design> {
        let mut design = file::open(&self.file)?;
        self.allow.apply(&mut design);
        Ok(design)
    }

    /// Builds the tables of `design`, and prints its problems after those of `report`.
    pub fn program(&self, design: &Design, mut report: Report) -> anyhow::Result<Program> {
        let checked = Checked::new(design, design.menu.first_language());
        report.add_checked(&self.file, &checked);
        report.note_problems();
        match checked.program() {
            Err(Refusal::TooLarge(message)) => bail!("{}: {message}", self.file.display()),
            result => Ok(result?),
        }
    }
}

/// What FILE turned out to be, with what the flags pick of it.
pub enum Source {
    Design { design: Design, view: View, language: usize },
    Memory { dump: Dump, rom: Rom, screen: Screen, check: Box<DumpCheck> },
}

impl Input {
    pub fn open(&self, report: &mut Report) -> anyhow::Result<Source> {
        self.flags.open(&self.file, report)
    }

    /// Refuses an output that would replace FILE or the ROM.
    pub fn protect_from(&self, output: &Path) -> Result<(), FileError> {
        files::protect(&self.file, "the file", output)?;
        self.flags.protect_rom_from(output)
    }
}

impl InputFlags {
    pub fn open(&self, path: &Path, report: &mut Report) -> anyhow::Result<Source> {
        let is_design = files::extension(path) == file::EXTENSION;
        let is_capture = capture::EXTENSIONS.contains(&files::extension(path).as_str());
        match self.chip {
            Some(chip) if !is_design => self.open_image(path, chip, report),
            None if is_capture || MemoryFormat::named_by(path).is_some() => {
                let name = path.display();
                let kind = if is_capture { "a capture" } else { "a memory image" };
                Err(WrongUsage(format!("{name} is {kind}. Say with --chip which chip it is for."))
                    .into())
            }
            _ => {
                report.warn_of_unused(&[("--writes", self.writes.is_some())], "on a design");
                self.open_design(path)
            }
        }
    }

    pub fn protect_rom_from(&self, output: &Path) -> Result<(), FileError> {
        self.rom.as_ref().map_or(Ok(()), |rom| files::protect(rom, "the ROM", output))
    }

    /// Warns of `--rom`, for a command that sends or writes a memory image as it is.
    pub fn warn_of_unused_rom(&self, report: &mut Report) {
        report.warn_of_unused(&[("--rom", self.rom.is_some())], "on the bytes of a memory image");
    }

    fn open_design(&self, path: &Path) -> anyhow::Result<Source> {
        let mut design = file::open(path)?;
        if let Some(chip) = self.chip.filter(|&chip| chip != design.chip()) {
            let (name, own) = (path.display(), design.chip());
            return Err(
                WrongUsage(format!("{name} is a design for the {own}, not the {chip}.")).into()
            );
        }
        self.allow.apply(&mut design);
        if let Some(rom) = &self.rom {
            // Accented letters are made from the ROM's own.
            let rom = memory_file::open_rom(rom, &design.setup.font().rom)?;
            design.setup_mut().own_font = Some(Font { rom, ..design.setup.font().clone() });
        }
        let mode = self.mode.as_ref().map_or(Ok(0), |mode| mode.include_in(&mut design))?;
        let language = match &self.language {
            Some(name) => language_named(&design, name, path)?,
            None => design.menu.first_language(),
        };
        let page = self.page.as_ref().map_or(Ok(0), |name| page_named(&design, name, path))?;
        Ok(Source::Design { design, view: View { page, mode }, language })
    }

    fn open_image(&self, path: &Path, chip: Chip, report: &mut Report) -> anyhow::Result<Source> {
        if self.page.is_some() {
            return Err(WrongUsage(
                "A memory image has no named pages, so --page needs a design.".into(),
            )
            .into());
        }
        let video = self.mode.as_ref().map(ModeFlag::alone).transpose()?;
        let dump = memory_file::open(path, chip)?;
        report.warn_of_unused(&[("--language", self.language.is_some())], ON_AN_IMAGE);
        let has_unused_mode = self.mode.is_some() && !chip.spec().has_line_pll;
        report.warn_of_unused(
            &[("--mode", has_unused_mode)],
            "on an image that sets its own time base",
        );
        for warning in &dump.warnings {
            report.warn(path, ProblemCode::ImageNote, warning);
        }
        let has_unused_count = self.writes.is_some() && dump.writes.is_empty();
        report.warn_of_unused(&[("--writes", has_unused_count)], "on an image that is no bus log");
        let dump = if let Some(count) = self.writes { dump.after(count) } else { dump };
        if !dump.image.has_registers() {
            let warning = "The image has no registers. A preview shows table 0 with the display on; \
                           an upload leaves a board's registers as they are.";
            report.warn(path, ProblemCode::NoRegisters, warning);
        }
        let check = DumpCheck::new(&dump, video.as_ref(), &self.allow.codes());
        let screen = screen::of_image(&dump.image, &video.unwrap_or_default());
        let mut rom = dump.rom_over(&Font::stand_in(chip).rom);
        if let Some(path) = &self.rom {
            rom = memory_file::open_rom(path, &rom)?;
        }
        Ok(Source::Memory { dump, rom, screen, check: check.into() })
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
        let hint = did_you_mean(name, names.clone());
        let known: Vec<_> = names.take(20).map(|name| format!("\"{name}\"")).collect();
        let others = if known.is_empty() {
            String::new()
        } else {
            format!(" Its {thing}s include {}.", known.join(", "))
        };
        anyhow!("{} has no {thing} \"{name}\".{hint}{others}", path.display())
    })
}
