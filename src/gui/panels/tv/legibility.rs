//! The text on this page that has too little contrast, under the present settings and backdrop.

use eframe::egui::{RichText, Ui};

use crate::compile::Problem;
use crate::edit::Editor;
use crate::gui::panels::problems;
use crate::gui::state::{Derived, Preferences, ViewState};
use crate::gui::widgets::theme::{self, Icon};
use crate::preview::legibility;
use crate::tv::Tuning;

#[derive(Default)]
pub struct Legibility {
    of: Option<(u64, Tuning)>,
    problems: Vec<Problem>,
}

impl Legibility {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        editor: &mut Editor,
        view: &mut ViewState,
        derived: &Derived,
        preferences: &mut Preferences,
    ) {
        let Some(video_input) = derived.tv_input.video_input() else { return };
        let shown = derived.shown();
        let subject = Some((shown.revision, video_input.tuning.clone()));
        if self.of != subject {
            let page = &derived.compiled().page(shown.view.page).page;
            self.problems =
                legibility::problems(page, derived.layout(), &shown.preview, video_input);
            self.of = subject;
        }
        ui.separator();
        if self.problems.is_empty() {
            let good = format!(
                "{}  All text on this page is legible over this backdrop.",
                theme::icon(Icon::Check)
            );
            ui.label(RichText::new(good).color(theme::colours(ui).good));
        }
        let setup = editor.design().setup.clone();
        for problem in self.problems.iter().filter(|problem| !problem.is_allowed(&setup.allow)) {
            problems::entry(ui, editor, view, derived, preferences, None, problem);
        }
    }
}
