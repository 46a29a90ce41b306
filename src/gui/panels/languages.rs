//! The table of translations.

use eframe::egui::{Grid, RichText, Ui};

use crate::design::letters;
use crate::gui::desk::Desk;
use crate::gui::theme::{self, Icon};
use crate::gui::widgets::{self, form};

const WIDTH: f32 = 170.0;

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    let (design, editor) = (desk.work.editor.design().clone(), &mut desk.work.editor);
    let (phrases, colours) = (design.phrases(), theme::colours(ui));
    let mut removed = None;
    Grid::new("languages").min_col_width(10.0).spacing([8.0, 3.0]).show(ui, |ui| {
        widgets::caption(ui, "Room");
        for (index, name) in design.menu.languages.iter().enumerate() {
            ui.horizontal(|ui| {
                ui.visuals_mut().override_text_color = Some(colours.accent);
                let renamed = ui.name_inputs(format!("Name of language {}", index + 1), |ui| {
                    form::text(ui, index, name, WIDTH - 34.0)
                });
                renamed.inspect(|name| editor.rename_language(index, name));
                removed =
                    widgets::icon_button(ui, Icon::X, &format!("Delete {name}")).clicked().then_some(index).or(removed);
            });
        }
        if ui.button(format!("{}  Add a language", theme::icon(Icon::Plus))).accessible_name("Add a language").clicked()
        {
            editor.add_language();
        }
        ui.end_row();
        for (number, (phrase, room)) in phrases.iter().enumerate() {
            ui.label(RichText::new(room.map_or(String::new(), |room| room.to_string())).weak());
            for language in 0..design.menu.language_count() {
                let text = phrase.translation(language).unwrap_or_default();
                let is_faulty = text.is_empty() || room.is_some_and(|room| letters(text).count() > room.into());
                ui.scope(|ui| {
                    ui.visuals_mut().text_edit_bg_color = is_faulty.then_some(colours.warning.gamma_multiply(0.25));
                    let name = format!("{} in language {}", phrase.text(0), language + 1);
                    let changed = ui.name_inputs(name, |ui| form::text(ui, (number, language), text, WIDTH));
                    changed.inspect(|text| editor.translate(number, language, text));
                });
            }
            ui.end_row();
        }
    });
    removed.inspect(|&index| editor.remove_language(index));
    if phrases.is_empty() {
        ui.weak("To translate a text, select it with the room that it may take, and choose Menu ▸ Make translatable.");
    }
}
