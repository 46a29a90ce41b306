//! Says why no design builds an edited byte, and offers what can be done instead.

use eframe::egui::{self, Align2, Frame, Id, Label, RichText, vec2};

use crate::gui::state::{Derived, Request, ViewState};
use crate::gui::widgets::theme::{self, Icon};
use crate::gui::widgets::{self, Commands};

/// The note stays until it is dismissed, or the image that it speaks of changes.
pub fn show(ctx: &egui::Context, view: &mut ViewState, derived: &Derived, commands: &mut Commands) {
    view.refusal.take_if(|(_, revision)| *revision != derived.shown().revision);
    let Some((refusal, _)) = &view.refusal else { return };
    let mut is_done = false;
    let area = egui::Area::new(Id::unique("refusal")).anchor(Align2::CENTER_TOP, vec2(0.0, 104.0));
    area.show(ctx, |ui| {
        Frame::popup(ui.style()).inner_margin(10).show(ui, |ui| {
            ui.set_width(420.0);
            ui.horizontal(|ui| {
                let colour = theme::colours(ui).warning;
                ui.label(RichText::new(theme::icon(Icon::TriangleAlert)).color(colour));
                ui.strong("The design cannot build that");
            });
            ui.add(Label::new(&refusal.reason).wrap());
            ui.add_space(4.0);
            ui.horizontal(|ui| {
                if let Some(edit) = refusal.detaching
                    && ui
                        .add(widgets::main_button(ui, "Detach and edit"))
                        .on_hover_text("Turns the row into plain cells, which can be edited")
                        .clicked()
                {
                    commands.requests.push(Request::EditWords(vec![edit]));
                    is_done = true;
                }
                let tip =
                    "Opens this image on the Bench with the edit made. The design stays as it is";
                if ui.button("Edit as bytes").on_hover_text(tip).clicked() {
                    commands.requests.push(Request::EditAsBytes(refusal.run.clone()));
                    is_done = true;
                }
                is_done |= ui.button("Leave it").clicked();
            });
        });
    });
    view.refusal.take_if(|_| is_done);
}
