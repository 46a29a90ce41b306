//! Between the window's points, the raster's dots and lines, and the editor's spots.

use std::ops::Range;

use eframe::egui::{Pos2, Rect, Vec2, pos2, vec2};

use crate::chip::stv9410::layout::CELL;
use crate::chip::stv9410::pattern::MOSAIC_ROWS;
use crate::compile::Place;
use crate::design::expand::ScreenOrder;
use crate::edit::paint::Point;
use crate::edit::{Area, Grid, GridPosition, MOSAIC_BLOCKS};
use crate::gui::state::Derived;
use crate::signal::Window;

#[derive(Clone, PartialEq)]
pub struct Mapping {
    pub rect: Rect,
    /// The part of the raster that fills `rect`.
    window: Window,
    /// The grid in the mode that is shown.
    pub grid: Grid,
    order: ScreenOrder,
    /// The dots and lines of the first mode, which edits are made in, for each one of this mode.
    to_first_mode: Vec2,
}

impl Mapping {
    pub fn new(rect: Rect, window: Window, derived: &Derived) -> Self {
        let first = derived.compiled().backend().screens[0].window;
        let shown = derived.shown().preview.screen.window;
        let to_first_mode =
            vec2((first.width / shown.width) as f32, (first.height / shown.height) as f32);
        let order = derived.compiled().page(derived.shown().view.page).screen_order.clone();
        Self { rect, window, grid: derived.grid().clone(), order, to_first_mode }
    }

    /// The window's points for each dot and each line.
    fn scale(&self) -> Vec2 {
        self.rect.size() / vec2(self.window.width as f32, self.window.height as f32)
    }

    pub fn x(&self, dot: f64) -> f32 {
        self.rect.left() + (dot - self.window.left) as f32 * self.scale().x
    }

    pub fn y(&self, line: f64) -> f32 {
        self.rect.top() + (line - self.window.top) as f32 * self.scale().y
    }

    pub fn window_rect(&self, window: &Window) -> Rect {
        Rect::from_min_max(
            pos2(self.x(window.left), self.y(window.top)),
            pos2(self.x(window.right()), self.y(window.bottom())),
        )
    }

    /// Where the editor's cell at `spot` shows.
    pub fn spot_rect(&self, spot: GridPosition) -> Rect {
        self.screen_rect(self.grid.shown_spot(&self.order, spot))
    }

    /// The rectangle of a spot that counts the screen's columns from the left, as the chip does.
    pub fn screen_rect(&self, spot: GridPosition) -> Rect {
        let lines = &self.grid.rows[self.grid.confine(spot).row].lines;
        let x = |column| self.x(self.grid.dot_of(column));
        Rect::from_x_y_ranges(
            x(spot.column)..=x(spot.column + 1),
            self.y(lines.start as f64)..=self.y(lines.end as f64),
        )
    }

    pub fn area_rect(&self, area: &Area) -> Rect {
        if self.order.is_plain() {
            return self.spot_rect(area.first()).union(self.spot_rect(area.last()));
        }
        area.spots().map(|spot| self.spot_rect(spot)).fold(Rect::NOTHING, Rect::union)
    }

    /// The rectangle of some columns of a strip, if they are on the grid.
    pub fn run_rect(&self, strip: usize, columns: Range<usize>) -> Option<Rect> {
        let spot = |column| self.grid.spot(strip, column);
        Some(self.area_rect(&Area::spanning(spot(columns.start)?, spot(columns.last()?)?)))
    }

    /// The rectangle of a place on this page: its cells, or else its strip.
    pub fn place_rect(&self, place: Place) -> Option<Rect> {
        let (strip, columns) = (place.strip?, place.columns());
        if columns.is_empty() { self.strip_rect(strip) } else { self.run_rect(strip, columns) }
    }

    /// Whether the cell at `spot` is read from its right edge.
    pub fn runs_leftwards(&self, spot: GridPosition) -> bool {
        let shown =
            |columns| Some(self.grid.shown_spot(&self.order, spot.moved(0, columns)?).column);
        let follows = |first, next| shown(next).map(|column| column + 1) == shown(first);
        follows(0, 1) || follows(-1, 0)
    }

    pub fn spot_at(&self, point: Pos2) -> GridPosition {
        let offset = (point - self.rect.min) / self.scale();
        let (dot, line) =
            (self.window.left + f64::from(offset.x), self.window.top + f64::from(offset.y));
        self.grid.source_spot(&self.order, self.grid.spot_at(dot, line))
    }

    /// The sixth of a cell that is nearest to `point`.
    pub fn block_at(&self, point: Pos2) -> Point {
        let spot = self.spot_at(point);
        let share = (point - self.spot_rect(spot).min) / self.spot_rect(spot).size();
        let row = MOSAIC_ROWS
            .iter()
            .rposition(|slices| share.y * CELL.height as f32 >= slices.start as f32)
            .unwrap_or(0);
        (
            (MOSAIC_BLOCKS.width * spot.column + usize::from(share.x >= 0.5)) as isize,
            (MOSAIC_BLOCKS.height * spot.row + row) as isize,
        )
    }

    pub fn block_rect(&self, point: Pos2) -> Rect {
        let ((x, y), cell) = (self.block_at(point), self.spot_rect(self.spot_at(point)));
        let left = (x % 2) as f32 / 2.0;
        let slices = &MOSAIC_ROWS[y as usize % MOSAIC_BLOCKS.height];
        let share = |slice: usize| slice as f32 / CELL.height as f32;
        Rect::from_min_max(
            cell.lerp_inside([left, share(slices.start)]),
            cell.lerp_inside([left + 0.5, share(slices.end)]),
        )
    }

    /// A strip's rectangle, across the whole picture.
    pub fn strip_rect(&self, strip: usize) -> Option<Rect> {
        let lines = self.grid.layout.strips.get(strip)?;
        Some(
            Rect::from_x_y_ranges(
                self.rect.x_range(),
                self.y(lines.start as f64)..=self.y(lines.end as f64),
            )
            .intersect(self.rect),
        )
    }

    /// A drag, in the dots and lines of the first mode.
    pub fn distance(&self, points: Vec2) -> Vec2 {
        points / self.scale() * self.to_first_mode
    }

    /// The lines of the mode that is shown in a vertical drag.
    pub fn lines(&self, points: f32) -> isize {
        (points / self.scale().y).round() as isize
    }
}
