//! The design's glyphs, with how often each is used.

use eframe::egui::{Rect, RichText, ScrollArea, Sense, Sides, Ui, vec2};

use crate::edit::Editor;
use crate::gui::state::{Action, ViewState};
use crate::gui::widgets::{self, Commands, dots, theme};

const ROW_HEIGHT: f32 = 44.0;
const PICTURE_WIDTH: f32 = 56.0;

pub fn show(ui: &mut Ui, editor: &Editor, view: &mut ViewState, commands: &mut Commands) {
    let buttons = [Action::DeleteGlyph, Action::DuplicateGlyph, Action::NewGlyph];
    Sides::new().height(26.0).show(
        ui,
        |ui| widgets::caption(ui, "Glyphs"),
        |ui| commands.icons(ui, buttons),
    );
    let glyphs = editor.design().glyphs.clone();
    let uses = editor.glyph_uses();
    ui.spacing_mut().item_spacing.y = 1.0;
    ScrollArea::vertical().auto_shrink(false).show_rows(
        ui,
        ROW_HEIGHT,
        glyphs.iter().len(),
        |ui, visible| {
            let chosen = glyphs.iter().position(|(id, _)| Some(id) == view.glyph);
            widgets::reveal_row(ui, chosen, visible.start, ROW_HEIGHT);
            for (id, glyph) in glyphs.iter().skip(visible.start).take(visible.len()) {
                let is_chosen = view.glyph == Some(id);
                let name = format!("Glyph {}", glyph.name);
                let entry = widgets::painted_button(
                    ui,
                    vec2(ui.available_width(), ROW_HEIGHT),
                    Sense::click(),
                    &name,
                    is_chosen,
                );
                widgets::paint_entry(ui, &entry, is_chosen);
                let picture = Rect::from_min_size(entry.rect.min, vec2(PICTURE_WIDTH, ROW_HEIGHT));
                dots::paint_within(
                    ui.painter(),
                    picture.shrink(3.0),
                    &glyph.dots,
                    theme::colours(ui).text,
                );
                let count = match uses.get(&id) {
                    None => "unused".into(),
                    Some(1) => "used once".into(),
                    Some(count) => format!("used {count} times"),
                };
                let width = entry.rect.width() - PICTURE_WIDTH - 4.0;
                widgets::paint_text(
                    ui,
                    picture.right_center() + vec2(2.0, -8.0),
                    width,
                    &glyph.name,
                );
                widgets::paint_text(
                    ui,
                    picture.right_center() + vec2(2.0, 8.0),
                    width,
                    RichText::new(count).small().weak(),
                );
                if entry.clicked() || entry.secondary_clicked() {
                    view.glyph = Some(id);
                }
                entry.context_menu(|ui| {
                    commands.menu_items(
                        ui,
                        [Action::PlaceGlyph, Action::DuplicateGlyph, Action::DeleteGlyph],
                    );
                });
            }
        },
    );
}
