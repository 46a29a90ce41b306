//! A picture as cells, or a sheet as glyphs.

use std::sync::Arc;

use super::picture::{self, Converted, Medium, Pair, Settings, Source};
use super::sheet::{self, Grid, Manifest};
use super::{Addition, Imported, showcase};
use crate::design::{Background, Cell, Content, Design, Glyph, Setup, Strip, Style, Text, Tile};
use crate::edit::{Clip, solid_mosaic};
use crate::formats::picture::is_animated;
use crate::signal::Size;
use crate::util::Fault;
use crate::video::Picture;

/// What a picture is taken for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PictureUse {
    Glyph,
    Mosaics,
    Sheet,
}

/// How a picture is to be imported. Each use has its own settings, so that trying another loses
/// nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choices {
    pub used_as: PictureUse,
    /// Whether the picture gets a page of its own, rather than going to the caret.
    pub on_new_page: bool,
    pub glyph: Settings,
    pub mosaics: Settings,
    pub sheet: sheet::Settings,
}

impl Choices {
    /// The settings for converting the picture as a whole, or `None` if it is used as a sheet.
    pub fn picture_settings_mut(&mut self) -> Option<&mut Settings> {
        match self.used_as {
            PictureUse::Glyph => Some(&mut self.glyph),
            PictureUse::Mosaics => Some(&mut self.mosaics),
            PictureUse::Sheet => None,
        }
    }
}

/// A picture that has been read, with the settings for importing it.
#[derive(Clone)]
pub struct PictureImport {
    name: String,
    pub source: Arc<Source>,
    manifest: Option<Arc<Manifest>>,
    pub(super) medium: Medium,
    /// What of the file is left out, whatever the settings.
    file_notes: Vec<String>,
    pub choices: Choices,
}

impl PictureImport {
    /// Guesses the settings for a picture. `file` is what the picture was read from, if anything.
    pub fn new(name: &str, picture: Picture, file: &[u8], setup: &Setup) -> Self {
        let cell = setup.chip.cell();
        let medium = Medium::of_glyphs(setup);
        let manifest = Manifest::of_file(file).filter(|manifest| {
            let grid = manifest.grid();
            let size = Size::new(picture.width() as usize, picture.height() as usize);
            grid.sheet_size(grid.counts(&picture)) == size
        });
        let grid = manifest.as_ref().map(Manifest::grid).or_else(|| Grid::guess(&picture, cell));
        let source = Source::new(picture);
        let choices = Choices {
            used_as: if grid.is_some() { PictureUse::Sheet } else { PictureUse::Glyph },
            on_new_page: false,
            glyph: medium.suggested_settings(&source),
            mosaics: medium.in_mosaics().suggested_settings(&source),
            sheet: sheet::Settings {
                grid: grid.unwrap_or(Grid::gapless(cell)),
                threshold: None,
                inverts: false,
            },
        };
        Self {
            name: glyph_name(name),
            source: Arc::new(source),
            manifest: manifest.map(Arc::new),
            medium,
            file_notes: file_notes(file),
            choices,
        }
    }

    pub fn run(&self, setup: &Setup) -> Result<Imported, Fault> {
        let mut imported = self.convert(setup)?;
        imported.notes.extend_from_slice(&self.file_notes);
        Ok(imported)
    }

    fn convert(&self, setup: &Setup) -> Result<Imported, Fault> {
        let mut imported = match self.choices.used_as {
            PictureUse::Glyph => self.as_glyph(&self.choices.glyph, setup),
            PictureUse::Mosaics => self.as_mosaics(setup),
            PictureUse::Sheet => {
                let picture = &self.source.picture;
                let manifest = self.manifest.as_deref();
                let glyphs = sheet::cut(picture, &self.choices.sheet, manifest, setup.chip.cell())?;
                return Ok(showcase::of_glyphs(glyphs, setup));
            }
        };
        if imported.design.text_cells().all(Cell::is_void) {
            return Err(Fault::new(
                "nothing of the picture shows: it is plain, or its ink is below the threshold",
            ));
        }
        imported.design.page_mut(0).name = self.name.clone();
        Ok(if self.choices.on_new_page {
            Imported { addition: Addition::OnePage, ..imported }
        } else {
            imported
        })
    }

    pub(super) fn as_glyph(&self, settings: &Settings, setup: &Setup) -> Imported {
        let converted = picture::convert(&self.source, &self.medium, settings);
        let mut design = showcase::blank(setup);
        let whole = Glyph::new(&self.name, converted.dots.clone());
        let glyph = design.glyphs.push(whole.clone());
        let rows = cells(&converted, |column, row| {
            let tile = Tile { glyph, column: column as u8, row: row as u8 };
            (!whole.tile_dots(tile, self.medium.cell).is_blank()).then_some(Content::Tile(tile))
        });
        at_caret(design, rows)
    }

    fn as_mosaics(&self, setup: &Setup) -> Imported {
        let converted =
            picture::convert(&self.source, &self.medium.in_mosaics(), &self.choices.mosaics);
        let rows = cells(&converted, |column, row| solid_mosaic(&converted.dots, column, row));
        at_caret(showcase::blank(setup), rows)
    }
}

fn file_notes(file: &[u8]) -> Vec<String> {
    let notes = [
        (is_animated(file), "This is an animation. Only its first frame is taken."),
        (
            Manifest::is_damaged_in(file),
            "The sheet's list of names and sizes is damaged, and unused.",
        ),
    ];
    notes.into_iter().filter(|&(applies, _)| applies).map(|(_, note)| note.into()).collect()
}

/// The rows of cells for a converted picture. `content` gets a column and a row, and gives `None`
/// for a cell without dots.
fn cells(
    converted: &Converted,
    content: impl Fn(usize, usize) -> Option<Content>,
) -> Vec<Vec<Cell>> {
    let space =
        |bg: Background| Cell { style: Style { bg, ..Style::default() }, ..Cell::default() };
    let row_of_cells = |(row, pairs): (usize, &Vec<Pair>)| {
        let cell = |(column, &Pair { fg, bg }): (usize, &Pair)| {
            content(column, row).map_or(space(bg), |content| Cell {
                content,
                style: Style { fg, bg, ..Style::default() },
            })
        };
        let lead_in = converted.lead_in.map(|colour| space(colour.into()));
        lead_in.into_iter().chain(pairs.iter().enumerate().map(cell)).collect()
    };
    converted.pairs.iter().enumerate().map(row_of_cells).collect()
}

/// An import that adds `rows` at the caret. `design` holds the glyphs that they show.
fn at_caret(design: Design, rows: Vec<Vec<Cell>>) -> Imported {
    let mut clip = design.clone();
    let strip =
        |cells: &Vec<Cell>| Arc::new(Strip::Text(Text { cells: cells.clone(), ..Text::default() }));
    clip.page_mut(0).strips = rows.iter().map(strip).collect();
    Imported {
        design: showcase::centred(design, rows),
        notes: Vec::new(),
        addition: Addition::Cells(Clip(clip)),
    }
}

fn glyph_name(file_stem: &str) -> String {
    let is_barred = |letter: char| letter.is_control() || "{}:=#".contains(letter);
    let name = file_stem.replace(is_barred, " ");
    if name.trim().is_empty() { "picture".into() } else { name.trim().into() }
}
