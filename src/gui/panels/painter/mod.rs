//! The glyph painter: a large glyph in the middle, the list at one side and the live page at the other.

mod details;
mod easel;
mod glyphs;
mod list;

use eframe::egui::{Frame, Margin, Panel, Ui};

use super::canvas;
use crate::edit::paint::{Mirror, Patch, Shape, Transform};
use crate::gui::actions::{self, Action, PaintAction};
use crate::gui::desk::Desk;
use crate::gui::theme;
use crate::gui::widgets::pixel_view::PixelView;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    /// The left button lights dots, and the right one clears them.
    Draw(Shape),
    Erase,
    Select,
}

impl Default for Tool {
    fn default() -> Self {
        Self::Draw(Shape::Freehand)
    }
}

#[derive(Default)]
pub struct Painter {
    pub view: PixelView,
    tool: Tool,
    filled: bool,
    mirror: Mirror,
    selection: Option<Patch>,
    easel: easel::Easel,
    details: details::Details,
}

impl Painter {
    pub fn show(&mut self, ui: &mut Ui, desk: &mut Desk) {
        desk.work.sync();
        let frame = Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(8, 3));
        Panel::top("painter bar").frame(frame).show(ui, |ui| {
            ui.horizontal_wrapped(|ui| {
                ui.spacing_mut().item_spacing.x = 1.0;
                for entry in actions::entries().filter(|entry| matches!(entry.action, Action::Paint(_))) {
                    if entry.starts_group && !matches!(entry.action, Action::Paint(PaintAction::Use(_))) {
                        ui.add(eframe::egui::Separator::default().spacing(10.0));
                    }
                    desk.commands.icon(ui, entry.action);
                }
                canvas::bar::zoom(ui, desk, &self.view);
            });
        });
        ui.painter().rect_filled(ui.available_rect_before_wrap(), 0, theme::colours(ui).stage);
        match desk.work.glyph {
            Some(id) => self.easel(ui, desk, id),
            None => drop(ui.vertical_centered(|ui| {
                ui.add_space(ui.available_height() / 2.5);
                ui.weak("A glyph is a character of your own, such as an icon.");
                desk.commands.button(ui, Action::NewGlyph);
            })),
        }
    }

    pub fn list(&mut self, ui: &mut Ui, desk: &mut Desk) {
        list::show(ui, desk);
    }

    pub fn details(&mut self, ui: &mut Ui, desk: &mut Desk) {
        self.details.show(ui, desk);
    }

    pub fn perform(&mut self, desk: &mut Desk, action: PaintAction) {
        match action {
            PaintAction::Use(tool) => (self.tool, self.selection) = (tool, None),
            PaintAction::Filled => self.filled ^= true,
            PaintAction::MirrorLeftRight => self.mirror.left_right ^= true,
            PaintAction::MirrorTopBottom => self.mirror.top_bottom ^= true,
            PaintAction::Apply(transform) => self.transform(desk, transform),
        }
    }

    /// The selection, or else the whole glyph.
    fn transform(&mut self, desk: &mut Desk, transform: Transform) {
        let Some(id) = desk.work.glyph else { return };
        desk.work.editor.edit_glyph("Change dots", id, |glyph| {
            glyph.dots =
                self.selection.clone().unwrap_or_else(|| Patch::whole(&glyph.dots)).transform(&glyph.dots, transform);
        });
    }

    pub fn is_on(&self, action: PaintAction) -> Option<bool> {
        match action {
            PaintAction::Use(tool) => Some(self.tool == tool),
            PaintAction::Filled => Some(self.filled),
            PaintAction::MirrorLeftRight => Some(self.mirror.left_right),
            PaintAction::MirrorTopBottom => Some(self.mirror.top_bottom),
            PaintAction::Apply(_) => None,
        }
    }
}
