//! A word of the design's image, whose edits flow back to the design.

use eframe::egui::{CollapsingHeader, RichText, Ui};

use super::Commands;
use super::bit_fields::changed_bits;
use crate::compile::WordPlace;
use crate::edit::WordEdit;
use crate::gui::state::{Request, Shown};

/// The word's fields. With `stays`, an edited word keeps its address.
pub fn fields(ui: &mut Ui, place: WordPlace, stays: bool, shown: &Shown, commands: &mut Commands) {
    let Some(kind) = place.kind else { return };
    let image = &shown.linked.image;
    let word = place.read(image);
    if word.is_none() {
        ui.weak("An upload leaves this alone until it is set.");
    }
    // What is half typed for one word must never land on another.
    let changed = ui.push_id((shown.view.page, place.address), |ui| {
        changed_bits(ui, image.chip(), kind, word.unwrap_or(0))
    });
    if let Some((word, bits)) = changed.inner {
        let edit = WordEdit { place, word, bits, stays, detaches: false };
        commands.requests.push(Request::EditWords(vec![edit]));
    }
}

/// A line with the word's bytes and address, which unfolds to its fields.
pub fn folded(ui: &mut Ui, title: &str, place: WordPlace, shown: &Shown, commands: &mut Commands) {
    let bytes = shown.describe_bytes(Some(place.addresses(shown.linked.image.chip())));
    CollapsingHeader::new(RichText::new(format!("{title}  {bytes}")).monospace())
        .id_salt(title)
        .show_unindented(ui, |ui| fields(ui, place, false, shown, commands));
}
