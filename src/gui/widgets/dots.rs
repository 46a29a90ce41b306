//! Drawing bitmaps with sharp edges.

use eframe::egui::emath::GuiRounding;
use eframe::egui::{Color32, Mesh, Painter, Pos2, Rect, Vec2, vec2};

use crate::signal::Bitmap;

pub fn paint(painter: &Painter, corner: Pos2, dot: Vec2, dots: &Bitmap, colour: Color32) {
    let mut mesh = Mesh::default();
    let corner = corner.round_to_pixels(painter.pixels_per_point());
    for y in 0..dots.size().height {
        for run in dots.runs(y) {
            let start = corner + vec2(run.start as f32, y as f32) * dot;
            mesh.add_colored_rect(
                Rect::from_min_size(start, vec2(run.len() as f32, 1.0) * dot),
                colour,
            );
        }
    }
    painter.add(mesh);
}

/// Paints dots in the middle of `rect`, with as many whole pixels a dot as fit, or smaller if none
/// do.
pub fn paint_within(painter: &Painter, rect: Rect, dots: &Bitmap, colour: Color32) {
    let size = vec2(dots.size().width as f32, dots.size().height as f32);
    let pixels = (rect.size() / size).min_elem() * painter.pixels_per_point();
    let dot = if pixels >= 1.0 { pixels.floor() } else { pixels } / painter.pixels_per_point();
    paint(painter, rect.center() - size * dot / 2.0, Vec2::splat(dot), dots, colour);
}
