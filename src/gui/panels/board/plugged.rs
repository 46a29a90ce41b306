//! What is plugged in, kept up to date while the Board tab is in view. Listing opens nothing.

use std::time::Duration;

use eframe::egui::{Button, Context, TextEdit, Ui};

use crate::bus::{self, BusError, Port, Settings};
use crate::gui::state::waker;
use crate::gui::widgets::form;
use crate::gui::widgets::theme::{self, Icon};
use crate::util::task::Task;

const POLL: Duration = Duration::from_secs(1);

type Listing = Result<Vec<Port>, BusError>;

pub struct Plugged {
    list: fn() -> Listing,
    /// `None` until the first listing has come.
    listing: Option<Listing>,
    /// Ends with the next listing that differs, so that an idle window is not woken.
    watch: Task<Listing>,
}

impl Default for Plugged {
    fn default() -> Self {
        Self::listed_by(bus::ports)
    }
}

impl Plugged {
    pub fn listed_by(list: fn() -> Listing) -> Self {
        Self { list, listing: None, watch: Task::default() }
    }

    pub fn update(&mut self, ctx: &Context) {
        if let Some(result) = self.watch.poll() {
            let failed = |panic| Err(BusError::CannotListPorts { reason: format!("{panic}") });
            self.listing = Some(result.unwrap_or_else(failed));
        }
        if self.watch.is_running() {
            return;
        }
        let (list, known) = (self.list, self.listing.clone());
        self.watch = Task::spawn(waker(ctx), move |cancellation| {
            let Some(known) = known else { return list() };
            while !cancellation.wait(POLL) {
                let present = list();
                if present != known {
                    return present;
                }
            }
            known
        });
    }

    pub fn stop_watching(&mut self) {
        *self = Self::listed_by(self.list);
    }

    /// A form's row with a button for each bridge that is known by its ids, if there is any.
    pub fn bridges(&self, ui: &mut Ui, settings: &mut Settings) {
        let ports = self.listing.iter().flatten().flatten();
        let known: Vec<_> = ports.filter_map(|port| Some((port, port.likely_bridge?))).collect();
        if known.is_empty() {
            return;
        }
        form::row(ui, "Plugged in", "", |ui| {
            ui.vertical(|ui| {
                for (port, bridge) in known {
                    let is_chosen = (settings.bridge, &settings.port) == (bridge, &port.path);
                    let text = format!("{} on {}", bridge.label(), port.path);
                    let button = Button::new(&text).selected(is_chosen).truncate();
                    if ui
                        .add(button)
                        .accessible_name(text)
                        .on_hover_text(&port.description)
                        .clicked()
                    {
                        (settings.bridge, settings.port) = (bridge, port.path.clone());
                    }
                }
            });
        });
    }

    /// The field for the port, with a list of all ports beside it.
    pub fn port(&self, ui: &mut Ui, settings: &mut Settings) {
        let hint = if settings.bridge.needs_port() { "Choose or type one" } else { "The only one" };
        ui.add(TextEdit::singleline(&mut settings.port).hint_text(hint).desired_width(150.0));
        let menu = ui.menu_button(theme::icon(Icon::ChevronDown), |ui| match &self.listing {
            None => _ = ui.spinner(),
            Some(Err(error)) => _ = ui.label(error.to_string()),
            Some(Ok(ports)) if ports.is_empty() => _ = ui.weak(bus::NO_PORTS),
            Some(Ok(ports)) => {
                for port in ports {
                    let hint = port.likely_bridge.map(|own| format!(" (probably {})", own.label()));
                    let text =
                        format!("{}  {}{}", port.path, port.description, hint.unwrap_or_default());
                    if ui.button(text).clicked() {
                        settings.port = port.path.clone();
                    }
                }
            }
        });
        menu.response.accessible_name("List the ports").on_hover_text("List the ports");
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicBool, Ordering};

    use egui_kittest::Harness;
    use egui_kittest::kittest::Queryable;

    use super::*;
    use crate::bus::Bridge;

    #[test]
    fn a_bridge_shows_while_it_is_plugged_in_and_a_click_chooses_it() {
        static IS_PLUGGED: AtomicBool = AtomicBool::new(false);
        let list = || {
            let (path, description) = ("COM7".into(), String::new());
            let pico = Port { path, description, likely_bridge: Some(Bridge::Pico) };
            Ok(Vec::from_iter(IS_PLUGGED.load(Ordering::Relaxed).then_some(pico)))
        };
        let show = |ui: &mut Ui, (plugged, settings): &mut (Plugged, Settings)| {
            plugged.update(ui.ctx());
            form::form(ui, "bridge", |ui| plugged.bridges(ui, settings));
        };
        let mut window =
            Harness::new_ui_state(show, (Plugged::listed_by(list), Settings::default()));
        for is_plugged in [false, true, false] {
            IS_PLUGGED.store(is_plugged, Ordering::Relaxed);
            let count =
                |(plugged, _): &(Plugged, _)| plugged.listing.iter().flatten().next().map(Vec::len);
            while count(window.state()) != Some(is_plugged.into()) {
                std::thread::sleep(Duration::from_millis(10));
                window.step();
            }
            window.run_steps(2);
            let button = window.query_by_label("Pico with MicroPython on COM7");
            assert_eq!(button.inspect(|button| button.click()).is_some(), is_plugged);
            window.run_steps(2);
        }
        let settings = &window.state().1;
        assert_eq!((settings.bridge, settings.port.as_str()), (Bridge::Pico, "COM7"));
    }
}
