//! Between the window's points, the raster's dots and lines, and the editor's spots.

use eframe::egui::{Pos2, Rect, Vec2, pos2, vec2};

use crate::edit::{Area, Grid, Spot};
use crate::gui::desk::Desk;
use crate::signal::Window;

#[derive(Clone, PartialEq)]
pub struct Mapping {
    pub rect: Rect,
    /// The part of the raster that fills `rect`.
    window: Window,
    /// In the mode that is shown.
    pub grid: Grid,
    /// The dots and lines of the first mode, which edits are made in, for each one of this mode.
    to_first_mode: Vec2,
}

impl Mapping {
    pub fn new(rect: Rect, window: Window, desk: &Desk) -> Self {
        let (first, shown) =
            (desk.work.compiled().backend().screens[0].window, desk.work.shown().preview.screen.window);
        let to_first_mode = vec2((first.width / shown.width) as f32, (first.height / shown.height) as f32);
        Self { rect, window, grid: desk.work.editor.grid().projected(desk.work.layout()), to_first_mode }
    }

    /// Points a dot and a line.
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

    pub fn spot_rect(&self, spot: Spot) -> Rect {
        let lines = &self.grid.rows[self.grid.confine(spot).row].lines;
        let x = |column| self.x(self.grid.dot_of(column));
        Rect::from_x_y_ranges(
            x(spot.column)..=x(spot.column + 1),
            self.y(lines.start as f64)..=self.y(lines.end as f64),
        )
    }

    pub fn area_rect(&self, area: &Area) -> Rect {
        self.spot_rect(area.first()).union(self.spot_rect(area.last()))
    }

    pub fn spot_at(&self, point: Pos2) -> Spot {
        let offset = (point - self.rect.min) / self.scale();
        self.grid.spot_at(self.window.left + f64::from(offset.x), self.window.top + f64::from(offset.y))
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
