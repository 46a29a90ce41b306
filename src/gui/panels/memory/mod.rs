//! The RAM as a map and as hex bytes, coloured by owner, and the registers decoded. All are linked
//! with the canvas, and can be edited.

mod hex;
mod map;
mod ram;
mod typing;
mod words;

use eframe::egui::Ui;
use ram::Ram;

use crate::edit::Editor;
use crate::gui::state::{Derived, ViewState};
use crate::gui::widgets::Commands;

pub fn show(
    ui: &mut Ui,
    editor: &mut Editor,
    view: &mut ViewState,
    derived: &Derived,
    commands: &mut Commands,
) {
    let ram = Ram::new(ui, editor, view, derived);
    ui.horizontal_top(|ui| {
        ui.vertical(|ui| map::show(ui, editor, view, derived, &ram));
        ui.vertical(|ui| hex::show(ui, editor, view, derived, commands, &ram));
        ui.vertical(|ui| {
            ui.set_width(ui.available_width().max(150.0));
            words::show(ui, editor, view, derived, commands);
        });
    });
}
