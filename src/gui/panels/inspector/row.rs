//! The row or the icon at the caret: what kind of thing it is, and what it leads to.

use std::fmt::Debug;
use std::hash::Hash;

use eframe::egui::Ui;

use super::{item_action, text};
use crate::design::expand::RowPlace;
use crate::design::menu::Action as Does;
use crate::design::{Design, MenuRow, RowPart};
use crate::edit::{Editor, RowKind, Wording};
use crate::gui::widgets::form::{self, Title};
use crate::gui::widgets::value_field;
use crate::util::text::counted;

const KIND: Title = Title::explained("Kind", "The value or the page that it needs is made for it");
const VALUE: Title = Title::explained("Value", "Choose another row's value to share it");
const EVENT: Title = Title::explained("Event", "What the firmware is told when OK is pressed");

pub fn show(ui: &mut Ui, editor: &mut Editor, place: RowPlace) {
    let design = editor.design().clone();
    let language = editor.menu_state().language;
    let subject = (editor.focus().page, place, language);
    let old = editor.row(place).clone();
    let (mut row, mut kind) = (old.clone(), editor.row_kind(place));
    let mut label = old.label.text(language).to_owned();
    let mut page_to_show = None;
    form::form(ui, "row", |ui| {
        form::list(ui, (KIND, ""), &mut kind, RowKind::all_for(place), RowKind::to_string);
        form::line(ui, "Label", subject, &mut label);
        match &mut row.action {
            Some(Does::Open(name)) => {
                page_to_show =
                    form::row(ui, "Opens", "", |ui| item_action::link(ui, &design, name));
            }
            Some(Does::Event(name)) => form::line(ui, EVENT, subject, name),
            Some(Does::Adjust(name) | Does::Set(name, _)) => {
                let others = editor.use_count_of_value(name).saturating_sub(1);
                // Sharing with other pages has a note of its own.
                let is_shared = others > 0
                    && kind != RowKind::Radio
                    && editor.others_using_value(name).is_empty();
                let names = design.menu.values.iter().map(|value| value.name.clone());
                form::list(ui, (VALUE, ""), name, names, String::clone);
                if is_shared {
                    let text = format!("with {}", counted(others, "other place"));
                    form::row(ui, "Shared", "", |ui| ui.weak(text));
                }
            }
            Some(Does::AdjustPair(across, upwards)) => {
                item_action::pair(ui, &design, across, upwards);
            }
            None if kind == RowKind::ReadOut => source(ui, &design, &mut row),
            _ => {}
        }
        text_rows(ui, subject, &mut row);
        if let Some(Does::Set(name, number)) = &mut row.action
            && let Some(value) = design.menu.value(name)
        {
            let field = |ui: &mut Ui| value_field::setting(ui, value, *number, language);
            *number = form::row(ui, "Sets it to", "", field).unwrap_or(*number);
        }
    });
    if row != old {
        editor.set_row(place, row);
    } else if label != old.label.text(language) {
        editor.set_wording(Wording::Label(place), &label);
    } else if kind != RowKind::of(&old, &design) {
        editor.set_row_kind(place, kind);
    }
    if let Some(page) = page_to_show {
        editor.show_page(page);
    }
}

/// The rows for the row's text, if it shows one.
fn text_rows(ui: &mut Ui, subject: impl Hash + Debug, row: &mut MenuRow) {
    let old = row.parts(None);
    let mut parts = old.clone();
    for part in &mut parts {
        if let RowPart::Text(sample) = part {
            text::rows(ui, &subject, sample, &mut row.letters);
        }
    }
    if parts != old {
        row.shows = Some(parts);
    }
}

/// Whether a read-out shows a value or a text.
fn source(ui: &mut Ui, design: &Design, row: &mut MenuRow) {
    let names = design.menu.values.iter().map(|value| Some(value.name.clone()));
    let describe = |name: &Option<String>| name.clone().unwrap_or("The firmware's text".into());
    let options = [None].into_iter().chain(names);
    if let Some(value) =
        form::row(ui, "Reads", "", |ui| form::choice(ui, &row.value, options, describe))
    {
        row.shows = value.is_none().then(|| vec![RowPart::sample_text()]);
        row.value = value;
    }
}
