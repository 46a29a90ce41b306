//! The text on this page that has too little contrast, under the present settings and backdrop.

use eframe::egui::{RichText, Ui};

use crate::compile::Problem;
use crate::gui::desk::Desk;
use crate::gui::panels::problems;
use crate::gui::theme::{self, Icon};
use crate::preview::legibility;
use crate::tv::Tuning;

#[derive(Default)]
pub struct Legibility {
    of: Option<(u64, Tuning)>,
    problems: Vec<Problem>,
}

impl Legibility {
    pub fn show(&mut self, ui: &mut Ui, desk: &mut Desk) {
        let Some(video_input) = desk.receiver.video_input() else { return };
        let shown = desk.work.shown();
        let subject = Some((shown.revision, video_input.tuning.clone()));
        if self.of != subject {
            let page = &desk.work.compiled().page(shown.view.page).page;
            (self.of, self.problems) = (
                subject,
                legibility::problems(page, desk.work.layout(), &shown.preview, video_input),
            );
        }
        ui.separator();
        if self.problems.is_empty() {
            let good = format!(
                "{}  All text on this page is legible over this backdrop.",
                theme::icon(Icon::Check)
            );
            ui.label(RichText::new(good).color(theme::colours(ui).good));
        }
        for problem in &self.problems {
            problems::entry(ui, desk, None, problem);
        }
    }
}
