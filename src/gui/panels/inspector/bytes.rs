//! The words that the cell and the strip at the caret are compiled to, and the registers.

use eframe::egui::{CollapsingHeader, RichText, Ui};

use crate::chip::WordKind;
use crate::compile::{Owner, WordPlace};
use crate::edit::Editor;
use crate::gui::state::Derived;
use crate::gui::widgets::{Commands, design_word};

/// The cell's code, and the slices of its glyph if that is in RAM.
pub fn of_cell(ui: &mut Ui, editor: &Editor, derived: &Derived, commands: &mut Commands) {
    let (shown, page) = (derived.shown(), editor.focus().page);
    let Some((strip, column)) = editor.grid().place(editor.focus().caret) else { return };
    let column = derived.compiled().page(shown.view.page).screen_order.shown_column(strip, column);
    let Some(code) = shown.linked.map.code_of(page, strip, column) else { return };
    let place = WordPlace::owned(code.start, Owner::String { page, strip });
    design_word::folded(ui, "Code", place, shown, commands);

    let text = derived.compiled().page(shown.view.page).page.text(strip);
    let owner = Owner::Glyph { page, content: text.map(|text| text.cell(column).content) };
    let Some(glyph) = shown.linked.map.spans().iter().find(|span| span.owner == owner) else {
        return;
    };
    let title = format!("Slices  {}", shown.describe_bytes(Some(glyph.addresses.clone())));
    CollapsingHeader::new(RichText::new(title).monospace()).id_salt("slices").show(ui, |ui| {
        let width = editor.design().chip().word_bytes(WordKind::Slice);
        for (number, address) in glyph.addresses.clone().step_by(width.into()).enumerate() {
            let place = WordPlace::owned(address, owner);
            design_word::folded(ui, &format!("Slice {number:<2}"), place, shown, commands);
        }
    });
}

/// The strip's descriptor, of which a high spacing has several, and where its string lies.
pub fn of_strip(ui: &mut Ui, editor: &Editor, derived: &Derived, commands: &mut Commands) {
    let Some(strip) = editor.strip() else { return };
    let owner = Owner::Descriptor { page: editor.focus().page, strip: Some(strip) };
    let addresses = derived.shown().linked.map.addresses_of(owner).unwrap_or_default();
    for (number, address) in (1..).zip(addresses.step_by(2)) {
        let title = if number == 1 { "Descriptor".into() } else { format!("Descriptor {number}") };
        design_word::folded(
            ui,
            &title,
            WordPlace::owned(address, owner),
            derived.shown(),
            commands,
        );
    }
    let string = Owner::String { page: editor.focus().page, strip };
    if let Some(addresses) = derived.shown().linked.map.addresses_of(string) {
        let (bytes, start) = (addresses.len(), addresses.start);
        ui.indent("string", |ui| ui.monospace(format!("String  {bytes} bytes @ {start:04X}")));
    }
}

pub fn registers(ui: &mut Ui, derived: &Derived, commands: &mut Commands) {
    for register in derived.shown().linked.image.chip().registers() {
        let place = WordPlace::register(register.addresses.start);
        design_word::folded(ui, register.name, place, derived.shown(), commands);
    }
}
