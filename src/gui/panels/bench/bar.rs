//! The row above the Bench's screen: what the bytes are taken for, Live, and the zoom.

use eframe::egui::Ui;
use strum::VariantArray;

use crate::chip::Chip;
use crate::gui::panels::canvas::bar::zoom;
use crate::gui::state::{Action, OpenBench, Request};
use crate::gui::widgets::pixel_view::PixelView;
use crate::gui::widgets::theme::{self, Icon};
use crate::gui::widgets::{Commands, form};
use crate::signal::VideoMode;

/// A narrower bar stays in one row only if Live is an icon alone.
const ONE_ROW_WIDTH: f32 = 400.0;

pub fn show(ui: &mut Ui, open: &mut OpenBench, commands: &mut Commands, pixel_view: &PixelView) {
    let (chip, bench) = (open.bench.chip(), &mut open.bench);
    ui.spacing_mut().interact_size.y = 26.0;
    ui.spacing_mut().combo_width = 0.0;
    ui.horizontal_wrapped(|ui| {
        match &bench.source {
            Some(path) => {
                let chips = Chip::VARIANTS.iter().copied();
                let other =
                    ui.name_inputs("Chip", |ui| form::choice(ui, &chip, chips, Chip::to_string));
                commands
                    .requests
                    .extend(other.map(|chip| Request::OpenBytes(path.clone(), Some(chip))));
            }
            None => _ = ui.label(chip.to_string()),
        }
        if chip.spec().has_line_pll {
            let (video, name) = (&bench.surroundings().video, |mode: &VideoMode| mode.name.clone());
            let choose = |ui: &mut Ui| form::choice(ui, video, VideoMode::standard(), name);
            if let Some(video) = ui.name_inputs("Video mode", choose) {
                bench.set_video(video);
            }
        }
        let word = if ui.max_rect().width() < ONE_ROW_WIDTH { "" } else { "  Live" };
        commands.switch(ui, Action::Live, format!("{}{word}", theme::icon(Icon::Radio)));
        zoom(ui, commands, pixel_view);
    });
}
