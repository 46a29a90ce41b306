//! The table of values.

use eframe::egui::{Grid, Ui};

use crate::chip::stv942x::layout::pwm_volts;
use crate::design::menu::{Drive, Phrase, Value};
use crate::gui::desk::Desk;
use crate::gui::theme::{self, Icon};
use crate::gui::widgets::{self, form};

const SEPARATOR: &str = ", ";

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    let design = desk.work.editor.design().clone();
    Grid::new("values").min_col_width(10.0).spacing([8.0, 3.0]).show(ui, |ui| {
        if !design.menu.values.is_empty() {
            ["Name", "Default", "Least", "Most", "Step", "Or choices", "Drives"]
                .into_iter()
                .for_each(|title| widgets::caption(ui, title));
            ui.end_row();
        }
        for (index, old) in design.menu.values.iter().enumerate() {
            let mut value = old.clone();
            row(ui, &mut value, design.chip().spec().pwm_outputs);
            if widgets::icon_button(ui, Icon::X, &format!("Delete the value {}", old.name)).clicked() {
                desk.work
                    .editor
                    .edit("Delete value", |design| design.menu_mut().values.retain(|value| value.name != old.name));
            } else if value != *old && desk.work.editor.design().menu == design.menu {
                desk.work.editor.set_value(index, value);
            }
            ui.end_row();
        }
    });
    if ui.button(format!("{}  Add a value", theme::icon(Icon::Plus))).accessible_name("Add a value").clicked() {
        desk.work.editor.add_value("value");
    }
    if design.menu.values.is_empty() {
        ui.weak("A value is a setting that an item adjusts and a field shows. Select a number on the page and choose Menu ▸ Number field.");
    }
}

fn row(ui: &mut Ui, value: &mut Value, pwm_outputs: usize) {
    let (name, limits, has_range) = (value.name.clone(), value.limits(), value.choices.is_empty());
    value.name = ui
        .name_inputs(format!("Name of {name}"), |ui| form::text(ui, ("name", &name), &name, 90.0))
        .unwrap_or(name.clone());
    for (title, own, shown, range, is_enabled) in [
        ("Default", &mut value.default, None, limits.min..=limits.max, true),
        ("Least", &mut value.range.min, Some(limits.min), i16::MIN..=limits.max, has_range),
        ("Most", &mut value.range.max, Some(limits.max), limits.min..=i16::MAX, has_range),
        ("Step", &mut value.range.step, Some(limits.step), 1..=i16::MAX, has_range),
    ] {
        let number = |ui: &mut Ui| {
            ui.name_inputs(format!("{title} of {name}"), |ui| form::number(ui, shown.unwrap_or(*own), range, ""))
        };
        *own = ui.add_enabled_ui(is_enabled, number).inner.unwrap_or(*own);
    }
    let listed = value.choices.iter().map(|choice| choice.text(0)).collect::<Vec<_>>().join(SEPARATOR);
    if let Some(list) = ui
        .name_inputs(format!("Choices of {name}, with commas"), |ui| form::text(ui, ("choices", &name), &listed, 130.0))
    {
        // A choice that stays keeps its translations.
        let phrase = |text: &str| {
            value.choices.iter().find(|choice| choice.text(0) == text).cloned().unwrap_or_else(|| Phrase::new(text))
        };
        value.choices =
            list.split(SEPARATOR.trim()).map(str::trim).filter(|text| !text.is_empty()).map(phrase).collect();
    }
    ui.horizontal(|ui| ui.name_inputs(format!("What {name} drives"), |ui| drive(ui, &mut value.drives, pwm_outputs)));
}

fn drive(ui: &mut Ui, drives: &mut Option<Drive>, pwm_outputs: usize) {
    let (from, to) = if let Some(Drive::Pwm { from, to, .. }) = *drives { (from, to) } else { (0, u8::MAX) };
    let outputs = (1..=pwm_outputs as u8).map(|output| Some(Drive::Pwm { output, from, to }));
    let describe = |drive: &Option<Drive>| match drive {
        None => "Nothing".into(),
        Some(Drive::Language) => "The language".into(),
        Some(Drive::Pwm { output, .. }) => format!("PWM {output}"),
    };
    *drives =
        form::choice(ui, drives, [None, Some(Drive::Language)].into_iter().chain(outputs), describe).unwrap_or(*drives);
    if let Some(Drive::Pwm { from, to, .. }) = drives {
        for end in [from, to] {
            let read = |text: &str| Some(text.trim_end_matches('V').trim().parse::<f64>().ok()? / pwm_volts(1));
            let volts = eframe::egui::DragValue::new(end)
                .custom_formatter(|value, _| format!("{:.2} V", pwm_volts(value as u8)))
                .custom_parser(read);
            ui.add(volts.update_while_editing(false)).on_hover_text("At the value's least, and at its most");
        }
    }
}
