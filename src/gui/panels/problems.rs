//! The design's problems, errors first. A click on one goes to its place.

use eframe::egui::text::LayoutJob;
use eframe::egui::{Align, Button, FontSelection, Layout, RichText, ScrollArea, Ui};

use crate::compile::{Problem, Topic};
use crate::gui::desk::{Desk, Room};
use crate::gui::preferences::Tab;
use crate::gui::theme;

/// Nobody reads more, and laying them out would slow every frame.
const MOST_LISTED: usize = 200;

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    let compiled = desk.work.compiled().clone();
    let mut problems: Vec<_> = compiled.problems().collect();
    problems.sort_by_key(|problem| problem.severity);
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        ui.with_layout(Layout::top_down_justified(Align::LEFT), |ui| {
            for problem in problems.iter().take(MOST_LISTED) {
                entry(ui, desk, problem);
            }
            if problems.is_empty() {
                ui.weak("No problems. Every page fits, and is on the screen in every mode.");
            } else if problems.len() > MOST_LISTED {
                ui.weak(format!("…and {} more", problems.len() - MOST_LISTED));
            }
        });
    });
}

pub fn entry(ui: &mut Ui, desk: &mut Desk, problem: &Problem) {
    let (icon, colour) = theme::colours(ui).of_severity(problem.severity);
    let mut job = LayoutJob::default();
    let place = problem.place.describe(desk.work.compiled().design());
    let colon = if place.is_empty() { "" } else { ": " };
    for part in [
        RichText::new(format!("{}  {place}{colon}", theme::icon(icon))).color(colour),
        RichText::new(&problem.cause),
        RichText::new(format!(" {}", problem.remedy)).weak(),
    ] {
        part.append_to(&mut job, ui.style(), FontSelection::Default, Align::Center);
    }
    if ui.add(Button::new(job).wrap().frame_when_inactive(false)).clicked() {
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
