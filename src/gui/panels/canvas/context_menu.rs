//! The menu that a right click on the canvas opens.

use eframe::egui::Ui;

use crate::edit::{Alignment, Editor, FieldKind, GridPosition, RowKind};
use crate::gui::state::Action;
use crate::gui::widgets::Commands;

/// Draws the menu for the selection, or for the `clicked` cell where a selection will not do.
pub fn show(ui: &mut Ui, editor: &mut Editor, commands: &mut Commands, clicked: GridPosition) {
    if editor.is_caret_laid_out() && editor.area().rows.len() == 1 {
        return for_row(ui, editor, commands);
    }
    let aligns = [Alignment::Left, Alignment::Centre, Alignment::Right].map(Action::Align);
    let lines =
        [Action::InsertText, Action::DeleteStrip, Action::InsertColumn, Action::DeleteColumns];
    let menu = [
        Action::MakeItems,
        Action::MakeField(FieldKind::Number),
        Action::MakeField(FieldKind::Bar),
        Action::MakeField(FieldKind::Choice),
        Action::MakeField(FieldKind::Caption),
        Action::MakeLabels,
    ];
    for group in [&[Action::Cut, Action::Copy, Action::Paste][..], &aligns, &lines, &menu] {
        commands.menu_items(ui, group.iter().copied());
        ui.separator();
    }
    commands.menu_item(ui, Action::PaintCell);
    let is_for_clicked_cell = match commands.asked.last() {
        Some(&Action::MakeField(kind)) => !editor.is_place_for_field_selected(kind),
        asked => asked == Some(&Action::PaintCell),
    };
    if is_for_clicked_cell {
        editor.set_caret(clicked);
    }
}

fn for_row(ui: &mut Ui, editor: &mut Editor, commands: &mut Commands) {
    if let Some(place) = editor.row_at_caret() {
        for kind in RowKind::all_for(place) {
            if ui.radio(kind == editor.row_kind(place), kind.to_string()).clicked() {
                editor.set_row_kind(place, kind);
            }
        }
        ui.separator();
    }
    commands.menu_items(ui, [Action::Cut, Action::Copy, Action::Paste]);
    ui.separator();
    let actions = [Action::AddRow, Action::DuplicateStrip, Action::DeleteStrip, Action::DetachRow];
    commands.menu_items(ui, actions);
}
