//! What is drawn over the picture: the grid, the guides, problems, the selection and the caret.

use eframe::egui::{
    Align2, Color32, FontId, Painter, Rect, Response, Shape, Stroke, StrokeKind, vec2,
};

use super::mapping::Mapping;
use crate::compile::{Owner, Place};
use crate::design::menu::Slot;
use crate::design::{Cell, Content};
use crate::edit::{Area, Editor, GridPosition};
use crate::gui::family;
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
        guides(painter, mapping.window_rect(&derived.shown().preview.screen.window));
    }
    if preferences.shows_control_codes && editor.design().chip().spec().has_effects {
        control_codes(painter, derived, mapping);
    }
    if preferences.shows_marks {
        costs(painter, derived, mapping);
        menu_parts(painter, editor, mapping);
        problems(painter, editor, view, derived, mapping);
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
        for rect in places.filter_map(|place| place_rect(mapping, place)) {
            outline(painter, rect, marks::GUIDE);
        }
    }
}

/// A line under each label and field that is made of cells, and a dashed box around the item at the
/// caret.
fn menu_parts(painter: &Painter, editor: &Editor, mapping: &Mapping) {
    let stroke = Stroke::new(1.0, marks::GUIDE);
    let slot_of =
        |cell: &Cell| if let Content::Slot(place) = cell.content { Some(place.slot) } else { None };
    let is_in_item = |cell: &Cell| editor.item().is_some() && cell.style.item == editor.item();
    for (strip, text) in editor.page().texts() {
        let mut start = 0;
        for run in text.cells.chunk_by(|a, b| slot_of(a) == slot_of(b)) {
            if slot_of(&run[0]).is_some_and(|slot| usize::from(slot) < Slot::FIRST_OF_PAGE)
                && let Some(rect) = run_rect(mapping, strip, start, start + run.len() - 1)
            {
                painter.hline(rect.x_range().shrink(1.5), rect.bottom() - 1.0, stroke);
            }
            start += run.len();
        }
        let ends =
            text.cells.iter().position(is_in_item).zip(text.cells.iter().rposition(is_in_item));
        if let Some(rect) = ends.and_then(|(first, last)| run_rect(mapping, strip, first, last)) {
            let corners = [
                rect.left_top(),
                rect.right_top(),
                rect.right_bottom(),
                rect.left_bottom(),
                rect.left_top(),
            ];
            painter.extend(Shape::dashed_line(&corners, stroke, 4.0, 3.0));
        }
    }
}

fn run_rect(
    mapping: &Mapping,
    strip: usize,
    first_column: usize,
    last_column: usize,
) -> Option<Rect> {
    let spot = |column| mapping.grid.spot(strip, column);
    Some(mapping.area_rect(&Area::spanning(spot(first_column)?, spot(last_column)?)))
}

fn place_rect(mapping: &Mapping, place: Place) -> Option<Rect> {
    let strip = place.strip?;
    let columns = place.columns();
    if columns.is_empty() {
        mapping.strip_rect(strip)
    } else {
        run_rect(mapping, strip, columns.start, columns.end - 1)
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

fn guides(painter: &Painter, picture: Rect) {
    let safe = picture.scale_from_center(SAFE_SHARE);
    let frame = [
        safe.left_top(),
        safe.right_top(),
        safe.right_bottom(),
        safe.left_bottom(),
        safe.left_top(),
    ];
    for line in [
        &[picture.center_top(), picture.center_bottom()][..],
        &[picture.left_center(), picture.right_center()],
        &frame,
    ] {
        painter.extend(Shape::dashed_line(line, Stroke::new(1.0, marks::GUIDE), 5.0, 4.0));
    }
}

/// A corner on the first of each letter that takes one of the RAM's glyphs.
fn costs(painter: &Painter, derived: &Derived, mapping: &Mapping) {
    let encoded = derived.compiled().page(derived.shown().view.page);
    let letters =
        encoded.glyph_contents.iter().filter(|content| matches!(content, Content::Letter(_)));
    let places =
        letters.filter_map(|&letter| encoded.page.find(|cell| cell.content == letter).next());
    for spot in places.filter_map(|(strip, column)| mapping.grid.spot(strip, column)) {
        let corner = mapping.screen_rect(spot).right_top();
        painter.add(Shape::convex_polygon(
            vec![corner, corner + vec2(0.0, 4.5), corner - vec2(4.5, 0.0)],
            marks::CARET,
            Stroke::NONE,
        ));
    }
}

/// Marks the cells at which the compiler changes a row's attributes.
fn control_codes(painter: &Painter, derived: &Derived, mapping: &Mapping) {
    let page = &derived.compiled().page(derived.shown().view.page).arranged;
    let linked = &derived.shown().linked;
    for (strip, text) in page.texts() {
        let string =
            linked.map.addresses_of(Owner::String { page: page.id, strip }).unwrap_or_default();
        for (column, address) in string.step_by(2).enumerate() {
            let word = linked.image.word(address).unwrap_or(0);
            let content = text.cell(column).content;
            let Some(mark) = family::control_code_mark(linked.image.chip(), word, content) else {
                continue;
            };
            if let Some(rect) =
                mapping.grid.spot(strip, column).map(|spot| mapping.screen_rect(spot))
            {
                painter.rect(
                    rect.shrink(1.0),
                    2,
                    marks::OUTLINE,
                    Stroke::new(1.0, marks::GUIDE),
                    StrokeKind::Inside,
                );
                painter.text(
                    rect.center(),
                    Align2::CENTER_CENTER,
                    mark,
                    FontId::proportional(rect.width().clamp(6.0, 14.0)),
                    marks::GUIDE,
                );
            }
        }
    }
}

fn problems(
    painter: &Painter,
    editor: &Editor,
    view: &ViewState,
    derived: &Derived,
    mapping: &Mapping,
) {
    let page = editor.focus().page;
    let mode = view.mode;
    let places = derived.compiled().problems().map(|problem| problem.place);
    let here = places.filter(|place| {
        place.page == Some(page)
            && place.column.is_some()
            && place.mode.is_none_or(|own| own == mode)
    });
    for rect in here.filter_map(|place| place_rect(mapping, place)) {
        outline(painter, rect, marks::PROBLEM);
    }
}

fn selection(painter: &Painter, editor: &Editor, mapping: &Mapping) {
    let focus = editor.focus();
    let spacing = focus.spacing.and_then(|strip| mapping.strip_rect(strip));
    let rect = spacing.unwrap_or_else(|| mapping.area_rect(&editor.area()));
    if spacing.is_some() || focus.anchor.is_some() {
        painter.rect_filled(rect, 0, marks::CARET.gamma_multiply(0.12));
    }
    let is_bar = editor.insert_mode && spacing.is_none() && focus.anchor.is_none();
    let edge = if mapping.runs_leftwards(focus.caret) { rect.right() } else { rect.left() };
    outline(
        painter,
        if is_bar { rect.with_min_x(edge).with_max_x(edge) } else { rect },
        marks::CARET,
    );
}

/// Draws an outline that shows on any colour.
pub fn outline(painter: &Painter, rect: Rect, colour: Color32) {
    painter.rect_stroke(rect.expand(1.0), 2, Stroke::new(2.0, marks::OUTLINE), StrokeKind::Outside);
    painter.rect_stroke(rect, 1, Stroke::new(2.0, colour), StrokeKind::Outside);
}
