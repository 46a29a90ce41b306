//! How the marks of a timeline look.

use eframe::egui::{Color32, Ui};
use strum::VariantArray;

use crate::bench::Mark;
use crate::gui::widgets::theme::{self, Colours, Icon};

/// What a write that has the mark does.
pub fn meaning(mark: Mark) -> &'static str {
    match mark {
        Mark::Finishes => "Finishes a screen",
        Mark::Hides => "Leaves no text showing",
        Mark::SetsPin => "Sets an output pin",
        Mark::HalfDrawn => "Shows a half-drawn page",
        Mark::Unseen => "Does not show yet",
        Mark::Idle => "Changes nothing",
    }
}

pub fn look(mark: Mark, colours: &Colours) -> Option<(Icon, Color32)> {
    match mark {
        Mark::Finishes => Some((Icon::MonitorCheck, colours.good)),
        Mark::HalfDrawn => Some((Icon::Contrast, colours.warning)),
        Mark::Hides => Some((Icon::MonitorOff, colours.link)),
        Mark::Unseen => None,
        Mark::SetsPin => Some((Icon::Activity, colours.descriptors)),
        Mark::Idle => Some((Icon::Equal, colours.faint)),
    }
}

/// The colour of the mark on the scrub bar.
pub fn fill(mark: Mark, colours: &Colours) -> Color32 {
    match mark {
        Mark::HalfDrawn => colours.warning_fill,
        _ => look(mark, colours).map_or(colours.hovered, |(_, colour)| colour),
    }
}

/// Says what each colour of the scrub bar means.
pub fn legend(ui: &mut Ui) {
    let colours = theme::colours(ui);
    let of_marks = Mark::VARIANTS.iter().map(|&mark| (fill(mark, colours), meaning(mark)));
    for (colour, meaning) in of_marks.chain([(colours.error, "A warning arises")]) {
        ui.horizontal(|ui| {
            ui.colored_label(colour, "■");
            ui.label(meaning);
        });
    }
}
