//! The menus, straight from the table of actions.

use eframe::egui::{Atom, AtomExt, Button, MenuBar, ScrollArea, Ui, vec2};

use crate::gui::actions::{Action, MENUS};
use crate::gui::desk::Desk;

pub fn show(ui: &mut Ui, desk: &mut Desk) {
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
                            desk.commands.menu_item(ui, entry.action);
                            if entry.action == Action::Open {
                                recent_files(ui, desk);
                            }
                        }
                    },
                );
            });
        }
        ui.separator();
        desk.commands.icons(ui, [Action::Undo, Action::Redo]);
    });
}

fn recent_files(ui: &mut Ui, desk: &mut Desk) {
    let files = desk.preferences.recent_files.clone();
    let menu = ui.add_enabled_ui(!files.is_empty(), |ui| {
        let title = (AtomExt::atom_size(Atom::default(), vec2(14.0, 14.0)), "Open recent");
        ui.menu_button(title, |ui| {
            for file in files
                .iter()
                .filter(|file| ui.add(Button::new(file.display().to_string()).truncate()).clicked())
            {
                desk.open(file);
            }
        })
    });
    menu.inner.response.on_disabled_hover_text("Open or save a design first");
}
