//! Drawing bitmaps with sharp edges.

use eframe::egui::emath::GuiRounding;
use eframe::egui::{Color32, Mesh, Painter, Pos2, Rect, Vec2, vec2};

use crate::signal::Bitmap;

pub fn paint(painter: &Painter, corner: Pos2, dot: Vec2, dots: &Bitmap, colour: Color32) {
    let mut mesh = Mesh::default();
    add(&mut mesh, corner.round_to_pixels(painter.pixels_per_point()), dot, dots, colour);
    painter.add(mesh);
}

/// Paints dots in the middle of `rect`, with as many whole pixels a dot as fit, or smaller if none
/// do.
pub fn paint_within(painter: &Painter, rect: Rect, dots: &Bitmap, colour: Color32) {
    let mut mesh = Mesh::default();
    add_within(&mut mesh, painter.pixels_per_point(), rect, dots, colour);
    painter.add(mesh);
}

/// Like [`paint_within`], into a mesh that the caller paints.
pub fn add_within(
    mesh: &mut Mesh,
    pixels_per_point: f32,
    rect: Rect,
    dots: &Bitmap,
    colour: Color32,
) {
    let size = vec2(dots.size().width as f32, dots.size().height as f32);
    let pixels = (rect.size() / size).min_elem() * pixels_per_point;
    let dot = if pixels >= 1.0 { pixels.floor() } else { pixels } / pixels_per_point;
    let corner = (rect.center() - size * dot / 2.0).round_to_pixels(pixels_per_point);
    add(mesh, corner, Vec2::splat(dot), dots, colour);
}

fn add(mesh: &mut Mesh, corner: Pos2, dot: Vec2, dots: &Bitmap, colour: Color32) {
    // Few letters have more blocks than rows.
    mesh.reserve_vertices(4 * dots.size().height);
    mesh.reserve_triangles(2 * dots.size().height);
    for (columns, rows) in dots.blocks() {
        let place = |x: usize, y: usize| corner + vec2(x as f32, y as f32) * dot;
        let block =
            Rect::from_min_max(place(columns.start, rows.start), place(columns.end, rows.end));
        mesh.add_colored_rect(block, colour);
    }
}
