//! Where else a field, a label or a value is in use, and the way to stop sharing it.

use eframe::egui::{Label, RichText, Ui};

use crate::edit::Editor;
use crate::gui::widgets::theme;

/// How many places are named before the rest are counted.
const MOST_NAMED: usize = 3;

/// Says where else the slot at the caret shows, if anywhere.
pub fn of_slot(ui: &mut Ui, editor: &mut Editor) {
    let explanation = "These cells get a copy, which changes apart from the others";
    if note(ui, "Also shown on", &editor.others_showing_slot(), "Make its own", explanation) {
        editor.make_slot_own();
    }
}

/// Says which other pages use one of the current page's values, if any do.
pub fn of_value(ui: &mut Ui, editor: &mut Editor, name: &str) {
    let start = format!("\"{name}\" is also used on");
    let explanation = "This page gets a copy of the value, which changes apart from the other";
    if note(ui, &start, &editor.others_using_value(name), "Make the value its own", explanation) {
        editor.make_value_own(name);
    }
}

/// Draws a sentence about `places` and a button, and returns whether that was clicked.
fn note(ui: &mut Ui, start: &str, places: &[String], button: &str, explanation: &str) -> bool {
    if places.is_empty() {
        return false;
    }
    let (named, rest) = places.split_at(places.len().min(MOST_NAMED));
    let more = if rest.is_empty() { String::new() } else { format!(" and {} more", rest.len()) };
    let sentence = format!("{start} {}{more}.", named.join(", "));
    ui.add(Label::new(RichText::new(sentence).color(theme::colours(ui).accent)).wrap());
    ui.button(button).on_hover_text(explanation).clicked()
}
