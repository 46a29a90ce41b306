//! Whatever the window shows differently for the two chip families. The rest of the window calls
//! these functions, or asks the chip's table what the chip can do.

pub mod circuit;
mod common;
mod stv9410;
mod stv942x;

use eframe::egui::Ui;
pub use stv942x::add_mode::AddMode;
pub use stv9410::buzzer;

use crate::chip::{Chip, Family};
use crate::compile::Timings;
use crate::design::{Content, Page, Setup};
use crate::edit::Editor;
use crate::gui::state::{Derived, ViewState};
use crate::gui::widgets::Commands;

/// The Timing panel's controls for the clock, in the mode that is shown.
#[derive(Default)]
pub struct ClockControls {
    pll: stv942x::pll::Pll,
}

impl ClockControls {
    pub fn show(&mut self, ui: &mut Ui, editor: &mut Editor, derived: &Derived) {
        let mode = derived.shown().view.mode;
        match &derived.compiled().backend().timings {
            Timings::Stv942x(timings) => {
                ui.vertical(|ui| stv942x::clock::show(ui, editor, mode, &timings[mode]));
                ui.add_space(8.0);
                ui.vertical(|ui| {
                    self.pll.show(ui, editor, mode, &timings[mode]);
                    stv942x::switches::show(ui, editor, mode, &timings[mode]);
                });
            }
            Timings::Stv9410(timings) => stv9410::time_base::show(ui, editor, mode, &timings[mode]),
        }
    }
}

/// The buttons that add a video mode.
pub fn offer_modes(
    ui: &mut Ui,
    editor: &mut Editor,
    view: &mut ViewState,
    commands: &mut Commands,
) {
    match editor.design().chip().family() {
        Family::Stv942x => stv942x::add_mode::add_mode_button(ui, commands),
        Family::Stv9410 => stv9410::presets(ui, editor, view),
    }
}

/// The inspector's rows for the registers that shape every page.
pub fn register_rows(ui: &mut Ui, setup: &mut Setup, derived: &Derived) {
    let shown = derived.shown();
    match &derived.compiled().backend().timings {
        Timings::Stv942x(timings) => {
            stv942x::registers::register_rows(ui, setup, shown, &timings[shown.view.mode]);
        }
        Timings::Stv9410(_) => stv9410::registers::register_rows(ui, setup, shown),
    }
}

/// The inspector's rows for the registers that a page, which starts at `first_dot`, may set itself.
pub fn page_rows(ui: &mut Ui, page: &mut Page, first_dot: usize, derived: &Derived) {
    // Only the STV942x has a horizontal delay.
    match derived.compiled().backend().nearest_delay(first_dot as f64) {
        Some(delay) => stv942x::registers::page_rows(ui, page, delay, derived.shown()),
        None => stv9410::registers::page_rows(ui, page),
    }
}

/// The mark that "Show control codes" puts on a cell that holds `content` and was encoded as
/// `word`.
pub fn control_code_mark(chip: Chip, word: u16, content: Content) -> Option<&'static str> {
    match chip.family() {
        Family::Stv942x => None,
        Family::Stv9410 => stv9410::control_code_mark(word, content),
    }
}

/// What to check when the screen stays empty after an upload for the video mode named `mode`.
pub fn no_picture_hints(chip: Chip, mode: &str) -> [String; 4] {
    match chip.family() {
        Family::Stv942x => stv942x::no_picture_hints(mode),
        Family::Stv9410 => stv9410::no_picture_hints(mode),
    }
}
