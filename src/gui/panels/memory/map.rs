//! The whole RAM at a glance, a spot for each word.

use eframe::egui::{Rect, RichText, Role, Sense, Ui, WidgetInfo, vec2};

use super::ram::{Ram, link};
use crate::edit::Editor;
use crate::gui::state::{Derived, ViewState};
use crate::gui::widgets::theme;

const MAP_COLUMNS: u16 = 32;

pub fn show(ui: &mut Ui, editor: &mut Editor, view: &mut ViewState, derived: &Derived, ram: &Ram) {
    let rows = ram.colours.len() as u16 / 2 / MAP_COLUMNS;
    let pixels = ((ui.available_height() - 44.0) / f32::from(rows) * ui.pixels_per_point())
        .floor()
        .clamp(1.0, 12.0);
    let word = vec2(4.0, pixels / ui.pixels_per_point());
    let (rect, response) =
        ui.allocate_exact_size(word * vec2(MAP_COLUMNS.into(), rows.into()), Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, "Map of the RAM"));
    for index in 0..rows * MAP_COLUMNS {
        let fill = if ram.is_lit(2 * index) {
            theme::colours(ui).accent
        } else {
            ram.colours[usize::from(2 * index)]
        };
        let place = vec2((index % MAP_COLUMNS).into(), (index / MAP_COLUMNS).into());
        ui.painter().rect_filled(Rect::from_min_size(rect.min + place * word, word), 0, fill);
    }
    let place = response.hover_pos().map(|point| (point - rect.min) / word);
    link(
        editor,
        view,
        derived,
        response,
        place.map(|place| {
            2 * (place.y as u16 * MAP_COLUMNS + (place.x as u16).min(MAP_COLUMNS - 1))
        }),
    );

    let colours = theme::colours(ui);
    ui.spacing_mut().interact_size.y = 12.0;
    for pair in [
        [("Tables", colours.descriptors), ("Strings", colours.strings)],
        [("Glyphs", colours.glyphs), ("Reserved", colours.faint)],
    ] {
        ui.horizontal(|ui| {
            pair.map(|(name, colour)| {
                ui.label(RichText::new(format!("■ {name}")).small().color(colour))
            })
        });
    }
}
