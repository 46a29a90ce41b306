//! Choosing the bridge, and sending the page through it.

use eframe::egui::{Label, ProgressBar, RichText, TextEdit, Ui};
use strum::VariantArray;

use crate::bus::{self, Bridge, BusError, Port};
use crate::gui::desk::Desk;
use crate::gui::theme::{self, Icon};
use crate::gui::widgets::{self, form};

#[derive(Default)]
pub struct BoardPanel {
    /// Listed when they are first needed. Listing opens none.
    ports: Option<Result<Vec<Port>, BusError>>,
}

impl BoardPanel {
    pub fn show(&mut self, ui: &mut Ui, desk: &mut Desk) {
        ui.horizontal_top(|ui| {
            ui.vertical(|ui| form::form(ui, "bridge", |ui| self.settings(ui, desk)));
            ui.add_space(12.0);
            ui.vertical(|ui| outcome(ui, desk));
        });
    }

    fn settings(&mut self, ui: &mut Ui, desk: &mut Desk) {
        let before = desk.preferences.bridge.clone();
        let settings = &mut desk.preferences.bridge;
        let bridges = Bridge::VARIANTS.iter().copied();
        if let Some(bridge) =
            form::row(ui, "Bridge", "", |ui| form::choice(ui, &settings.bridge, bridges, |bridge| bridge.label()))
        {
            settings.bridge = bridge;
        }
        if settings.bridge.needs_port() {
            form::row(ui, "Port", "", |ui| self.port(ui, settings));
        }
        if let speeds @ [_, _, ..] = settings.bridge.speeds_khz() {
            let chosen = form::row(ui, "Bus speed", "", |ui| {
                form::choice(ui, &settings.speed_khz, speeds.iter().copied(), |khz| format!("{khz} kHz"))
            });
            settings.speed_khz = chosen.unwrap_or(settings.speed_khz);
        }
        form::row(ui, "Options", "", |ui| {
            ui.checkbox(&mut desk.preferences.verifies, "Read back");
            if settings.bridge.has_pull_ups() {
                ui.checkbox(&mut settings.pull_ups, "Pull-ups");
            }
            if settings.bridge.has_power() {
                ui.checkbox(&mut settings.power, "Power")
                    .on_hover_text("Only for a board that has no supply of its own");
            }
        });
        if *settings != before {
            desk.board.last = None;
        }
    }

    fn port(&mut self, ui: &mut Ui, settings: &mut bus::Settings) {
        ui.add(TextEdit::singleline(&mut settings.port).hint_text("Choose or type one").desired_width(150.0));
        let menu =
            ui.menu_button(theme::icon(Icon::ChevronDown), |ui| match self.ports.get_or_insert_with(bus::ports) {
                Ok(ports) if ports.is_empty() => drop(ui.weak("There are no serial ports. Plug the bridge in.")),
                Ok(ports) => {
                    for port in ports {
                        let hint = port
                            .likely_bridge
                            .map_or(String::new(), |bridge| format!(" (probably {})", bridge.label()));
                        if ui.button(format!("{}  {}{hint}", port.path, port.description)).clicked() {
                            settings.port = port.path.clone();
                        }
                    }
                }
                Err(error) => drop(ui.label(error.to_string())),
            });
        if menu.inner.is_none() {
            self.ports = None;
        }
        menu.response.accessible_name("List the ports").on_hover_text("List the ports");
    }
}

fn outcome(ui: &mut Ui, desk: &mut Desk) {
    ui.set_max_width(380.0);
    let colours = theme::colours(ui);
    let text = match (&desk.board.progress, &desk.board.last) {
        (Some(progress), _) => {
            ui.add(
                ProgressBar::new(progress.percent() as f32 / 100.0)
                    .corner_radius(theme::CORNER)
                    .text(progress.stage.to_string()),
            );
            return;
        }
        (None, Some(Ok(summary))) => RichText::new(summary).color(colours.good),
        (None, Some(Err(error))) => RichText::new(error.to_string()).color(colours.error),
        (None, None) => {
            RichText::new("Upload sends the page that is shown, reads it back, and only then switches it on.").weak()
        }
    };
    widgets::caption(ui, "Last upload");
    ui.add(Label::new(text).wrap());
}
