//! What to check when an upload verifies and the screen stays empty.

use eframe::egui::Ui;

use super::{Dialog, Flow, buttons};
use crate::chip::Family;
use crate::gui::actions::Action;
use crate::gui::desk::Desk;

#[derive(Default)]
pub struct NoPicture {
    ticked: [bool; 6],
}

impl Dialog for NoPicture {
    fn title(&self) -> String {
        "Verified, but no picture?".into()
    }

    fn show(&mut self, ui: &mut Ui, desk: &mut Desk) -> Flow {
        ui.set_width(520.0);
        ui.label(
            "Reading back proves the bus and the RAM, and nothing about the video. The test card \
             is hard to miss, so start with that.",
        );
        let setup = &desk.work.editor.design().setup;
        let mode = &setup.modes[desk.work.mode].video.name;
        let own = match setup.chip.family() {
            Family::Stv942x => [
                "Both syncs reach the chip, at 5 V logic levels. It makes none of its own.".into(),
                format!("The video source runs in {mode}, the mode that was sent."),
                "Under Timing, \"Syncs\" says how they reach the chip. A wrong edge moves the \
                 page."
                    .into(),
                "FBLK switches the video to the chip, or R, G and B go straight to the monitor."
                    .into(),
            ],
            Family::Stv9410 => [
                format!("The screen is made for {mode}, the mode that was sent."),
                "CSYNC reaches the screen, and under Timing it is set to composite.".into(),
                "A SCART input is switched to RGB: 1 to 3 V on its pin 16.".into(),
                "As a slave, the chip has a signal on SYNC IN. For an LCD, \"Brightness\" sets \
                 the contrast."
                    .into(),
            ],
        };
        let common = [
            format!("The crystal has {} MHz, as Timing says.", setup.board.crystal_mhz),
            "The board's own controller does not overwrite the page. If it does, use the relay."
                .into(),
        ];
        for (text, is_ticked) in own.into_iter().chain(common).zip(&mut self.ticked) {
            ui.checkbox(is_ticked, text);
        }
        Flow::close_if(buttons(ui, |ui| {
            desk.commands.button(ui, Action::TestCard);
            desk.commands.button(ui, Action::Wiring);
            ui.button("Close").clicked()
        }))
    }
}
