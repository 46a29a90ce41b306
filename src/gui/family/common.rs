//! Rows and words that both families use.

use eframe::egui::{DragValue, Ui};

use crate::chip::Flashing;
use crate::design::{Board, Page};
use crate::gui::widgets::form::{self, Title};

/// What a page's setting is called while the page follows the design's.
pub const INHERITED: &str = "As the design";
const FLASHING: Title = Title::explained("Flashing", "How the cells that flash do so on this page");

pub fn describe_flashing(flashing: &Flashing) -> &'static str {
    match flashing {
        Flashing::Off => "Off",
        Flashing::Half => "Half on",
        Flashing::Quarter => "Mostly off",
        Flashing::ThreeQuarters => "Mostly on",
    }
}

/// The row for a page's own flashing. `field` is the datasheet's name for the setting.
pub fn page_flashing(
    ui: &mut Ui,
    page: &mut Page,
    field: &str,
    options: impl IntoIterator<Item = Flashing>,
) {
    let options = [None].into_iter().chain(options.into_iter().map(Some));
    let describe = |own: &Option<Flashing>| own.as_ref().map_or(INHERITED, describe_flashing);
    form::list(ui, (FLASHING, field), &mut page.flashing, options, describe);
}

pub fn crystal(ui: &mut Ui, board: &mut Board) {
    let crystal = DragValue::new(&mut board.crystal_mhz)
        .range(1.0..=100.0)
        .speed(0.05)
        .max_decimals(3)
        .suffix(" MHz");
    form::row(ui, "Crystal", "", |ui| ui.add(crystal.update_while_editing(false)));
}
