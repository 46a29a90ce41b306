//! The design's problems, errors first. A click on one goes to its place.

use eframe::egui::text::LayoutJob;
use eframe::egui::{Align, Button, FontSelection, Layout, RichText, ScrollArea, Ui};

use crate::compile::{Compiled, Problem, Topic};
use crate::design::Design;
use crate::gui::background::Latest;
use crate::gui::desk::{Desk, Room};
use crate::gui::preferences::Tab;
use crate::gui::theme;

/// Nobody reads more, and laying them out would slow every frame.
const MOST_LISTED: usize = 200;

/// The canvas compiles only the language that it shows. The problems of the others are found off
/// the drawing thread.
#[derive(Default)]
pub struct Problems {
    /// The design and the shown language that `in_other_languages` is of, or will be.
    of: Option<(Design, usize)>,
    in_other_languages: Latest<Vec<(usize, Problem)>>,
}

impl Problems {
    /// One search runs at a time, so edits that pile up are skipped to the newest.
    pub fn follow(&mut self, desk: &Desk) {
        let design = desk.work.compiled().design();
        let shown = desk.work.compiled().scene().language;
        if design.menu.language_count() == 1 {
            *self = Self::default();
            return;
        }
        self.in_other_languages.poll();
        let is_current = self
            .of
            .as_ref()
            .is_some_and(|(known, language)| known.is_shared_with(design) && *language == shown);
        if !is_current && !self.in_other_languages.is_busy() {
            let design = design.clone();
            self.of = Some((design.clone(), shown));
            self.in_other_languages.start(&desk.ctx, move || {
                let languages = Compiled::in_all_languages(&design);
                let found = Compiled::problems_in_other_languages(&languages, shown);
                found.map(|(language, problem)| (language, problem.clone())).collect()
            });
        }
    }

    /// Each with its language, unless that is the one shown.
    pub fn all<'a>(
        &'a self,
        compiled: &'a Compiled,
    ) -> impl Iterator<Item = (Option<usize>, &'a Problem)> {
        let others = self
            .in_other_languages
            .value
            .iter()
            .flatten()
            .map(|(language, problem)| (Some(*language), problem));
        compiled.problems().map(|problem| (None, problem)).chain(others)
    }

    pub fn show(&self, ui: &mut Ui, desk: &mut Desk) {
        let compiled = desk.work.compiled().clone();
        let mut problems: Vec<_> = self.all(&compiled).collect();
        problems.sort_by_key(|(_, problem)| problem.severity);
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            ui.with_layout(Layout::top_down_justified(Align::LEFT), |ui| {
                for &(language, problem) in problems.iter().take(MOST_LISTED) {
                    entry(ui, desk, language, problem);
                }
                if problems.is_empty() {
                    ui.weak("No problems. Every page fits, and is on the screen in every mode.");
                } else if problems.len() > MOST_LISTED {
                    ui.weak(format!("…and {} more", problems.len() - MOST_LISTED));
                }
            });
        });
    }
}

pub fn entry(ui: &mut Ui, desk: &mut Desk, language: Option<usize>, problem: &Problem) {
    let (icon, colour) = theme::colours(ui).of_severity(problem.severity);
    let mut job = LayoutJob::default();
    let design = desk.work.compiled().design();
    // A language may have been removed since its problems were found.
    let language = language.filter(|&language| language < design.menu.languages.len());
    let in_language = language
        .map_or(String::new(), |language| format!("in {}, ", design.menu.languages[language]));
    let place = in_language + &problem.place.describe(design);
    let colon = if place.is_empty() { "" } else { ": " };
    for part in [
        RichText::new(format!("{}  {place}{colon}", theme::icon(icon))).color(colour),
        RichText::new(&problem.cause),
        RichText::new(format!(" {}", problem.remedy)).weak(),
    ] {
        part.append_to(&mut job, ui.style(), FontSelection::Default, Align::Center);
    }
    if ui.add(Button::new(job).wrap().frame_when_inactive(false)).clicked() {
        desk.work.editor.language = language.unwrap_or(desk.work.editor.language);
        desk.work.editor.go_to(problem.place);
        desk.work.mode = problem.place.mode.unwrap_or(desk.work.mode);
        match (problem.place.page, problem.place.topic) {
            (Some(_), _) => desk.room = Room::Design,
            (None, Topic::Timing) => desk.preferences.tab = Some(Tab::Timing),
            (None, Topic::Values) => desk.preferences.tab = Some(Tab::Values),
            (None, Topic::Tv) => desk.preferences.tab = Some(Tab::Tv),
        }
    }
}
