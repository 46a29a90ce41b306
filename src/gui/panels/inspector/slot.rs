//! The field or the label at the caret.

use eframe::egui::Ui;
use strum::VariantArray;

use crate::design::menu::{Justify, Phrase, Shows, Slot};
use crate::gui::actions::Action;
use crate::gui::desk::Desk;
use crate::gui::widgets::form;

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    let editor = &desk.work.editor;
    let Some(index) = editor.slot() else { return };
    let (menu, language) = (editor.design().menu.clone(), editor.scene().language);
    let (old, values) = (&menu.slots[index], || menu.values.iter().map(|value| value.name.clone()));
    let (mut slot, value) = (old.clone(), old.value_name().cloned().or(values().next()));
    form::form(ui, "slot", |ui| {
        let kinds = [
            Shows::Label(Phrase::new(&old.name)),
            Shows::Number { value: value.clone(), sign: false, zeros: false },
            Shows::Bar { value: value.clone() },
            Shows::Choice { value: value.unwrap_or("value".into()) },
            Shows::Text { sample: old.name.clone() },
            Shows::Caption,
        ];
        let kinds = kinds.map(|kind| {
            if std::mem::discriminant(&kind) == std::mem::discriminant(&old.shows) { old.shows.clone() } else { kind }
        });
        form::list(ui, ("Field shows", ""), &mut slot.shows, kinds, describe);
        let source = |ui: &mut Ui, value: &mut Option<String>| {
            form::list(ui, ("Of", ""), value, values().map(Some).chain([None]), |value| {
                value.clone().unwrap_or("The selected item".into())
            });
        };
        match &mut slot.shows {
            Shows::Label(phrase) => {
                let text =
                    form::row(ui, "Label", "", |ui| form::text(ui, (index, language), phrase.text(language), 170.0));
                text.into_iter().for_each(|text| phrase.set(language, text));
            }
            Shows::Number { value, sign, zeros } => {
                source(ui, value);
                form::row(ui, "With", "", |ui| (ui.checkbox(sign, "Plus sign"), ui.checkbox(zeros, "Zeros")));
            }
            Shows::Bar { value } => source(ui, value),
            Shows::Choice { value } => form::list(ui, ("Of", ""), value, values(), String::clone),
            Shows::Text { sample } => {
                *sample =
                    form::row(ui, "Sample", "", |ui| form::text(ui, index, sample, 170.0)).unwrap_or(sample.clone())
            }
            Shows::Caption => {}
        }
        form::row(ui, "Width", "", |ui| {
            slot.width = form::number(ui, old.width, 1..=Slot::WIDEST, "").unwrap_or(old.width);
            if matches!(slot.shows, Shows::Label(_) | Shows::Choice { .. } | Shows::Caption) {
                let justify = ui.name_inputs("Justify", |ui| {
                    form::choice(ui, &old.justify, Justify::VARIANTS.iter().copied(), Justify::to_string)
                });
                slot.justify = justify.unwrap_or(old.justify);
            }
            desk.commands.icon(ui, Action::RemoveField);
        });
        slot.name =
            form::row(ui, "Field name", "", |ui| form::text(ui, index, &old.name, 170.0)).unwrap_or(old.name.clone());
    });
    if slot != *old {
        desk.work.editor.set_slot(index, slot);
    }
}

fn describe(shows: &Shows) -> &'static str {
    match shows {
        Shows::Label(_) => "A translated label",
        Shows::Number { .. } => "A number",
        Shows::Bar { .. } => "A bar",
        Shows::Choice { .. } => "A choice's text",
        Shows::Text { .. } => "The firmware's text",
        Shows::Caption => "The item's caption",
    }
}
