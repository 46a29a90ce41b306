//! The single bits of an STV942x's clock: free running, and the sync edges.

use eframe::egui::Ui;

use crate::chip::stv942x::layout::{H_RISING, V_RISING};
use crate::compile::family::stv942x::Timing;
use crate::edit::Editor;
use crate::gui::widgets;
use crate::gui::widgets::theme::Icon;

pub fn show(ui: &mut Ui, editor: &mut Editor, mode: usize, timing: &Timing) {
    let mut setup = (*editor.design().setup).clone();
    let registers = &mut setup.modes[mode].registers;
    ui.horizontal(|ui| {
        ui.checkbox(&mut registers.free_running, "Free running")
            .on_hover_text("FR. The PLL is off, and the pixel clock keeps its last frequency.");
        if setup.chip.spec().has_edge_select {
            edge(ui, "H", &mut registers.h_sync_rising, timing.edge_bits & H_RISING != 0);
            edge(ui, "V", &mut registers.v_sync_rising, timing.edge_bits & V_RISING != 0);
        }
    });
    editor.set_setup("Timing", setup);
}

/// The edge of one sync that the chip counts from. Unless the user picks one, it is the leading.
fn edge(ui: &mut Ui, sync: &str, own: &mut Option<bool>, mut is_rising: bool) {
    let tip = format!("The chip counts from the rising edge of {sync}-SYNC, not the falling one.");
    if ui.checkbox(&mut is_rising, format!("{sync} rising")).on_hover_text(tip).changed() {
        *own = Some(is_rising);
    }
    let name = format!("Work out the edge of {sync}-SYNC again");
    own.take_if(|_| widgets::icon_button(ui, Icon::RotateCcw, &name).clicked());
}
