//! How the marks of a timeline look.

use eframe::egui::Color32;

use crate::bench::Mark;
use crate::gui::widgets::theme::{Colours, Icon};

/// What a write that has the mark does.
pub fn meaning(mark: Mark) -> &'static str {
    match mark {
        Mark::Finishes => "Finishes a screen",
        Mark::HalfDrawn => "Shows a half-drawn page",
        Mark::Unseen => "Does not show yet",
        Mark::Idle => "Changes nothing",
    }
}

pub fn look(mark: Mark, colours: &Colours) -> Option<(Icon, Color32)> {
    match mark {
        Mark::Finishes => Some((Icon::MonitorCheck, colours.good)),
        Mark::HalfDrawn => Some((Icon::Contrast, colours.warning)),
        Mark::Unseen => None,
        Mark::Idle => Some((Icon::Equal, colours.faint)),
    }
}
