//! Whether a picture is a sheet, and with what grid. In doubt it is not, since a logo in pieces is
//! the worse mistake.

use std::ops::RangeInclusive;

use super::Grid;
use crate::import::ink::{Ground, Ink};
use crate::signal::{Bitmap, Size};
use crate::video::Picture;

const USUAL_SIDES: RangeInclusive<usize> = 4..=64;
const USUAL_GAPS: RangeInclusive<usize> = 1..=4;
/// The longest side of a sheet without lines. Even the largest usual glyphs, 32 to a row, take no
/// more.
const LONGEST_SIDE_PIXELS: u32 = 2304;

impl Grid {
    /// Guesses the grid of a sheet, or returns `None` for any other picture. `chip_cell` is the
    /// size that glyphs are most likely to have.
    pub fn guess(picture: &Picture, chip_cell: Size) -> Option<Self> {
        let lines = Lines::of(picture);
        let size = Size::new(picture.width() as usize, picture.height() as usize);
        let ruled =
            lines.around_cells_of(chip_cell, picture).or_else(|| lines.evenly_spaced(picture));
        // Where the size does not come out exactly, the lines may be only the blank edges of the
        // letters.
        let exact = ruled.filter(|grid| grid.sheet_size(grid.counts(picture)) == size);
        exact.or_else(|| gapless_cell(picture, chip_cell).map(Self::gapless)).or(ruled)
    }
}

/// Which columns and which rows have one colour from end to end.
struct Lines {
    columns: Vec<bool>,
    rows: Vec<bool>,
}

impl Lines {
    fn of(picture: &Picture) -> Self {
        let (width, height) = picture.dimensions();
        Self {
            columns: (0..width)
                .map(|x| (1..height).all(|y| picture[(x, y)] == picture[(x, 0)]))
                .collect(),
            rows: (0..height)
                .map(|y| (1..width).all(|x| picture[(x, y)] == picture[(0, y)]))
                .collect(),
        }
    }

    /// Finds a grid whose glyphs have the size `cell`. Its gaps may even have the colour of the
    /// ground, since the picture's size must come out exactly.
    fn around_cells_of(&self, cell: Size, picture: &Picture) -> Option<Grid> {
        let size = Size::new(self.columns.len(), self.rows.len());
        let mut grids =
            USUAL_GAPS.flat_map(|gap| [0, gap].map(|margin| Grid { cell, gap, margin }));
        grids.find(|&grid| {
            let counts = grid.counts(picture);
            let has_gaps = |lines: &[bool], side: usize| {
                let is_gap =
                    |at: usize| at < grid.margin || (at - grid.margin) % (side + grid.gap) >= side;
                lines.iter().enumerate().all(|(at, &is_line)| is_line || !is_gap(at))
            };
            counts.width * counts.height > 1
                && grid.sheet_size(counts) == size
                && has_gaps(&self.columns, cell.width)
                && has_gaps(&self.rows, cell.height)
        })
    }

    /// Finds a grid whose lines have a colour of their own, around glyphs of any size.
    fn evenly_spaced(&self, picture: &Picture) -> Option<Grid> {
        /// The fewest glyphs on a sheet. Fewer could be the panes of a logo.
        const LEAST_GLYPHS: usize = 8;
        let across = Spacing::of(&self.columns)?;
        let down = Spacing::of(&self.rows)?;
        let grid = Grid {
            cell: Size::new(across.side, down.side),

            gap: across.gap.or(down.gap)?,
            margin: across.margin,
        };
        let counts = grid.counts(picture);
        let do_agree = down.margin == grid.margin && down.gap.is_none_or(|gap| gap == grid.gap);
        (do_agree && USUAL_GAPS.contains(&grid.gap) && counts.width * counts.height >= LEAST_GLYPHS)
            .then_some(grid)
    }
}

/// A grid along one axis.
struct Spacing {
    margin: usize,
    side: usize,
    /// The pixels between glyphs. A single row of glyphs has no gap.
    gap: Option<usize>,
}

impl Spacing {
    fn of(lines: &[bool]) -> Option<Self> {
        let margin = lines.iter().position(|&is_line| !is_line)?;
        let end = lines.iter().rposition(|&is_line| !is_line)? + 1;
        let runs: Vec<_> = lines[margin..end].chunk_by(|a, b| a == b).map(<[bool]>::len).collect();
        let is_even = runs.iter().enumerate().all(|(index, &run)| run == runs[index % 2]);
        (is_even && USUAL_SIDES.contains(&runs[0])).then(|| Self {
            margin,
            side: runs[0],
            gap: runs.get(1).copied(),
        })
    }
}

/// The size of the glyphs on a sheet without lines.
fn gapless_cell(picture: &Picture, chip_cell: Size) -> Option<Size> {
    let ground = Ground::throughout(picture);
    if ground == Ground::None || picture.width().max(picture.height()) > LONGEST_SIDE_PIXELS {
        return None;
    }
    let ink = Ink::on(ground, picture);
    let size = Size::new(picture.width() as usize, picture.height() as usize);
    let dots = Bitmap::from_fn(size, |x, y| ink.level(picture[(x as u32, y as u32)]) > u8::MAX / 2);
    repeating_cell(&dots).or(is_code_chart(size, chip_cell).then_some(chip_cell))
}

/// The size of a grid's cells, found by how seldom a stroke runs from one glyph into the next.
fn repeating_cell(dots: &Bitmap) -> Option<Size> {
    const LEAST_COLUMNS: usize = 8;
    const LEAST_DRAWN_GLYPHS: usize = 24;
    let Size { width, height } = dots.size();
    let joins_right =
        |x: usize| (0..height).filter(|&y| dots.get(x, y) && dots.get(x + 1, y)).count();
    let joins_down =
        |y: usize| (0..width).filter(|&x| dots.get(x, y) && dots.get(x, y + 1)).count();
    let across = period(&(0..width).map(joins_right).collect::<Vec<_>>())?;
    let down = period(&(0..height).map(joins_down).collect::<Vec<_>>()).unwrap_or(height);

    let cell = Size::new(across, down);
    let corners = (0..height)
        .step_by(down)
        .flat_map(|top| (0..width).step_by(across).map(move |left| (left, top)));
    let drawn = corners.filter(|&(left, top)| !dots.crop(left, top, cell).is_blank()).count();
    let is_shaped_like_a_letter = (across..=3 * across).contains(&down);
    (is_shaped_like_a_letter && width / across >= LEAST_COLUMNS && drawn >= LEAST_DRAWN_GLYPHS)
        .then_some(cell)
}

/// The shortest side whose edges have far fewer `joins` than other places have.
fn period(joins: &[usize]) -> Option<usize> {
    const MOST_SHARE_OF_USUAL: f32 = 0.4;
    let usual = joins.iter().sum::<usize>() as f32 / joins.len() as f32;
    let has_clean_edges = |&side: &usize| {
        let edges = joins[side - 1..joins.len() - 1].iter().step_by(side);
        let count = edges.len();
        (edges.sum::<usize>() as f32) < MOST_SHARE_OF_USUAL * usual * count as f32
    };
    let divides_evenly = |&side: &usize| side < joins.len() && joins.len().is_multiple_of(side);
    USUAL_SIDES.filter(divides_evenly).find(has_clean_edges)
}

/// Whether a picture has sixteen of the chip's cells across, and rows enough for ASCII.
fn is_code_chart(pixels: Size, cell: Size) -> bool {
    pixels.width == 16 * cell.width
        && pixels.height.is_multiple_of(cell.height)
        && pixels.height >= 6 * cell.height
}
