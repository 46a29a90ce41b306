//! The design's problems, errors first. A click on one goes to its place.

use eframe::egui::text::LayoutJob;
use eframe::egui::{Align, Button, FontSelection, Layout, RichText, ScrollArea, Ui};

use crate::compile::{Problem, Topic};
use crate::edit::Editor;
use crate::gui::state::{Derived, Preferences, Tab, ViewState, Workspace};
use crate::gui::widgets::theme;

/// Nobody reads more, and laying them out would slow every frame.
const MOST_LISTED: usize = 200;

pub fn show(
    ui: &mut Ui,
    editor: &mut Editor,
    view: &mut ViewState,
    derived: &Derived,
    preferences: &mut Preferences,
) {
    let mut problems: Vec<_> = derived.problems().collect();
    problems.sort_by_key(|(_, problem)| problem.severity);
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        ui.with_layout(Layout::top_down_justified(Align::LEFT), |ui| {
            for &(language, problem) in problems.iter().take(MOST_LISTED) {
                entry(ui, editor, view, derived, preferences, language, problem);
            }
            if problems.is_empty() {
                ui.weak("No problems. Every page fits, and is on the screen in every mode.");
            } else if problems.len() > MOST_LISTED {
                ui.weak(format!("…and {} more", problems.len() - MOST_LISTED));
            }
        });
    });
}

/// One problem, as a button that leads to its place. `language` is given unless it is the one
/// shown.
pub fn entry(
    ui: &mut Ui,
    editor: &mut Editor,
    view: &mut ViewState,
    derived: &Derived,
    preferences: &mut Preferences,
    language: Option<usize>,
    problem: &Problem,
) {
    let (icon, colour) = theme::colours(ui).of_severity(problem.severity);
    let mut job = LayoutJob::default();
    let design = derived.compiled().design();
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
        editor.language = language.unwrap_or(editor.language);
        editor.go_to(problem.place);
        view.mode = problem.place.mode.unwrap_or(view.mode);
        match (problem.place.page, problem.place.topic) {
            (Some(_), _) => view.workspace = Workspace::Design,
            (None, Topic::Timing) => preferences.tab = Some(Tab::Timing),
            (None, Topic::Values) => preferences.tab = Some(Tab::Values),
            (None, Topic::Tv) => preferences.tab = Some(Tab::Tv),
        }
    }
}
