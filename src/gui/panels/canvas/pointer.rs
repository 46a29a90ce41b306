//! The pointer on the canvas, with each tool.

use eframe::egui::{Align2, CursorIcon, FontId, Rect, Response, Role, Sense, Ui, Vec2, WidgetInfo};

use super::context_menu;
use super::mapping::Mapping;
use crate::edit::paint::{self, Point};
use crate::edit::{Area, Editor, GridPosition, MOSAIC_BLOCKS};
use crate::gui::state::{Pointed, Preferences, Tool, Tools, ViewState};
use crate::gui::widgets::Commands;
use crate::gui::widgets::drag::{self, Drag, Tracker};
use crate::gui::widgets::theme::{self, Icon, marks};

const GRIP: f32 = 18.0;

#[derive(Default)]
pub struct Pointer {
    /// Follows drags in mosaic blocks, which are the finest places that any tool tells apart.
    tracker: Tracker<Point>,
    /// The selection that the drag took hold of.
    held: Option<Area>,
    /// Where the context menu was opened.
    menu_spot: GridPosition,
}

fn spot_of((x, y): Point) -> GridPosition {
    GridPosition::new(y as usize / MOSAIC_BLOCKS.height, x as usize / MOSAIC_BLOCKS.width)
}

impl Pointer {
    pub fn handle(
        &mut self,
        ui: &Ui,
        editor: &mut Editor,
        view: &mut ViewState,
        commands: &mut Commands,
        canvas: &Response,
        mapping: &Mapping,
    ) {
        let tools = &view.tools;
        let held = &mut self.held;
        self.tracker.follow(
            ui,
            canvas,
            |point| mapping.block_at(point),
            |drag| apply(editor, tools, drag, held),
        );

        if let Some((from, to)) = self.tracker.drag().map(Drag::ends) {
            let Area { rows, columns } = Area::spanning(spot_of(from), spot_of(to));
            match tools.canvas {
                Tool::Frame => drag::show_size(canvas, (columns.len(), rows.len()), "cells"),
                Tool::Slider => drag::show_size(canvas, (columns.len(), 1), "cells"),
                _ => {}
            }
        }

        let hovered = canvas.hover_pos().map(|point| mapping.spot_at(point));
        if let Some(spot) =
            hovered.filter(|_| canvas.double_clicked() && tools.canvas.acts_at_caret())
        {
            editor.select_picture_or_word(spot);
        }
        let is_over_selection = hovered
            .is_some_and(|spot| editor.focus().anchor.is_some() && editor.area().contains(spot));
        let cursor = match tools.canvas {
            Tool::Type => CursorIcon::Text,
            Tool::Select if is_over_selection => CursorIcon::Move,
            _ => CursorIcon::Crosshair,
        };
        if let Some(spot) = hovered {
            view.point_at(Pointed::Cell(spot));
            if canvas.secondary_clicked() {
                self.menu_spot = spot;
            }
        }
        let canvas = canvas.clone().on_hover_cursor(cursor);
        if view.tools.canvas.acts_at_caret() {
            canvas.context_menu(|ui| context_menu::show(ui, editor, commands, self.menu_spot));
        }
    }

    pub fn paint(
        &self,
        ui: &Ui,
        editor: &Editor,
        view: &ViewState,
        preferences: &Preferences,
        mapping: &Mapping,
        stage: Rect,
    ) {
        if let Some(grip) = grip(editor, view, preferences, stage, mapping) {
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

/// Applies the tool along a drag. Each report of a drag starts again from the page as it was at the
/// press.
fn apply(editor: &mut Editor, tools: &Tools, drag: &Drag<Point>, held: &mut Option<Area>) {
    let (from, to) = (spot_of(drag.ends().0), spot_of(drag.ends().1));
    if drag.is_new {
        editor.begin_gesture();
        *held = Some(editor.area())
            .filter(|area| editor.focus().anchor.is_some() && area.contains(from));
    }
    editor.rewind_gesture();
    let area = Area::spanning(from, to);
    // A click that slips over the edge of a row must not move it.
    let ((from_x, from_y), (to_x, to_y)) = drag.ends();
    let is_far = from_x.abs_diff(to_x).max(from_y.abs_diff(to_y)) > 1;
    let may_move_row = tools.canvas.acts_at_caret() && is_far && !drag.is_secondary;
    if may_move_row && !drag.with_shift && !drag.with_alt && editor.drag_row(from, to) {
        return;
    }
    let stroke = tools
        .stroke(&drag.path, drag.is_secondary)
        .filter(|_| editor.design().chip().spec().has_mosaics);
    match (tools.canvas, &*held, stroke) {
        (tool, ..) if tool == Tool::Pick || drag.with_alt => {
            editor.pen = editor.cell(to).without_item();
        }
        (Tool::Mosaic, _, Some(stroke)) => editor.paint_mosaic(&stroke, tools.solid_mosaics),
        (Tool::Brush, ..) if drag.is_secondary => {
            editor.put("Erase", spots_along(&drag.path).map(|spot| (spot, Default::default())));
        }
        (Tool::Brush, ..) => editor.brush(spots_along(&drag.path), tools.parts),
        (Tool::Frame, ..) => editor.draw_frame(&area, tools.border),
        (Tool::Slider, ..) => {
            editor.draw_slider(&Area::spanning(from, GridPosition { row: from.row, ..to }));
        }
        (Tool::Fill, ..) => editor.fill(from, tools.parts),
        // The context menu is for the selection that it opens on.
        (_, Some(_), _) if drag.is_secondary => {}
        (Tool::Select, Some(area), _) => {
            editor.select_area(area);
            editor.move_selection(
                to.row as isize - from.row as isize,
                to.column as isize - from.column as isize,
            );
        }
        _ if drag.with_shift => editor.extend_selection(to),
        _ if from == to => editor.click_at(from),
        _ => {
            editor.set_caret(from);
            editor.extend_selection(to);
        }
    }
}

fn spots_along(path: &[Point]) -> impl Iterator<Item = GridPosition> {
    path.iter()
        .zip(path.iter().skip(1).chain(path.last()))
        .flat_map(|(&from, &to)| paint::points_between(from, to))
        .map(spot_of)
}

/// The handle at the page's top left corner.
fn grip(
    editor: &Editor,
    view: &ViewState,
    preferences: &Preferences,
    stage: Rect,
    mapping: &Mapping,
) -> Option<Rect> {
    let has_room = stage.size().min_elem() > GRIP;
    let is_shown = has_room && preferences.shows_marks && view.tools.canvas.acts_at_caret();
    let corner = mapping.area_rect(&editor.grid().inked(editor.page()).filter(|_| is_shown)?).min;
    Some(Rect::from_center_size(
        stage.shrink(GRIP / 2.0).clamp(corner - Vec2::splat(GRIP / 2.0)),
        Vec2::splat(GRIP),
    ))
}

/// Moves the whole page while its grip is dragged.
pub fn drag_page(
    ui: &Ui,
    editor: &mut Editor,
    view: &ViewState,
    preferences: &Preferences,
    stage: Rect,
    mapping: &Mapping,
) {
    let Some(grip) = grip(editor, view, preferences, stage, mapping) else { return };
    let response = ui.interact(grip, ui.scope_id().with("grip"), Sense::DRAG);
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, "Move the page"));
    if let Some(distance) = response.total_drag_delta().map(|points| mapping.distance(points)) {
        editor.rewind_gesture();
        editor.move_page(distance.x.into(), distance.y.round() as isize);
    }
    response.on_hover_and_drag_cursor(CursorIcon::Move).on_hover_text("Drag to move the page");
}
