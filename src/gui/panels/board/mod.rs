//! Choosing the bridge, and sending the page through it.

mod log;
mod plugged;

use eframe::egui::{Button, Label, ProgressBar, RichText, ScrollArea, Slider, Ui};
use plugged::Plugged;
use strum::VariantArray;

use crate::bus::{Bridge, BusError};
use crate::chip::pwm::pwm_volts;
use crate::edit::Editor;
use crate::gui::family::circuit;
use crate::gui::state::{Action, BoardLink, Derived, Preferences, sentence};
use crate::gui::widgets::theme::{self, Icon};
use crate::gui::widgets::{Commands, form, icon_button};
use crate::upload::UploadError;

const WIDTH: f32 = 450.0;

#[derive(Default)]
pub struct BoardPanel {
    pub plugged: Plugged,
}

impl BoardPanel {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        editor: &mut Editor,
        derived: &Derived,
        preferences: &mut Preferences,
        board: &mut BoardLink,
        commands: &mut Commands,
    ) {
        self.plugged.update(ui.ctx());
        ui.horizontal_top(|ui| {
            ui.vertical(|ui| {
                ui.set_width(WIDTH.min(ui.available_width()));
                ScrollArea::vertical().min_scrolled_height(0.0).auto_shrink(false).show(ui, |ui| {
                    form::form(ui, "bridge", |ui| self.settings(ui, preferences, board));
                    ui.horizontal_wrapped(|ui| {
                        let live = Button::new(format!("{}  Live", theme::icon(Icon::Radio)));
                        commands
                            .add(ui, Action::Live, live.selected(board.is_live))
                            .on_hover_text("The board's screen follows each of your edits");
                        commands.button(ui, Action::TestConnection);
                        commands.button(ui, Action::Wiring);
                        if !matches!(board.last, Some(Err(_))) {
                            commands.button(ui, Action::NoPicture);
                        }
                    });
                    outcome(ui, derived, preferences, board);
                    if !board.has_bytes_in_view() {
                        pwm(ui, editor, board);
                    }
                });
            });
            if ui.available_width() > 120.0 {
                ui.vertical(|ui| log::show(ui, board, commands));
            }
        });
    }

    fn settings(&mut self, ui: &mut Ui, preferences: &mut Preferences, board: &mut BoardLink) {
        let before = preferences.bridge.clone();
        let settings = &mut preferences.bridge;
        self.plugged.bridges(ui, settings);
        let bridges = Bridge::VARIANTS.iter().copied().filter(|bridge| bridge.is_available());
        if let Some(bridge) = form::row(ui, "Bridge", "", |ui| {
            form::choice(ui, &settings.bridge, bridges, |bridge| bridge.label())
        }) {
            // The port outlasts a look at the virtual board.
            let is_kept = bridge.shares_ports_with(settings.bridge)
                || !bridge.has_port()
                || !settings.bridge.has_port() && bridge.needs_port();
            if !is_kept {
                settings.port.clear();
            }
            settings.bridge = bridge;
        }
        if settings.bridge.has_port() {
            form::row(ui, "Port", "", |ui| self.plugged.port(ui, settings));
        }
        if let speeds @ [_, _, ..] = settings.bridge.speeds_khz() {
            let chosen = form::row(ui, "Bus speed", "", |ui| {
                form::choice(ui, &settings.speed_khz, speeds.iter().copied(), |khz| {
                    format!("{khz} kHz")
                })
            });
            settings.speed_khz = chosen.unwrap_or(settings.speed_khz);
        }
        form::row(ui, "Options", "", |ui| {
            ui.checkbox(&mut preferences.verifies, "Read back");
            if settings.bridge.has_pull_ups() {
                ui.checkbox(&mut settings.pull_ups, "Pull-ups");
            }
            if settings.bridge.has_power() {
                ui.checkbox(&mut settings.power, "Power")
                    .on_hover_text("Only for a board that has no supply of its own");
            }
            if settings.bridge.can_be_forced() {
                ui.checkbox(&mut settings.force, "Force").on_hover_text(
                    "Opens the bus although it seems to be one of the computer's own. Writing to \
                     the wrong bus can do lasting harm.",
                );
            }
        });
        // Consent was for one bus only.
        settings.force &= (settings.bridge, &settings.port) == (before.bridge, &before.port);
        if *settings != before {
            board.disconnect();
        }
    }
}

fn outcome(ui: &mut Ui, derived: &Derived, preferences: &Preferences, board: &BoardLink) {
    let colours = theme::colours(ui);
    let image = board.image_in_view(derived);
    let bus_bytes = image.iter().count() * (1 + usize::from(preferences.verifies));
    let wait = preferences.bridge.bridge.long_wait_seconds(image.chip().wiring(), bus_bytes);
    let blocker = preferences.bridge_blocker(image.chip().wiring());
    let text = match (&board.progress, board.summary(derived), blocker, wait) {
        (Some(progress), ..) => {
            ui.add(
                ProgressBar::new(progress.percent() as f32 / 100.0)
                    .corner_radius(theme::CORNER)
                    .text(progress.stage.to_string()),
            );
            return;
        }
        (_, Some(summary), ..) => {
            RichText::new(sentence(summary.full)).color(colours.of_tone(summary.tone))
        }
        (.., Some(blocker), _) => {
            RichText::new(blocker.replace(" under Board", "") + ".").color(colours.warning)
        }
        (.., Some(seconds)) => RichText::new(format!(
            "Through this bridge, a whole upload takes about {seconds} seconds."
        ))
        .color(colours.warning),
        _ => RichText::new(
            "Upload sends this page, reads it back, and only then switches it on. The chip forgets \
             it when the power goes off.",
        )
        .weak(),
    };
    ui.add(Label::new(text).wrap());
    if let Some(Err(UploadError::Bus(BusError::NoChip | BusError::BusHeldLow))) = board.last {
        let wires = circuit::bus_wires(preferences.bridge.bridge, image.chip());
        let wires: Vec<_> = wires.map(|(chip, bridge)| format!("{bridge} to {chip}")).collect();
        let text =
            format!("The bridge itself answers. Join its {}, and the grounds.", wires.join(", "));
        ui.add(Label::new(text).wrap());
    }
}

/// The sliders of the PWM outputs. An output that the design gives no value is left alone.
fn pwm(ui: &mut Ui, editor: &mut Editor, board: &mut BoardLink) {
    let mut setup = (*editor.design().setup).clone();
    let outputs = setup.chip.spec().pwm_outputs;
    let values = &mut setup.display.pwm;
    values.resize(values.len().max(outputs), None);
    form::form(ui, "pwm", |ui| {
        for (output, own) in values.iter_mut().enumerate().take(outputs) {
            let note =
                own.map_or("left alone".into(), |value| format!("{:.2} V", pwm_volts(value)));
            form::row(ui, &format!("PWM out {}", output + 1), &note, |ui| {
                let mut value = own.unwrap_or(0);
                ui.spacing_mut().slider_width = 200.0;
                if ui
                    .add(Slider::new(&mut value, 0..=u8::MAX).show_value(false))
                    .accessible_name(format!("PWM {}", output + 1))
                    .changed()
                {
                    *own = Some(value);
                    board.set_pwm(output, value);
                }
                if own.is_some() {
                    let name = format!("Leave PWM {} alone", output + 1);
                    if icon_button(ui, Icon::X, &name).clicked() {
                        *own = None;
                    }
                }
            });
        }
    });
    if values.iter().flatten().ne(editor.design().setup.display.pwm.iter().flatten()) {
        while values.last() == Some(&None) {
            values.pop();
        }
        editor.set_setup("PWM output", setup);
    }
}
