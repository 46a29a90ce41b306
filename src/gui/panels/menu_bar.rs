//! The menus, straight from the table of actions.

use eframe::egui::{Atom, AtomExt, Button, MenuBar, ScrollArea, Ui, vec2};

use crate::gui::state::actions::MENUS;
use crate::gui::state::{Action, Preferences, Request};
use crate::gui::widgets::Commands;

pub fn show(ui: &mut Ui, preferences: &Preferences, commands: &mut Commands) {
    MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().button_padding.x = 7.0;
        for menu in MENUS {
            ui.menu_button(menu.title, |ui| {
                ui.spacing_mut().item_spacing.y = 1.0;
                let height = ui.ctx().content_rect().height() - 48.0;
                ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(
                    ui,
                    |ui| {
                        for entry in menu.entries {
                            if entry.starts_group {
                                ui.separator();
                            }
                            commands.menu_item(ui, entry.action);
                            if entry.action == Action::Open {
                                recent_files(ui, preferences, commands);
                            }
                        }
                    },
                );
            });
        }
        ui.separator();
        commands.icons(ui, [Action::Undo, Action::Redo]);
    });
}

fn recent_files(ui: &mut Ui, preferences: &Preferences, commands: &mut Commands) {
    let files = &preferences.recent_files;
    let menu = ui.add_enabled_ui(!files.is_empty(), |ui| {
        let title = (AtomExt::atom_size(Atom::default(), vec2(14.0, 14.0)), "Open recent");
        ui.menu_button(title, |ui| {
            for file in files {
                if ui.add(Button::new(file.display().to_string()).truncate()).clicked() {
                    commands.requests.push(Request::Open(file.clone()));
                }
            }
        })
    });
    menu.inner.response.on_disabled_hover_text("Open or save a design first");
}
