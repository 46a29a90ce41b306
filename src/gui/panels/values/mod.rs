//! The table of values.

pub mod drive;
pub mod options;
mod uses;

use eframe::egui::{Button, Grid, Popup, PopupCloseBehavior, Ui};

use crate::design::Design;
use crate::design::menu::Value;
use crate::edit::Editor;
use crate::gui::state::Notices;
use crate::gui::widgets::theme::{self, Icon};
use crate::gui::widgets::{self, form, value_field};
use crate::util::text::counted;

const SEPARATOR: &str = ", ";
const COLUMNS: [(&str, &str); 11] = [
    ("Name", "What the firmware calls the value"),
    ("More", "Hex, wrapping, confirming, saving, and its name in C"),
    ("Used in", "The rows, items and fields that show or change it. A click goes there"),
    ("Default", "The number that it starts with"),
    ("Least", "Its lowest number"),
    ("Most", "Its highest number"),
    ("Step", "How far one key press moves it"),
    ("Decimals", "The digits after the point: with 1, the number 22 shows as 2.2"),
    ("Unit", "What follows the number, such as dB"),
    ("Or choices", "Names with commas between them. Rows stay with their choice when it moves"),
    ("Drives", "What the menu sets from it, without the firmware's help"),
];

#[derive(Default)]
pub struct ValuesPanel {
    uses: uses::Uses,
}

impl ValuesPanel {
    pub fn show(&mut self, ui: &mut Ui, editor: &mut Editor, notices: &mut Notices) {
        self.uses.update(editor.design());
        Grid::new("values").min_col_width(10.0).spacing([6.0, 3.0]).show(ui, |ui| {
            self.rows(ui, editor, notices);
        });
        let add = ui.button(format!("{}  Add a value", theme::icon(Icon::Plus)));
        if add.accessible_name("Add a value").clicked() {
            editor.add_value("value");
        }
        if editor.design().menu.values.is_empty() {
            ui.weak(
                "A value is a setting that an item adjusts and a field shows. Select a number on \
                 the page and choose Menu ▸ Number field.",
            );
        }
    }

    fn rows(&self, ui: &mut Ui, editor: &mut Editor, notices: &mut Notices) {
        let design = editor.design().clone();
        if !design.menu.values.is_empty() {
            ui.label("");
            for (title, explanation) in COLUMNS {
                ui.label(widgets::caption_text(title)).on_hover_text(explanation);
            }
            ui.end_row();
        }
        for (index, old) in design.menu.values.iter().enumerate() {
            let (name, mut value) = (&old.name, old.clone());
            let delete = widgets::icon_button(ui, Icon::X, &format!("Delete the value {name}"));
            let row = (index, design.menu.values.len());
            let field = |ui: &mut Ui| form::text_in_column(ui, "value name", row, name, 84.0).0;
            value.name = ui.name_inputs(format!("Name of {name}"), field).unwrap_or(value.name);
            more(ui, &design, &mut value);
            self.uses.show(ui, editor, name);
            numbers(ui, name, &mut value);
            let choices = choices(ui, old, row);
            ui.horizontal(|ui| {
                let list = |ui: &mut Ui| drive::choice(ui, &mut value.drives, &design);
                ui.name_inputs(format!("What {name} drives"), list);
                if let Some(own) = &mut value.drives {
                    drive::ends(ui, own, &design);
                }
            });
            if delete.clicked() {
                editor.edit("Delete value", |design| {
                    design.menu_mut().values.retain(|value| value.name != *name);
                });
            } else if (value != *old || choices.is_some()) && editor.design().menu == design.menu {
                match choices {
                    Some(list) => set_choices(editor, index, &list, notices),
                    None => editor.set_value(index, value),
                }
            }
            ui.end_row();
        }
    }
}

/// A button that opens the value's options, and is lit if it has any.
fn more(ui: &mut Ui, design: &Design, value: &mut Value) {
    let summary = options::summary(value).join(", ");
    let button = Button::new(theme::icon(Icon::Ellipsis)).selected(!summary.is_empty());
    let mut button = ui.add(button).accessible_name(format!("More of {}", value.name));
    if !summary.is_empty() {
        button = button.on_hover_text(summary);
    }
    let popup = Popup::from_toggle_button_response(&button);
    popup.close_behavior(PopupCloseBehavior::CloseOnClickOutside).show(|ui| {
        form::form(ui, "more", |ui| {
            if value.choices.is_empty() {
                form::row(ui, "Shows in", "", |ui| options::hex(ui, value));
            }
            options::keys_row(ui, value);
            options::firmware_rows(ui, design, value);
        });
    });
}

/// The default, and all that only a value without choices has.
fn numbers(ui: &mut Ui, name: &str, value: &mut Value) {
    let limits = value.limits();
    let has_range = value.choices.is_empty();
    let old = value.clone();
    for (title, own, shown, range, is_enabled) in [
        ("Default", &mut value.default, old.default, limits.min..=limits.max, true),
        ("Least", &mut value.range.min, limits.min, i32::MIN..=limits.max, has_range),
        ("Most", &mut value.range.max, limits.max, limits.min..=i32::MAX, has_range),
        ("Step", &mut value.range.step, limits.step, 1..=i32::MAX, has_range),
    ] {
        let field = |ui: &mut Ui| value_field::number(ui, &old, shown, range);
        let named = |ui: &mut Ui| ui.name_inputs(format!("{title} of {name}"), field);
        *own = ui.add_enabled_ui(is_enabled, named).inner.unwrap_or(*own);
    }
    let field = |ui: &mut Ui| form::number(ui, old.decimals, 0..=Value::MOST_DECIMALS, "");
    let named = |ui: &mut Ui| ui.name_inputs(format!("Decimals of {name}"), field);
    value.decimals = ui.add_enabled_ui(has_range && !old.hex, named).inner.unwrap_or(old.decimals);
    let field = |ui: &mut Ui| form::text(ui, ("unit", name), &value.unit, 36.0);
    let typed = ui.add_enabled_ui(has_range, |ui| ui.name_inputs(format!("Unit of {name}"), field));
    if let Some(unit) = typed.inner {
        value.unit = unit;
    }
}

/// The field that lists the choices. Returns the list once the user has changed it.
fn choices(ui: &mut Ui, value: &Value, row: (usize, usize)) -> Option<String> {
    let texts: Vec<_> = value.choices.iter().map(|choice| choice.text(0)).collect();
    ui.name_inputs(format!("Choices of {}, with commas", value.name), |ui| {
        form::text_in_column(ui, "choices", row, &texts.join(SEPARATOR), 130.0).0
    })
}

fn set_choices(editor: &mut Editor, index: usize, list: &str, notices: &mut Notices) {
    let texts = list.split(SEPARATOR.trim()).map(str::trim).filter(|text| !text.is_empty());
    let removed = editor.set_choices(index, &texts.collect::<Vec<_>>());
    if removed > 0 {
        notices.success(format!("Deleted {} whose choice is gone.", counted(removed, "row")));
    }
}
