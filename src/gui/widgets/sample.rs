//! A few letters as the chip would show them in a style.

use eframe::egui::{Color32, Rect, Response, Sense, Stroke, StrokeKind, Ui, Vec2, vec2};

use super::{dots, theme};
use crate::design::{Content, Design, Effect, Style, StyleId};

const HEIGHT: f32 = 22.0;

/// The look of a style where it stands on the body, as in a row.
pub fn on_body(design: &Design, id: StyleId) -> Style {
    let styles = &design.menu.styles;
    styles.style_on(id, styles.style(StyleId::BODY))
}

/// The size that the sample of `text` needs.
pub fn size(text: &str) -> Vec2 {
    vec2(12.0 * text.len() as f32 + 8.0, HEIGHT)
}

pub fn show(ui: &mut Ui, design: &Design, style: Style, text: &str) -> Response {
    let (rect, response) = ui.allocate_exact_size(size(text), Sense::hover());
    paint(ui, rect, design, style, text);
    response
}

/// Fills `rect` with the style's background, which is grey where the picture would show, and writes
/// `text` in the middle.
pub fn paint(ui: &Ui, rect: Rect, design: &Design, style: Style, text: &str) {
    if !ui.is_rect_visible(rect) {
        return;
    }
    let mut ink = theme::chip_colour(style.fg);
    let mut ground = style.bg.colour().map_or(Color32::from_gray(110), theme::chip_colour);
    if style.effects.has(Effect::Invert) {
        (ink, ground) = (ground, ink);
    }
    let painter = ui.painter();
    painter.rect(rect, 2, ground, Stroke::new(1.0, theme::colours(ui).rule), StrokeKind::Inside);
    let cell = design.chip().cell();
    let cell = vec2(cell.width as f32, cell.height as f32);
    let dot = (ui.pixels_per_point().round() / ui.pixels_per_point()).min(HEIGHT / cell.y);
    let line = Rect::from_center_size(rect.center(), vec2(text.len() as f32, 1.0) * cell * dot);
    for (column, letter) in text.chars().enumerate() {
        let corner = line.min + vec2(column as f32 * cell.x * dot, 0.0);
        let letter = design.dots_of(Content::Letter(letter));
        if style.bg.is_shadow() {
            let shadow = corner + Vec2::splat(dot);
            dots::paint(painter, shadow, Vec2::splat(dot), &letter, Color32::BLACK);
        }
        dots::paint(painter, corner, Vec2::splat(dot), &letter, ink);
    }
    if style.effects.has(Effect::Underline) {
        painter.hline(line.x_range(), line.bottom(), Stroke::new(dot, ink));
    }
}
