//! A new name for the present page.

use eframe::egui::{TextEdit, Ui};

use crate::edit::Editor;
use crate::gui::widgets;
use crate::gui::widgets::modal::{Flow, buttons, is_enter_pressed};

pub struct RenamePage {
    name: String,
    wants_keyboard: bool,
}

impl RenamePage {
    pub fn new(editor: &Editor) -> Self {
        Self { name: editor.page().name.clone(), wants_keyboard: true }
    }

    pub fn title(&self) -> String {
        "Rename the page".into()
    }

    pub fn show(&mut self, ui: &mut Ui, editor: &mut Editor) -> Flow {
        ui.set_width(300.0);
        let field = ui
            .add(TextEdit::singleline(&mut self.name).desired_width(f32::INFINITY))
            .accessible_name("New name");
        if self.wants_keyboard && !ui.is_sizing_pass() {
            widgets::focus_and_select_all(&field, &self.name);
            self.wants_keyboard = false;
        }
        let (is_clicked, is_cancelled) = buttons(ui, |ui| {
            (ui.add(widgets::main_button(ui, "Rename")).clicked(), ui.button("Cancel").clicked())
        });
        let is_confirmed = is_clicked || field.lost_focus() && is_enter_pressed(ui);
        if is_confirmed {
            editor.rename_page(&self.name);
        }
        Flow::close_if(is_confirmed || is_cancelled)
    }
}
