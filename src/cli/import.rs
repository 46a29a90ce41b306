//! `import`: another program's file as a design.

use std::path::PathBuf;

use anyhow::{anyhow, bail};

use super::import_texts::ImportTexts;
use super::report::{AllowFlag, Report};
use super::{WrongUsage, output, values};
use crate::chip::Chip;
use crate::compile::Compiled;
use crate::design::file::Relation;
use crate::design::{Design, Mode, ProblemCode, Setup, file};
use crate::edit::{Editor, missing_letters};
use crate::formats::texts::TextsFormat;
use crate::import::picture::Settings;
use crate::import::sheet::{Grid, Manifest};
use crate::import::{self, FileKind, FontImport, MOST_GLYPHS, PictureImport, PictureUse};
use crate::signal::{Size, VideoMode};
use crate::util::files;
use crate::util::text::counted;

const PICTURES: &str = "Pictures";
const SHEETS: &str = "Glyph sheets";
const FONTS: &str = "Fonts";

/// Make a design from a memory image, a bus log, a font, a picture or a teletext page, or take
/// translations into one
#[derive(clap::Args)]
pub struct Import {
    /// .hex .s19 .bin .i2c; a capture by sigrok, Saleae or a Bus Pirate; .mcm .bdf .psf .ttf .otf
    /// .otb; .png .bmp .jpg .gif .webp .xbm; .tti, a file with an edit.tf link; with --into,
    /// a table of texts: .xlsx .csv .po
    file: PathBuf,
    /// The design to write
    #[arg(short, long, value_name = "DESIGN.ron")]
    output: PathBuf,
    /// The chip. A memory image needs it [default: stv9421, or stv9410 for teletext and mosaics]
    #[arg(long, ignore_case = true)]
    chip: Option<Chip>,
    /// The video mode that the design, or the image, is for [default: 640x480@60]
    #[arg(long, conflicts_with = "into", allow_hyphen_values = true)]
    mode: Option<VideoMode>,
    /// Add to a copy of this design, instead of starting a new one
    #[arg(long, value_name = "DESIGN.ron")]
    into: Option<PathBuf>,
    /// Of a table of texts, take only this language; of a .po file, the language that it holds
    #[arg(long, value_name = "NAME", requires = "into")]
    language: Option<String>,
    /// Of a bus log, take only the first N writes
    #[arg(long, value_name = "N")]
    writes: Option<usize>,
    /// The level, of 255, from which a pixel is ink [default: found from the picture]
    #[arg(long, value_name = "LEVEL")]
    threshold: Option<u8>,
    /// Swap ink and ground
    #[arg(long, help_heading = PICTURES)]
    invert: bool,
    /// The size in cells, such as 6x2
    #[arg(long, value_name = "WxH", value_parser = values::extent, help_heading = PICTURES)]
    cells: Option<Size>,
    /// Show greys as patterns of dots
    #[arg(long, help_heading = PICTURES)]
    dither: bool,
    /// Whether each cell gets its best two colours [default: if the picture has colour]
    #[arg(long, value_name = "BOOL", help_heading = PICTURES)]
    colour: Option<bool>,
    /// In colour, let the video through where the picture has its plain ground
    #[arg(long, help_heading = PICTURES)]
    clear_ground: bool,
    /// Whether to correct for the shape of the chip's dots [default: unless it keeps its own size]
    #[arg(long, value_name = "BOOL", help_heading = PICTURES)]
    aspect: Option<bool>,
    /// Use the STV9410's mosaics, which cost no glyph
    #[arg(long, help_heading = PICTURES)]
    mosaics: bool,
    /// Cut the picture into glyphs of this many pixels, such as 12x18 [default: guessed, if it
    /// looks like a sheet]
    #[arg(long, value_name = "WxH", value_parser = values::size, help_heading = SHEETS)]
    #[arg(conflicts_with_all = ["cells", "dither", "colour", "clear_ground", "aspect", "mosaics"])]
    sheet: Option<Size>,
    /// The pixels between two glyphs
    #[arg(long, value_name = "PIXELS", requires = "sheet", default_value_t = 0, help_heading = SHEETS)]
    gap: u16,
    /// The pixels around all of them
    #[arg(long, value_name = "PIXELS", requires = "sheet", default_value_t = 0, help_heading = SHEETS)]
    margin: u16,
    /// Take only these letters
    #[arg(long, value_name = "TEXT", help_heading = FONTS)]
    letters: Option<String>,
    /// With --into, take the letters that the design uses and no font has
    #[arg(long, requires = "into", conflicts_with = "letters", help_heading = FONTS)]
    missing: bool,
    /// The height in dots of a TrueType or OpenType font, or the magnification of any other
    #[arg(long, value_name = "N", help_heading = FONTS)]
    size: Option<usize>,
    /// Shrink each glyph that would take several cells
    #[arg(long, help_heading = FONTS)]
    one_cell: bool,
    /// Print the problems and the loads as one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    allow: AllowFlag,
}

impl Import {
    pub fn run(self) -> anyhow::Result<()> {
        if files::extension(&self.output) != file::EXTENSION {
            return Err(WrongUsage(format!("{} should end in .ron.", self.output.display())).into());
        }
        files::protect(&self.file, "the file", &self.output)?;
        let bytes = files::read(&self.file)?;
        if let Some(format) = TextsFormat::of(&self.file, &bytes) {
            return self.import_texts(format, &bytes);
        }
        let base = self.into.as_deref().map(file::open).transpose()?;
        let setup = self.setup(&bytes, base.as_ref())?;
        let mut report = self.allow.report();
        let mut import = import::Import::read(&self.file, &bytes, &setup)
            .map_err(|fault| fault.in_file(&self.file))?;
        match &mut import {
            import::Import::Picture(picture) => {
                let design = base.clone().unwrap_or_else(|| import::blank(&setup));
                self.set_picture(picture, &Editor::new(design), &mut report);
            }
            import::Import::Font(font) => self.set_font(font, base.as_ref(), &mut report)?,
            import::Import::Memory(memory) => {
                let is_unused = self.writes.is_some() && memory.dump.writes.is_empty();
                report.warn_of_unused(&[("--writes", is_unused)], "on an image that is no bus log");
                let is_unused = self.mode.is_some() && !setup.chip.spec().has_line_pll;
                report.warn_of_unused(
                    &[("--mode", is_unused)],
                    "on an image that sets its own time base",
                );
                memory.writes = self.writes.unwrap_or(memory.writes);
            }
            import::Import::Teletext(_) => {}
        }
        let imported = import.run(&setup).map_err(|fault| fault.in_file(&self.file))?;
        let design = match base {
            Some(base) => {
                let mut editor = Editor::new(base);
                imported.add_to(&mut editor);
                if let Some(fault) = editor.take_refusal() {
                    return Err(fault.in_file(&self.output).into());
                }
                editor.design().clone()
            }
            None => imported.design.clone(),
        };
        let relation = self
            .into
            .as_ref()
            .map_or(Relation::Unrelated, |base| Relation::between(base, &self.output));
        output::note_backup(file::save(&design, &self.output, relation)?);

        for note in &imported.notes {
            report.warn(&self.file, ProblemCode::ImportNote, note);
        }
        report.add_compiled(&self.output, &Compiled::new(&design));
        // The design is written and can be edited, so nothing has failed.
        report.soften();
        if self.json {
            return output::print_json(&report);
        }
        report.note_problems();
        let pages = counted(design.pages.len(), "page");
        let glyphs = counted(design.glyphs.iter().len(), "glyph");
        output::print(format_args!(
            "{}: {pages} and {glyphs}, for the {}\n",
            self.output.display(),
            design.chip()
        ))
    }

    fn import_texts(&self, format: TextsFormat, bytes: &[u8]) -> anyhow::Result<()> {
        self.check_options(None)?;
        let into = self.into.as_deref().ok_or_else(|| {
            let name = self.file.display();
            WrongUsage(format!(
                "{name} is a table of texts. Say with --into which design it is for."
            ))
        })?;
        let table = format.read(bytes).map_err(|fault| fault.in_file(&self.file))?;
        let (file, output, language) = (&self.file, &self.output, self.language.as_deref());
        ImportTexts { file, into, output, language, json: self.json }
            .run(table, self.allow.report())
    }

    /// Refuses an option that has no effect on this kind of file, which is more likely a mistake
    /// than not. A table of texts has no `kind`.
    fn check_options(&self, kind: Option<FileKind>) -> Result<(), WrongUsage> {
        let (picture, font) = (kind == Some(FileKind::Picture), kind == Some(FileKind::Font));
        let options = [
            ("--writes", self.writes.is_some(), kind == Some(FileKind::Memory), "a bus log"),
            ("--language", self.language.is_some(), kind.is_none(), "a table of texts"),
            ("--threshold", self.threshold.is_some(), picture || font, "a picture or a font"),
            ("--invert", self.invert, picture, "a picture"),
            ("--cells", self.cells.is_some(), picture, "a picture"),
            ("--dither", self.dither, picture, "a picture"),
            ("--colour", self.colour.is_some(), picture, "a picture"),
            ("--clear-ground", self.clear_ground, picture, "a picture"),
            ("--aspect", self.aspect.is_some(), picture, "a picture"),
            ("--mosaics", self.mosaics, picture, "a picture"),
            ("--sheet", self.sheet.is_some(), picture, "a picture"),
            ("--letters", self.letters.is_some(), font, "a font"),
            ("--missing", self.missing, font, "a font"),
            ("--size", self.size.is_some(), font, "a font"),
            ("--one-cell", self.one_cell, font, "a font"),
        ];
        match options.into_iter().find(|&(_, is_given, applies, _)| is_given && !applies) {
            Some((option, .., what)) => Err(WrongUsage(format!(
                "{option} is for {what}, which {} is not.",
                self.file.display()
            ))),
            None => Ok(()),
        }
    }

    fn setup(&self, bytes: &[u8], base: Option<&Design>) -> anyhow::Result<Setup> {
        let kind = FileKind::of(&self.file, bytes).map_err(|fault| fault.in_file(&self.file))?;
        self.check_options(Some(kind))?;
        let name = self.file.display();
        let needs_mosaics = kind == FileKind::Teletext || self.mosaics;
        let wrong = |message: String| Err(anyhow!(WrongUsage(message)));
        let chip = match (self.chip, base.map(Design::chip)) {
            (Some(chip), Some(own)) if chip != own => {
                return wrong(format!("That design is for the {own}, not the {chip}."));
            }
            (Some(chip), _) | (_, Some(chip)) => chip,
            _ if kind == FileKind::Memory => {
                return wrong(format!(
                    "{name} is no picture, font or teletext page. If it is a memory image, say \
                     with --chip which chip it is for."
                ));
            }
            _ if needs_mosaics => Chip::Stv9410,
            _ => Manifest::of_file(bytes).map_or(Chip::Stv9421, |manifest| manifest.chip),
        };
        if needs_mosaics && !chip.spec().has_mosaics {
            return wrong(format!("Teletext and mosaics need the STV9410, not the {chip}."));
        }
        let mut setup = base.map_or(Setup::new(chip), |base| Setup::clone(&base.setup));
        setup.modes = self.mode.clone().map_or(setup.modes, |video| vec![Mode::new(video)]);
        Ok(setup)
    }

    /// Applies the flags to a picture. `editor` holds the design that the picture is to go into.
    fn set_picture(&self, picture: &mut PictureImport, editor: &Editor, report: &mut Report) {
        let choices = &mut picture.choices;
        let is_whole = self.cells.is_some()
            || self.dither
            || self.clear_ground
            || self.colour.or(self.aspect).is_some();
        if let Some(cell) = self.sheet {
            choices.used_as = PictureUse::Sheet;
            choices.sheet.grid = Grid { cell, gap: self.gap.into(), margin: self.margin.into() };
        } else if self.mosaics {
            choices.used_as = PictureUse::Mosaics;
        } else if is_whole {
            choices.used_as = PictureUse::Glyph;
        }
        choices.sheet.threshold = self.threshold;
        choices.sheet.inverts = self.invert;
        if let Some(settings) = choices.picture_settings_mut() {
            *settings = Settings {
                cells: self.cells.unwrap_or(settings.cells),
                corrects_aspect: self.aspect.unwrap_or(settings.corrects_aspect),
                threshold: self.threshold,
                dithers: self.dither || settings.dithers && self.threshold.is_none(),
                inverts: self.invert,
                is_coloured: self
                    .colour
                    .unwrap_or(settings.is_coloured && self.threshold.is_none()),
                clears_ground: self.clear_ground,
            };
        }
        if choices.used_as == PictureUse::Glyph && self.cells.is_none() {
            let before = choices.glyph;
            picture.fit_into(editor);
            picture.choices.glyph.corrects_aspect &= self.aspect != Some(false);
            let Settings { cells: Size { width, height }, corrects_aspect, .. } =
                picture.choices.glyph;
            if corrects_aspect && !before.corrects_aspect && self.aspect.is_none() {
                let note = format!(
                    "The chip has no room for the picture at its own size, so it is scaled to \
                     {width}x{height} cells. --cells {}x{} keeps its pixels.",
                    before.cells.width, before.cells.height
                );
                report.warn(&self.file, ProblemCode::ImportNote, note);
            }
        }
    }

    fn set_font(
        &self,
        font: &mut FontImport,
        base: Option<&Design>,
        report: &mut Report,
    ) -> anyhow::Result<()> {
        let (name, sizes) = (self.file.display(), font.typeface.sizes());
        if self.size.is_some_and(|size| !sizes.contains(&size)) {
            return Err(WrongUsage(format!(
                "For {name}, --size goes from {} to {}.",
                sizes.start(),
                sizes.end()
            ))
            .into());
        }
        let percent = |level: u8| (u16::from(level) * 100).div_ceil(255) as u8;
        font.fit.size = self.size.unwrap_or(font.fit.size);
        font.fit.threshold_percent = self.threshold.map_or(font.fit.threshold_percent, percent);
        font.fit.one_cell = self.one_cell;
        font.as_letters = self.missing;

        let missing = base
            .filter(|_| self.missing)
            .map(|design| missing_letters(design, None).into_iter().collect());
        let lacking = match self.letters.clone().or(missing) {
            Some(letters) => font.choose(letters.chars()),
            None => String::new(),
        };
        if font.chosen.len() > MOST_GLYPHS {
            let count = font.chosen.len();
            bail!(
                "{name}: {count} glyphs are over the limit of {MOST_GLYPHS}. Choose some with \
                 --letters or --missing"
            );
        }
        match (lacking.is_empty(), font.chosen.is_empty()) {
            (true, _) => {}
            (false, true) => bail!("{name}: the font has none of {lacking:?}"),
            (false, false) => {
                report.warn(
                    &self.file,
                    ProblemCode::ImportNote,
                    format!("The font lacks {lacking:?}."),
                );
            }
        }
        Ok(())
    }
}
