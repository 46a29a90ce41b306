//! The inspector's rows for an STV9410.

use eframe::egui::Ui;
use strum::{IntoEnumIterator, VariantArray};

use crate::chip::Flashing;
use crate::chip::stv9410::layout::{ADDR, CURS, DISP, GlyphSets, Insertion, SET_STRIDE};
use crate::design::{Output, Page, Setup};
use crate::gui::family::common::{describe_flashing, page_flashing};
use crate::gui::state::Shown;
use crate::gui::widgets::form::{self, Title};
use crate::gui::widgets::{detail, swatch};

/// The chip has one way to flash.
const FLASHINGS: [Flashing; 2] = [Flashing::Off, Flashing::Half];
const LETTER_SET: Title =
    Title::explained("Letter glyphs", "Where in RAM the user glyphs start that show like letters");
const GRAPHIC_SET: Title = Title::explained(
    "Graphic glyphs",
    "Where in RAM the user glyphs start that set their own background",
);

pub fn register_rows(ui: &mut Ui, Setup { display, board, .. }: &mut Setup, shown: &Shown) {
    let word = |address| shown.describe_bytes(Some(address..address + 2));
    form::list(
        ui,
        ("Screen", ""),
        &mut board.output,
        Output::VARIANTS.iter().copied(),
        Output::label,
    );
    swatch::background_row(ui, "Margin", &mut display.margin);
    if display.margin.colour().is_some() {
        form::flag(ui, "See-through", "not I", &mut display.margin_see_through);
    }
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
    if !detail::shows_bytes(ui) {
        return;
    }
    let GlyphSets { alphanumeric, graphic } = &mut display.glyph_sets;
    for (title, field, set) in [(LETTER_SET, "A", alphanumeric), (GRAPHIC_SET, "G", graphic)] {
        let start = |&set: &u8| format!("At {:04X}", u16::from(set) * SET_STRIDE);
        form::list(ui, (title, field), set, 0..=GlyphSets::LAST, start);
    }
    for (name, address) in [("ADDR", ADDR), ("DISP", DISP), ("CURS", CURS)] {
        form::row(ui, name, &word(address), |_| ());
    }
}

pub fn page_rows(ui: &mut Ui, page: &mut Page) {
    page_flashing(ui, page, "FLE", FLASHINGS);
}
