//! What is at the caret: first what it means, then its settings in plain words. On request, each
//! has the datasheet's name, its address and its live bytes beside it.

mod bytes;
mod cell;
mod icons;
mod item;
mod item_action;
mod key;
mod master;
mod page;
mod picker;
mod registers;
mod rom_keys;
mod row;
mod row_details;
mod sharing;
mod shelves;
mod slot;
mod starters;
mod strip;
mod summary;
mod text;
mod tool;
mod value;

use eframe::egui::{RichText, ScrollArea, Sides, Ui};

use crate::edit::{Editor, Wording};
use crate::gui::state::{Action, Derived, Vertical, ViewState};
use crate::gui::widgets::{Commands, detail, folded_section, section};

#[derive(Default)]
pub struct Inspector {
    picker: picker::Picker,
    icons: icons::Icons,
}

impl Inspector {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        editor: &mut Editor,
        view: &mut ViewState,
        derived: &Derived,
        commands: &mut Commands,
    ) {
        head(ui, editor, view, commands);
        self.picker.show(ui, editor, view, commands);
        ScrollArea::vertical()
            .id_salt("inspector")
            .min_scrolled_height(0.0)
            .auto_shrink(false)
            .show(ui, |ui| {
                if !view.tools.canvas.acts_at_caret() {
                    tool::show(ui, editor, view, commands);
                    ui.separator();
                } else if starters::is_page_empty(editor) {
                    section(ui, "starters", "Start this page as", |ui| starters::show(ui, editor));
                }
                let is_on_title = editor.wording_at_caret() == Some(Wording::Title);
                let is_on_master = is_on_title || editor.is_caret_on_master();
                if is_on_title {
                    section(ui, "page", "Page", |ui| page::show(ui, editor, derived));
                }
                if is_on_master {
                    master_section(ui, editor, commands);
                }
                if editor.is_caret_laid_out() && !is_on_master && view.tools.canvas.acts_at_caret()
                {
                    self.row_sections(ui, editor, derived, commands);
                } else {
                    cell_sections(ui, editor, view, derived, commands);
                }
                if !is_on_title {
                    section(ui, "page", "Page", |ui| page::show(ui, editor, derived));
                }
                if !is_on_master && editor.master().is_some() {
                    master_section(ui, editor, commands);
                }
                let title = format!("All pages · {}", editor.design().chip());
                section(ui, "registers", &title, |ui| {
                    registers::show(ui, editor, derived, commands);
                });
                if detail::shows_bytes(ui) {
                    folded_section(ui, "registers' bytes", "Registers as bytes", |ui| {
                        bytes::registers(ui, derived, commands);
                    });
                }
            });
    }

    /// Each section asks for the row afresh, because the one before may have left the page.
    fn row_sections(
        &mut self,
        ui: &mut Ui,
        editor: &mut Editor,
        derived: &Derived,
        commands: &mut Commands,
    ) {
        let is_grid = editor.grid_at_caret().is_some();
        if is_grid {
            section(ui, "icons", "Grid", |ui| self.icons.show(ui, editor));
        }
        if let Some(place) = editor.row_at_caret() {
            section(ui, "row", if is_grid { "This icon" } else { "Row" }, |ui| {
                row::show(ui, editor, place);
                value::sharing_notes(ui, editor);
                let [up, down] = [Vertical::Up, Vertical::Down].map(Action::MoveStrip);
                let actions =
                    [Action::AddRow, Action::DuplicateStrip, up, down, Action::DeleteStrip];
                ui.horizontal(|ui| {
                    commands.icons(ui, actions.into_iter().chain([Action::DetachRow]));
                });
            });
        }
        if detail::shows_bytes(ui) {
            section(ui, "row's bytes", "Bytes", |ui| {
                bytes::of_strip(ui, editor, derived, commands);
                bytes::of_cell(ui, editor, derived, commands);
            });
        }
        value::sections(ui, editor);
        if !is_grid {
            section(ui, "icons", "Icon", |ui| self.icons.show(ui, editor));
        }
        if let Some(place) = editor.row_at_caret() {
            section(ui, "row details", "Details", |ui| {
                row_details::show(ui, editor, derived, place);
            });
        }
    }
}

/// The line that says what is at the caret, and the switch for the engineer's details.
fn head(ui: &mut Ui, editor: &Editor, view: &ViewState, commands: &mut Commands) {
    let summary = match view.tools.canvas.acts_at_caret() {
        true => summary::of(editor),
        false => format!("Tool: {}", tool::title(view)),
    };
    Sides::new().height(26.0).shrink_left().truncate().show(
        ui,
        |ui| ui.label(RichText::new(summary).size(15.0).strong()),
        |ui| commands.icon(ui, Action::ShowBytes),
    );
    ui.separator();
}

fn cell_sections(
    ui: &mut Ui,
    editor: &mut Editor,
    view: &mut ViewState,
    derived: &Derived,
    commands: &mut Commands,
) {
    if editor.slot().is_some() {
        section(ui, "slot", &slot::title(editor), |ui| {
            slot::show(ui, editor, derived, commands);
        });
    }
    if editor.item().is_some() {
        section(ui, "item", "Item", |ui| item::show(ui, editor, derived, commands));
    }
    value::sharing_notes(ui, editor);
    value::sections(ui, editor);
    section(ui, "cell", &cell::title(editor), |ui| cell::show(ui, editor, derived, commands));
    section(ui, "strip", &strip::title(editor), |ui| {
        strip::show(ui, editor, view, derived, commands);
    });
}

fn master_section(ui: &mut Ui, editor: &mut Editor, commands: &mut Commands) {
    section(ui, "master", &master::title(editor), |ui| master::show(ui, editor, commands));
}
