//! A handle beside the picture for each strip. Drag one to reorder; drag a spacing's lower edge to
//! resize it.

use eframe::egui::{CursorIcon, Rect, Response, Role, Sense, Stroke, Ui, WidgetInfo};

use super::handle::Handle;
use super::mapping::Mapping;
use crate::edit::Editor;
use crate::gui::state::{Action, Pointed, Vertical, ViewState};
use crate::gui::widgets::Commands;
use crate::gui::widgets::theme;

pub const WIDTH: f32 = 38.0;
const EDGE: f32 = 7.0;

#[derive(Default)]
pub struct Gutter {
    /// The lines that the spacing under the pointer had when the drag began.
    resized_from: usize,
}

impl Gutter {
    pub fn show(
        &mut self,
        ui: &Ui,
        editor: &mut Editor,
        view: &mut ViewState,
        commands: &mut Commands,
        gutter: Rect,
        mapping: &Mapping,
    ) {
        let column = gutter.shrink2([4.0, 0.0].into()).translate([2.0, 0.0].into());
        let within = |line: usize| {
            mapping.y(line as f64).clamp(
                mapping.rect.top().max(gutter.top()),
                mapping
                    .rect
                    .bottom()
                    .min(gutter.bottom())
                    .max(gutter.top())
                    .max(mapping.rect.top()),
            )
        };
        let lines = &mapping.grid.layout.strips;
        let place = |handle: Handle| {
            let (top, bottom) =
                (lines[handle.strips.start].start, lines[handle.strips.end - 1].end);
            (handle, Rect::from_x_y_ranges(column.x_range(), within(top)..=within(bottom)))
        };
        let mut handles: Vec<_> = Handle::all(editor, lines).into_iter().map(place).collect();
        handles.retain(|(_, rect)| rect.height() > 0.0);
        for (handle, rect) in &handles {
            let index = handle.strips.start;
            let response =
                ui.interact(*rect, ui.scope_id().with(("strip", index)), Sense::click_and_drag());
            let is_selected = editor.strip().is_some_and(|strip| handle.strips.contains(&strip));
            response.widget_info(|| {
                WidgetInfo::selected(Role::Button, true, is_selected, &handle.name)
            });
            handle.paint(ui, &response, is_selected);
            let response = response.on_hover_text(&handle.tip);
            reorder(ui, editor, view, commands, &response, index, &handles);
        }
        // The edges come last, so that they lie on top of both their neighbours.
        for (handle, rect) in handles.iter().filter(|(handle, _)| handle.is_spacing) {
            let index = handle.strips.start;
            let edge = Rect::from_center_size(rect.center_bottom(), [rect.width(), EDGE].into());
            let response = ui.interact(edge, ui.scope_id().with(("edge", index)), Sense::DRAG);
            response.widget_info(|| {
                WidgetInfo::labeled(
                    Role::Splitter,
                    true,
                    format!("Lower edge of strip {}", index + 1),
                )
            });
            let colour = if response.hovered() || response.dragged() {
                theme::colours(ui).accent
            } else {
                theme::colours(ui).faint
            };
            ui.painter().hline(
                edge.shrink(8.0).x_range(),
                rect.bottom() - 2.0,
                Stroke::new(2.0, colour),
            );
            self.resize(
                editor,
                view,
                &response.on_hover_and_drag_cursor(CursorIcon::ResizeVertical),
                index,
                mapping,
            );
        }
    }

    fn resize(
        &mut self,
        editor: &mut Editor,
        view: &ViewState,
        edge: &Response,
        strip: usize,
        mapping: &Mapping,
    ) {
        if edge.drag_started() {
            self.resized_from = mapping.grid.layout.strips[strip].len();
            editor.select_strip(strip);
        }
        if let Some(drag) = edge.total_drag_delta() {
            let mode = view.mode_in(editor.design());
            let lines = self
                .resized_from
                .saturating_add_signed(mapping.lines(drag.y))
                .clamp(1, u16::MAX.into()) as u16;
            editor.resize_spacing(strip, mode, Some(lines));
        }
    }
}

fn reorder(
    ui: &Ui,
    editor: &mut Editor,
    view: &mut ViewState,
    commands: &mut Commands,
    handle: &Response,
    strip: usize,
    handles: &[(Handle, Rect)],
) {
    if handle.hovered() {
        view.point_at(Pointed::Strip(strip));
    }
    if handle.clicked() || handle.secondary_clicked() || handle.drag_started() {
        editor.select_strip(strip);
    }
    if let Some(pointer) =
        handle.interact_pointer_pos().filter(|_| handle.dragged() || handle.drag_stopped())
    {
        let under = handles.iter().find(|(_, rect)| pointer.y < rect.bottom());
        let Some((target, rect)) = under.or(handles.last()) else { return };
        let target = target.strips.start;
        let y = if target > strip { rect.bottom() } else { rect.top() };
        ui.painter().hline(rect.x_range(), y, Stroke::new(3.0, theme::colours(ui).accent));
        ui.ctx().set_cursor_icon(CursorIcon::Grabbing);
        if handle.drag_stopped() {
            editor.move_strip(strip, target);
        }
    }
    handle.context_menu(|ui| {
        let actions = [
            Action::AddRow,
            Action::InsertText,
            Action::InsertSpacing,
            Action::DuplicateStrip,
            Action::DeleteStrip,
        ];
        commands.menu_items(
            ui,
            actions.into_iter().chain([Vertical::Up, Vertical::Down].map(Action::MoveStrip)),
        );
    });
}
