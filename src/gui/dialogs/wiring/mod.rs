//! The smallest circuit that shows a picture, for the chosen bridge and chip.

mod drawing;

use eframe::egui::{ScrollArea, Ui};

use crate::edit::Editor;
use crate::gui::family::circuit::Circuit;
use crate::gui::state::Preferences;
use crate::gui::widgets::modal::{Flow, buttons};

pub struct WiringSheet;

impl WiringSheet {
    pub fn title(&self) -> String {
        "Wiring".into()
    }

    pub fn show(&mut self, ui: &mut Ui, editor: &Editor, preferences: &Preferences) -> Flow {
        let circuit = Circuit::new(preferences.bridge.bridge, &editor.design().setup);
        ui.set_width(drawing::WIDTH + 12.0);
        let height = (ui.ctx().content_rect().height() - 130.0).min(560.0);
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
