//! A picture as cells, or a sheet as glyphs.

use std::sync::Arc;

use super::picture::{self, Look, Settings};
use super::sheet::{self, Grid};
use super::{Addition, Imported, showcase};
use crate::chip::Chip;
use crate::compile::Backend;
use crate::design::{Cell, Content, Design, Glyph, Setup, Strip, Style, Text, Tile};
use crate::edit::Clip;
use crate::files::Fault;
use crate::signal::Size;
use crate::video::Picture;

#[derive(Clone)]
pub struct FromPicture {
    name: String,
    pub original: Arc<Picture>,
    /// No larger than any setting can use.
    reduced: Arc<Picture>,
    /// Those that a sheet of our own says that it holds.
    own_glyphs: Option<Arc<Vec<Glyph>>>,
    pub settings: Settings,
    /// That of the screen, for settings that correct for it.
    pub dot_aspect: f64,
    pub is_sheet: bool,
    pub grid: Grid,
    /// Of a sheet. It is found from the picture unless it is given.
    pub sheet_threshold: Option<u8>,
    guessed: Option<Grid>,
}

impl FromPicture {
    /// `file` is what the picture was read from, if anything.
    pub fn new(name: &str, original: Picture, file: &[u8], setup: &Setup) -> Self {
        let (chip, backend) = (setup.chip, Backend::new(Arc::new(setup.clone())));
        let row_lines = backend.layouts(&showcase::blank(setup).pages[0], &mut Vec::new())[0].cell.height;
        let dot_aspect = backend.screens[0].window.lines_per_dot() * chip.cell().height as f64 / row_lines as f64;
        let (own_glyphs, guessed) =
            (sheet::own_glyphs(file, &original, chip).map(Arc::new), Grid::guess(&original, chip));
        let name = name.replace(['{', '}', ':', '=', '#'], " ").trim().to_owned();
        let reduced = Arc::new(picture::reduce(original.clone()));
        Self {
            name: if name.is_empty() { "picture".into() } else { name },
            settings: Settings::suggested(&reduced, chip, dot_aspect),
            is_sheet: own_glyphs.is_some() || guessed.is_some(),
            grid: guessed.unwrap_or(Grid { cell: chip.cell(), gap: 0, margin: 0 }),
            original: Arc::new(original),
            sheet_threshold: None,
            reduced,
            own_glyphs,
            dot_aspect,
            guessed,
        }
    }

    /// Mosaics are coarse and cost no glyph, so they start at a size of their own.
    pub fn use_mosaics(&mut self, as_mosaics: bool) {
        const MOSAIC_CELLS: Size = Size::new(40, 24);
        if as_mosaics != self.settings.as_mosaics {
            let suggested = Settings::suggested(&self.reduced, Chip::Stv9410, self.dot_aspect);
            let (cells, dot_aspect) =
                if as_mosaics { (MOSAIC_CELLS, self.dot_aspect) } else { (suggested.cells, suggested.dot_aspect) };
            self.settings = Settings { as_mosaics, cells, dot_aspect, ..self.settings };
        }
    }

    pub fn run(&self, setup: &Setup) -> Result<Imported, Fault> {
        if !self.is_sheet {
            return Ok(self.as_cells(setup));
        }
        let is_untouched = self.guessed.is_none_or(|guessed| guessed == self.grid)
            && self.sheet_threshold.is_none()
            && !self.settings.inverts;
        let glyphs = match self.own_glyphs.as_deref().filter(|_| is_untouched) {
            Some(glyphs) => glyphs.clone(),
            None => sheet::cut(&self.original, self.grid, setup.chip, self.sheet_threshold, self.settings.inverts)?,
        };
        Ok(showcase::of_glyphs(glyphs, setup))
    }

    fn as_cells(&self, setup: &Setup) -> Imported {
        let (converted, mut design) =
            (picture::convert(&self.reduced, setup.chip, &self.settings), showcase::blank(setup));
        let glyph = converted.dots.map(|dots| design.glyphs.push(Glyph::new(&self.name, dots)));
        let cell = |row: u8, column: u8, look: &Look| {
            let tile = glyph.map(|glyph| Content::Tile(Tile { glyph, column, row }));
            Cell {
                content: look.mosaic.map(Content::Rom).or(tile).unwrap_or_default(),
                style: Style { fg: look.fg, bg: look.bg, ..Style::default() },
            }
        };
        let rows: Vec<Vec<_>> = converted
            .cells
            .iter()
            .zip(0..)
            .map(|(looks, row)| looks.iter().zip(0..).map(|(look, column)| cell(row, column, look)).collect())
            .collect();
        let mut clip: Design = design.clone();
        clip.page_mut(0).strips =
            rows.iter().map(|cells| Arc::new(Strip::Text(Text { cells: cells.clone(), ..Text::default() }))).collect();
        Imported { design: showcase::centred(design, rows), notes: Vec::new(), addition: Addition::Cells(Clip(clip)) }
    }
}
