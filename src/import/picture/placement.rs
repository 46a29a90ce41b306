//! How large a picture becomes, and which of its pixels each dot covers.

use std::ops::Range;
use std::sync::Arc;

use super::{Settings, Source};
use crate::compile::Backend;
use crate::design::{Glyph, Page, PageId, Setup};
use crate::edit::{Grid, MOSAIC_BLOCKS};
use crate::import::ink::{Ground, Pixel};
use crate::signal::Size;
use crate::video::Picture;

/// What a picture is made of: glyphs or mosaics, on some screen.
#[derive(Clone, Copy, Debug)]
pub struct Medium {
    /// The size of a cell, in dots or in a mosaic's blocks.
    pub cell: Size,
    /// The width of a dot or block over its height, on the screen.
    pub dot_aspect: f64,
    /// The size of the screen, in cells.
    pub screen: Size,
    /// The most cells that are likely to fit in the chip.
    pub most_cells: usize,
    /// Whether a change between clear and opaque backgrounds takes a cell, as on the STV9410.
    pub has_serial_keying: bool,
}

impl Medium {
    pub fn of_glyphs(setup: &Setup) -> Self {
        let backend = Backend::new(Arc::new(setup.clone()));
        let cell = setup.chip.cell();
        let grid = Grid::new(&backend, &Page::new(PageId(0), ""));
        let lines_per_row_of_dots = grid.layout.cell.height as f64 / cell.height as f64;
        Self {
            cell,
            dot_aspect: backend.screens[0].window.lines_per_dot() / lines_per_row_of_dots,
            screen: Size::new(
                grid.columns.min(Glyph::LARGEST),
                grid.rows.len().min(Glyph::LARGEST),
            ),
            // Plain cells take no glyph number, and equal ones share theirs.
            most_cells: 2 * backend.glyph_capacity(),
            has_serial_keying: setup.chip.spec().has_serial_attributes,
        }
    }

    pub fn in_mosaics(self) -> Self {
        let block_aspect = (self.cell.width * MOSAIC_BLOCKS.height) as f64
            / (self.cell.height * MOSAIC_BLOCKS.width) as f64;
        Self {
            cell: MOSAIC_BLOCKS,
            dot_aspect: self.dot_aspect * block_aspect,
            most_cells: usize::MAX,
            ..self
        }
    }

    /// The settings that an import starts with. A small picture keeps its pixels, and any other is
    /// made as large as the medium allows.
    pub fn suggested_settings(&self, source: &Source) -> Settings {
        let own_cells = self.cells_for_pixels(source.size());
        let may_need_lead_in =
            self.has_serial_keying && source.has_colour && source.ground != Ground::Clear;
        let bounds =
            Size { width: self.screen.width - usize::from(may_need_lead_in), ..self.screen };
        Settings {
            cells: own_cells.unwrap_or_else(|| self.largest_within(bounds, source)),
            corrects_aspect: own_cells.is_none(),
            threshold: None,
            dithers: source.ground == Ground::None && !source.has_colour,
            inverts: false,
            is_coloured: source.has_colour,
            clears_ground: false,
        }
    }

    /// The cells that hold a picture at one pixel a dot, unless they are too many.
    pub fn cells_for_pixels(&self, pixels: Size) -> Option<Size> {
        let cells = Size::new(
            pixels.width.div_ceil(self.cell.width),
            pixels.height.div_ceil(self.cell.height),
        );
        let is_on_screen = cells.width <= self.screen.width && cells.height <= self.screen.height;
        (is_on_screen && cells.width * cells.height <= self.most_cells).then_some(cells)
    }

    /// The most cells, no more than `bounds` each way, that the picture's subject fills in its true
    /// shape.
    pub fn largest_within(&self, bounds: Size, source: &Source) -> Size {
        self.sizes_within(bounds, source).first().copied().unwrap_or(Size::new(1, 1))
    }

    /// The sizes in cells, up to `bounds`, in which the subject reaches from side to side or from
    /// top to bottom. The largest comes first.
    pub fn sizes_within(&self, bounds: Size, source: &Source) -> Vec<Size> {
        /// Rather than spill into further cells by less than this part of one, a picture shrinks.
        const SLACK: f64 = 0.2;
        let [width, height] = source.subject.clone().map(|pixels| pixels.len() as f64);
        let cell_aspect = self.cell.width as f64 * self.dot_aspect / self.cell.height as f64;
        let columns_per_row = width / height / cell_aspect;
        let whole = |cells: f64| ((cells - SLACK).ceil() as usize).max(1);
        let by_width = (1..=bounds.width)
            .map(|columns| Size::new(columns, whole(columns as f64 / columns_per_row)));
        let by_height =
            (1..=bounds.height).map(|rows| Size::new(whole(rows as f64 * columns_per_row), rows));
        let mut sizes: Vec<_> = by_width.chain(by_height).collect();
        sizes.retain(|size| size.width <= bounds.width && size.height <= bounds.height);
        sizes.retain(|size| size.width * size.height <= self.most_cells);
        sizes.sort_by_key(|size| std::cmp::Reverse((size.width * size.height, size.width)));
        sizes.dedup();
        sizes
    }
}

/// Where a picture lies on the dots of its cells.
pub struct Placement {
    /// The dots of all the cells.
    pub canvas: Size,
    axes: [Axis; 2],
}

/// Which of the picture's columns go to which of the canvas's, or the same for rows.
struct Axis {
    pixels: Range<u32>,
    dots: Range<usize>,
}

impl Placement {
    /// Places a picture in the middle of its cells. A picture that can keep its pixels is magnified
    /// only by a whole number, and any other loses its empty margin, for which dots are too scarce.
    pub fn new(source: &Source, medium: &Medium, settings: &Settings) -> Self {
        let canvas = Size::new(
            settings.cells.width * medium.cell.width,
            settings.cells.height * medium.cell.height,
        );
        let own = source.size();
        let magnification = (canvas.width / own.width).min(canvas.height / own.height);
        let ([columns, rows], dots) = if magnification > 0 && !settings.corrects_aspect {
            let whole = [0..own.width as u32, 0..own.height as u32];
            (whole, [own.width, own.height].map(|pixels| pixels * magnification))
        } else {
            let [columns, rows] = &source.subject;
            let dot_aspect = if settings.corrects_aspect { medium.dot_aspect } else { 1.0 };
            let (width, height) = (columns.len() as f64 / dot_aspect, rows.len() as f64);
            // On a panel of its ground's colour, a subject that touched the edge would look cut
            // off.
            let has_panel = settings.is_coloured
                && !settings.clears_ground
                && matches!(source.ground, Ground::Flat(_));
            let margins = if has_panel {
                (medium.cell.width / 2).max(2).min(canvas.width.min(canvas.height) / 3)
            } else {
                0
            };
            let scale = ((canvas.width - margins) as f64 / width)
                .min((canvas.height - margins) as f64 / height);
            (
                source.subject.clone(),
                [width, height].map(|length| ((length * scale).round() as usize).max(1)),
            )
        };
        Self {
            canvas,
            axes: [
                Axis::centred(columns, dots[0], canvas.width),
                Axis::centred(rows, dots[1], canvas.height),
            ],
        }
    }

    /// How many dots of the canvas the picture covers.
    pub fn covered(&self) -> Size {
        Size::new(self.axes[0].dots.len(), self.axes[1].dots.len())
    }

    /// For each dot, row by row, the mean of `value` over the pixels that it covers.
    pub fn sample<const N: usize>(
        &self,
        picture: &Picture,
        outside: [f32; N],
        value: impl Fn(Pixel) -> [f32; N],
    ) -> Vec<[f32; N]> {
        // Most pixels of a logo are like the one before.
        let mut last_pixel = picture[(0, 0)];
        let mut last_value = value(last_pixel);
        let mut mean = |xs: &[u32], ys: &[u32]| {
            let mut sum = [0.0; N];
            let count = xs.len() * ys.len();
            for pixel in ys.iter().flat_map(|&y| xs.iter().map(move |&x| picture[(x, y)])) {
                if pixel != last_pixel {
                    last_pixel = pixel;
                    last_value = value(pixel);
                }
                for (sum, channel) in sum.iter_mut().zip(last_value) {
                    *sum += channel;
                }
            }
            if count == 0 { outside } else { sum.map(|channel| channel / count as f32) }
        };
        let [across, down] = &self.axes;
        let columns: Vec<_> = (0..self.canvas.width).map(|x| across.pixels_under(x)).collect();
        let mut means = Vec::with_capacity(self.canvas.width * self.canvas.height);
        for y in 0..self.canvas.height {
            let ys = down.pixels_under(y);
            for xs in &columns {
                means.push(mean(xs, &ys));
            }
        }
        means
    }
}

impl Axis {
    fn centred(pixels: Range<u32>, dots: usize, canvas_dots: usize) -> Self {
        let start = canvas_dots.saturating_sub(dots) / 2;
        Self { pixels, dots: start..start + dots }
    }

    /// Samples the pixels that `dot` covers at a few evenly spread points, so that a huge picture
    /// takes no longer than a small one.
    fn pixels_under(&self, dot: usize) -> Vec<u32> {
        const MOST_POINTS: usize = 8;
        if !self.dots.contains(&dot) {
            return Vec::new();
        }
        let pixels_per_dot = self.pixels.len() as f64 / self.dots.len() as f64;
        let points = ((2.0 * pixels_per_dot - 1.0).ceil() as usize).clamp(1, MOST_POINTS);
        let pixel = |point: usize| {
            let dots_in = (dot - self.dots.start) as f64 + (point as f64 + 0.5) / points as f64;
            self.pixels.start + (dots_in * pixels_per_dot) as u32
        };
        (0..points).map(pixel).collect()
    }
}
