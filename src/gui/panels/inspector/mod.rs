//! The descriptor editor: each field in plain words, with the datasheet's name, its address and its
//! live bytes.

mod cell;
mod item;
mod page;
mod picker;
mod registers;
mod slot;
mod strip;
mod tool;

use eframe::egui::{ScrollArea, Ui};

use crate::edit::Editor;
use crate::gui::state::{Derived, ViewState};
use crate::gui::widgets::{Commands, section};

#[derive(Default)]
pub struct Inspector {
    picker: picker::Picker,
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
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            if !view.tools.canvas.acts_at_caret() {
                section(ui, "tool", &tool::title(view), |ui| {
                    tool::show(ui, editor, view, commands);
                });
            }
            section(ui, "picker", "Characters", |ui| self.picker.show(ui, editor, view, commands));
            if editor.slot().is_some() {
                section(ui, "slot", &slot::title(editor), |ui| slot::show(ui, editor, commands));
            }
            if editor.item().is_some() {
                section(ui, "item", "Item", |ui| item::show(ui, editor, commands));
            }
            section(ui, "cell", &cell::title(editor), |ui| {
                cell::show(ui, editor, derived, commands);
            });
            section(ui, "strip", &strip::title(editor), |ui| {
                strip::show(ui, editor, view, derived, commands);
            });
            section(ui, "page", "Page", |ui| page::show(ui, editor, derived));
            let title = format!("{} registers", editor.design().chip());
            section(ui, "registers", &title, |ui| registers::show(ui, editor, derived, commands));
        });
    }
}
