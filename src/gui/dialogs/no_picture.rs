//! What to check when an upload verifies and the screen stays empty.

use eframe::egui::Ui;

use crate::edit::Editor;
use crate::gui::family;
use crate::gui::state::{Action, ViewState};
use crate::gui::widgets::Commands;
use crate::gui::widgets::modal::{Flow, buttons};

#[derive(Default)]
pub struct NoPicture {
    ticked: [bool; 6],
}

impl NoPicture {
    pub fn title(&self) -> String {
        "Verified, but no picture?".into()
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        editor: &Editor,
        view: &ViewState,
        commands: &mut Commands,
    ) -> Flow {
        ui.set_width(520.0);
        ui.label(
            "Reading back proves the bus and the RAM, and nothing about the video. The test card \
             is hard to miss, so start with that.",
        );
        let setup = &editor.design().setup;
        let mode = &setup.modes[view.mode_in(editor.design())].video.name;
        let own = family::no_picture_hints(setup.chip, mode);
        let common = [
            format!("The crystal has {} MHz, as Timing says.", setup.board.crystal_mhz),
            "The board's own controller does not overwrite the page. If it does, use the relay."
                .into(),
        ];
        for (text, is_ticked) in own.into_iter().chain(common).zip(&mut self.ticked) {
            ui.checkbox(is_ticked, text);
        }
        Flow::close_if(buttons(ui, |ui| {
            commands.button(ui, Action::TestCard);
            commands.button(ui, Action::Wiring);
            ui.button("Close").clicked()
        }))
    }
}
