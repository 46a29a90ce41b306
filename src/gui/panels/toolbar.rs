//! The row below the menus: the rooms, the pen and Upload.

use eframe::egui::{Align, Layout, Ui};

use crate::design::Background;
use crate::gui::actions::Action;
use crate::gui::desk::{Desk, Room};
use crate::gui::theme::{self, Icon};
use crate::gui::widgets::{self, swatch};

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    ui.horizontal(|ui| {
        ui.set_height(26.0);
        for action in [Room::Design, Room::Glyphs].map(Action::Enter) {
            desk.commands.switch(ui, action, action.entry().label);
        }
        ui.separator();
        desk.commands.icons(ui, [Action::Undo, Action::Redo]);
        ui.separator();
        colours(ui, desk);
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| upload(ui, desk));
    });
}

fn colours(ui: &mut Ui, desk: &mut Desk) {
    let editor = &mut desk.work.editor;
    let style = editor.pen.style;
    let shadows: &[Background] = if editor.design().chip().spec().has_shadow_below {
        &[Background::Shadow, Background::ShadowRight, Background::ShadowBelow]
    } else {
        &[Background::ShadowRight]
    };
    ui.weak("Text");
    if let Some(fg) = swatch::row(ui, "Text", &Background::SOLID, style.fg.into()).and_then(Background::colour) {
        editor.restyle("Text colour", |style| style.fg = fg);
    }
    ui.weak("Background");
    if let Some(bg) =
        swatch::row(ui, "Background", &[&Background::SOLID[..], &[Background::Clear], shadows].concat(), style.bg)
    {
        editor.restyle("Background", |style| style.bg = bg);
    }
    if ui
        .add(widgets::square_button(Icon::Zap, style.flash))
        .accessible_name("Flash")
        .on_hover_text("Flash")
        .clicked()
    {
        editor.restyle("Flash", |new| new.flash = !style.flash);
    }
}

fn upload(ui: &mut Ui, desk: &mut Desk) {
    if desk.board.worker.is_busy() {
        desk.commands.button(ui, Action::CancelUpload);
    } else {
        let button = widgets::main_button(ui, format!("{}  Upload", theme::icon(Icon::Upload)));
        let tip = format!("Send this page to: {}", desk.preferences.bridge.bridge.label());
        desk.commands.add(ui, Action::Upload, button).on_hover_text(tip);
    }
}
