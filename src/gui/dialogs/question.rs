//! A question with a few answers, and Cancel.

use eframe::egui::Ui;

use crate::gui::widgets;
use crate::gui::widgets::modal::{Flow, buttons, is_enter_pressed};

pub struct Question<T> {
    pub title: String,
    pub text: String,
    /// Each button's label and the answer that it gives. Enter takes the first.
    pub choices: Vec<(&'static str, T)>,
}

impl<T> Question<T> {
    pub fn title(&self) -> String {
        self.title.clone()
    }

    pub fn show(&mut self, ui: &mut Ui) -> Flow<T> {
        ui.set_width(400.0);
        ui.label(&self.text);
        let is_default_taken = is_enter_pressed(ui)
            && !ui.is_sizing_pass()
            && ui.memory(|memory| memory.focused().is_none());
        let (chosen, is_cancelled) = buttons(ui, |ui| {
            let mut chosen = is_default_taken.then_some(0);
            for (index, &(label, _)) in self.choices.iter().enumerate() {
                let button = if index == 0 {
                    ui.add(widgets::main_button(ui, label))
                } else {
                    ui.button(label)
                };
                if button.clicked() {
                    chosen = Some(index);
                }
            }
            (chosen, ui.button("Cancel").clicked())
        });
        match chosen {
            Some(index) => Flow::Answer(self.choices.swap_remove(index).1),
            None => Flow::close_if(is_cancelled),
        }
    }
}
