//! Painting the STV9410's page by sixths of a cell. All its mosaics together are one bitmap for the
//! painter's tools.

use super::paint::{self, Patch, Shape, Stroke, Transform};
use super::{Editor, GridPosition};
use crate::chip::Rom;
use crate::chip::stv9410::pattern::SOLID;
use crate::design::{Cell, Content, Style};
use crate::signal::{Bitmap, Size};

/// The blocks of a cell.
pub const MOSAIC_BLOCKS: Size = Size::new(2, 3);

/// The number of the mosaic that `cell` shows, counted from the ROM's first mosaic.
fn mosaic_number(cell: Cell) -> Option<u8> {
    if let Content::Rom(code) = cell.content { code.checked_sub(Rom::LETTERS) } else { None }
}

/// Whether painting blocks in `cell` loses nothing else.
fn is_art(cell: Cell) -> bool {
    cell.content == Content::SPACE || mosaic_number(cell).is_some()
}

/// A cell's six blocks, as the bits of a mosaic's number.
fn six_bits(blocks: &Bitmap, spot: GridPosition) -> u8 {
    (0..6)
        .map(|bit| u8::from(blocks.get(2 * spot.column + bit % 2, 3 * spot.row + bit / 2)) << bit)
        .sum()
}

/// The mosaic that shows one cell of `blocks`, unless none of them is lit.
pub fn solid_mosaic(blocks: &Bitmap, column: usize, row: usize) -> Option<Content> {
    let bits = six_bits(blocks, GridPosition::new(row, column));
    (bits != 0).then_some(Content::Rom(Rom::LETTERS + SOLID + bits))
}

impl Editor {
    /// All mosaics of the grid as one bitmap, with a dot for each block.
    fn blocks(&self) -> Bitmap {
        let size = Size::new(
            MOSAIC_BLOCKS.width * self.grid.columns,
            MOSAIC_BLOCKS.height * self.grid.rows.len(),
        );
        Bitmap::from_fn(size, |x, y| {
            mosaic_number(self.cell(GridPosition::new(y / 3, x / 2)))
                .is_some_and(|number| number >> (y % 3 * 2 + x % 2) & 1 != 0)
        })
    }

    /// Paints a stroke in blocks. The cells that the stroke lights get the pen's text colour.
    pub fn paint_mosaic(&mut self, stroke: &Stroke, is_solid: bool) {
        let before = self.blocks();
        let cover = match stroke.shape {
            Shape::Flood => self.flood_around_text(stroke, &before),
            _ => stroke.cover(&before),
        };
        let is_lit = |x, y| if cover.get(x, y) { stroke.lit } else { before.get(x, y) };
        let after = Bitmap::from_fn(before.size(), is_lit);
        let is_touched = |&spot: &GridPosition| {
            six_bits(&cover, spot) != 0 && (stroke.lit || mosaic_number(self.cell(spot)).is_some())
        };
        let cells: Vec<_> = self
            .grid
            .whole()
            .spots()
            .filter(is_touched)
            .map(|spot| self.mosaic_cell(spot, &after, is_solid, stroke.lit))
            .collect();
        self.put("Paint mosaic", cells);
    }

    /// The blocks that the bucket reaches. Cells that show anything but a mosaic stop it.
    fn flood_around_text(&self, stroke: &Stroke, blocks: &Bitmap) -> Bitmap {
        let is_open = |x: usize, y: usize| is_art(self.cell(GridPosition::new(y / 3, x / 2)));
        let start = stroke.points.first().and_then(|&point| paint::within(blocks, point));
        let Some((x, y)) = start.filter(|&(x, y)| is_open(x, y)) else {
            return Bitmap::blank(blocks.size());
        };
        let kind = blocks.get(x, y);
        let alike =
            Bitmap::from_fn(blocks.size(), |x, y| is_open(x, y) && blocks.get(x, y) == kind);
        let reached = stroke.cover(&alike);
        Bitmap::from_fn(blocks.size(), |x, y| reached.get(x, y) && is_open(x, y))
    }

    /// Transforms the blocks of the selection, or else of the whole page. Text stays as it is.
    pub fn transform_mosaic(&mut self, transform: Transform, is_solid: bool) {
        let Some(area) = self.focus.anchor.map(|_| self.area()).or(self.grid.inked(self.page()))
        else {
            return;
        };
        let scale = |range: &std::ops::Range<usize>, blocks: usize| {
            (range.start * blocks) as isize..(range.end * blocks) as isize
        };
        let before = self.blocks();
        let patch = Patch {
            xs: scale(&area.columns, MOSAIC_BLOCKS.width),
            ys: scale(&area.rows, MOSAIC_BLOCKS.height),
        };
        let after = patch.transform(&before, transform);
        let changed = area.spots().filter(|&spot| {
            six_bits(&before, spot) != six_bits(&after, spot) && is_art(self.cell(spot))
        });
        let cells: Vec<_> =
            changed.map(|spot| self.mosaic_cell(spot, &after, is_solid, false)).collect();
        self.put("Change mosaic", cells);
    }

    /// The cell that shows `blocks` at `spot`. A mosaic that is there keeps its style and form,
    /// unless it `is_repainted`.
    fn mosaic_cell(
        &self,
        spot: GridPosition,
        blocks: &Bitmap,
        is_solid: bool,
        is_repainted: bool,
    ) -> (GridPosition, Cell) {
        let old = self.cell(spot);
        let pen = self.pen.style;
        let bits = six_bits(blocks, spot);
        let kept = mosaic_number(old).filter(|_| !is_repainted);
        let solid = kept.map_or(if is_solid { SOLID } else { 0 }, |number| number & SOLID);
        let fresh = Style {
            fg: pen.fg,
            bg: if old.is_void() { pen.bg } else { old.style.bg },
            flash: pen.flash,
            item: old.style.item,
            ..Style::default()
        };
        let cell = Cell {
            content: Content::Rom(Rom::LETTERS + solid + bits),
            style: kept.map_or(fresh, |_| old.style),
        };
        (spot, if bits == 0 { cell.emptied() } else { cell })
    }
}
