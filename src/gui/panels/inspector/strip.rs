//! The present strip's descriptor.

use eframe::egui::Ui;

use super::bytes;
use crate::compile::Owner;
use crate::design::{Spacing, Strip, Text};
use crate::edit::Editor;
use crate::gui::state::{Action, Derived, Vertical, ViewState};
use crate::gui::widgets::form::{self, Title};
use crate::gui::widgets::{Commands, detail, swatch};
use crate::signal::Colour;

const SHOWN: Title = Title::explained(
    "Shown",
    "A strip that is not shown keeps its height and its RAM, for firmware to switch on",
);
const DOUBLE_HEIGHT: Title = Title::explained(
    "Double height",
    "Acts on all strips of the selection. A double click selects a whole picture",
);
const PIN_ADDRESS: Title = Title::explained(
    "Pin address",
    "Fixes where the strip's codes start, for firmware that expects them there",
);
const FAST_BLANKING: Title = Title::explained(
    "Fast blanking",
    "The strip covers the picture. Without it, the picture shows through",
);
const BLANK: Title = Title::explained(
    "Blank",
    "All outputs are low, in the margins too, as during the frame's flyback",
);
const PORT: Title = Title::explained(
    "Real-time port",
    "The VSYNC pin is high during this strip, while \"Vertical\" is off under Timing",
);

pub fn title(editor: &Editor) -> String {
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

pub fn show(
    ui: &mut Ui,
    editor: &mut Editor,
    view: &ViewState,
    derived: &Derived,
    commands: &mut Commands,
) {
    let Some(index) = editor.strip() else {
        ui.weak("The caret is below the last strip. Typing makes one here.");
        return;
    };
    let strip = editor.page().strips[index].clone();
    form::form(ui, "strip", |ui| match &*strip {
        _ if editor.is_caret_laid_out() => {}
        Strip::Text(text) => text_rows(ui, editor, derived, index, text),
        Strip::Spacing(spacing) => spacing_rows(ui, editor, view, derived, index, spacing),
        Strip::Row(_) | Strip::Grid(_) => {}
    });
    if detail::shows_bytes(ui) {
        bytes::of_strip(ui, editor, derived, commands);
    }
    let [up, down] = [Vertical::Up, Vertical::Down].map(Action::MoveStrip);
    ui.horizontal(|ui| {
        commands.icons(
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

fn text_rows(ui: &mut Ui, editor: &mut Editor, derived: &Derived, index: usize, text: &Text) {
    let string = derived
        .shown()
        .linked
        .map
        .addresses_of(Owner::String { page: editor.focus().page, strip: index })
        .unwrap_or_default();
    let last_word = editor.design().chip().memory_map().ram_bytes - 2;
    let mut new = text.clone();
    form::flag(ui, SHOWN, "DE", &mut new.shown);
    if let Some(is_on) = form::row(ui, DOUBLE_HEIGHT, "ZY", |ui| form::switch(ui, text.zoom)) {
        editor.set_double_height(is_on);
    }
    if editor.design().chip().spec().has_effects {
        port_row(ui, &mut new.port);
    }
    let address = |ui: &mut Ui, address| {
        form::address(ui, address, 0..=last_word).map(|address| address & !1)
    };
    if text.address.is_some() || detail::shows_bytes(ui) {
        let pin = |ui: &mut Ui| form::pin(ui, text.address, string.start, address);
        new.address = form::row(ui, PIN_ADDRESS, "", pin).unwrap_or(text.address);
    }
    if new != *text {
        editor.edit_strip("Change strip", index, |strip| *strip = Strip::Text(new));
    }
}

fn port_row(ui: &mut Ui, port: &mut bool) {
    if *port || detail::shows_bytes(ui) {
        form::flag(ui, PORT, "RTP", port);
    }
}

fn spacing_rows(
    ui: &mut Ui,
    editor: &mut Editor,
    view: &ViewState,
    derived: &Derived,
    index: usize,
    spacing: &Spacing,
) {
    let mode = view.mode_in(editor.design());
    // A strip that was made earlier in this frame is not laid out yet.
    let lines = derived.layout().strips.get(index).map_or(0, |lines| lines.len() as u16);
    let own = spacing.in_modes.get(&editor.design().setup.modes[mode].video.name).copied();
    let changed = form::row(ui, "Lines", "SL", |ui| match mode {
        0 => form::number(ui, lines, 0..=4095, "").map(Some),
        _ => form::automatic(ui, "Lines", own, lines, 0..=4095),
    });
    if editor.design().chip().spec().has_effects {
        let mut new = spacing.clone();
        if !new.blank {
            colour_rows(ui, &mut new, editor.design().setup.display.margin_dot().colour());
        }
        form::flag(ui, BLANK, "FFB", &mut new.blank);
        port_row(ui, &mut new.port);
        if new != *spacing {
            editor.edit_strip("Change spacing", index, |strip| *strip = Strip::Spacing(new));
        }
    }
    if let Some(lines) = changed {
        editor.resize_spacing(index, mode, lines);
    }
}

/// A clear spacing has the `margin`'s colour, without fast blanking.
fn colour_rows(ui: &mut Ui, spacing: &mut Spacing, margin: Colour) {
    swatch::background_row(ui, "Colour", &mut spacing.bg);
    let colour = spacing.bg.colour();
    let is_keyed = colour.is_some() && !spacing.see_through;
    if let Some(is_keyed) = form::row(ui, FAST_BLANKING, "I", |ui| form::switch(ui, is_keyed)) {
        spacing.bg = colour.unwrap_or(margin).into();
        spacing.see_through = !is_keyed;
    }
}
