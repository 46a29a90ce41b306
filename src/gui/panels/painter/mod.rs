//! The glyph painter: a large glyph in the middle, the list at one side and the live page at the
//! other.

mod clipboard;
mod details;
mod easel;
mod glyphs;
mod list;

use eframe::egui::{Frame, Margin, Panel, Separator, Ui};

use super::canvas;
use crate::edit::paint::{Patch, Transform};
use crate::gui::actions::{self, Action, PaintAction};
use crate::gui::desk::{Desk, Room};
use crate::gui::theme;
use crate::gui::widgets::pixel_view::PixelView;

#[derive(Default)]
pub struct Painter {
    pub view: PixelView,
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
                tool_buttons(ui, desk);
                canvas::bar::zoom(ui, desk, &self.view);
            });
        });
        ui.painter().rect_filled(ui.available_rect_before_wrap(), 0, theme::colours(ui).stage);
        match desk.work.glyph {
            Some(id) => self.easel(ui, desk, id),
            None => invite(ui, desk),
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
            PaintAction::With(tool) => (desk.tools.dots, self.selection) = (tool, None),
            PaintAction::Filled => desk.tools.filled ^= true,
            PaintAction::MirrorLeftRight => desk.tools.mirror.left_right ^= true,
            PaintAction::MirrorTopBottom => desk.tools.mirror.top_bottom ^= true,
            PaintAction::Apply(transform) if desk.room == Room::Glyphs => {
                self.transform(desk, transform);
            }
            PaintAction::Apply(transform) => {
                desk.work.editor.transform_mosaic(transform, desk.tools.solid_mosaics);
            }
        }
    }

    /// The selection, or else the whole glyph.
    fn transform(&mut self, desk: &mut Desk, transform: Transform) {
        let Some(id) = desk.work.glyph else { return };
        desk.work.editor.edit_glyph("Change dots", id, |glyph| {
            glyph.dots = self
                .selection
                .clone()
                .unwrap_or_else(|| Patch::whole(&glyph.dots))
                .transform(&glyph.dots, transform);
        });
    }
}

fn invite(ui: &mut Ui, desk: &mut Desk) {
    ui.vertical_centered(|ui| {
        ui.add_space(ui.available_height() / 2.5);
        ui.weak(
            "A glyph is a character of your own, such as an icon. A logo is a glyph of several \
             cells.",
        );
        desk.commands.button(ui, Action::NewGlyph);
    });
}

pub fn tool_buttons(ui: &mut Ui, desk: &mut Desk) {
    ui.spacing_mut().item_spacing = [1.0, 1.0].into();
    for entry in actions::entries().filter(|entry| matches!(entry.action, Action::Paint(_))) {
        if entry.starts_group && !matches!(entry.action, Action::Paint(PaintAction::With(_))) {
            ui.add(Separator::default().spacing(10.0));
        }
        desk.commands.icon(ui, entry.action);
    }
}
