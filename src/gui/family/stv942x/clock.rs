//! The clock of an STV942x in the mode that is shown.

use eframe::egui::Ui;
use strum::IntoEnumIterator;

use crate::chip::stv942x::layout::{H_RISING, SIX_BITS, V_RISING};
use crate::chip::stv942x::timing::LARGEST_MULTIPLIER;
use crate::compile::family::stv942x::Timing;
use crate::design::Syncs;
use crate::edit::Editor;
use crate::gui::family::common::crystal;
use crate::gui::widgets;
use crate::gui::widgets::form::{self, Title};
use crate::gui::widgets::theme::{self, Icon};

const FREE_RUNNING: Title = Title::explained(
    "Free running",
    "Switches the PLL off. The pixel clock keeps its last frequency, and drifts against the lines",
);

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
        if old.chip.spec().has_edge_select {
            form::row(ui, "Sync edges", "", |ui| {
                edge(ui, "H", &mut registers.h_sync_rising, timing.edge_bits & H_RISING != 0);
                edge(ui, "V", &mut registers.v_sync_rising, timing.edge_bits & V_RISING != 0);
            });
        }
        form::flag(ui, FREE_RUNNING, "FR", &mut registers.free_running);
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

/// The edge of one sync that the chip counts from. Unless the user picks one, it is the leading.
fn edge(ui: &mut Ui, sync: &str, own: &mut Option<bool>, mut is_rising: bool) {
    if ui.checkbox(&mut is_rising, format!("{sync} rising")).changed() {
        *own = Some(is_rising);
    }
    let name = format!("Work out the edge of {sync}-SYNC again");
    own.take_if(|_| widgets::icon_button(ui, Icon::RotateCcw, &name).clicked());
}
