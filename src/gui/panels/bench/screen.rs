//! The screen that the bytes give. A click on it selects a code, and the selected bytes are marked.

use std::sync::Arc;

use eframe::egui::{
    Color32, Frame, Margin, Painter, PointerButton, Pos2, Rect, Response, Role, Sense, Stroke,
    StrokeKind, Ui, UiBuilder, WidgetInfo, vec2,
};

use super::mapping::Mapping;
use super::screen_keys;
use crate::bench::Moment;
use crate::chip::annotate::{self, WalkedStrip};
use crate::chip::{Address, WordKind, screen};
use crate::gui::panels::canvas::on_whole_dots;
use crate::gui::state::{Notices, OpenBench, Pointed, ViewState};
use crate::gui::widgets::failure_label::failure_label;
use crate::gui::widgets::monitor::Framing;
use crate::gui::widgets::pixel_view::{Field, PixelView};
use crate::gui::widgets::theme::{self, marks};
use crate::gui::widgets::tv_screen::{Placement, Scenery, TvScreen};
use crate::preview::Preview;

#[derive(Default)]
pub struct ScreenView {
    pub pixel_view: PixelView,
    screen: TvScreen,
    shown: Option<Shown>,
    /// Whether a display that is off is drawn as though it were on, if the user has said.
    ignores_switch: Option<bool>,
    /// The code at which a drag began.
    drag_start: Option<Address>,
}

struct Shown {
    moment: Arc<Moment>,
    is_switched_on: bool,
    preview: Preview,
    revision: u64,
    mapping: Option<Mapping>,
}

impl ScreenView {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        open: &mut OpenBench,
        view: &mut ViewState,
        notices: &mut Notices,
    ) {
        let stage = ui.available_rect_before_wrap();
        ui.painter().rect_filled(stage, 0, theme::colours(ui).stage);
        // The rim is left to the edges of the panels around it, so that they can be dragged.
        let inside = stage.shrink(ui.style().interaction.resize_grab_radius_side);
        let response = ui.interact(inside, ui.scope_id().with("bench"), Sense::click_and_drag());
        response.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, "Screen of the bytes"));

        let now = open.now();
        let is_off = !annotate::is_on(&now.memory);
        let ignores_switch = self.ignores_switch(open);
        self.screen.set_failure(now.failure.filter(|_| !is_off && !view.shows_ideal));
        let mapping = self.paint(ui, open, view, &response, is_off && ignores_switch);
        self.point(ui, open, &response, mapping);
        if !view.is_under_dialog {
            screen_keys::take(ui, &response, open, notices);
        }
        let painter = ui.painter_at(stage.intersect(mapping.rect.expand(2.0)));
        if let Some(Pointed::Byte(address)) = view.pointed {
            outline(&painter, &mapping.rects(&now, |at| at == address), marks::HOVER);
        }
        let selection = open.selection();
        outline(&painter, &mapping.rects(&now, |at| selection.contains(&at)), marks::CARET);
        if is_off {
            self.offer_switch(ui, stage, ignores_switch);
        } else {
            failure_label(ui, stage, now.failure, &mut view.shows_ideal);
        }
    }

    fn ignores_switch(&self, open: &OpenBench) -> bool {
        let is_ram_alone = open.bench.log().is_none() && !open.now().image.has_registers();
        self.ignores_switch.unwrap_or(is_ram_alone)
    }

    /// The screen as it is shown.
    pub fn preview(&self, open: &OpenBench, view: &ViewState) -> Preview {
        let now = open.now();
        let failure = now.failure.filter(|_| annotate::is_on(&now.memory) && !view.shows_ideal);
        preview_of(open, self.ignores_switch(open)).failing(failure)
    }

    fn paint(
        &mut self,
        ui: &Ui,
        open: &OpenBench,
        view: &ViewState,
        stage: &Response,
        is_switched_on: bool,
    ) -> Mapping {
        let moment = open.now();
        let revision = self.shown.as_ref().map_or(0, |shown| shown.revision + 1);
        self.shown.take_if(|shown| {
            !Arc::ptr_eq(&shown.moment, &moment) || shown.is_switched_on != is_switched_on
        });
        let shown = self.shown.get_or_insert_with(|| {
            let preview = preview_of(open, is_switched_on);
            Shown { moment, is_switched_on, preview, revision, mapping: None }
        });
        let visible = shown.preview.screen.window;
        let is_dot_exact = self.pixel_view.is_zoomed();
        let window = if is_dot_exact { on_whole_dots(visible) } else { visible };
        let field = Field {
            dots: vec2(window.width as f32, window.height as f32),
            dot_shape: visible.lines_per_dot().recip() as f32,
            is_always_exact: false,
        };
        let mapping = Mapping { rect: self.pixel_view.place(ui, stage, &field), window };
        let (rect, framing) = (mapping.rect, Framing { window, is_dot_exact });
        self.screen.paint(
            &ui.painter_at(stage.rect),
            Scenery { backdrop: &view.backdrop, video_input: None, shows_tube: false },
            Placement { picture: rect, raster: rect, framing },
            (shown.revision, &shown.preview),
        );
        *shown.mapping.insert(mapping)
    }

    /// A click selects a word, a drag or Shift the words between two, and a double click a string.
    fn point(&mut self, ui: &Ui, open: &mut OpenBench, response: &Response, mapping: Mapping) {
        let now = open.now();
        let under = |point: Option<Pos2>| mapping.address_at(&now, point?);
        let Some(address) = under(response.interact_pointer_pos()) else { return };
        let strip = now.annotations.strips.iter().find(|strip| strip.codes.contains(&address));
        let (is_pressed, is_shifted) =
            ui.input(|input| (input.pointer.primary_pressed(), input.modifiers.shift));
        if is_pressed {
            // The keyboard goes back to the bytes, even from a search that is dragged away from.
            ui.memory_mut(|memory| memory.stop_text_input());
            let word = now.word_at(open.cursor(), WordKind::Code);
            self.drag_start = Some(if is_shifted { word.address } else { address });
        }
        let is_selecting = is_pressed || response.dragged_by(PointerButton::Primary);
        // Between two strings lie bytes that have nothing to do with either.
        let is_in_reach =
            |start| start == address || strip.is_some_and(|strip| strip.codes.contains(&start));
        match (strip.filter(|_| response.double_clicked()), self.drag_start) {
            (Some(WalkedStrip { codes, .. }), _) => {
                open.select(codes[0]..codes[codes.len() - 1] + 2);
            }
            (None, Some(start)) if is_selecting && is_in_reach(start) => {
                open.select(start.min(address)..start.max(address) + 2);
            }
            _ => {}
        }
    }

    fn offer_switch(&mut self, ui: &mut Ui, stage: Rect, mut ignores_switch: bool) {
        let frame = Frame::new()
            .fill(theme::colours(ui).panel)
            .corner_radius(theme::CORNER)
            .inner_margin(Margin::symmetric(8, 1));
        frame.show(&mut ui.new_child(UiBuilder::new().max_rect(stage.shrink(3.0))), |ui| {
            ui.spacing_mut().interact_size.y = 18.0;
            ui.horizontal(|ui| {
                ui.label("The display is off.");
                if ui.checkbox(&mut ignores_switch, "Show it anyway").changed() {
                    self.ignores_switch = Some(ignores_switch);
                }
            });
        });
    }

    /// The middle of the first cell that is read from `address`, in the window.
    #[cfg(test)]
    pub fn centre_of(&self, address: Address) -> Pos2 {
        let shown = self.shown.as_ref().expect("the screen is shown");
        shown.mapping.unwrap().rects(&shown.moment, |at| at == address)[0].center()
    }
}

fn preview_of(open: &OpenBench, is_switched_on: bool) -> Preview {
    let now = open.now();
    let mut image = now.image.clone();
    if is_switched_on {
        screen::switch_on(&mut image);
    }
    Preview::new(&image, &open.bench.surroundings().rom, now.screen)
}

fn outline(painter: &Painter, rects: &[Rect], colour: Color32) {
    for &rect in rects {
        painter.rect_stroke(rect, 0, Stroke::new(3.0, marks::OUTLINE), StrokeKind::Outside);
        painter.rect_stroke(rect, 0, Stroke::new(1.5, colour), StrokeKind::Outside);
    }
}
