//! A new name for the present page.

use eframe::egui::{TextEdit, Ui};

use super::{Dialog, Flow, buttons, is_enter_pressed};
use crate::edit::Editor;
use crate::gui::desk::Desk;
use crate::gui::widgets;

pub struct RenamePage {
    name: String,
    wants_keyboard: bool,
}

impl RenamePage {
    pub fn new(editor: &Editor) -> Self {
        Self { name: editor.page().name.clone(), wants_keyboard: true }
    }
}

impl Dialog for RenamePage {
    fn title(&self) -> String {
        "Rename the page".into()
    }

    fn show(&mut self, ui: &mut Ui, desk: &mut Desk) -> Flow {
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
            desk.work.editor.rename_page(&self.name);
        }
        Flow::close_if(is_confirmed || is_cancelled)
    }
}
