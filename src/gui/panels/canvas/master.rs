//! The page's master on the canvas: the edges that widen it, and the sign that an edit there
//! changes all its pages.

use eframe::egui::{
    Align2, Color32, CursorIcon, FontId, Painter, Rect, Role, Sense, Stroke, StrokeKind, Ui,
    WidgetInfo, pos2, vec2,
};

use super::mapping::Mapping;
use crate::edit::{Area, Editor};
use crate::gui::widgets::theme::{self, Icon, marks};
use crate::util::text::counted;

/// How far beside the master an edge can be taken hold of.
const REACH: f32 = 9.0;
const GRIP_HEIGHT: f32 = 24.0;
const TAG_PADDING: f32 = 4.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display)]
enum Side {
    Left,
    Right,
}

#[derive(Default)]
pub struct MasterMarks {
    /// The edge that the pointer is on or holds.
    active: Option<Side>,
}

/// What follows from an edit of the master: `Master "panel": all 9 pages follow`.
pub fn reach(editor: &Editor) -> String {
    let name = editor.master().map_or("", |master| &master.name);
    match editor.master_page_count() {
        1 => format!("Master \"{name}\": only this page has it"),
        pages => format!("Master \"{name}\": all {pages} pages follow"),
    }
}

fn edge(master: Rect, side: Side) -> Rect {
    let left = if side == Side::Left { master.left() - REACH } else { master.right() };
    Rect::from_x_y_ranges(left..=left + REACH, master.y_range())
}

impl MasterMarks {
    /// Widens the master while one of its edges is dragged.
    pub fn drag_edges(&mut self, ui: &Ui, editor: &mut Editor, stage: Rect, mapping: &Mapping) {
        self.active = None;
        let Some(area) = editor.master_area() else { return };
        let cell_width = mapping.spot_rect(area.first()).width();
        for side in [Side::Left, Side::Right] {
            let rect = edge(mapping.area_rect(&area), side).intersect(stage);
            let response = ui.interact(rect, ui.scope_id().with(side), Sense::DRAG);
            let name = format!("{side} edge of the master");
            response.widget_info(|| WidgetInfo::labeled(Role::Splitter, true, &name));
            if let Some(drag) = response.total_drag_delta() {
                let cells = (drag.x / cell_width).round() as isize;
                editor.rewind_gesture();
                match side {
                    Side::Left => editor.widen_master_leftwards(-cells),
                    Side::Right => editor.widen_master(cells),
                }
            }
            if response.hovered() || response.dragged() {
                self.active = Some(side);
            }
            response.on_hover_and_drag_cursor(CursorIcon::ResizeHorizontal);
        }
    }

    pub fn paint(&self, painter: &Painter, editor: &Editor, mapping: &Mapping) {
        let Some(area) = editor.master_area() else { return };
        let whole = mapping.area_rect(&area);
        for side in [Side::Left, Side::Right] {
            let height = if self.active == Some(side) { whole.height() } else { GRIP_HEIGHT };
            let size = vec2(4.0, height.min(whole.height()));
            let grip = Rect::from_center_size(edge(whole, side).center(), size);
            painter.rect(grip, 2, marks::MASTER, (1.0, marks::OUTLINE), StrokeKind::Outside);
        }
        if self.active.is_some() {
            let width = counted(area.columns.len(), "cell");
            tag(painter, whole, &format!("{} · {width} wide", reach(editor)));
        } else if editor.is_caret_on_master() {
            for part in parts(editor, &area) {
                let stroke = Stroke::new(2.0, marks::MASTER);
                painter.rect_stroke(mapping.area_rect(&part), 1, stroke, StrokeKind::Outside);
            }
            tag(painter, whole, &reach(editor));
        }
    }
}

/// The master's strips above and below the body, and the sides of the body.
fn parts(editor: &Editor, master: &Area) -> Vec<Area> {
    let (grid, expansion) = (editor.grid(), editor.expansion());
    let is_body = |&row: &usize| {
        grid.rows[row].strip.is_some_and(|strip| !expansion.strips[strip].origin.is_master())
    };
    let Area { rows, columns } = master.clone();
    let top = rows.clone().find(is_body).unwrap_or(rows.end);
    let bottom = rows.clone().rfind(is_body).map_or(rows.end, |last| last + 1);
    let inside = &expansion.inside;
    let parts = [
        Area { rows: rows.start..top, columns: columns.clone() },
        Area { rows: bottom..rows.end, columns: columns.clone() },
        Area { rows: top..bottom, columns: columns.start..grid.origin + inside.start },
        Area { rows: top..bottom, columns: grid.origin + inside.end..columns.end },
    ];
    parts.into_iter().filter(|part| !part.rows.is_empty() && !part.columns.is_empty()).collect()
}

/// A label above the master's right end, clear of the grip that moves the page.
fn tag(painter: &Painter, master: Rect, text: &str) {
    let text = format!("{}  {text}", theme::icon(Icon::Layers));
    let galley = painter.layout_no_wrap(text, FontId::proportional(12.0), Color32::BLACK);
    let size = galley.size() + vec2(3.0, 1.0) * TAG_PADDING;
    let rect = Align2::RIGHT_BOTTOM.anchor_size(pos2(master.right(), master.top() - 5.0), size);
    let rect = rect.translate((painter.clip_rect().min - rect.min).max(vec2(0.0, 0.0)));
    painter.rect_filled(rect, theme::CORNER, marks::MASTER);
    painter.galley(rect.center() - galley.size() / 2.0, galley, Color32::BLACK);
}
