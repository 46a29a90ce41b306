//! Find and replace, in a row above the canvas so that the page stays in view.

use eframe::egui::{Button, Key, Response, TextEdit, Ui};

use crate::edit::{Editor, Query};
use crate::gui::widgets;
use crate::gui::widgets::theme::Icon;

#[derive(Default)]
pub struct Find {
    pub is_open: bool,
    wants_keyboard: bool,
    query: Query,
    replacement: String,
}

impl Find {
    pub fn open(&mut self) {
        self.is_open = true;
        self.wants_keyboard = true;
    }

    pub fn show(&mut self, ui: &mut Ui, editor: &mut Editor) {
        ui.horizontal_wrapped(|ui| {
            let mut field = |text: &mut String, name| {
                ui.add(TextEdit::singleline(text).hint_text(name).desired_width(110.0))
                    .accessible_name(name)
            };
            let find = field(&mut self.query.text, "Find");
            let replace = field(&mut self.replacement, "Replace with");
            if self.wants_keyboard {
                self.wants_keyboard = false;
                widgets::focus_and_select_all(&find, &self.query.text);
            }
            ui.toggle_value(&mut self.query.matches_case, "Aa")
                .accessible_name("Match case")
                .on_hover_text("Match case");
            let count = editor.matches(&self.query).len();
            let is_left = |field: &Response, key| {
                field.lost_focus() && field.ctx.input(|input| input.key_pressed(key))
            };
            let mut button = |text| {
                ui.add_enabled(count > 0, Button::new(text))
                    .on_disabled_hover_text("Type something that is on a page")
                    .clicked()
            };
            if button("Next") || is_left(&find, Key::Enter) {
                editor.find_next(&self.query);
            }
            if button("Replace") || is_left(&replace, Key::Enter) {
                editor.replace_next(&self.query, &self.replacement);
            }
            if button("Replace all") {
                editor.replace_all(&self.query, &self.replacement);
            }
            for field in [&find, &replace] {
                if is_left(field, Key::Enter) {
                    field.request_focus();
                }
            }
            ui.weak(format!("{count} on all pages"));
            self.is_open = !(widgets::icon_button(ui, Icon::X, "Close the search").clicked()
                || is_left(&find, Key::Escape)
                || is_left(&replace, Key::Escape));
        });
    }
}
