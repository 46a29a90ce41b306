//! Messages in the corner of the window. A failure stays until it is dismissed; good news passes.

use std::fmt::Display;

use eframe::egui::{self, Align2, Frame, Id, Label, Order, RichText, vec2};

use super::theme::{self, Icon};
use super::widgets;

const GOOD_NEWS_SECONDS: f64 = 3.0;
const MOST_NOTICES: usize = 4;

struct Notice {
    text: String,
    is_failure: bool,
    first_shown: Option<f64>,
}

#[derive(Default)]
pub struct Notices(Vec<Notice>);

impl Notices {
    fn push(&mut self, text: impl Display, is_failure: bool) {
        let mut text = text.to_string();
        // Errors start in lower case for the command line. One that starts with a file's name must
        // stay as it is.
        if text.starts_with("cannot") {
            text[..1].make_ascii_uppercase();
        }
        self.0.retain(|notice| notice.text != text);
        self.0.drain(..self.0.len().saturating_sub(MOST_NOTICES - 1));
        self.0.push(Notice { text, is_failure, first_shown: None });
    }

    pub fn good(&mut self, text: impl Display) {
        self.push(text, false);
    }

    pub fn failure(&mut self, text: impl Display) {
        self.push(text, true);
    }

    /// The value, or `None` once the error is on the screen.
    pub fn report<T>(&mut self, result: Result<T, impl Display>) -> Option<T> {
        result.map_err(|error| self.failure(error)).ok()
    }

    /// For a failure that has been put right.
    pub fn withdraw(&mut self, text: impl Display) {
        let text = text.to_string();
        self.0.retain(|notice| notice.text != text);
    }

    pub fn show(&mut self, ctx: &egui::Context) {
        let now = ctx.time();
        self.0.retain_mut(|notice| {
            let seconds_left = *notice.first_shown.get_or_insert(now) + GOOD_NEWS_SECONDS - now;
            if !notice.is_failure && seconds_left > 0.0 {
                ctx.request_repaint_after_secs(seconds_left as f32);
            }
            notice.is_failure || seconds_left > 0.0
        });
        if self.0.is_empty() {
            return;
        }
        let area = egui::Area::new(Id::unique("notices"))
            .order(Order::Tooltip)
            .anchor(Align2::CENTER_TOP, vec2(0.0, 104.0));
        area.show(ctx, |ui| {
            self.0.retain(|notice| {
                Frame::popup(ui.style()).inner_margin(10).show(ui, |ui| notice.show(ui)).inner
            });
        });
    }
}

impl Notice {
    /// Whether it is still wanted.
    fn show(&self, ui: &mut egui::Ui) -> bool {
        let colours = theme::colours(ui);
        let (icon, colour) = if self.is_failure {
            (Icon::CircleX, colours.error)
        } else {
            (Icon::CircleCheck, colours.good)
        };
        let row = ui.horizontal(|ui| {
            ui.label(RichText::new(theme::icon(icon)).color(colour).size(16.0));
            ui.vertical(|ui| {
                ui.set_max_width(460.0);
                ui.add_space(3.0);
                ui.add(Label::new(&self.text).wrap().selectable(true));
            });
            !(self.is_failure && widgets::icon_button(ui, Icon::X, "Dismiss").clicked())
        });
        row.inner
    }
}
