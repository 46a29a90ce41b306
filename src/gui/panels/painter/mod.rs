//! The glyph painter: a large glyph in the middle, the list at one side and the live page at the
//! other.

mod clipboard;
mod colours;
mod details;
mod easel;
mod hidden_slice;
pub mod list;

pub use details::Details;
use eframe::egui::{Frame, Margin, Panel, Separator, Ui};

use super::canvas;
use crate::edit::Editor;
use crate::edit::paint::{Patch, Transform};
use crate::gui::state::{Action, Notices, PaintAction, ViewState, Workspace, actions};
use crate::gui::widgets::pixel_view::PixelView;
use crate::gui::widgets::{Commands, theme};

#[derive(Default)]
pub struct Painter {
    pub pixel_view: PixelView,
    selection: Option<Patch>,
    easel: easel::Easel,
}

impl Painter {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        editor: &mut Editor,
        view: &mut ViewState,
        commands: &mut Commands,
        notices: &mut Notices,
    ) {
        let frame = Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(8, 3));
        Panel::top("painter bar").frame(frame).show(ui, |ui| {
            ui.horizontal_wrapped(|ui| {
                tool_buttons(ui, commands);
                canvas::bar::zoom(ui, commands, &self.pixel_view);
            });
        });
        ui.painter().rect_filled(ui.available_rect_before_wrap(), 0, theme::colours(ui).stage);
        match view.glyph {
            Some(id) => self.easel(ui, editor, view, notices, id),
            None => invite(ui, commands),
        }
    }

    pub fn perform(&mut self, editor: &mut Editor, view: &mut ViewState, action: PaintAction) {
        match action {
            PaintAction::With(tool) => {
                view.tools.dots = tool;
                self.selection = None;
            }
            PaintAction::Filled => view.tools.filled ^= true,
            PaintAction::MirrorLeftRight => view.tools.mirror.left_right ^= true,
            PaintAction::MirrorTopBottom => view.tools.mirror.top_bottom ^= true,
            PaintAction::Apply(transform) if view.workspace == Workspace::Glyphs => {
                self.transform(editor, view, transform);
            }
            PaintAction::Apply(transform) => {
                editor.transform_mosaic(transform, view.tools.solid_mosaics);
            }
        }
    }

    /// Transforms the selection, or else the whole glyph.
    fn transform(&mut self, editor: &mut Editor, view: &ViewState, transform: Transform) {
        let Some(id) = view.glyph else { return };
        editor.edit_glyph("Change dots", id, |glyph| {
            glyph.dots = self
                .selection
                .clone()
                .unwrap_or_else(|| Patch::whole(&glyph.dots))
                .transform(&glyph.dots, transform);
        });
    }
}

fn invite(ui: &mut Ui, commands: &mut Commands) {
    ui.vertical_centered(|ui| {
        ui.add_space(ui.available_height() / 2.5);
        ui.weak(
            "A glyph is a character of your own, such as an icon. A logo is a glyph of several \
             cells.",
        );
        commands.button(ui, Action::NewGlyph);
    });
}

pub fn tool_buttons(ui: &mut Ui, commands: &mut Commands) {
    ui.spacing_mut().item_spacing = [1.0, 1.0].into();
    for entry in actions::entries().filter(|entry| matches!(entry.action, Action::Paint(_))) {
        if entry.starts_group && !matches!(entry.action, Action::Paint(PaintAction::With(_))) {
            ui.add(Separator::default().spacing(10.0));
        }
        commands.icon(ui, entry.action);
    }
}
