//! The design's problems, errors first. A click on one goes to its place. Above them are the codes
//! that the design allows.

use eframe::egui::text::LayoutJob;
use eframe::egui::{Align, Button, FontSelection, Frame, Label, Layout, RichText, ScrollArea, Ui};

use crate::compile::{Problem, Topic};
use crate::edit::Editor;
use crate::gui::state::{Derived, Preferences, Tab, ViewState, Workspace};
use crate::gui::widgets::theme::{self, Icon};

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
        allowed_codes(ui, editor);
        ui.with_layout(Layout::top_down_justified(Align::LEFT), |ui| {
            for &(language, problem) in problems.iter().take(MOST_LISTED) {
                entry(ui, editor, view, derived, preferences, language, problem);
            }
            if problems.is_empty() && !editor.design().setup.allow.is_empty() {
                ui.weak("No problems but those that are allowed.");
            } else if problems.is_empty() {
                ui.weak("No problems. Every page fits, and is on the screen in every mode.");
            } else if problems.len() > MOST_LISTED {
                ui.weak(format!("…and {} more", problems.len() - MOST_LISTED));
            }
        });
    });
}

/// The codes that the design allows, each as a button that takes it back.
fn allowed_codes(ui: &mut Ui, editor: &mut Editor) {
    let setup = editor.design().setup.clone();
    if setup.allow.is_empty() {
        return;
    }
    ui.horizontal_wrapped(|ui| {
        ui.weak("Allowed in this design:");
        for code in &setup.allow {
            let name = format!("Stop allowing {code}");
            let button = ui.button(format!("{code}  {}", theme::icon(Icon::X)));
            if button.accessible_name(&name).on_hover_text(&name).clicked() {
                editor.edit("Stop allowing", |design| design.setup_mut().allow.remove(code));
            }
        }
    });
    ui.separator();
}

fn allow_button(ui: &mut Ui, editor: &mut Editor, problem: &Problem) {
    let code = problem.code;
    let tip = if problem.is_error() {
        "Run the chip beyond its rating, at your own risk. This is saved with the design"
    } else {
        "Hide all warnings with this code. This is saved with the design"
    };
    if ui.button("Allow").accessible_name(format!("Allow {code}")).on_hover_text(tip).clicked() {
        editor.edit("Allow", |design| design.setup_mut().allow.insert(code));
    }
}

/// One problem, as a button that leads to its place, then its code and a way to allow it.
/// `language` is given unless it is the one shown.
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
    let row = ui.with_layout(Layout::right_to_left(Align::TOP), |ui| {
        if problem.is_allowed(&[problem.code].into()) {
            allow_button(ui, editor, problem);
        }
        let code = RichText::new(problem.code.to_string()).monospace().weak();
        Frame::NONE.inner_margin(4).show(ui, |ui| ui.add(Label::new(code).selectable(true)));
        let text = Button::new(job).wrap().frame_when_inactive(false);
        ui.with_layout(Layout::top_down_justified(Align::LEFT), |ui| ui.add(text)).inner
    });
    if row.inner.clicked() {
        editor.language = language.unwrap_or(editor.language);
        editor.go_to(problem.place);
        view.mode = problem.place.mode.unwrap_or(view.mode);
        match (problem.place.page, problem.place.topic) {
            (Some(_), _) => view.workspace = Workspace::Design,
            (None, Topic::Timing) => preferences.tab = Some(Tab::Timing),
            (None, Topic::Values) => preferences.tab = Some(Tab::Values),
            (None, Topic::Languages) => preferences.tab = Some(Tab::Languages),
            (None, Topic::Tv) => preferences.tab = Some(Tab::Tv),
        }
    }
}
