//! The registers that shape every page, in the mode that is shown, and the RAM that is left to the firmware.

use eframe::egui::Ui;
use strum::IntoEnumIterator;

use super::register;
use crate::chip::stv942x::layout::{
    CHARACTER_HEIGHT, DISPLAY_CONTROL, Flashing, HORIZONTAL_DELAY, LINE_DURATION, SIX_BITS,
};
use crate::compile::Timings;
use crate::compile::stv942x::Timing;
use crate::design::Setup;
use crate::gui::desk::Desk;
use crate::gui::theme::Icon;
use crate::gui::widgets::{self, form};

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    let old = desk.work.editor.design().setup.clone();
    let mut setup = (*old).clone();
    form::form(ui, "registers", |ui| {
        match &desk.work.compiled().backend().timings {
            Timings::Stv942x(timings) => stv942x(ui, desk, &mut setup, &timings[desk.work.mode]),
        }
        reserved(ui, &mut setup);
    });
    if setup != *old {
        desk.work.editor.edit("Change registers", |design| *design.setup_mut() = setup);
    }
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
    let (delay, height) = (timing.horizontal_delay.clamp(0, 255) as u8, timing.row_lines.round() as u8);
    for (label, (name, address), own, worked_out, range) in [
        ("Line duration", ("LD", LINE_DURATION), &mut registers.line_duration, timing.line_duration, 0..=SIX_BITS),
        ("Left", ("DD", HORIZONTAL_DELAY), &mut registers.horizontal_delay, delay, 0..=u8::MAX),
        ("Text height", ("CH", CHARACTER_HEIGHT), &mut registers.character_height, height, 1..=SIX_BITS),
    ] {
        let changed = form::row(ui, label, &register(desk, name, address), |ui| {
            form::automatic(ui, label, *own, worked_out, range)
        });
        *own = changed.unwrap_or(*own);
    }
    let display = &mut setup.display;
    let flashing =
        form::row(ui, "Flashing", "FL", |ui| form::choice(ui, &display.flashing, Flashing::iter(), describe_flashing));
    display.flashing = flashing.unwrap_or(display.flashing);
    let black_screen = form::row(ui, "Black screen", &register(desk, "FBK", DISPLAY_CONTROL), |ui| {
        form::switch(ui, display.black_screen)
    });
    display.black_screen = black_screen.unwrap_or(display.black_screen);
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
    if form::row(ui, "Firmware", "", |ui| ui.button("Reserve RAM").on_hover_text(tip).clicked()) {
        let end =
            setup.reserved.iter().map(|range| range.start).min().filter(|&start| start >= 16).unwrap_or(ram_bytes);
        setup.reserved.push(end - 16..end);
    }
}
