//! The field or the label at the caret.

use std::mem::discriminant;

use eframe::egui::Ui;
use strum::VariantArray;

use super::{sharing, text};
use crate::design::c_names::Kind;
use crate::design::menu::{Justify, Menu, Phrase, Shows, Slot};
use crate::edit::Editor;
use crate::gui::state::{Action, Derived};
use crate::gui::widgets::form::{self, Title};
use crate::gui::widgets::{Commands, c_name, value_field};

const NAME: &str = "What the design's file and the firmware call it. It is not shown.";
const WHILE_ADJUSTING: Title = Title::explained(
    "Only to adjust",
    "The field is blank until OK starts adjusting an item that is in a grid",
);
const CENTRED: Title =
    Title::explained("Centred", "The bar grows from its middle cell, to the left or to the right");
const SHARE: Title =
    Title::explained("Share with", "These cells then show another text, and change along with it");

pub fn title(editor: &Editor) -> String {
    let is_label = editor.slot().is_some_and(|index| !editor.design().menu.slots[index].is_field());
    if is_label { "Label" } else { "Field" }.into()
}

pub fn show(ui: &mut Ui, editor: &mut Editor, derived: &Derived, commands: &mut Commands) {
    let Some(index) = editor.slot() else { return };
    let menu = editor.design().menu.clone();
    let language = editor.menu_state().language;
    let mut slot = menu.slots[index].clone();
    let word = title(editor);
    let mut to_share = None;
    form::form(ui, "slot", |ui| {
        kind(ui, &menu, &mut slot, &word);
        settings(ui, &menu, &mut slot.shows, index, language);
        form::row(ui, "Width", "", |ui| {
            slot.width = form::number(ui, slot.width, 1..=Slot::WIDEST, "").unwrap_or(slot.width);
            if matches!(slot.shows, Shows::Label(_) | Shows::Choice { .. } | Shows::Caption) {
                let options = Justify::VARIANTS.iter().copied();
                let chosen = ui.name_inputs("Justify", |ui| {
                    form::choice(ui, &slot.justify, options, Justify::to_string)
                });
                slot.justify = chosen.unwrap_or(slot.justify);
            }
            commands.icon(ui, Action::RemoveField);
        });
        if matches!(slot.shows, Shows::Number { .. } | Shows::Bar { .. }) {
            form::flag(ui, WHILE_ADJUSTING, "", &mut slot.while_adjusting);
        }
        form::line(ui, Title::explained(&format!("{word} name"), NAME), index, &mut slot.name);
        if matches!(slot.shows, Shows::Text { .. }) {
            let among = (derived.compiled().expanded(), &[Kind::Text][..]);
            c_name::rows(ui, ("Text in C", index), &mut slot.c_name, among, |own| {
                own.name == slot.name
            });
        }
        to_share = slot_to_share(ui, &menu, index);
    });
    if slot != menu.slots[index] {
        editor.set_slot(index, slot);
    } else if let Some(other) = to_share {
        editor.share_slot(other);
    }
    sharing::of_slot(ui, editor);
}

/// Offers the other labels, or the firmware's other texts, and returns the one that was chosen.
fn slot_to_share(ui: &mut Ui, menu: &Menu, index: usize) -> Option<usize> {
    let shows = &menu.slots[index].shows;
    let is_alike = |&other: &usize| {
        other != index && discriminant(&menu.slots[other].shows) == discriminant(shows)
    };
    let others = (0..menu.slots.len()).filter(is_alike);
    if !matches!(shows, Shows::Label(_) | Shows::Text { .. }) || others.clone().next().is_none() {
        return None;
    }
    let name = |other: &Option<usize>| other.map_or("Choose…", |other| &menu.slots[other].name);
    form::row(ui, SHARE, "", |ui| form::choice(ui, &None, others.map(Some), name))?
}

/// `word` is what the slot is at present: a label or a field.
fn kind(ui: &mut Ui, menu: &Menu, slot: &mut Slot, word: &str) {
    let value = slot.value_name().or(menu.values.first().map(|value| &value.name)).cloned();
    let kinds = [
        Shows::Label(Phrase::new(&slot.name)),
        Shows::Number { value: value.clone(), sign: false, zeros: false },
        Shows::bar(value.clone()),
        Shows::Choice { value: value.clone().unwrap_or("value".into()) },
        Shows::Mark { value: value.unwrap_or("value".into()), number: 0 },
        Shows::text(&slot.name),
        Shows::Caption,
    ];
    // The present kind keeps its settings.
    let kinds = kinds.map(|kind| {
        if discriminant(&kind) == discriminant(&slot.shows) { slot.shows.clone() } else { kind }
    });
    form::list(ui, (&format!("{word} shows"), ""), &mut slot.shows, kinds, describe);
}

fn settings(ui: &mut Ui, menu: &Menu, shows: &mut Shows, index: usize, language: usize) {
    let values = || menu.values.iter().map(|value| value.name.clone());
    let source = |ui: &mut Ui, value: &mut Option<String>| {
        let describe =
            |value: &Option<String>| value.clone().unwrap_or("The selected item's".into());
        form::list(ui, ("Value", ""), value, values().map(Some).chain([None]), describe);
    };
    match shows {
        Shows::Label(phrase) => {
            let field = |ui: &mut Ui| {
                form::text(ui, (index, language), phrase.text(language), form::LINE_WIDTH)
            };
            if let Some(text) = form::row(ui, "Text", "", field) {
                phrase.set(language, text);
            }
        }
        Shows::Number { value, sign, zeros } => {
            source(ui, value);
            form::row(ui, "With", "", |ui| {
                ui.checkbox(sign, "Plus sign");
                ui.checkbox(zeros, "Zeros");
            });
        }
        Shows::Bar { value, centred } => {
            source(ui, value);
            form::flag(ui, CENTRED, "", centred);
        }
        Shows::Choice { value } => form::list(ui, ("Value", ""), value, values(), String::clone),
        Shows::Text { sample, letters } => text::rows(ui, index, sample, letters),
        Shows::Mark { value, number } => {
            form::list(ui, ("Value", ""), value, values(), String::clone);
            if let Some(value) = menu.value(value) {
                let field = |ui: &mut Ui| value_field::setting(ui, value, *number, language);
                *number = form::row(ui, "Filled at", "", field).unwrap_or(*number);
            }
        }
        Shows::Caption => {}
    }
}

fn describe(shows: &Shows) -> &'static str {
    match shows {
        Shows::Label(_) => "A text in each language",
        Shows::Number { .. } => "A number",
        Shows::Bar { .. } => "A bar",
        Shows::Choice { .. } => "A choice's text",
        Shows::Mark { .. } => "A radio mark",
        Shows::Text { .. } => "The firmware's text",
        Shows::Caption => "The item's caption",
    }
}
