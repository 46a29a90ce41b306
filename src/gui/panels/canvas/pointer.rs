//! The pointer on the canvas.

use eframe::egui::{Align2, CursorIcon, FontId, PointerButton, Rect, Response, Role, Sense, Ui, Vec2, WidgetInfo};

use super::mapping::Mapping;
use crate::gui::actions::Action;
use crate::gui::desk::Desk;
use crate::gui::theme::{self, Icon, marks};

const GRIP: f32 = 18.0;

#[derive(Default)]
pub struct Pointer;

impl Pointer {
    pub fn handle(&mut self, ui: &Ui, desk: &mut Desk, canvas: &Response, mapping: &Mapping) {
        drag_page(ui, desk, canvas.rect, mapping);
        let editor = &mut desk.work.editor;
        if let Some(spot) = canvas.interact_pointer_pos().map(|point| mapping.spot_at(point)) {
            let (is_pressed, extends) = ui.input(|input| (input.pointer.primary_pressed(), input.modifiers.shift));
            let is_outside = !editor.area().contains(spot);
            if canvas.double_clicked() && spot == editor.focus().caret {
                editor.select_word(spot);
            } else if is_pressed && !extends || canvas.secondary_clicked() && is_outside {
                editor.set_caret(spot);
            } else if is_pressed || canvas.dragged_by(PointerButton::Primary) {
                editor.extend_selection(spot);
            }
        }
        canvas.clone().on_hover_cursor(CursorIcon::Text).context_menu(|ui| {
            let strips = [Action::InsertText, Action::InsertSpacing, Action::DuplicateStrip, Action::DeleteStrip];
            desk.commands.menu_items(ui, [Action::PaintCell].into_iter().chain(strips));
        });
    }

    pub fn paint(&self, ui: &Ui, desk: &Desk, mapping: &Mapping, stage: Rect) {
        if let Some(grip) = grip(desk, stage, mapping) {
            ui.painter().rect_filled(grip, theme::CORNER, marks::OUTLINE);
            ui.painter().text(
                grip.center(),
                Align2::CENTER_CENTER,
                theme::icon(Icon::Move),
                FontId::proportional(12.0),
                marks::CARET,
            );
        }
    }
}

/// The handle at the page's top left corner.
fn grip(desk: &Desk, stage: Rect, mapping: &Mapping) -> Option<Rect> {
    let editor = &desk.work.editor;
    let corner =
        mapping.spot_rect(editor.grid().inked(editor.page()).filter(|_| desk.preferences.shows_marks)?.first()).min;
    Some(Rect::from_center_size(stage.shrink(GRIP / 2.0).clamp(corner - Vec2::splat(GRIP / 2.0)), Vec2::splat(GRIP)))
}

fn drag_page(ui: &Ui, desk: &mut Desk, stage: Rect, mapping: &Mapping) {
    let Some(grip) = grip(desk, stage, mapping) else { return };
    let response = ui.interact(grip, ui.scope_id().with("grip"), Sense::DRAG);
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, "Move the page"));
    if let Some(distance) = response.total_drag_delta().map(|points| mapping.distance(points)) {
        desk.work.editor.rewind_gesture();
        desk.work.editor.move_page(distance.x.into(), distance.y.round() as isize);
    }
    response.on_hover_and_drag_cursor(CursorIcon::Move).on_hover_text("Drag to move the page");
}
