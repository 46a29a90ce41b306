//! The design's video modes, and each one's clock.

mod modes;
mod pll;
mod stv9410;
mod stv942x;

use eframe::egui::{DragValue, Ui};

use crate::compile::Timings;
use crate::design::Board;
use crate::gui::desk::Desk;
use crate::gui::widgets::form;

#[derive(Default)]
pub struct TimingPanel {
    pll: pll::Pll,
}

impl TimingPanel {
    pub fn show(&mut self, ui: &mut Ui, desk: &mut Desk) {
        let compiled = desk.work.compiled().clone();
        let mode = desk.work.mode;
        ui.horizontal_top(|ui| {
            match &compiled.backend().timings {
                Timings::Stv942x(timings) => {
                    ui.vertical(|ui| stv942x::clock(ui, desk, &timings[mode]));
                    ui.add_space(8.0);
                    ui.vertical(|ui| self.pll.show(ui, desk, &timings[mode]));
                }
                Timings::Stv9410(timings) => stv9410::show(ui, desk, &timings[mode]),
            }
            ui.add_space(8.0);
            // Last, because it may remove the mode that the others show.
            ui.vertical(|ui| modes::show(ui, desk));
        });
    }
}

fn crystal(ui: &mut Ui, board: &mut Board) {
    let crystal = DragValue::new(&mut board.crystal_mhz)
        .range(1.0..=100.0)
        .speed(0.05)
        .max_decimals(3)
        .suffix(" MHz");
    form::row(ui, "Crystal", "", |ui| ui.add(crystal.update_while_editing(false)));
}
