//! A picture as cells of two colours each.
//!
//! ```text
//! Source ─Placement→ a tint for each dot ─→ a Pair for each cell
//!        ─→ a level for each dot ─threshold or dither→ dots
//! ```
//!
//! A mosaic's blocks are treated as large dots, two by three to a cell.

mod dither;
mod keying;
mod loss;
mod pair;
mod placement;
mod source;
#[cfg(test)]
mod tests;
mod tint;

pub use loss::ColourLoss;
use pair::Candidates;
pub use pair::Pair;
pub use placement::Medium;
use placement::Placement;
pub use source::Source;
use tint::Tint;

use super::ink::automatic_threshold;
use crate::design::Background;
use crate::signal::{Bitmap, Colour, Size};

const HALF_LEVEL: u8 = 128;

/// How a picture as a whole becomes dots and colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settings {
    /// The columns and rows of cells, within which the picture keeps its shape.
    pub cells: Size,
    /// Whether to allow for dots that are not square. Without that, a pixel can stay exactly one
    /// dot.
    pub corrects_aspect: bool,
    /// The level of ink from which a dot is lit. It is found from the picture unless given, and not
    /// used in colour.
    pub threshold: Option<u8>,
    pub dithers: bool,
    pub inverts: bool,
    pub is_coloured: bool,
    /// Whether a plain ground lets the video through. It is used only in colour.
    pub clears_ground: bool,
}

/// A picture as dots, with two colours for each cell.
pub struct Converted {
    pub dots: Bitmap,
    /// The colours of each cell, row by row.
    pub pairs: Vec<Vec<Pair>>,
    /// The colour of a column of spaces that has to go before the picture, if one does.
    pub lead_in: Option<Colour>,
    /// How many of the dots the picture covers. The rest are margin.
    pub covered: Size,
    /// None is counted for shades, which no cell could show anyway.
    pub loss: ColourLoss,
}

pub fn convert(source: &Source, medium: &Medium, settings: &Settings) -> Converted {
    let placement = Placement::new(source, medium, settings);
    if settings.is_coloured {
        in_colour(source, &placement, medium, settings)
    } else {
        in_white(source, &placement, settings)
    }
}

fn in_white(source: &Source, placement: &Placement, settings: &Settings) -> Converted {
    let means = placement.sample(&source.picture, [0.0], |pixel| [source.ink.level(pixel).into()]);
    let levels: Vec<u8> = means.iter().map(|[level]| level.round() as u8).collect();
    let automatic =
        if settings.dithers { HALF_LEVEL } else { automatic_threshold(levels.iter().copied()) };
    let threshold = settings.threshold.unwrap_or(automatic);
    let lit = dither::dots(&levels, placement.canvas, threshold, settings.dithers);
    let pair = Pair { fg: Colour::White, bg: Background::Clear };
    Converted {
        dots: Bitmap::from_fn(lit.size(), |x, y| lit.get(x, y) != settings.inverts),
        pairs: vec![vec![pair; settings.cells.width]; settings.cells.height],
        lead_in: None,
        covered: placement.covered(),
        loss: ColourLoss::default(),
    }
}

fn in_colour(
    source: &Source,
    placement: &Placement,
    medium: &Medium,
    settings: &Settings,
) -> Converted {
    let tint_of = |pixel| source.tint(pixel, settings);
    let surround = tint_of(source.surround());
    let tints = placement.sample(&source.picture, surround, tint_of);
    let cell = medium.cell;
    let canvas = placement.canvas;
    let ground = tint::nearest(surround);

    let candidates = |row: usize, column: usize| {
        let lines = tints.chunks(canvas.width).skip(row * cell.height).take(cell.height);
        let tints: Vec<Tint> =
            lines.flat_map(|line| &line[column * cell.width..][..cell.width]).copied().collect();
        Candidates::new(&tints, ground, settings.dithers)
    };
    let rows: Vec<Vec<_>> = (0..settings.cells.height)
        .map(|row| (0..settings.cells.width).map(|column| candidates(row, column)).collect())
        .collect();
    let (chosen, lead_in) = if medium.has_serial_keying {
        let has_spare_column = settings.cells.width < medium.screen.width;
        keying::showable(&rows, ground.colour().filter(|_| has_spare_column))
    } else {
        (rows.iter().map(|row| row.iter().map(Candidates::best).collect()).collect(), None)
    };

    let level = |(index, &tint): (usize, &Tint)| {
        let (x, y) = (index % canvas.width, index / canvas.width);
        chosen[y / cell.height][x / cell.width].level(tint)
    };
    let levels: Vec<_> = tints.iter().enumerate().map(level).collect();
    let dots = dither::dots(&levels, canvas, HALF_LEVEL, settings.dithers);
    let pairs =
        chosen.iter().map(|row| row.iter().map(|candidate| candidate.pair).collect()).collect();
    let shown = |(index, &tint): (usize, &Tint)| {
        let (x, y) = (index % canvas.width, index / canvas.width);
        let Pair { fg, bg } = chosen[y / cell.height][x / cell.width].pair;
        (tint, if dots.get(x, y) { fg.into() } else { bg })
    };
    let loss = if source.keeps_shades(settings) {
        ColourLoss::default()
    } else {
        ColourLoss::new(tints.iter().enumerate().map(shown), ground)
    };
    Converted { dots, pairs, lead_in, covered: placement.covered(), loss }
}
