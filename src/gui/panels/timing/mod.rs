//! The design's video modes, and each one's clock.

mod modes;
mod pll;
mod stv942x;

use eframe::egui::Ui;

use crate::compile::Timings;
use crate::gui::desk::Desk;

#[derive(Default)]
pub struct TimingPanel {
    pll: pll::Pll,
}

impl TimingPanel {
    pub fn show(&mut self, ui: &mut Ui, desk: &mut Desk) {
        let (compiled, mode) = (desk.work.compiled().clone(), desk.work.mode);
        ui.horizontal_top(|ui| match &compiled.backend().timings {
            Timings::Stv942x(timings) => {
                ui.vertical(|ui| stv942x::clock(ui, desk, &timings[mode]));
                ui.add_space(8.0);
                ui.vertical(|ui| self.pll.show(ui, desk, &timings[mode]));
                ui.add_space(8.0);
                // Last, because it may remove the mode that the others show.
                ui.vertical(|ui| modes::show(ui, desk));
            }
        });
    }
}
