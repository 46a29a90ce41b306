//! Dragging a line of the outline to another place.

use eframe::egui::{CursorIcon, DragAndDrop, Response, Stroke, StrokeKind, Ui, vec2};

use super::{Tree, line};
use crate::edit::Editor;
use crate::edit::outline::{Destination, Node};
use crate::gui::widgets::theme;

/// How fast the list scrolls while a drag is held at its edge, in points a second.
const SCROLL_SPEED: f32 = 500.0;

pub fn interact(ui: &Ui, editor: &mut Editor, tree: &Tree, node: Node, line: &Response) {
    line.dnd_set_drag_payload(node);
    let pointer = ui.ctx().pointer_interact_pos();
    let Some((dragged, pointer)) = line.dnd_hover_payload::<Node>().zip(pointer) else { return };
    let to = match node {
        _ if *dragged == node => return,
        Node::Entry(page, entry) if pointer.y < line.rect.center().y => {
            Destination::Before(page, entry)
        }
        Node::Entry(page, entry) => Destination::After(page, entry),
        Node::Page(page) => Destination::End(page),
        Node::Unreached | Node::PopUps => return,
    };
    if !tree.outline.can_move(&tree.design, *dragged, to) {
        return ui.ctx().set_cursor_icon(CursorIcon::NotAllowed);
    }
    let (painter, stroke) = (ui.painter(), Stroke::new(2.0, theme::colours(ui).accent));
    match to {
        Destination::Before(..) => {
            painter.hline(line.rect.x_range(), line.rect.top() + 1.0, stroke)
        }
        Destination::After(..) => {
            painter.hline(line.rect.x_range(), line.rect.bottom() - 1.0, stroke)
        }
        Destination::End(_) => {
            painter.rect_stroke(line.rect, theme::CORNER, stroke, StrokeKind::Inside)
        }
    };
    if line.dnd_release_payload::<Node>().is_some() {
        editor.move_node(&tree.outline, *dragged, to);
    }
}

/// Scrolls the list while a line is dragged near its top or its bottom.
pub fn scroll_at_the_edges(ui: &Ui) {
    let (view, pointer) = (ui.clip_rect(), ui.ctx().pointer_interact_pos());
    let is_dragging = DragAndDrop::has_payload_of_type::<Node>(ui.ctx());
    let Some(pointer) = pointer.filter(|at| is_dragging && view.x_range().contains(at.x)) else {
        return;
    };
    let direction = f32::from(pointer.y < view.top() + line::HEIGHT)
        - f32::from(pointer.y > view.bottom() - line::HEIGHT);
    if direction != 0.0 {
        let distance = direction * SCROLL_SPEED * ui.input(|input| input.stable_dt).min(0.05);
        ui.scroll_with_delta(vec2(0.0, distance));
        ui.ctx().request_repaint();
    }
}
