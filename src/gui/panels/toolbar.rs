//! The row below the menus: the rooms, the pen and Upload.

use eframe::egui::{Align, Layout, Ui};

use crate::design::{Background, Effect};
use crate::gui::actions::{self, Action};
use crate::gui::desk::{Desk, Room};
use crate::gui::theme::{self, Icon};
use crate::gui::widgets::{self, swatch};

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    ui.spacing_mut().interact_size.y = 26.0;
    ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
        ui.horizontal(|ui| upload(ui, desk));
        ui.vertical(|ui| {
            ui.horizontal_wrapped(|ui| {
                for action in [Room::Design, Room::Glyphs, Room::Play].map(Action::Enter) {
                    desk.commands.switch(ui, action, action.entry().label);
                }
                ui.separator();
                let tools =
                    actions::entries().map(|entry| entry.action).filter(|action| matches!(action, Action::Use(_)));
                let tools: Vec<_> = tools.filter(|&tool| desk.commands.state(tool).blocker.is_none()).collect();
                desk.commands.icons(ui, tools);
                ui.separator();
                pen(ui, desk);
            });
        });
    });
}

fn pen(ui: &mut Ui, desk: &mut Desk) {
    let (style, chip) = (desk.work.editor.pen.style, desk.work.editor.design().chip());
    if let Some(fg) = titled_swatches(ui, "Text", &Background::SOLID, style.fg.into()).and_then(Background::colour) {
        desk.restyle("Text colour", |style| style.fg = fg);
    }
    if let Some(bg) = titled_swatches(ui, "Background", &swatch::backgrounds(chip), style.bg) {
        desk.restyle("Background", |style| style.bg = bg);
    }
    let effects = [Effect::Invert, Effect::Underline, Effect::Wide, Effect::Tall, Effect::Conceal].map(Action::Effect);
    desk.commands.icons(ui, [Action::Flash].into_iter().chain(effects.into_iter().filter(|_| chip.spec().has_effects)));
}

/// In one piece, so that a toolbar which wraps keeps them together.
fn titled_swatches(ui: &mut Ui, title: &str, options: &[Background], chosen: Background) -> Option<Background> {
    let size = eframe::egui::vec2(7.0 * title.len() as f32 + swatch::WIDTH * options.len() as f32, 26.0);
    let row = ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), |ui| {
        ui.weak(title);
        swatch::row(ui, title, options, Some(chosen))
    });
    row.inner
}

pub fn changed_on_disk(ui: &mut Ui, desk: &mut Desk) {
    ui.horizontal(|ui| {
        ui.label(format!("Another program has changed {}.", desk.work.name()));
        if ui.button("Reload").on_hover_text("Undo brings back what is here now").clicked() {
            desk.reload();
        }
        if ui.button("Keep this version").clicked() {
            desk.keep_own_version();
        }
    });
}

fn upload(ui: &mut Ui, desk: &mut Desk) {
    if desk.board.worker.is_busy() && !desk.board.is_live {
        desk.commands.button(ui, Action::CancelUpload);
    } else {
        let button = widgets::main_button(ui, format!("{}  Upload", theme::icon(Icon::Upload)));
        let tip = format!("Send this page to: {}", desk.preferences.bridge.bridge.label());
        desk.commands.add(ui, Action::Upload, button).on_hover_text(tip);
    }
}
