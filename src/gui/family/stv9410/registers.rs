//! The inspector's rows for an STV9410.

use eframe::egui::Ui;
use strum::{IntoEnumIterator, VariantArray};

use crate::chip::Flashing;
use crate::chip::stv9410::layout::{ADDR, CURS, DISP, Insertion};
use crate::design::{Output, Page, Setup};
use crate::gui::family::common::{describe_flashing, page_flashing};
use crate::gui::state::Shown;
use crate::gui::widgets::{form, swatch};

/// The chip has one way to flash.
const FLASHINGS: [Flashing; 2] = [Flashing::Off, Flashing::Half];

pub fn register_rows(ui: &mut Ui, Setup { display, board, .. }: &mut Setup, shown: &Shown) {
    let word = |address| shown.describe_bytes(Some(address..address + 2));
    form::list(
        ui,
        ("Screen", ""),
        &mut board.output,
        Output::VARIANTS.iter().copied(),
        Output::label,
    );
    swatch::background_rows(ui, "Margin", &mut display.margin, &mut display.margin_see_through);
    let describe = |insertion: &Insertion| match insertion {
        Insertion::AsStyled => "As styled",
        Insertion::Everywhere => "All of a strip",
        Insertion::Masked => "Masks the colours",
    };
    form::list(ui, ("Keying", "IN"), &mut display.insertion, Insertion::iter(), describe);
    form::list(ui, ("Flashing", "FLE"), &mut display.flashing, FLASHINGS, describe_flashing);
    form::flag(ui, "Reveal", "not CCE", &mut display.reveal);
    form::flag(ui, "High contrast", "HIC", &mut display.high_contrast);
    let brightness = form::row(ui, "Brightness", "BR", |ui| {
        form::number(ui, display.brightness.unwrap_or(0), 0..=15, "")
    });
    display.brightness =
        brightness.map_or(display.brightness, |level| Some(level).filter(|&level| level > 0));
    form::row(ui, "Cursor", "", |ui| {
        ui.checkbox(&mut display.cursor.blinks, "Blinks").on_hover_text("CBL");
        ui.checkbox(&mut display.cursor.is_block, "Block").on_hover_text("CUL");
    });
    for (name, address) in [("ADDR", ADDR), ("DISP", DISP), ("CURS", CURS)] {
        form::row(ui, name, &word(address), |_| ());
    }
}

pub fn page_rows(ui: &mut Ui, page: &mut Page) {
    page_flashing(ui, page, "FLE", FLASHINGS);
}
