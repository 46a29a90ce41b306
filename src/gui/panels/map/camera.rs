//! Which part of the map is in view, and how large.

use eframe::egui::emath::TSTransform;
use eframe::egui::{Pos2, Rect, Ui, Vec2};

use crate::gui::widgets::pixel_view::Zoom;

const ZOOM_STEP: f32 = 1.5;
const MOST_SCALE: f32 = 4.0;
/// Below this scale, a page cannot be read.
const LEGIBLE_SCALE: f32 = 0.35;

#[derive(Default)]
pub struct Camera {
    /// Whether the user has zoomed or panned. Until then, the whole map is fitted into view.
    is_free: bool,
    scale: f32,
    /// The point of the map that is in the middle of the view.
    centre: Pos2,
}

impl Camera {
    pub fn zoom(&mut self, zoom: Zoom) {
        self.is_free = true;
        match zoom {
            Zoom::In => self.scale *= ZOOM_STEP,
            Zoom::Out => self.scale /= ZOOM_STEP,
            Zoom::Fit => self.is_free = false,
        }
    }

    pub fn label(&self) -> String {
        if self.is_free { format!("{:.0} %", 100.0 * self.scale) } else { "Fit".into() }
    }

    /// Moves the map by so many points of the window.
    pub fn pan(&mut self, by: Vec2) {
        if by != Vec2::ZERO {
            self.centre -= by / self.scale;
            self.is_free = true;
        }
    }

    /// The wheel pans. With Ctrl, it zooms at the pointer.
    pub fn follow_wheel(&mut self, ui: &Ui, stage: Rect, pointer: Pos2) {
        let (scroll, factor) = ui.input(|input| (input.smooth_scroll_delta(), input.zoom_delta()));
        self.pan(scroll);
        if factor != 1.0 {
            let scale = (self.scale * factor).min(MOST_SCALE);
            self.centre += (pointer - stage.center()) * (1.0 / self.scale - 1.0 / scale);
            (self.scale, self.is_free) = (scale, true);
        }
    }

    /// Brings a part of the map into view at a size that can be read, unless it is so already.
    pub fn reveal(&mut self, stage: Rect, part: Rect) {
        if self.scale < LEGIBLE_SCALE {
            (self.scale, self.centre, self.is_free) = (2.0 * LEGIBLE_SCALE, part.center(), true);
        } else if !stage.contains_rect(self.transform(stage) * part) {
            self.centre = part.center();
        }
    }

    /// Fits a map of this size into the stage, or else keeps some of it in view.
    pub fn confine(&mut self, stage: Rect, size: Vec2) {
        let fitting = (stage.size().max(Vec2::splat(1.0)) / size).min_elem().min(1.0);
        if self.is_free {
            self.scale = self.scale.clamp(fitting / ZOOM_STEP, MOST_SCALE);
            self.centre = self.centre.clamp(Pos2::ZERO, size.to_pos2());
        } else {
            (self.scale, self.centre) = (fitting, size.to_pos2() / 2.0);
        }
    }

    /// From the map's coordinates to the window's.
    pub fn transform(&self, stage: Rect) -> TSTransform {
        TSTransform::new(stage.center() - self.centre * self.scale, self.scale)
    }
}
