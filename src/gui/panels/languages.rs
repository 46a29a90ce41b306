//! The table of translations.

use eframe::egui::{Grid, Ui};

use crate::design::letters;
use crate::design::menu::Phrase;
use crate::edit::Editor;
use crate::gui::widgets::theme::{self, Icon};
use crate::gui::widgets::{self, form};

const WIDTH: f32 = 170.0;
const DELETE_BUTTON_WIDTH: f32 = 34.0;

pub fn show(ui: &mut Ui, editor: &mut Editor) {
    let design = editor.design().clone();
    let phrases = design.phrases();
    let mut to_delete = None;
    Grid::new("languages").min_col_width(10.0).spacing([8.0, 3.0]).show(ui, |ui| {
        to_delete = heads(ui, editor, &design.menu.languages);
        for (number, &(phrase, cells)) in phrases.iter().enumerate() {
            ui.weak(cells.map(|cells| cells.to_string()).unwrap_or_default());
            for language in 0..design.menu.language_count() {
                if let Some(text) = translation(ui, phrase, cells, number, language) {
                    editor.translate(number, language, &text);
                }
            }
            ui.end_row();
        }
    });
    // Only now, since the rows count the languages as they were.
    if let Some(index) = to_delete {
        editor.remove_language(index);
    }
    if phrases.is_empty() {
        ui.weak(
            "To translate a text, select it with the room that it may take, and choose Menu ▸ \
             Make translatable.",
        );
    }
}

/// Draws the heads of the columns, and returns the language that the user asked to delete.
fn heads(ui: &mut Ui, editor: &mut Editor, languages: &[String]) -> Option<usize> {
    ui.label(widgets::caption_text("Cells")).on_hover_text("How many letters there is room for");
    if languages.is_empty() {
        widgets::caption(ui, "Text");
    }
    let mut to_delete = None;
    for (index, name) in languages.iter().enumerate() {
        ui.horizontal(|ui| {
            ui.visuals_mut().override_text_color = Some(theme::colours(ui).accent);
            let field = |ui: &mut Ui| form::text(ui, index, name, WIDTH - DELETE_BUTTON_WIDTH);
            if let Some(new) = ui.name_inputs(format!("Name of language {}", index + 1), field) {
                editor.rename_language(index, &new);
            }
            if widgets::icon_button(ui, Icon::X, &format!("Delete {name}")).clicked() {
                to_delete = Some(index);
            }
        });
    }
    if ui
        .button(format!("{}  Add a language", theme::icon(Icon::Plus)))
        .accessible_name("Add a language")
        .clicked()
    {
        editor.add_language();
    }
    ui.end_row();
    to_delete
}

/// The field for one translation, tinted while that is missing or too long.
fn translation(
    ui: &mut Ui,
    phrase: &Phrase,
    cells: Option<u8>,
    number: usize,
    language: usize,
) -> Option<String> {
    let text = phrase.translation(language).unwrap_or_default();
    let is_faulty =
        text.is_empty() || cells.is_some_and(|cells| letters(text).count() > cells.into());
    let field = ui.scope(|ui| {
        if is_faulty {
            ui.visuals_mut().text_edit_bg_color =
                Some(theme::colours(ui).warning.gamma_multiply(0.25));
        }
        let name = format!("{} in language {}", phrase.text(0), language + 1);
        ui.name_inputs(name, |ui| form::text(ui, (number, language), text, WIDTH))
    });
    field.inner
}
