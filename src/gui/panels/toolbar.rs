//! The row below the menus: the rooms, the pen and Upload.

use eframe::egui::{Align, Layout, Ui, vec2};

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
                if desk.room == Room::Design {
                    ui.separator();
                    canvas_tools(ui, desk);
                }
                // In Glyphs, the pen colours the sample and whatever is placed.
                if desk.room != Room::Play {
                    ui.separator();
                    pen(ui, desk);
                }
            });
        });
    });
}

/// Those that the chip has a use for.
fn canvas_tools(ui: &mut Ui, desk: &mut Desk) {
    let is_usable_tool = |&action: &Action| {
        matches!(action, Action::Use(_)) && desk.commands.state(action).blocker.is_none()
    };
    let tools: Vec<_> =
        actions::entries().map(|entry| entry.action).filter(is_usable_tool).collect();
    desk.commands.icons(ui, tools);
}

fn pen(ui: &mut Ui, desk: &mut Desk) {
    let style = desk.work.editor.pen.style;
    let chip = desk.work.editor.design().chip();
    if let Some(fg) = titled_swatches(ui, "Text", &Background::SOLID, style.fg.into())
        .and_then(Background::colour)
    {
        desk.restyle("Text colour", |style| style.fg = fg);
    }
    if let Some(bg) = titled_swatches(ui, "Background", &swatch::backgrounds(chip), style.bg) {
        desk.restyle("Background", |style| style.bg = bg);
    }
    desk.commands.icon(ui, Action::Flash);
    if chip.spec().has_effects && desk.room == Room::Design {
        let effects =
            [Effect::Invert, Effect::Underline, Effect::Wide, Effect::Tall, Effect::Conceal];
        desk.commands.icons(ui, effects.map(Action::Effect));
    }
}

/// In one piece, so that a toolbar which wraps keeps them together.
fn titled_swatches(
    ui: &mut Ui,
    title: &str,
    options: &[Background],
    chosen: Background,
) -> Option<Background> {
    let size = vec2(7.0 * title.len() as f32 + swatch::WIDTH * options.len() as f32, 26.0);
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
