//! Beside the bytes: the fields of the chosen word, or else the list of registers.

use eframe::egui::{Button, Label, RichText, ScrollArea, Ui};

use crate::compile::WordPlace;
use crate::edit::Editor;
use crate::gui::state::{Derived, ViewState};
use crate::gui::widgets::theme::Icon;
use crate::gui::widgets::{self, Commands, design_word};
use crate::signal::hex_bytes;

pub fn show(
    ui: &mut Ui,
    editor: &Editor,
    view: &mut ViewState,
    derived: &Derived,
    commands: &mut Commands,
) {
    let shown = derived.shown();
    let chosen = view.byte.and_then(|address| shown.linked.word_at(address, editor.focus().page));
    let Some(place) = chosen else {
        ScrollArea::vertical().id_salt("registers").show(ui, |ui| registers(ui, view, derived));
        return;
    };
    ui.horizontal(|ui| {
        if widgets::icon_button(ui, Icon::ArrowLeft, "Back to the registers").clicked() {
            view.byte = None;
        }
        ui.add(Label::new(RichText::new(title(place, derived)).strong()).truncate());
    });
    ScrollArea::vertical().id_salt("fields").auto_shrink(false).show(ui, |ui| {
        design_word::fields(ui, place, true, shown, commands);
    });
}

fn title(place: WordPlace, derived: &Derived) -> String {
    let design = derived.compiled().design();
    let register = design.chip().registers().find(|own| Some(own.kind()) == place.kind);
    let name = match (place.owner, register) {
        (Some(owner), _) => owner.describe(design),
        (None, Some(register)) => register.name.into(),
        (None, None) => "free".into(),
    };
    format!("{:04X}  {name}", place.address)
}

fn registers(ui: &mut Ui, view: &mut ViewState, derived: &Derived) {
    let image = &derived.shown().linked.image;
    let chip = image.chip();
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.spacing_mut().interact_size.y = 16.0;
    ui.spacing_mut().button_padding.y = 1.0;
    for register in chip.registers() {
        let (kind, address) = (register.kind(), register.addresses.start);
        let text = match image.word_of(kind, address) {
            Some(word) => {
                let bytes = hex_bytes(&word.to_le_bytes()[..register.addresses.len()]);
                format!("{address:04X}  {bytes}  {}", chip.describe_word(kind, word))
            }
            None => format!("{address:04X}  ··  {}", register.name),
        };
        let line = Button::new(RichText::new(text).monospace()).frame_when_inactive(false).wrap();
        let line = ui.add(line).on_hover_ui(|ui| {
            ui.label(register.name);
            if let Some(word) = image.word_of(kind, address) {
                ui.add_enabled_ui(false, |ui| widgets::bit_fields(ui, chip, kind, word));
            }
        });
        if line.clicked() {
            view.byte = Some(address);
        }
    }
}
