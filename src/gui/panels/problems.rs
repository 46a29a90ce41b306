//! The design's problems, errors first. A click on one goes to its place.

use eframe::egui::text::LayoutJob;
use eframe::egui::{Align, Button, FontSelection, Layout, RichText, ScrollArea, Ui};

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
                let ((icon, colour), mut job) =
                    (theme::colours(ui).of_severity(problem.severity), LayoutJob::default());
                let place = problem.place.describe(compiled.design());
                for part in [
                    RichText::new(format!(
                        "{}  {place}{}",
                        theme::icon(icon),
                        if place.is_empty() { "" } else { ": " }
                    ))
                    .color(colour),
                    RichText::new(&problem.cause),
                    RichText::new(format!(" {}", problem.remedy)).weak(),
                ] {
                    part.append_to(&mut job, ui.style(), FontSelection::Default, Align::Center);
                }
                if ui.add(Button::new(job).wrap().frame_when_inactive(false)).clicked() {
                    desk.work.editor.go_to(problem.place);
                    desk.work.mode = problem.place.mode.unwrap_or(desk.work.mode);
                    match problem.place.page {
                        Some(_) => desk.room = Room::Design,
                        None => desk.preferences.tab = Some(Tab::Timing),
                    }
                }
            }
            match problems.len() {
                0 => drop(ui.weak("No problems. Every page fits, and is on the screen in every mode.")),
                count if count > MOST_LISTED => drop(ui.weak(format!("…and {} more", count - MOST_LISTED))),
                _ => {}
            }
        });
    });
}
