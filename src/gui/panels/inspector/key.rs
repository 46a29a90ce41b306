//! A button that shows a character.

use eframe::egui::emath::GuiRounding;
use eframe::egui::{Color32, Mesh, Rect, Response, Sense, Ui, Vec2, vec2};

use crate::edit::Editor;
use crate::gui::widgets::{self, dots, theme};
use crate::signal::Bitmap;

const PADDING: Vec2 = vec2(5.0, 5.0);

/// Adds a key. `draw` is called only if it is in view.
pub fn key(
    ui: &mut Ui,
    editor: &Editor,
    columns: usize,
    name: &str,
    draw: impl FnOnce() -> Bitmap,
) -> Response {
    let response = blank_key(ui, editor, columns, name);
    if ui.is_rect_visible(response.rect) {
        let mut mesh = Mesh::default();
        FaceStyle::of(ui).add_face(&mut mesh, response.rect, &draw());
        ui.painter().add(mesh);
    }
    response
}

/// Adds a key whose face the caller paints.
pub fn blank_key(ui: &mut Ui, editor: &Editor, columns: usize, name: &str) -> Response {
    let cell = editor.design().chip().cell();
    // Small cells are shown at twice their size, and every dot gets whole pixels.
    let pixels = (ui.pixels_per_point() * if cell.height < 12 { 2.0 } else { 1.0 }).round();
    let size = vec2((columns.min(4) * cell.width) as f32, cell.height as f32) * pixels
        / ui.pixels_per_point();
    let response = widgets::painted_button(ui, size + PADDING, Sense::click(), name, false);
    widgets::paint_entry(ui, &response, false);
    widgets::pointer_tip(response, name)
}

/// All that decides how a key's face looks, but for its place and its dots.
#[derive(Clone, Copy, PartialEq)]
pub struct FaceStyle {
    ground: Color32,
    ink: Color32,
    pixels_per_point: f32,
}

impl FaceStyle {
    pub fn of(ui: &Ui) -> Self {
        let colours = theme::colours(ui);
        Self {
            ground: colours.stage.gamma_multiply(0.6),
            ink: colours.text,
            pixels_per_point: ui.pixels_per_point(),
        }
    }

    pub fn add_face(self, mesh: &mut Mesh, key: Rect, dots: &Bitmap) {
        mesh.add_colored_rect(key.shrink(2.0).round_to_pixels(self.pixels_per_point), self.ground);
        dots::add_within(mesh, self.pixels_per_point, key.shrink(1.0), dots, self.ink);
    }
}
