//! The design's video modes, and each one's clock.

use eframe::egui::{Button, Ui};

use crate::edit::Editor;
use crate::gui::family::{self, ClockControls};
use crate::gui::state::{Derived, ViewState};
use crate::gui::widgets::theme::Icon;
use crate::gui::widgets::{self, Commands};

#[derive(Default)]
pub struct TimingPanel {
    clock: ClockControls,
}

impl TimingPanel {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        editor: &mut Editor,
        view: &mut ViewState,
        derived: &Derived,
        commands: &mut Commands,
    ) {
        ui.horizontal_top(|ui| {
            self.clock.show(ui, editor, derived);
            ui.add_space(8.0);
            // Last, because it may remove the mode that the clock's controls show.
            ui.vertical(|ui| modes(ui, editor, view, commands));
        });
    }
}

fn modes(ui: &mut Ui, editor: &mut Editor, view: &mut ViewState, commands: &mut Commands) {
    widgets::caption(ui, "Video modes");
    let setup = editor.design().setup.clone();
    ui.spacing_mut().item_spacing.y = 1.0;
    for (index, mode) in setup.modes.iter().enumerate() {
        ui.horizontal(|ui| {
            let tip = if index == 0 {
                "Pages are laid out in this mode"
            } else {
                "Scaled from the first mode"
            };
            let button = Button::selectable(index == view.mode, &mode.video.name).truncate();
            if ui.add_sized([112.0, 22.0], button).on_hover_text(tip).clicked() {
                view.mode = index;
            }
            if setup.modes.len() > 1
                && widgets::icon_button(ui, Icon::X, &format!("Remove {}", mode.video.name))
                    .clicked()
            {
                editor.remove_mode(index);
            }
        });
    }
    ui.add_space(4.0);
    family::offer_modes(ui, editor, view, commands);
}
