//! The registers that shape every page, in the mode that is shown, and the RAM that is left to the
//! firmware.

use eframe::egui::Ui;

use crate::design::Setup;
use crate::edit::Editor;
use crate::gui::family;
use crate::gui::state::{Action, Derived};
use crate::gui::widgets::theme::Icon;
use crate::gui::widgets::{self, Commands, detail, form};

pub fn show(ui: &mut Ui, editor: &mut Editor, derived: &Derived, commands: &mut Commands) {
    let mut setup = (*editor.design().setup).clone();
    form::form(ui, "registers", |ui| {
        family::register_rows(ui, &mut setup, derived);
        reserved(ui, &mut setup);
    });
    editor.set_setup("Change registers", setup);
    commands.button(ui, Action::ChangeChip);
}

fn reserved(ui: &mut Ui, setup: &mut Setup) {
    let ram_bytes = setup.chip.memory_map().ram_bytes;
    let mut freed = None;
    for (index, range) in setup.reserved.iter_mut().enumerate() {
        let number = index + 1;
        form::row(ui, &format!("Reserved {number}"), "", |ui| {
            let start = ui.name_inputs(format!("Start of reserved range {number}"), |ui| {
                form::address(ui, range.start, 0..=ram_bytes - 1)
            });
            let bytes = form::number(ui, range.len() as u16, 1..=ram_bytes, " bytes");
            let start = start.unwrap_or(range.start);
            *range = start..start.saturating_add(bytes.unwrap_or(range.len() as u16));
            if widgets::icon_button(ui, Icon::X, &format!("Free reserved range {number}")).clicked()
            {
                freed = Some(index);
            }
        });
    }
    if let Some(index) = freed {
        setup.reserved.remove(index);
    }
    if !detail::shows_bytes(ui) {
        return;
    }
    let tip = "Keep a range of RAM free for firmware that uses it";
    if form::row(ui, "For firmware", "", |ui| ui.button("Reserve RAM").on_hover_text(tip).clicked())
    {
        let end = setup
            .reserved
            .iter()
            .map(|range| range.start)
            .min()
            .filter(|&start| start >= 16)
            .unwrap_or(ram_bytes);
        setup.reserved.push(end - 16..end);
    }
}
