//! The emulated monitor, on which the page is edited in place.

mod all_modes;
pub mod bar;
mod find;
mod gutter;
mod keys;
mod mapping;
mod marks;
mod pointer;

use eframe::egui::{Color32, Frame, Margin, Panel, Response, Role, Sense, Ui, WidgetInfo, vec2};
use mapping::Mapping;

use crate::edit::Spot;
use crate::gui::desk::Desk;
use crate::gui::theme;
use crate::gui::widgets::monitor::Framing;
use crate::gui::widgets::pixel_view::{Field, PixelView};
use crate::gui::widgets::tv_screen::{Placement, TvScreen};
use crate::signal::Window;

#[derive(Default)]
pub struct Canvas {
    pub view: PixelView,
    pub shows_all_modes: bool,
    pub find: find::Find,
    screen: TvScreen,
    all_modes: all_modes::AllModes,
    gutter: gutter::Gutter,
    pointer: pointer::Pointer,
    /// Of the last frame.
    mapping: Option<Mapping>,
    caret: Spot,
}

impl Canvas {
    pub fn show(&mut self, ui: &mut Ui, desk: &mut Desk) {
        desk.work.sync();
        let frame = Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(8, 3));
        Panel::top("canvas bar").frame(frame).show(ui, |ui| bar::show(ui, desk, &self.view));
        if self.find.is_open {
            Panel::top("find").frame(frame).show(ui, |ui| self.find.show(ui, desk));
        }
        desk.work.sync();
        let room = ui.available_rect_before_wrap();
        ui.painter().rect_filled(room, 0, theme::colours(ui).stage);
        if self.shows_all_modes {
            self.shows_all_modes = !self.all_modes.show(ui, desk, room);
            return;
        }
        let (gutter, stage) = room.split_left_right_at_x(room.left() + gutter::WIDTH);
        ui.shrink_clip_rect(room);
        let response = ui.interact(stage, ui.scope_id().with("canvas"), Sense::click_and_drag());
        response.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, "Screen"));

        // Input comes before painting, so that a key press shows in the same frame.
        keys::handle(ui, desk, &response);
        if let Some(mapping) = &self.mapping {
            self.pointer.handle(ui, desk, &response, mapping);
            self.gutter.show(ui, desk, gutter, mapping);
        }
        desk.work.sync();
        let mapping = self.paint(ui, desk, &response);
        marks::paint(&ui.painter_at(stage), desk, &mapping, &response);
        self.pointer.paint(ui, desk, &mapping, stage);
        if std::mem::replace(&mut self.caret, desk.work.editor.focus().caret) != self.caret {
            self.view.reveal(stage.shrink(8.0), mapping.rect, mapping.spot_rect(self.caret));
            ui.ctx().request_repaint();
        }
        if self.mapping.replace(mapping.clone()) != Some(mapping) {
            ui.ctx().request_repaint();
        }
    }

    fn paint(&mut self, ui: &Ui, desk: &Desk, stage: &Response) -> Mapping {
        let shown = desk.work.shown();
        let painter = ui.painter_at(stage.rect);
        let visible = shown.preview.screen.window;
        let is_dot_exact = self.view.is_zoomed();
        let raster = shown.preview.screen.raster;
        let whole = Window {
            left: 0.0,
            top: 0.0,
            width: raster.width as f64,
            height: raster.height as f64,
            ..visible
        };
        let window = if desk.preferences.shows_blanking {
            whole
        } else if is_dot_exact {
            on_whole_dots(visible)
        } else {
            visible
        };
        let dots = vec2(window.width as f32, window.height as f32);
        let field = Field {
            dots,
            dot_shape: visible.lines_per_dot().recip() as f32,
            is_always_exact: false,
        };
        let mapping = Mapping::new(self.view.place(ui, stage, &field), window, desk);

        let picture = mapping.window_rect(&visible);
        painter.rect_filled(
            mapping.rect,
            0,
            if desk.preferences.shows_blanking { theme::marks::BLANKING } else { Color32::BLACK },
        );
        let place =
            Placement { picture, raster: mapping.rect, framing: Framing { window, is_dot_exact } };
        self.screen.paint(&painter, desk, place, (shown.revision, &shown.preview));
        mapping
    }

    /// The middle of a cell, in the window.
    #[cfg(test)]
    pub fn centre_of(&self, spot: Spot) -> eframe::egui::Pos2 {
        self.mapping.as_ref().expect("the canvas is shown").spot_rect(spot).center()
    }
}

fn on_whole_dots(window: Window) -> Window {
    let (left, top) = (window.left.floor(), window.top.floor());
    Window {
        left,
        top,
        width: window.right().ceil() - left,
        height: window.bottom().ceil() - top,
        ..window
    }
}
