//! A question with a few answers, and Cancel.

use eframe::egui::Ui;

use super::{Dialog, Flow, buttons, is_enter_pressed};
use crate::gui::desk::Desk;
use crate::gui::widgets;

pub struct Choice {
    label: &'static str,
    act: Box<dyn FnOnce(&mut Desk)>,
}

impl Choice {
    pub fn new(label: &'static str, act: impl FnOnce(&mut Desk) + 'static) -> Self {
        Self { label, act: Box::new(act) }
    }
}

pub struct Question {
    pub title: String,
    pub text: String,
    /// Enter takes the first.
    pub choices: Vec<Choice>,
}

impl Dialog for Question {
    fn title(&self) -> String {
        self.title.clone()
    }

    fn show(&mut self, ui: &mut Ui, desk: &mut Desk) -> Flow {
        ui.set_width(400.0);
        ui.label(&self.text);
        let is_default_taken = is_enter_pressed(ui)
            && !ui.is_sizing_pass()
            && ui.memory(|memory| memory.focused().is_none());
        let (chosen, is_cancelled) = buttons(ui, |ui| {
            let mut chosen = is_default_taken.then_some(0);
            for (index, choice) in self.choices.iter().enumerate() {
                let button = if index == 0 {
                    ui.add(widgets::main_button(ui, choice.label))
                } else {
                    ui.button(choice.label)
                };
                if button.clicked() {
                    chosen = Some(index);
                }
            }
            (chosen, ui.button("Cancel").clicked())
        });
        if let Some(index) = chosen {
            (self.choices.swap_remove(index).act)(desk);
        }
        Flow::close_if(chosen.is_some() || is_cancelled)
    }
}
