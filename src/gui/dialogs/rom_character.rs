//! Saying which character a ROM code stands for, so that typing it costs no glyph.

use eframe::egui::{Sense, TextEdit, Ui, vec2};

use crate::edit::Editor;
use crate::gui::widgets::modal::{Flow, buttons, is_enter_pressed};
use crate::gui::widgets::{self, dots, theme};

pub struct RomCharacter {
    code: u8,
    typed: String,
    is_new: bool,
}

impl RomCharacter {
    pub fn new(code: u8, character: Option<char>) -> Self {
        Self { code, typed: String::from_iter(character), is_new: true }
    }

    pub fn title(&self) -> String {
        format!("ROM code {:02X}", self.code)
    }

    pub fn show(&mut self, ui: &mut Ui, editor: &mut Editor) -> Flow {
        ui.set_width(320.0);
        let font = editor.design().setup.font().clone();
        ui.horizontal(|ui| {
            let (rect, _) = ui.allocate_exact_size(vec2(40.0, 56.0), Sense::hover());
            dots::paint_within(
                ui.painter(),
                rect,
                &font.rom.glyph(self.code),
                theme::colours(ui).text,
            );
            let label = ui.label("Stands for");
            let field = ui
                .add(TextEdit::singleline(&mut self.typed).char_limit(1).desired_width(30.0))
                .labelled_by(label.id);
            if !ui.is_sizing_pass() && self.is_new {
                self.is_new = false;
                widgets::focus_and_select_all(&field, &self.typed);
            }
        });
        ui.weak("Leave it empty for a symbol that is no character.");
        let (is_confirmed, is_cancelled) = buttons(ui, |ui| {
            (
                ui.add(widgets::main_button(ui, "Set")).clicked() || is_enter_pressed(ui),
                ui.button("Cancel").clicked(),
            )
        });
        if is_confirmed {
            let font =
                font.with_characters([(self.code, self.typed.chars().next())]).unless_stand_in();
            editor.edit("Correct a ROM character", |design| design.setup_mut().own_font = font);
        }
        Flow::close_if(is_confirmed || is_cancelled)
    }
}
