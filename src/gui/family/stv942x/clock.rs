//! The clock of an STV942x in the mode that is shown.

use eframe::egui::Ui;
use strum::IntoEnumIterator;

use crate::chip::stv942x::layout::SIX_BITS;
use crate::chip::stv942x::timing::LARGEST_MULTIPLIER;
use crate::compile::family::stv942x::Timing;
use crate::design::Syncs;
use crate::edit::Editor;
use crate::gui::family::common::crystal;
use crate::gui::widgets::{self, form, theme};

pub fn show(ui: &mut Ui, editor: &mut Editor, index: usize, timing: &Timing) {
    let old = editor.design().setup.clone();
    let mut setup = (*old).clone();
    let board = &mut setup.board;
    let mode = &mut setup.modes[index];
    ui.weak(format!(
        "The clock in {}, at {:.2} kHz",
        mode.video.name,
        mode.video.line_rate_hz() / 1e3
    ));
    form::form(ui, "clock", |ui| {
        crystal(ui, board);
        let registers = &mut mode.registers;
        let high_frequency = format!("FM  {:.0} MHz", timing.high_frequency_hz / 1e6);
        for (label, note, own, worked_out, most) in [
            ("Line duration", "LD", &mut registers.line_duration, timing.line_duration, SIX_BITS),
            (
                "Multiplier",
                &high_frequency,
                &mut registers.frequency_multiplier,
                timing.multiplier,
                LARGEST_MULTIPLIER,
            ),
            (
                "First period",
                "PP",
                &mut registers.initial_pixel_period,
                timing.initial_pixel_period,
                u8::MAX,
            ),
        ] {
            *own = form::row(ui, label, note, |ui| {
                form::automatic(ui, label, *own, worked_out, 0..=most)
            })
            .unwrap_or(*own);
        }
        let limit_hz = old.chip.spec().top_pixel_clock_hz;
        form::row(
            ui,
            "Pixel clock",
            &format!("{:.1} / {} MHz", timing.pixel_clock_hz / 1e6, limit_hz / 1e6),
            |ui| {
                let share = timing.pixel_clock_hz / limit_hz;
                let colours = theme::colours(ui);
                widgets::meter(
                    ui,
                    share as f32,
                    if share > 1.0 { colours.error } else { colours.good },
                );
            },
        );
        let describe = |syncs: &Syncs| match syncs {
            Syncs::Negative => "Made negative",
            Syncs::Unchanged => "As the mode has them",
        };
        form::list(ui, ("Syncs", ""), &mut board.syncs, Syncs::iter(), describe);
        form::row(ui, "Board offset", "", |ui| {
            for (offset, name, unit) in [
                (&mut mode.offset.0, "Offset right", " px"),
                (&mut mode.offset.1, "Offset down", " lines"),
            ] {
                *offset = ui
                    .name_inputs(name, |ui| form::number(ui, *offset, -999..=999, unit))
                    .unwrap_or(*offset);
            }
        });
    });
    editor.set_setup("Timing", setup);
}
