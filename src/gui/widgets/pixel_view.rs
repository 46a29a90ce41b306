//! Zooming and panning over a field of dots, for the canvas and the painter. A zoom gives each dot
//! whole pixels.

use eframe::egui::emath::GuiRounding;
use eframe::egui::{PointerButton, Pos2, Rect, Response, Ui, Vec2, vec2};

const ZOOMS: [u32; 13] = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96];
/// Points of air around what is shown.
const MARGIN: f32 = 10.0;

pub enum Zoom {
    In,
    Out,
    Fit,
}

#[derive(Default)]
pub struct PixelView {
    /// Pixels a dot. `None` fits the field into its space.
    zoom: Option<u32>,
    /// The place that is in the middle of the space, from the middle of the field, as a share of
    /// its size.
    pan: Vec2,
    /// Pixels a dot in the last frame.
    scale: f32,
    /// Ctrl and the wheel since the last step.
    wheel: f32,
}

/// A field of dots, and how it is to fit a space.
pub struct Field {
    pub dots: Vec2,
    /// The height of a dot over its width.
    pub dot_shape: f32,
    /// Whether dots get whole pixels even when the field is fitted.
    pub is_always_exact: bool,
}

impl PixelView {
    pub fn zoom(&mut self, zoom: Zoom) {
        self.zoom = match zoom {
            Zoom::In => {
                ZOOMS.into_iter().find(|&step| step as f32 > self.scale + 0.01).or(self.zoom)
            }
            Zoom::Out => ZOOMS.into_iter().rfind(|&step| (step as f32) < self.scale - 0.01),
            Zoom::Fit => None,
        };
    }

    pub fn is_zoomed(&self) -> bool {
        self.zoom.is_some()
    }

    pub fn label(&self) -> String {
        self.zoom.map_or("Fit".into(), |zoom| format!("{zoom}00 %"))
    }

    /// Where the field lies this frame. The wheel and the middle button pan; with Ctrl, the wheel
    /// zooms at the pointer.
    pub fn place(&mut self, ui: &Ui, space: &Response, field: &Field) -> Rect {
        let before = self.rect(ui, space.rect, field);
        if let Some(pointer) = space.hover_pos() {
            let (scroll, factor) =
                ui.input(|input| (input.smooth_scroll_delta(), input.zoom_delta()));
            self.pan -= scroll / before.size();
            self.wheel += factor.ln();
            if self.wheel.abs() > 0.15 {
                let direction = if self.wheel > 0.0 { Zoom::In } else { Zoom::Out };
                self.wheel = 0.0;
                self.zoom(direction);
                let size = self.size(ui, space.rect, field);
                self.pan = (pointer - before.center()) / before.size()
                    - (pointer - space.rect.center()) / size;
            }
        }
        if space.dragged_by(PointerButton::Middle) {
            self.pan -= space.drag_delta() / before.size();
        }
        self.rect(ui, space.rect, field)
    }

    /// Pans just enough to bring `target` into `space`.
    pub fn reveal(&mut self, space: Rect, field: Rect, target: Rect) {
        let overhang =
            (target.max - space.max).max(Vec2::ZERO) + (target.min - space.min).min(Vec2::ZERO);
        self.pan += overhang / field.size();
    }

    fn size(&mut self, ui: &Ui, space: Rect, field: &Field) -> Vec2 {
        let space_pixels = (space.size() - Vec2::splat(2.0 * MARGIN)).max(Vec2::splat(MARGIN))
            * ui.pixels_per_point();
        let fitting = (space_pixels / (field.dots * vec2(1.0, field.dot_shape))).min_elem();
        let whole = self
            .zoom
            .map(|zoom| zoom as f32)
            .or((field.is_always_exact && fitting >= 1.0).then(|| fitting.floor()));
        self.scale = whole.unwrap_or(fitting);
        let height = self.scale * field.dot_shape;
        field.dots
            * vec2(self.scale, if whole.is_some() { height.round().max(1.0) } else { height })
            / ui.pixels_per_point()
    }

    fn rect(&mut self, ui: &Ui, space: Rect, field: &Field) -> Rect {
        let size = self.size(ui, space, field);
        let play = ((size - space.size()) / 2.0 + Vec2::splat(MARGIN)).max(Vec2::ZERO) / size;
        self.pan = self.pan.clamp(-play, play);
        let corner: Pos2 = space.center() - (self.pan + Vec2::splat(0.5)) * size;
        Rect::from_min_size(
            corner.round_to_pixels(ui.pixels_per_point()),
            size.round_to_pixels(ui.pixels_per_point()),
        )
    }
}
