//! The registers that shape every page, in the mode that is shown, and the RAM that is left to the
//! firmware.

use eframe::egui::Ui;
use strum::{IntoEnumIterator, VariantArray};

use super::{live_bytes, register};
use crate::chip::stv942x::layout::{
    CHARACTER_HEIGHT, DISPLAY_CONTROL, Flashing, HORIZONTAL_DELAY, LINE_DURATION, SIX_BITS,
};
use crate::chip::stv9410::layout::{ADDR, CURS, DISP, Insertion};
use crate::compile::Timings;
use crate::compile::family::stv942x::Timing;
use crate::design::{Background, Output, Setup};
use crate::gui::actions::Action;
use crate::gui::desk::Desk;
use crate::gui::theme::Icon;
use crate::gui::widgets::form::{self, Title};
use crate::gui::widgets::{self, swatch};

const COLUMNS: Title = Title::explained(
    "Line duration",
    "More makes the characters narrower, so that more fit across the screen",
);
const LEFT_EDGE: Title =
    Title::explained("Left edge", "The horizontal delay of the pages that have none of their own");
const TEXT_HEIGHT: Title =
    Title::explained("Text height", "The scan lines that a row of characters takes");

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    let mut setup = (*desk.work.editor.design().setup).clone();
    form::form(ui, "registers", |ui| {
        match &desk.work.compiled().backend().timings {
            Timings::Stv942x(timings) => stv942x(ui, desk, &mut setup, &timings[desk.work.mode]),
            Timings::Stv9410(_) => stv9410(ui, desk, &mut setup),
        }
        reserved(ui, &mut setup);
    });
    desk.work.editor.set_setup("Change registers", setup);
    desk.commands.button(ui, Action::ChangeChip);
}

pub fn describe_flashing(flashing: &Flashing) -> &'static str {
    match flashing {
        Flashing::Off => "Off",
        Flashing::Half => "Half on",
        Flashing::Quarter => "Mostly off",
        Flashing::ThreeQuarters => "Mostly on",
    }
}

fn stv942x(ui: &mut Ui, desk: &Desk, setup: &mut Setup, timing: &Timing) {
    let registers = &mut setup.modes[desk.work.mode].registers;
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
        let changed = form::row(ui, label, &register(desk, name, address), |ui| {
            form::automatic(ui, label.text(), *own, worked_out, range)
        });
        *own = changed.unwrap_or(*own);
    }
    let display = &mut setup.display;
    form::list(ui, ("Flashing", "FL"), &mut display.flashing, Flashing::iter(), describe_flashing);
    form::flag(
        ui,
        "Black screen",
        &register(desk, "FBK", DISPLAY_CONTROL),
        &mut display.black_screen,
    );
}

fn stv9410(ui: &mut Ui, desk: &Desk, Setup { display, board, .. }: &mut Setup) {
    let word = |address| live_bytes(desk, Some(address..address + 2));
    form::list(
        ui,
        ("Screen", ""),
        &mut board.output,
        Output::VARIANTS.iter().copied(),
        Output::label,
    );
    background(ui, "Margin", &mut display.margin, &mut display.margin_see_through);
    let describe = |insertion: &Insertion| match insertion {
        Insertion::AsStyled => "As styled",
        Insertion::Everywhere => "All of a strip",
        Insertion::Masked => "Masks the colours",
    };
    form::list(ui, ("Keying", "IN"), &mut display.insertion, Insertion::iter(), describe);
    form::list(
        ui,
        ("Flashing", "FLE"),
        &mut display.flashing,
        [Flashing::Off, Flashing::Half],
        describe_flashing,
    );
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

/// The rows for the colour of a margin or a spacing.
pub fn background(ui: &mut Ui, label: &str, bg: &mut Background, is_see_through: &mut bool) {
    let options = [&Background::SOLID[..], &[Background::Clear]].concat();
    *bg = form::row(ui, label, "", |ui| swatch::row(ui, label, &options, Some(*bg))).unwrap_or(*bg);
    if bg.colour().is_some() {
        form::flag(ui, "See-through", "not I", is_see_through);
    }
}

fn reserved(ui: &mut Ui, setup: &mut Setup) {
    let ram_bytes = setup.chip.memory_map().ram_bytes;
    let mut number = 0;
    setup.reserved.retain_mut(|range| {
        number += 1;
        form::row(ui, &format!("Reserved {number}"), "", |ui| {
            let start = ui.name_inputs(format!("Start of reserved range {number}"), |ui| {
                form::address(ui, range.start, 0..=ram_bytes - 1)
            });
            let bytes = form::number(ui, range.len() as u16, 1..=ram_bytes, " bytes");
            let start = start.unwrap_or(range.start);
            *range = start..start.saturating_add(bytes.unwrap_or(range.len() as u16));
            !widgets::icon_button(ui, Icon::X, &format!("Free reserved range {number}")).clicked()
        })
    });
    let tip = "Keep a range of RAM free for firmware that uses it";
    if form::row(ui, "For firmware", "", |ui| ui.button("Reserve RAM").on_hover_text(tip).clicked())
    {
        let end = setup
            .reserved
            .iter()
            .map(|range| range.start)
            .min()
            .filter(|&start| start >= 16)
            .unwrap_or(ram_bytes);
        setup.reserved.push(end - 16..end);
    }
}
