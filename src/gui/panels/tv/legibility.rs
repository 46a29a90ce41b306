//! The text on this page that has too little contrast, under the present settings and backdrop.

use eframe::egui::{RichText, Ui};

use crate::compile::{Compiled, EncodedPage, MenuState, Problem, View};
use crate::design::Design;
use crate::edit::Editor;
use crate::gui::panels::problems;
use crate::gui::state::{Derived, Preferences, ViewState};
use crate::gui::widgets::theme::{self, Icon};
use crate::menu::Player;
use crate::preview::{Preview, legibility};
use crate::tv::Tuning;

#[derive(Default)]
pub struct Legibility {
    of: Option<Subject>,
    problems: Vec<Problem>,
}

/// All that the problems depend on.
#[derive(PartialEq)]
struct Subject {
    revision: u64,
    tuning: Tuning,
    /// The page, the language and the values of the running menu.
    running: Option<(usize, usize, Vec<i32>)>,
}

impl Legibility {
    /// Checks the edited page, or else the page of a running menu, whose design has the present
    /// values as its defaults.
    pub fn update(&mut self, derived: &Derived, running: Option<(&Design, &Player)>) {
        let Some(video_input) = derived.tv_input.video_input() else {
            self.of = None;
            return;
        };
        // The design of a run may be an edit ahead of the compiled one, for this frame.
        let running =
            running.filter(|(design, _)| design.setup == derived.compiled().design().setup);
        let shown = derived.shown();
        let subject = Some(Subject {
            revision: shown.revision,
            tuning: video_input.tuning.clone(),
            running: running.map(|(_, player)| {
                (player.state.position.page, player.language, player.state.values.clone())
            }),
        });
        if self.of == subject {
            return;
        }
        self.of = subject;
        let check = |page: &EncodedPage, preview: &Preview| {
            legibility::problems(&page.page, &page.layouts[shown.view.mode], preview, video_input)
        };
        self.problems = match running {
            None => check(derived.compiled().page(shown.view.page), &shown.preview),
            Some((design, player)) => {
                let state = MenuState::opening(player.language);
                let alone = Compiled::of_one_page(design, player.state.position.page, state);
                check(alone.page(0), &Preview::of_page(&alone, View { page: 0, ..shown.view }))
            }
        };
    }

    pub fn show(
        &self,
        ui: &mut Ui,
        editor: &mut Editor,
        view: &mut ViewState,
        derived: &Derived,
        preferences: &mut Preferences,
    ) {
        if self.of.is_none() {
            return;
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
