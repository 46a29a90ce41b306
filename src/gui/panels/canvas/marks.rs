//! What is drawn over the picture: the grid, the guides, the marks on cells, the selection and the
//! caret.

use eframe::egui::{Painter, Rect, Response, Shape, Stroke, StrokeKind};

use super::cell_marks::{self, dashed_box, explain, is_on_edge, outline};
use super::mapping::Mapping;
use crate::edit::{Editor, GridPosition};
use crate::gui::state::{Derived, Pointed, Preferences, Tool, ViewState, pointing};
use crate::gui::widgets::theme::marks;

/// The share of the picture, each way, that even an overscanned tube shows.
const SAFE_SHARE: f32 = 0.9;

pub fn paint(
    painter: &Painter,
    editor: &Editor,
    view: &ViewState,
    derived: &Derived,
    preferences: &Preferences,
    mapping: &Mapping,
    canvas: &Response,
) {
    if preferences.shows_grid {
        grid(painter, mapping);
    }
    if preferences.shows_guides {
        guides(painter, mapping.window_rect(&derived.shown().preview.screen.window), canvas);
    }
    if preferences.shows_control_codes && editor.design().chip().spec().has_effects {
        cell_marks::show(painter, canvas, editor, cell_marks::control_codes(derived, mapping));
    }
    if preferences.shows_marks {
        cell_marks::show(painter, canvas, editor, cell_marks::usual(editor, derived, mapping));
        if let Some(point) = canvas.hover_pos().filter(|_| !canvas.dragged()) {
            let rect = if view.tools.canvas == Tool::Mosaic {
                mapping.block_rect(point)
            } else {
                mapping.spot_rect(mapping.spot_at(point))
            };
            painter.rect_stroke(rect, 0, Stroke::new(1.0, marks::HOVER), StrokeKind::Inside);
        }
        if view.tools.canvas.acts_at_caret() || editor.focus().anchor.is_some() {
            selection(painter, editor, mapping);
        }
    }
    if let Some(Pointed::Byte(address)) = view.pointed {
        let places = pointing::places_of(address, editor, derived)
            .into_iter()
            .filter(|place| place.page == Some(editor.focus().page));
        for rect in places.filter_map(|place| mapping.place_rect(place)) {
            outline(painter, rect, marks::GUIDE);
        }
    }
}

fn grid(painter: &Painter, mapping: &Mapping) {
    let stroke = Stroke::new(1.0 / painter.pixels_per_point(), marks::GRID);
    for row in 0..mapping.grid.rows.len() {
        let [first, last] = [0, mapping.grid.columns - 1]
            .map(|column| mapping.screen_rect(GridPosition { row, column }));
        let whole = first.union(last).intersect(mapping.rect);
        painter.rect_stroke(whole, 0, stroke, StrokeKind::Middle);
        let edges = (1..mapping.grid.columns).map(|column| mapping.x(mapping.grid.dot_of(column)));
        for x in edges.take_while(|&x| x < whole.right()) {
            painter.vline(x, whole.y_range(), stroke);
        }
    }
}

/// The centre lines and the safe area, with a tooltip while the pointer is on one of them.
fn guides(painter: &Painter, picture: Rect, canvas: &Response) {
    let safe = picture.scale_from_center(SAFE_SHARE);
    let upright = Rect::from_two_pos(picture.center_top(), picture.center_bottom());
    let level = Rect::from_two_pos(picture.left_center(), picture.right_center());
    let stroke = Stroke::new(1.0, marks::GUIDE);
    for line in [upright, level] {
        painter.extend(Shape::dashed_line(&[line.min, line.max], stroke, 5.0, 4.0));
    }
    dashed_box(painter, safe);
    let is_on = |rect| canvas.hover_pos().is_some_and(|point| is_on_edge(rect, point));
    if is_on(safe) {
        explain(canvas, "The safe area. A tube may cut off what lies outside it.");
    } else if is_on(upright) || is_on(level) {
        explain(canvas, "The middle of the screen");
    }
}

fn selection(painter: &Painter, editor: &Editor, mapping: &Mapping) {
    let focus = editor.focus();
    let spacing = focus.spacing.and_then(|strip| mapping.strip_rect(strip));
    let rect = spacing.unwrap_or_else(|| mapping.area_rect(&editor.area()));
    if spacing.is_some() || focus.anchor.is_some() {
        painter.rect_filled(rect, 0, marks::CARET.gamma_multiply(0.12));
    }
    let is_bar = editor.is_inserting() && spacing.is_none() && focus.anchor.is_none();
    let edge = if mapping.runs_leftwards(focus.caret) { rect.right() } else { rect.left() };
    outline(
        painter,
        if is_bar { rect.with_min_x(edge).with_max_x(edge) } else { rect },
        marks::CARET,
    );
}
