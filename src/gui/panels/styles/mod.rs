//! The design's styles, and ready schemes for them.

mod schemes;
mod table;

use eframe::egui::{Button, Ui};

use crate::design::{Look, StyleId, Styles};
use crate::edit::Editor;
use crate::gui::state::Action;
use crate::gui::widgets::Commands;
use crate::gui::widgets::theme::{self, Icon};

pub fn show(ui: &mut Ui, editor: &mut Editor, commands: &mut Commands) {
    ui.horizontal(|ui| {
        schemes::show(ui, editor);
        ui.separator();
        ui.vertical(|ui| {
            ui.spacing_mut().item_spacing.y = 3.0;
            ui.horizontal(|ui| {
                add_button(ui, editor);
                let from_cell = format!("{}  From this cell", theme::icon(Icon::Pipette));
                commands.add(ui, Action::MakeStyle, Button::new(from_cell)).on_hover_text(
                    "Makes a style of the look at the caret, for all cells that have that look",
                );
                editing_button(ui, editor);
            });
            commands.button(ui, Action::MakeStyles).on_hover_text(
                "Every cell then follows a style, so that one change recolours all pages",
            );
        });
    });
    table::show(ui, editor);
}

/// Offers the style for an item whose keys are changing something, if the design lacks it.
fn editing_button(ui: &mut Ui, editor: &mut Editor) {
    let menu = &editor.design().menu;
    let is_needed = editor.page().items.iter().any(|item| menu.has_editing_look(item));
    if !is_needed || menu.styles.named(Styles::EDITING).is_some() {
        return;
    }
    let usual = menu.styles.editing(menu.styles.style(StyleId::SELECTED));
    let button = ui.button(format!("{}  Editing", theme::icon(Icon::Plus)));
    let explanation =
        "Adds the style of a row whose keys browse a value, move a pair or enter a text";
    if button.accessible_name("Add the style for editing").on_hover_text(explanation).clicked() {
        editor.add_style(Styles::EDITING, Look::new(usual.fg, usual.bg));
    }
}

fn add_button(ui: &mut Ui, editor: &mut Editor) {
    let has_room = editor.design().menu.styles.iter().count() < Styles::MOST;
    let button = Button::new(format!("{}  Add a style", theme::icon(Icon::Plus)));
    let button = ui.add_enabled(has_room, button).accessible_name("Add a style");
    if button.on_disabled_hover_text("Delete a style first: there is no room for more").clicked() {
        editor.add_style("style", Look::new(editor.pen.style.fg, editor.pen.style.bg));
    }
}
