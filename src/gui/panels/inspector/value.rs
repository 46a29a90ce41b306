//! The values of what is at the caret: their ranges or choices, and what the keys and the firmware
//! do with them.

use eframe::egui::Ui;

use super::sharing;
use crate::design::menu::{Action, Value};
use crate::edit::{Editor, RowKind};
use crate::gui::panels::values::{drive, options};
use crate::gui::widgets::form::{self, Title};
use crate::gui::widgets::{folded_section, section, value_field};

const CHOICES: Title = Title::explained(
    "Choices",
    "With commas between them. A choice that you take out takes its radio rows along.",
);
const DECIMALS: Title = Title::explained("Decimals", "With 1, the number 22 shows as 2.2");
const UNIT: Title = Title::explained("Unit", "What follows the number, such as dB");
const UNIT_WIDTH: f32 = 50.0;
const DRIVES: Title =
    Title::explained("Drives", "What the menu sets from it, without the firmware's help");
const ENDS: Title =
    Title::explained("From, to", "What it sets at the value's least, and at its most");

/// Draws a section for each value of the row, the item or the field at the caret. That of a row
/// with one value starts open.
pub fn sections(ui: &mut Ui, editor: &mut Editor) {
    let names = names_at_caret(editor);
    let is_main = names.len() == 1 && editor.row_at_caret().is_some();
    for (number, name) in names.iter().enumerate() {
        let Some(index) = editor.design().menu.value_index(name) else { continue };
        let title = format!("Value · {name}");
        let id = if is_main { "value".into() } else { format!("value {number}") };
        let body = |ui: &mut Ui| form::form(ui, &id, |ui| rows(ui, editor, index));
        if is_main {
            section(ui, &id, &title, body);
        } else {
            folded_section(ui, &id, &title, body);
        }
    }
}

/// Says which other pages use the values at the caret, if any do.
pub fn sharing_notes(ui: &mut Ui, editor: &mut Editor) {
    for name in names_at_caret(editor) {
        sharing::of_value(ui, editor, &name);
    }
}

fn names_at_caret(editor: &Editor) -> Vec<String> {
    let found: Vec<_> = match editor.row_at_caret() {
        Some(place) => editor.row(place).own_value_names().collect(),
        None => {
            let action = editor.item().map(|item| &editor.page().items[usize::from(item)].action);
            let shown =
                editor.slot().and_then(|slot| editor.design().menu.slots[slot].value_name());
            action.into_iter().flat_map(Action::value_names).chain(shown).collect()
        }
    };
    let firsts = found.iter().enumerate().filter(|(index, name)| !found[..*index].contains(name));
    firsts.map(|(_, &name)| name.clone()).collect()
}

fn rows(ui: &mut Ui, editor: &mut Editor, index: usize) {
    let design = editor.design().clone();
    let old = &design.menu.values[index];
    let language = editor.menu_state().language;
    let is_radio = editor.row_at_caret().is_some_and(|row| editor.row_kind(row) == RowKind::Radio);
    let mut value = old.clone();
    // A radio row's label is its choice, and no arrows step its value.
    if !is_radio && value.choices.is_empty() {
        range_rows(ui, old, &mut value);
    } else if !is_radio {
        choices_row(ui, editor, index, old);
    }
    let field = |ui: &mut Ui| value_field::setting(ui, old, old.start(), language);
    value.default = form::row(ui, "Default", "", field).unwrap_or(value.default);
    if !is_radio {
        options::keys_row(ui, &mut value);
    }
    form::row(ui, DRIVES, "", |ui| drive::choice(ui, &mut value.drives, &design));
    if let Some(own) = value.drives.as_mut().filter(|own| own.ends().is_some()) {
        form::row(ui, ENDS, "", |ui| drive::ends(ui, own, &design));
    }
    options::firmware_rows(ui, &design, &mut value);
    if value != *old {
        editor.set_value(index, value);
    }
}

fn range_rows(ui: &mut Ui, old: &Value, value: &mut Value) {
    let limits = old.limits();
    let fields = [
        ("Least", "to", &mut value.range.min, i32::MIN..=limits.max),
        ("Most", "by", &mut value.range.max, limits.min..=i32::MAX),
        ("Step", "", &mut value.range.step, 1..=i32::MAX),
    ];
    // Three long numbers do not fit side by side.
    if old.hex || limits.is_wide() {
        for (name, _, own, range) in fields {
            let field = |ui: &mut Ui| value_field::number(ui, old, *own, range);
            *own = form::row(ui, name, "", field).unwrap_or(*own);
        }
    } else {
        form::row(ui, "Range", "", |ui| {
            for (name, word, own, range) in fields {
                let field = |ui: &mut Ui| value_field::number(ui, old, *own, range);
                *own = ui.name_inputs(name, field).unwrap_or(*own);
                ui.weak(word);
            }
        });
    }
    form::row(ui, DECIMALS, "", |ui| {
        let field = |ui: &mut Ui| form::number(ui, old.decimals, 0..=Value::MOST_DECIMALS, "");
        value.decimals = ui.add_enabled_ui(!old.hex, field).inner.unwrap_or(old.decimals);
        options::hex(ui, value);
    });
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
