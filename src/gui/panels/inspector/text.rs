//! A text that changes while the menu runs, in a row or in a field.

use std::fmt::Debug;
use std::hash::Hash;

use eframe::egui::Ui;

use crate::gui::widgets::form::{self, Title};

const SAMPLE: Title = Title::explained(
    "Sample",
    "What shows here and in Play. In the firmware, the text starts blank.",
);
const LETTERS: Title = Title::explained(
    "More letters",
    "What it can hold beside the ASCII of the chip's ROM, such as ÄÖÜ. Each takes a glyph.",
);

pub fn rows(ui: &mut Ui, subject: impl Hash + Debug, sample: &mut String, letters: &mut String) {
    form::line(ui, SAMPLE, &subject, sample);
    form::line(ui, LETTERS, &subject, letters);
}
