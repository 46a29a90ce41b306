//! The label on a screen that the chip is out of step with, and the switch to the ideal picture.

use eframe::egui::{Frame, Margin, Rect, Ui, UiBuilder};

use super::theme;
use crate::gui::state::Action;
use crate::video::Failure;

/// Puts the label at the top left of `screen`, if there is a failure.
pub fn failure_label(ui: &mut Ui, screen: Rect, failure: Option<Failure>, shows_ideal: &mut bool) {
    let Some(failure) = failure else { return };
    let colours = theme::colours(ui);
    let frame = Frame::new()
        .fill(colours.panel)
        .corner_radius(theme::CORNER)
        .inner_margin(Margin::symmetric(8, 3));
    frame.show(&mut ui.new_child(UiBuilder::new().max_rect(screen.shrink(6.0))), |ui| {
        ui.horizontal_wrapped(|ui| {
            ui.colored_label(colours.warning, failure.label())
                .on_hover_text("On a board, the menu would not stand still. See Problems.");
            ui.checkbox(shows_ideal, Action::IdealPicture.entry().label);
        });
    });
}
