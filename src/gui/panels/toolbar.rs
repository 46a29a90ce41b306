//! The row below the menus: the rooms, the pen and Upload.

use eframe::egui::{Align, Layout, Ui};

use crate::design::{Background, Effect};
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
    let spec = editor.design().chip().spec();
    let shadows = [Background::Shadow, Background::ShadowRight, Background::ShadowBelow];
    let shadows = shadows
        .into_iter()
        .filter(|bg| if bg.has_shadow_below() { spec.has_shadow_below } else { spec.has_shadow_right });
    let backgrounds: Vec<_> = Background::SOLID.into_iter().chain([Background::Clear]).chain(shadows).collect();
    ui.weak("Text");
    if let Some(fg) = swatch::row(ui, "Text", &Background::SOLID, style.fg.into()).and_then(Background::colour) {
        editor.restyle("Text colour", |style| style.fg = fg);
    }
    ui.weak("Background");
    if let Some(bg) = swatch::row(ui, "Background", &backgrounds, style.bg) {
        editor.restyle("Background", |style| style.bg = bg);
    }
    let effects = [Effect::Invert, Effect::Underline, Effect::Wide, Effect::Tall, Effect::Conceal].map(Action::Effect);
    desk.commands.icons(ui, [Action::Flash].into_iter().chain(effects.into_iter().filter(|_| spec.has_effects)));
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
