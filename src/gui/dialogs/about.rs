//! What this program is.

use eframe::egui::Ui;

use crate::gui::widgets::modal::{Flow, buttons};

pub struct About;

impl About {
    pub fn title(&self) -> String {
        concat!("osd-designer ", env!("CARGO_PKG_VERSION")).into()
    }

    pub fn show(&mut self, ui: &mut Ui) -> Flow {
        ui.set_width(400.0);
        ui.label(concat!(env!("CARGO_PKG_DESCRIPTION"), "."));
        ui.label(
            "The built-in letters stand in for ST's ROM, so a real chip's differ slightly in \
             shape.",
        );
        ui.weak(concat!("Licence: ", env!("CARGO_PKG_LICENSE")));
        Flow::close_if(buttons(ui, |ui| ui.button("Close").clicked()))
    }
}
