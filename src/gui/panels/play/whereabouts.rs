//! Where the user is in the running menu, as the firmware would learn it, and what can be heard.

use eframe::egui::{Label, Ui};

use super::run::Run;
use crate::design::c_names::Kind;
use crate::design::menu::{Drive, Value};
use crate::gui::family::buzzer;
use crate::gui::widgets::form::{self, Title};
use crate::gui::widgets::{c_name, detail};
use crate::menu::Session;

const PAGE: Title = Title::explained("Open page", "What osd_page() returns");
const ITEM: Title = Title::explained("Selected", "What osd_item() returns");

pub fn show(ui: &mut Ui, run: &Run) {
    let player = &run.session.player;
    form::form(ui, "whereabouts", |ui| {
        for (title, kind, number, identifiers) in [
            (PAGE, Kind::Page, player.page(), &run.page_identifiers),
            (ITEM, Kind::Item, player.item(), &run.item_identifiers),
        ] {
            form::row(ui, title, "", |ui| {
                if detail::shows_bytes(ui) {
                    c_name::identifier(ui, number.map_or("OSD_NONE", |own| &identifiers[own]));
                } else {
                    let name = number.map(|own| player.program.design.named(kind)[own].name);
                    ui.add(Label::new(name.unwrap_or("None")).truncate());
                }
            });
        }
        if let Some(tone) = tone(&run.session) {
            form::row(ui, "Tone", "", |ui| ui.label(tone));
        }
    });
}

/// What the emulated chip's buzzer does, if a value drives it.
fn tone(session: &Session) -> Option<String> {
    let design = &session.player.program.design;
    let is_driver = |value: &Value| matches!(value.drives, Some(Drive::Tone { .. }));
    let is_driven = design.menu.values.iter().any(is_driver);
    let controls = design.chip().spec().picture_controls.filter(|_| is_driven)?;
    let [switch, period] = [controls.tone_switch, controls.tone_period]
        .map(|bits| session.image().get(bits.address).unwrap_or(0) & bits.mask);
    let crystal_mhz = design.setup.board.crystal_mhz;
    Some(if switch == 0 { "Silent".into() } else { buzzer::pitch(period, crystal_mhz) })
}
