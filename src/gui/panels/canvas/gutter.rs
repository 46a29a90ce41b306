//! A handle beside the picture for each strip. Drag one to reorder; drag a spacing's lower edge to
//! resize it.

use eframe::egui::{
    Align2, CursorIcon, FontId, Rect, Response, Role, Sense, Stroke, Ui, WidgetInfo,
};

use super::mapping::Mapping;
use crate::design::Strip;
use crate::edit::Editor;
use crate::gui::state::{Action, Pointed, Vertical, ViewState};
use crate::gui::widgets::Commands;
use crate::gui::widgets::theme::{self, Icon};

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
        let page = editor.page().clone();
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
        let rects: Vec<_> = mapping
            .grid
            .layout
            .strips
            .iter()
            .map(|lines| {
                Rect::from_x_y_ranges(column.x_range(), within(lines.start)..=within(lines.end))
            })
            .collect();
        let strips = || {
            page.strips.iter().zip(&rects).enumerate().filter(|(_, (_, rect))| rect.height() > 0.0)
        };
        for (index, (strip, &rect)) in strips() {
            let name = format!(
                "Strip {}, {}",
                index + 1,
                if strip.as_text().is_some() { "text" } else { "spacing" }
            );
            let response =
                ui.interact(rect, ui.scope_id().with(("strip", index)), Sense::click_and_drag());
            let is_selected = editor.strip() == Some(index);
            response.widget_info(|| WidgetInfo::selected(Role::Button, true, is_selected, &name));
            paint(ui, &response, strip, mapping.grid.layout.strips[index].len(), is_selected);
            reorder(ui, editor, view, commands, &response.on_hover_text(name), index, &rects);
        }
        // The edges come last, so that they lie on top of both their neighbours.
        for (index, (_, rect)) in strips().filter(|(_, (strip, _))| strip.as_text().is_none()) {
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

fn paint(ui: &Ui, handle: &Response, strip: &Strip, lines: usize, is_selected: bool) {
    let colours = theme::colours(ui);
    let rect = handle.rect.shrink2([0.0, 0.75].into());
    let idle = if strip.as_text().is_some() { colours.control } else { colours.panel };
    let fill = if is_selected {
        colours.selected
    } else if handle.hovered() || handle.has_focus() {
        colours.hovered
    } else {
        idle
    };
    ui.painter().rect_filled(rect, 3, fill);
    let text = match strip.as_text() {
        Some(text) if !text.shown => theme::icon(Icon::EyeOff),
        Some(text) => if text.zoom { "T×2" } else { "T" }.into(),
        None => lines.to_string(),
    };
    if rect.height() >= 10.0 {
        let colour = if is_selected { colours.accent } else { colours.faint };
        ui.painter().text(
            rect.center(),
            Align2::CENTER_CENTER,
            text,
            FontId::proportional(11.0),
            colour,
        );
    }
}

fn reorder(
    ui: &Ui,
    editor: &mut Editor,
    view: &mut ViewState,
    commands: &mut Commands,
    handle: &Response,
    strip: usize,
    rects: &[Rect],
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
        let target =
            rects.iter().position(|rect| pointer.y < rect.bottom()).unwrap_or(rects.len() - 1);
        let y = if target > strip { rects[target].bottom() } else { rects[target].top() };
        ui.painter().hline(rects[target].x_range(), y, Stroke::new(3.0, theme::colours(ui).accent));
        ui.ctx().set_cursor_icon(CursorIcon::Grabbing);
        if handle.drag_stopped() {
            editor.move_strip(strip, target);
        }
    }
    handle.context_menu(|ui| {
        let actions = [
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
