//! The left side of Design: the pages as thumbnails or as an outline, and the buttons for them.

use eframe::egui::{Frame, Margin, Panel, Ui};

use super::outline::OutlinePanel;
use super::pages::PageList;
use crate::edit::Editor;
use crate::gui::state::{Action, Derived, Preferences};
use crate::gui::widgets::Commands;

#[derive(Default)]
pub struct PageSide {
    thumbnails: PageList,
    outline: OutlinePanel,
}

impl PageSide {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        editor: &mut Editor,
        derived: &Derived,
        preferences: &mut Preferences,
        commands: &mut Commands,
    ) {
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 1.0;
            ui.selectable_value(&mut preferences.shows_outline, false, "Pages");
            ui.selectable_value(&mut preferences.shows_outline, true, "Outline");
        });
        let frame = Frame::NONE.inner_margin(Margin { top: 4, ..Margin::ZERO });
        Panel::bottom("page buttons").frame(frame).resizable(false).show(ui, |ui| {
            ui.horizontal(|ui| {
                commands.icons(ui, [Action::AddPage, Action::DuplicatePage, Action::DeletePage]);
                commands.icon(ui, Action::MakeMaster);
            });
        });
        if preferences.shows_outline {
            self.outline.show(ui, editor, commands);
        } else {
            self.thumbnails.show(ui, editor, derived, commands);
        }
    }
}
