//! The emulated monitor, on which the page is edited in place.

mod all_modes;
pub mod bar;
mod cell_marks;
mod context_menu;
mod find;
mod gutter;
mod handle;
pub mod keys;
mod mapping;
mod marks;
mod master;
mod pointer;

use eframe::egui::{
    Color32, Context, Frame, Id, Margin, Panel, Response, Role, Sense, Ui, WidgetInfo, vec2,
};
use mapping::Mapping;

use crate::edit::{Editor, GridPosition};
use crate::gui::state::{Derived, Preferences, ViewState};
use crate::gui::widgets::failure_label::failure_label;
use crate::gui::widgets::monitor::Framing;
use crate::gui::widgets::pixel_view::{Field, PixelView};
use crate::gui::widgets::tv_screen::{Placement, Scenery, TvScreen};
use crate::gui::widgets::{self, Commands, theme};
use crate::signal::Window;

#[derive(Default)]
pub struct Canvas {
    pub pixel_view: PixelView,
    pub shows_all_modes: bool,
    pub find: find::Find,
    screen: TvScreen,
    all_modes: all_modes::AllModes,
    gutter: gutter::Gutter,
    master: master::MasterMarks,
    pointer: pointer::Pointer,
    /// The id of the screen, once it has been shown.
    screen_id: Option<Id>,
    /// The mapping of the last frame.
    mapping: Option<Mapping>,
    caret: GridPosition,
}

impl Canvas {
    /// Whether keys are meant for the canvas. The app asks this before anything is drawn.
    pub fn has_keyboard(&self, ctx: &Context) -> bool {
        let has_focus = self.screen_id.is_some_and(|id| ctx.memory(|memory| memory.has_focus(id)));
        has_focus && !self.shows_all_modes && !widgets::is_popup_open(ctx)
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        editor: &mut Editor,
        view: &mut ViewState,
        derived: &Derived,
        preferences: &mut Preferences,
        commands: &mut Commands,
    ) {
        let frame = Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(8, 3));
        Panel::top("canvas bar")
            .frame(frame)
            .show(ui, |ui| bar::show(ui, editor, view, preferences, commands, &self.pixel_view));
        if self.find.is_open {
            Panel::top("find").frame(frame).show(ui, |ui| self.find.show(ui, editor));
        }
        let space = ui.available_rect_before_wrap();
        ui.painter().rect_filled(space, 0, theme::colours(ui).stage);
        if self.shows_all_modes {
            self.shows_all_modes = !self.all_modes.show(ui, view, derived, space);
            return;
        }
        let (gutter, stage) = space.split_left_right_at_x(space.left() + gutter::WIDTH);
        ui.shrink_clip_rect(space);
        // The rim is left to the edges of the panels around it, so that they can be dragged.
        let inside = stage.shrink(ui.style().interaction.resize_grab_radius_side);
        let mut response =
            ui.interact(inside, ui.scope_id().with("canvas"), Sense::click_and_drag());
        response.rect = stage;
        response.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, "Screen"));

        self.screen_id = Some(response.id);
        if !view.is_under_dialog {
            widgets::hold_keyboard(ui, &response);
        }
        let shows_master = preferences.shows_marks && view.tools.canvas.acts_at_caret();
        if let Some(mapping) = &self.mapping {
            if shows_master {
                self.master.drag_edges(ui, editor, stage, mapping);
            }
            pointer::drag_page(ui, editor, view, preferences, stage, mapping);
            self.pointer.handle(ui, editor, view, commands, &response, mapping);
            self.gutter.show(ui, editor, view, commands, gutter, mapping);
        }
        let mapping = self.paint(ui, view, derived, preferences, &response);
        if shows_master {
            self.master.paint(&ui.painter_at(stage), editor, &mapping);
        }
        marks::paint(
            &ui.painter_at(stage),
            editor,
            view,
            derived,
            preferences,
            &mapping,
            &response,
        );
        self.pointer.paint(ui, editor, view, preferences, &mapping, stage);
        failure_label(ui, stage, derived.shown().failure, &mut view.shows_ideal);
        if self.caret != editor.focus().caret {
            self.caret = editor.focus().caret;
            self.pixel_view.reveal(stage.shrink(8.0), mapping.rect, mapping.spot_rect(self.caret));
            ui.ctx().request_repaint();
        }
        if self.mapping.as_ref() != Some(&mapping) {
            self.mapping = Some(mapping);
            ui.ctx().request_repaint();
        }
    }

    fn paint(
        &mut self,
        ui: &Ui,
        view: &ViewState,
        derived: &Derived,
        preferences: &Preferences,
        stage: &Response,
    ) -> Mapping {
        let shown = derived.shown();
        let painter = ui.painter_at(stage.rect);
        let visible = shown.preview.screen.window;
        let is_dot_exact = self.pixel_view.is_zoomed();
        let raster = shown.preview.screen.raster;
        let whole = Window {
            left: 0.0,
            top: 0.0,
            width: raster.width as f64,
            height: raster.height as f64,
            ..visible
        };
        let window = if preferences.shows_blanking {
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
        let mapping = Mapping::new(self.pixel_view.place(ui, stage, &field), window, derived);

        let picture = mapping.window_rect(&visible);
        painter.rect_filled(
            mapping.rect,
            0,
            if preferences.shows_blanking { theme::marks::BLANKING } else { Color32::BLACK },
        );
        let place =
            Placement { picture, raster: mapping.rect, framing: Framing { window, is_dot_exact } };
        let scenery = Scenery {
            backdrop: &view.backdrop,
            video_input: derived.tv_input.on_screen(),
            shows_tube: preferences.shows_tube,
        };
        self.screen.set_failure(shown.failure.filter(|_| !view.shows_ideal));
        self.screen.paint(&painter, scenery, place, (shown.revision, &shown.preview));
        mapping
    }

    /// The middle of a cell, in the window.
    #[cfg(test)]
    pub fn centre_of(&self, spot: GridPosition) -> eframe::egui::Pos2 {
        self.mapping.as_ref().expect("the canvas is shown").spot_rect(spot).center()
    }
}

/// The least window of whole dots that holds `window`.
pub fn on_whole_dots(window: Window) -> Window {
    let (left, top) = (window.left.floor(), window.top.floor());
    Window {
        left,
        top,
        width: window.right().ceil() - left,
        height: window.bottom().ceil() - top,
        ..window
    }
}
