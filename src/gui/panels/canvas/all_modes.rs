//! The page in all of the design's video modes, side by side.

use eframe::egui::{Rect, RichText, Role, Sense, Ui, WidgetInfo, vec2};

use crate::compile::{Place, View};
use crate::gui::state::{Derived, ViewState};
use crate::gui::widgets::monitor::Monitor;
use crate::gui::widgets::{self, monitor, theme};
use crate::preview::Preview;

const CAPTION_HEIGHT: f32 = 24.0;

#[derive(Default)]
pub struct AllModes {
    revision: Option<u64>,
    screens: Vec<(Preview, Monitor<()>)>,
}

impl AllModes {
    /// Draws the screens, and returns whether one was clicked, which makes it the mode that is
    /// shown.
    pub fn show(&mut self, ui: &Ui, view: &mut ViewState, derived: &Derived, space: Rect) -> bool {
        let (compiled, shown) = (derived.compiled(), derived.shown());
        let modes = &compiled.design().setup.modes;
        let page = shown.view.page;
        if self.revision != Some(shown.revision) {
            self.revision = Some(shown.revision);
            self.screens = (0..modes.len())
                .map(|mode| (derived.preview_of(View { page, mode }), Monitor::default()))
                .collect();
        }
        let tile = |columns: usize| {
            space.shrink(4.0).size() / vec2(columns as f32, modes.len().div_ceil(columns) as f32)
        };
        let width = |&columns: &usize| {
            tile(columns).x.min((tile(columns).y - CAPTION_HEIGHT) * 4.0 / 3.0) as usize
        };
        let columns = (1..=modes.len()).max_by_key(width).unwrap_or(1);

        let mut clicked = None;
        for (index, (mode, (preview, monitor))) in modes.iter().zip(&mut self.screens).enumerate() {
            let corner = space.shrink(4.0).min
                + tile(columns) * vec2((index % columns) as f32, (index / columns) as f32);
            let cell = Rect::from_min_size(corner, tile(columns)).shrink(5.0);
            let rect = monitor::fit(
                ui.painter(),
                cell.with_max_y(cell.bottom() - CAPTION_HEIGHT),
                preview.screen.window.aspect,
            );
            monitor.paint(
                ui.painter(),
                rect,
                &view.backdrop,
                ((), preview),
                monitor::current_frame(ui.ctx(), preview),
            );
            let id = compiled.design().pages[page].id;
            let here =
                |place: Place| place.mode == Some(index) && place.page.is_none_or(|own| own == id);
            let caption = match compiled.problems().find(|problem| here(problem.place)) {
                Some(problem) => RichText::new(format!("{}: {}", mode.video.name, problem.cause))
                    .color(theme::colours(ui).of_severity(problem.severity).1),
                None => RichText::new(&mode.video.name),
            };
            widgets::paint_text(
                ui,
                rect.left_bottom() + vec2(0.0, CAPTION_HEIGHT / 2.0),
                rect.width(),
                caption,
            );
            let response = ui.interact(rect, ui.scope_id().with(("mode", index)), Sense::click());
            response.widget_info(|| {
                WidgetInfo::labeled(Role::Button, true, format!("Edit in {}", mode.video.name))
            });
            if response.on_hover_text("Click to edit the page in this mode").clicked() {
                clicked = Some(index);
            }
        }
        view.mode = clicked.unwrap_or(view.mode);
        clicked.is_some()
    }
}
