//! The smallest circuit that shows a picture, for the chosen bridge and chip.

mod circuit;
mod drawing;

use circuit::Circuit;
use eframe::egui::{ScrollArea, Ui};

use super::{Dialog, Flow, buttons};
use crate::gui::desk::Desk;

pub struct WiringSheet;

impl Dialog for WiringSheet {
    fn title(&self) -> String {
        "Wiring".into()
    }

    fn show(&mut self, ui: &mut Ui, desk: &mut Desk) -> Flow {
        let circuit =
            Circuit::new(desk.preferences.bridge.bridge, &desk.work.editor.design().setup);
        ui.set_width(drawing::WIDTH + 12.0);
        let height = (desk.ctx.content_rect().height() - 130.0).min(560.0);
        ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, |ui| {
            drawing::show(ui, &circuit);
            for note in &circuit.notes {
                ui.label(format!("•  {note}"));
            }
            ui.weak("Drawn from the datasheets. It has not been built.");
        });
        Flow::close_if(buttons(ui, |ui| ui.button("Close").clicked()))
    }
}
