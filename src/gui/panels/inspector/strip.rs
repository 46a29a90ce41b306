//! The present strip's descriptor.

use eframe::egui::Ui;

use super::live_bytes;
use crate::compile::Owner;
use crate::design::{Spacing, Strip, Text};
use crate::gui::actions::{Action, Vertical};
use crate::gui::desk::Desk;
use crate::gui::widgets::form::{self, Title};

const SHOWN: Title = Title::explained(
    "Shown",
    "A strip that is not shown keeps its height and its RAM, for firmware to switch on",
);
const PIN_ADDRESS: Title = Title::explained(
    "Pin address",
    "Fixes where the strip's codes start, for firmware that expects them there",
);

pub fn title(desk: &Desk) -> String {
    let editor = &desk.work.editor;
    match editor.strip() {
        Some(strip) => {
            format!(
                "Strip {} · {}",
                strip + 1,
                if editor.page().text(strip).is_some() { "text" } else { "spacing" }
            )
        }
        None => "Strip".into(),
    }
}

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    let editor = &desk.work.editor;
    let Some(index) = editor.strip() else {
        ui.weak("The caret is below the last strip. Typing makes one here.");
        return;
    };
    let strip = editor.page().strips[index].clone();
    let page = editor.focus().page;
    let descriptor = live_bytes(
        desk,
        desk.work.shown().linked.map.addresses_of(Owner::Descriptor { page, strip: Some(index) }),
    );
    form::form(ui, "strip", |ui| {
        match &*strip {
            Strip::Text(text) => text_rows(ui, desk, index, text),
            Strip::Spacing(spacing) => spacing_rows(ui, desk, index, spacing),
        }
        form::row(ui, "Descriptor", &descriptor, |_| ());
    });
    let [up, down] = [Vertical::Up, Vertical::Down].map(Action::MoveStrip);
    ui.horizontal(|ui| {
        desk.commands.icons(
            ui,
            [
                Action::InsertText,
                Action::InsertSpacing,
                Action::DuplicateStrip,
                up,
                down,
                Action::DeleteStrip,
            ],
        );
    });
}

fn text_rows(ui: &mut Ui, desk: &mut Desk, index: usize, text: &Text) {
    let editor = &desk.work.editor;
    let string = desk
        .work
        .shown()
        .linked
        .map
        .addresses_of(Owner::String { page: editor.focus().page, strip: index })
        .unwrap_or_default();
    let last_word = editor.design().chip().memory_map().ram_bytes - 2;
    let mut new = text.clone();
    form::flag(ui, SHOWN, "DE", &mut new.shown);
    form::flag(ui, "Twice as high", "ZY", &mut new.zoom);
    let note = if text.address.is_some() {
        format!("{} bytes", string.len())
    } else {
        format!("{} bytes @ {:04X}", string.len(), string.start)
    };
    let address = |ui: &mut Ui, address| {
        form::address(ui, address, 0..=last_word).map(|address| address & !1)
    };
    new.address =
        form::row(ui, PIN_ADDRESS, &note, |ui| form::pin(ui, text.address, string.start, address))
            .unwrap_or(text.address);
    if new != *text {
        desk.work.editor.edit_strip("Change strip", index, |strip| *strip = Strip::Text(new));
    }
}

fn spacing_rows(ui: &mut Ui, desk: &mut Desk, index: usize, spacing: &Spacing) {
    let mode = desk.work.mode;
    let lines = desk.work.layout().strips[index].len() as u16;
    let own =
        spacing.in_modes.get(&desk.work.editor.design().setup.modes[mode].video.name).copied();
    let changed = form::row(ui, "Lines", "SL", |ui| match mode {
        0 => form::number(ui, lines, 0..=4095, "").map(Some),
        _ => form::automatic(ui, "Lines", own, lines, 0..=4095),
    });
    if desk.work.editor.design().chip().spec().has_effects {
        let mut new = spacing.clone();
        super::registers::background(ui, "Colour", &mut new.bg, &mut new.see_through);
        if new != *spacing {
            desk.work
                .editor
                .edit_strip("Colour spacing", index, |strip| *strip = Strip::Spacing(new));
        }
    }
    if let Some(lines) = changed {
        desk.work.editor.resize_spacing(index, mode, lines);
    }
}
