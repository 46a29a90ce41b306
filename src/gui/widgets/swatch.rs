//! The buttons that choose a foreground and a background.

use eframe::egui::{Color32, Rect, Sense, Stroke, StrokeKind, Ui, Vec2, vec2};

use super::{form, painted_button, pointer_tip, theme};
use crate::design::Background;

pub const WIDTH: f32 = 21.0;

/// Draws swatches, named for screen readers as "`role` blue", and returns the one that was clicked.
pub fn row(
    ui: &mut Ui,
    role: &str,
    options: &[Background],
    chosen: Option<Background>,
) -> Option<Background> {
    let mut clicked = None;
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        for &option in options {
            let name = format!("{role} {}", option.to_string().to_lowercase());
            let response = painted_button(
                ui,
                vec2(WIDTH, 24.0),
                Sense::click(),
                &name,
                Some(option) == chosen,
            );
            let response = pointer_tip(response, &name);
            let rect = Rect::from_center_size(response.rect.center(), Vec2::splat(15.0));
            paint(ui, rect, option);
            let colours = theme::colours(ui);
            let ring = if Some(option) == chosen {
                Some(colours.accent)
            } else {
                (response.hovered() || response.has_focus()).then_some(colours.faint)
            };
            if let Some(colour) = ring {
                ui.painter().rect_stroke(
                    rect.expand(1.5),
                    4,
                    Stroke::new(1.5, colour),
                    StrokeKind::Outside,
                );
            }
            if response.clicked() {
                clicked = Some(option);
            }
        }
    });
    clicked
}

fn paint(ui: &Ui, rect: Rect, background: Background) {
    let painter = ui.painter();
    painter.rect_filled(rect, 2, background.colour().map_or(Color32::GRAY, theme::chip_colour));
    if background == Background::Clear {
        let quarter = Rect::from_min_size(rect.min, rect.size() / 2.0);
        for square in [quarter, quarter.translate(rect.size() / 2.0)] {
            painter.rect_filled(square, 1, Color32::DARK_GRAY);
        }
    } else if background.colour().is_none() {
        let block = Rect::from_min_size(rect.min + Vec2::splat(3.0), Vec2::splat(6.0));
        let shadows = [
            (background.has_shadow_right(), vec2(3.0, 0.0)),
            (background.has_shadow_below(), vec2(0.0, 3.0)),
        ];
        for (_, offset) in shadows.into_iter().filter(|&(is_cast, _)| is_cast) {
            painter.rect_filled(block.translate(offset), 0, Color32::BLACK);
        }
        painter.rect_filled(block, 0, Color32::WHITE);
    }
    painter.rect_stroke(
        rect,
        2,
        Stroke::new(1.0, Color32::from_gray(128).gamma_multiply(0.5)),
        StrokeKind::Inside,
    );
}

/// A form's row for the colour of a margin or a spacing.
pub fn background_row(ui: &mut Ui, label: &str, bg: &mut Background) {
    let options = [&Background::SOLID[..], &[Background::Clear]].concat();
    *bg = form::row(ui, label, "", |ui| row(ui, label, &options, Some(*bg))).unwrap_or(*bg);
}
