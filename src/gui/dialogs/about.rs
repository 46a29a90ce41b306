//! What this program is.

use eframe::egui::Ui;

use super::{Dialog, Flow, buttons};
use crate::gui::desk::Desk;

pub struct About;

impl Dialog for About {
    fn title(&self) -> String {
        concat!("osd-designer ", env!("CARGO_PKG_VERSION")).into()
    }

    fn show(&mut self, ui: &mut Ui, _: &mut Desk) -> Flow {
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
