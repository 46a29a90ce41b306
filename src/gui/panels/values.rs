//! The table of values.

use eframe::egui::{DragValue, Grid, Ui};
use strum::VariantArray;

use crate::chip::pwm::{pwm_for, pwm_volts};
use crate::design::Design;
use crate::design::menu::{Drive, Phrase, Value};
use crate::edit::Editor;
use crate::gui::widgets::theme::{self, Icon};
use crate::gui::widgets::{self, form};
use crate::tv::Processor;
use crate::tv::stv2110b::Pin;
use crate::tv::tea5040::Control;

const SEPARATOR: &str = ", ";
const ENDS: &str = "At the value's least, and at its most";

pub fn show(ui: &mut Ui, editor: &mut Editor) {
    let design = editor.design().clone();
    Grid::new("values").min_col_width(10.0).spacing([8.0, 3.0]).show(ui, |ui| {
        if !design.menu.values.is_empty() {
            for title in ["Name", "Default", "Least", "Most", "Step", "Or choices", "Drives"] {
                widgets::caption(ui, title);
            }
            ui.end_row();
        }
        for (index, old) in design.menu.values.iter().enumerate() {
            let mut value = old.clone();
            row(ui, &mut value, &design);
            if widgets::icon_button(ui, Icon::X, &format!("Delete the value {}", old.name))
                .clicked()
            {
                editor.edit("Delete value", |design| {
                    design.menu_mut().values.retain(|value| value.name != old.name);
                });
            } else if value != *old && editor.design().menu == design.menu {
                editor.set_value(index, value);
            }
            ui.end_row();
        }
    });
    if ui
        .button(format!("{}  Add a value", theme::icon(Icon::Plus)))
        .accessible_name("Add a value")
        .clicked()
    {
        editor.add_value("value");
    }
    if design.menu.values.is_empty() {
        ui.weak(
            "A value is a setting that an item adjusts and a field shows. Select a number on the \
             page and choose Menu ▸ Number field.",
        );
    }
}

fn row(ui: &mut Ui, value: &mut Value, design: &Design) {
    let name = value.name.clone();
    let limits = value.limits();
    let has_range = value.choices.is_empty();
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
            ui.name_inputs(format!("{title} of {name}"), |ui| {
                form::number(ui, shown.unwrap_or(*own), range, "")
            })
        };
        *own = ui.add_enabled_ui(is_enabled, number).inner.unwrap_or(*own);
    }
    let listed =
        value.choices.iter().map(|choice| choice.text(0)).collect::<Vec<_>>().join(SEPARATOR);
    if let Some(list) = ui.name_inputs(format!("Choices of {name}, with commas"), |ui| {
        form::text(ui, ("choices", &name), &listed, 130.0)
    }) {
        // A choice that stays keeps its translations.
        let phrase = |text: &str| {
            value
                .choices
                .iter()
                .find(|choice| choice.text(0) == text)
                .cloned()
                .unwrap_or_else(|| Phrase::new(text))
        };
        value.choices = list
            .split(SEPARATOR.trim())
            .map(str::trim)
            .filter(|text| !text.is_empty())
            .map(phrase)
            .collect();
    }
    ui.horizontal(|ui| {
        ui.name_inputs(format!("What {name} drives"), |ui| drive(ui, &mut value.drives, design));
    });
}

fn drive(ui: &mut Ui, drives: &mut Option<Drive>, design: &Design) {
    // The one that is chosen keeps its ends.
    let keep = |option| {
        if describe(&option, design) == describe(drives, design) { *drives } else { option }
    };
    let options: Vec<_> = [None].into_iter().chain(options(design).map(Some)).map(keep).collect();
    *drives = form::choice(ui, drives, options, |drive| describe(drive, design)).unwrap_or(*drives);
    match drives {
        Some(Drive::Pwm { from, to, .. }) => {
            for end in [from, to] {
                let read = |text: &str| {
                    Some(text.trim_end_matches('V').trim().parse::<f64>().ok()? / pwm_volts(1))
                };
                let volts = DragValue::new(end)
                    .custom_formatter(|value, _| format!("{:.2} V", pwm_volts(value as u8)));
                ui.add(volts.custom_parser(read).update_while_editing(false)).on_hover_text(ENDS);
            }
        }
        Some(Drive::Tea5040 { control, from, to }) => {
            for end in [from, to] {
                ui.add(DragValue::new(end).range(0..=control.most()).update_while_editing(false))
                    .on_hover_text(ENDS);
            }
        }
        Some(Drive::Language) | None => {}
    }
}

/// What a value can drive, each over its whole useful range.
fn options(design: &Design) -> impl Iterator<Item = Drive> {
    let pwm = |output| {
        let useful = |pin: Pin| {
            <[f32; 2]>::from(pin.useful_volts().into_inner()).map(|volts| pwm_for(volts.into()))
        };
        let [from, to] = supplied_pin(design, output).map_or([0, u8::MAX], useful);
        Drive::Pwm { output, from, to }
    };
    let controls = if design.tv.processor == Processor::Tea5040 { Control::VARIANTS } else { &[] };
    let controls =
        controls.iter().map(|&control| Drive::Tea5040 { control, from: 0, to: control.most() });
    [Drive::Language]
        .into_iter()
        .chain((1..=design.chip().spec().pwm_outputs as u8).map(pwm))
        .chain(controls)
}

fn supplied_pin(design: &Design, output: u8) -> Option<Pin> {
    let wired = design.tv.stv2110b.wired_pins().find(|&(_, own, _)| own == output);
    wired.filter(|_| design.tv.processor == Processor::Stv2110b).map(|(pin, ..)| pin)
}

fn describe(drive: &Option<Drive>, design: &Design) -> String {
    match *drive {
        None => "Nothing".into(),
        Some(Drive::Language) => "The language".into(),
        Some(Drive::Pwm { output, .. }) => match supplied_pin(design, output) {
            Some(pin) => format!("PWM {output}: TV {}", pin.to_string().to_lowercase()),
            None => format!("PWM {output}"),
        },
        Some(Drive::Tea5040 { control, .. }) => format!("TEA5040: {}", control.label()),
    }
}
