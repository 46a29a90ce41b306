//! Any number of glyphs, of which only those in view are drawn.

use eframe::egui::{ScrollArea, Sense, Ui, Vec2};

use super::{dots, theme};
use crate::design::Glyph;

/// Space for two cells side by side at two pixels a dot, so that wide letters are as large as the
/// others.
const SIDE: f32 = 52.0;

/// Draws the grid, and returns the index of the glyph that was clicked. `glyph` gives each glyph
/// and whether it is chosen.
pub fn show(ui: &mut Ui, count: usize, glyph: impl Fn(usize) -> (Glyph, bool)) -> Option<usize> {
    ui.spacing_mut().item_spacing = Vec2::splat(1.0);
    let across = ((ui.available_width() - 8.0) / (SIDE + 1.0)).max(1.0) as usize;
    let mut clicked = None;
    ScrollArea::vertical().auto_shrink(false).show_rows(
        ui,
        SIDE,
        count.div_ceil(across),
        |ui, rows| {
            for row in rows {
                ui.horizontal(|ui| {
                    for index in row * across..count.min((row + 1) * across) {
                        let (glyph, is_chosen) = glyph(index);
                        let button = super::painted_button(
                            ui,
                            Vec2::splat(SIDE),
                            Sense::click(),
                            &format!("Glyph {}", glyph.name),
                            is_chosen,
                        );
                        super::paint_entry(ui, &button, is_chosen);
                        dots::paint_within(
                            ui.painter(),
                            button.rect.shrink(2.0),
                            &glyph.dots,
                            theme::colours(ui).text,
                        );
                        clicked =
                            button.on_hover_text(glyph.name).clicked().then_some(index).or(clicked);
                    }
                });
            }
        },
    );
    clicked
}
