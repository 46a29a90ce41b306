//! The value that a row shows: its range or its choices, and where it starts.

use eframe::egui::Ui;

use crate::design::menu::Value;
use crate::edit::Editor;
use crate::gui::widgets::form::{self, Title};

const CHOICES: Title = Title::explained(
    "Choices",
    "With commas between them. A choice that you take out takes its radio rows along.",
);
const DECIMALS: Title = Title::explained("Decimals", "With 1, the number 22 shows as 2.2");
const UNIT: Title = Title::explained("Unit", "What follows the number, such as dB");
const UNIT_WIDTH: f32 = 50.0;

/// Adds the rows of the value at `index` to a form. Without `in_full`, that is its default alone.
pub fn rows(ui: &mut Ui, editor: &mut Editor, index: usize, in_full: bool) {
    let old = editor.design().menu.values[index].clone();
    let language = editor.menu_state().language;
    let mut value = old.clone();
    if in_full && value.choices.is_empty() {
        range_rows(ui, &mut value);
    } else if in_full {
        choices_row(ui, editor, index, &old);
    }
    let default = form::row(ui, "Default", "", |ui| number(ui, &old, old.start(), language));
    value.default = default.unwrap_or(value.default);
    if value != old {
        editor.set_value(index, value);
    }
}

/// A control for one of the value's numbers, or of its choices.
pub fn number(ui: &mut Ui, value: &Value, number: i32, language: usize) -> Option<i32> {
    let numbers = value.limits().min..=value.limits().max;
    if value.choices.is_empty() {
        return form::number(ui, number, numbers, "");
    }
    form::choice(ui, &number, numbers, |&number| match value.choices.get(number as usize) {
        Some(choice) => choice.text(language).to_owned(),
        None => number.to_string(),
    })
}

fn range_rows(ui: &mut Ui, value: &mut Value) {
    let limits = value.limits();
    form::row(ui, "Range", "", |ui| {
        for (name, word, own, range) in [
            ("Least", "to", &mut value.range.min, i32::MIN..=limits.max),
            ("Most", "by", &mut value.range.max, limits.min..=i32::MAX),
            ("Step", "", &mut value.range.step, 1..=i32::MAX),
        ] {
            *own = ui.name_inputs(name, |ui| form::number(ui, *own, range, "")).unwrap_or(*own);
            ui.weak(word);
        }
    });
    let decimals = |ui: &mut Ui| form::number(ui, value.decimals, 0..=Value::MOST_DECIMALS, "");
    value.decimals = form::row(ui, DECIMALS, "", decimals).unwrap_or(value.decimals);
    let unit = |ui: &mut Ui| form::text(ui, &value.name, &value.unit, UNIT_WIDTH);
    if let Some(unit) = form::row(ui, UNIT, "", unit) {
        value.unit = unit;
    }
}

fn choices_row(ui: &mut Ui, editor: &mut Editor, index: usize, value: &Value) {
    let old = value.choices.iter().map(|choice| choice.text(0)).collect::<Vec<_>>().join(", ");
    let mut listed = old.clone();
    form::line(ui, CHOICES, &value.name, &mut listed);
    let texts: Vec<_> = listed.split(',').map(str::trim).filter(|text| !text.is_empty()).collect();
    if listed != old && !texts.is_empty() {
        editor.set_choices(index, &texts);
    }
}
