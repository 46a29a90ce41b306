//! What each step of the run sent over the bus.

use eframe::egui::{Label, RichText, ScrollArea, Sides, Ui};

use super::Play;
use super::run::Step;
use crate::gui::state::Action;
use crate::gui::widgets::{self, Commands, theme};

impl Play {
    pub fn bus_cost(&self, ui: &mut Ui, commands: &mut Commands) {
        let buttons = [Action::RunAsBytes, Action::SaveRun, Action::Restart];
        Sides::new().height(26.0).show(
            ui,
            |ui| widgets::caption(ui, "Bus cost"),
            |ui| commands.icons(ui, buttons),
        );
        let Some(run) = self.run() else { return };
        ScrollArea::vertical().auto_shrink(false).stick_to_bottom(true).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            for step in &run.steps {
                show_step(ui, step);
                ui.add_space(3.0);
            }
        });
    }
}

fn show_step(ui: &mut Ui, step: &Step) {
    let row = Sides::new().height(18.0).spacing(4.0).shrink_left().truncate();
    row.show(ui, |ui| ui.label(&step.cause), |ui| ui.weak(format!("{} bytes", step.bus_bytes)));
    for effects in &step.effects {
        ui.add(
            Label::new(RichText::new(effects).small().color(theme::colours(ui).accent)).truncate(),
        );
    }
}
