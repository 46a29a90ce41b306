//! The inspector's rows for an STV942x.

use eframe::egui::Ui;
use strum::IntoEnumIterator;

use crate::chip::stv942x::layout::{
    CHARACTER_HEIGHT, DISPLAY_CONTROL, HORIZONTAL_DELAY, LINE_DURATION, SIX_BITS,
};
use crate::chip::{Address, Flashing};
use crate::compile::family::stv942x::Timing;
use crate::design::{Page, Setup};
use crate::gui::family::common::{INHERITED, describe_flashing, page_flashing};
use crate::gui::state::Shown;
use crate::gui::widgets::detail;
use crate::gui::widgets::form::{self, Title};

const COLUMNS: Title = Title::explained(
    "Line duration",
    "More makes the characters narrower, so that more fit across the screen",
);
const LEFT_EDGE: Title =
    Title::explained("Left edge", "The horizontal delay of the pages that have none of their own");
const TEXT_HEIGHT: Title =
    Title::explained("Text height", "The scan lines that a row of characters takes");
const PAGE_LEFT_EDGE: Title = Title::explained(
    "Left edge",
    "The horizontal delay, where this page starts. While it is grey, the page follows the \
     design's.",
);
const BLACK_SCREEN: Title = Title::explained("Black screen", "Hides the picture behind this page");

pub fn register_rows(ui: &mut Ui, setup: &mut Setup, shown: &Shown, timing: &Timing) {
    // A panel that was drawn earlier in this frame may have removed the mode.
    let Some(mode) = setup.modes.get_mut(shown.view.mode) else { return };
    let registers = &mut mode.registers;
    let delay = timing.horizontal_delay.clamp(0, 255) as u8;
    let height = timing.row_lines.round() as u8;
    for (label, (name, address), own, worked_out, range) in [
        (
            COLUMNS,
            ("LD", LINE_DURATION),
            &mut registers.line_duration,
            timing.line_duration,
            0..=SIX_BITS,
        ),
        (LEFT_EDGE, ("DD", HORIZONTAL_DELAY), &mut registers.horizontal_delay, delay, 0..=u8::MAX),
        (
            TEXT_HEIGHT,
            ("CH", CHARACTER_HEIGHT),
            &mut registers.character_height,
            height,
            1..=SIX_BITS,
        ),
    ] {
        let is_overridden = address == HORIZONTAL_DELAY
            && shown.linked.image.get(address) != Some(own.unwrap_or(worked_out));
        let note = if is_overridden { name.into() } else { number_note(shown, name, address) };
        let changed = form::row(ui, label, &note, |ui| {
            form::automatic(ui, label.text(), *own, worked_out, range)
        });
        *own = changed.unwrap_or(*own);
        if is_overridden {
            form::remark(ui, "This page or its master has a left edge of its own.");
        }
    }
    let display = &mut setup.display;
    form::list(ui, ("Flashing", "FL"), &mut display.flashing, Flashing::iter(), describe_flashing);
    form::flag(
        ui,
        "Black screen",
        &shown.describe_register("FBK in", DISPLAY_CONTROL),
        &mut display.black_screen,
    );
}

/// A register that holds a number, such as "DD 0x2A @ 3FF1". The field beside it is decimal, so
/// this says that it is not.
fn number_note(shown: &Shown, name: &str, address: Address) -> String {
    let number = shown.linked.image.get(address).unwrap_or_default();
    format!("{name} {number:#04X} @ {address:04X}")
}

/// `delay` is the horizontal delay that the page has unless it gives its own.
pub fn page_rows(ui: &mut Ui, page: &mut Page, delay: u8, shown: &Shown) {
    let changed =
        form::row(ui, PAGE_LEFT_EDGE, &number_note(shown, "DD", HORIZONTAL_DELAY), |ui| {
            form::automatic(ui, "Left edge of the page", page.horizontal_delay, delay, 0..=u8::MAX)
        });
    let own = page.horizontal_delay.unwrap_or(delay);
    if let Some(sent) = shown.linked.image.get(HORIZONTAL_DELAY).filter(|&sent| sent != own)
        && detail::shows_bytes(ui)
    {
        let cause = match shown.view.mode {
            0 => "As the chip cannot start a page there",
            _ => "This number is for the first video mode. For the same place in this one",
        };
        form::remark(ui, format!("{cause}, DD is {sent}."));
    }
    page.horizontal_delay = changed.unwrap_or(page.horizontal_delay);
    page_flashing(ui, page, "FL", Flashing::iter());
    form::list(
        ui,
        (BLACK_SCREEN, "FBK"),
        &mut page.black_screen,
        [None, Some(false), Some(true)],
        |own| match own {
            None => INHERITED,
            Some(false) => "Off",
            Some(true) => "On",
        },
    );
}
