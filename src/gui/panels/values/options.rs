//! What few values need, for both the table of values and the inspector.

use eframe::egui::Ui;

use crate::design::Design;
use crate::design::c_names::Kind;
use crate::design::menu::Value;
use crate::gui::widgets::c_name;
use crate::gui::widgets::form::{self, Title};

const SAVED: Title =
    Title::explained("Saved", "Whether it is among the settings that the firmware stores");
const WRAPS: &str = "A step past one end of the range leads to the other";
const CONFIRM: &str =
    "The arrows only browse. OK keeps the number and tells the firmware, and Back restores it.";

pub fn hex(ui: &mut Ui, value: &mut Value) {
    ui.checkbox(&mut value.hex, "Hex").on_hover_text("It shows in base 16, with all its digits");
}

/// Adds the row for what the keys do with the value to a form.
pub fn keys_row(ui: &mut Ui, value: &mut Value) {
    form::row(ui, "Keys", "", |ui| {
        if value.choices.is_empty() {
            ui.checkbox(&mut value.wraps, "Wrap").on_hover_text(WRAPS);
        }
        ui.checkbox(&mut value.confirm, "OK confirms").on_hover_text(CONFIRM);
    });
}

/// Adds the rows for what the firmware does with the value to a form.
pub fn firmware_rows(ui: &mut Ui, design: &Design, value: &mut Value) {
    form::flag(ui, SAVED, "", &mut value.saved);
    let Value { name, c_name, .. } = value;
    c_name::rows(ui, ("Value in C", &name), c_name, (design, &[Kind::Value]), |own| {
        own.name == name
    });
}

/// The options in which a value differs from most, in words.
pub fn summary(value: &Value) -> Vec<&str> {
    let flags = [
        (value.hex, "Hex"),
        (value.wraps, "Wraps"),
        (value.confirm, "OK confirms"),
        (!value.saved, "Not saved"),
    ];
    let set = flags.into_iter().filter_map(|(is_set, words)| is_set.then_some(words));
    set.chain(value.c_name.as_deref()).collect()
}
