//! What stands between the chip and the screen, its controls, and whether the menu can be read
//! through it.

mod legibility;
mod stv2110b;
mod tea5040;

use eframe::egui::{DragValue, RichText, Ui};
use strum::VariantArray;

use crate::design::Design;
use crate::edit::Editor;
use crate::gui::state::{Action, Derived, Preferences, ViewState};
use crate::gui::widgets::{self, Commands, form, theme};
use crate::menu::Player;
use crate::tv::{Processor, Reception};
use crate::video::Backdrop;

#[derive(Default)]
pub struct TvPanel {
    legibility: legibility::Legibility,
}

impl TvPanel {
    /// Beside a `running` menu, the controls that its values drive follow those. A change of one
    /// then leaves the design alone, and is returned as the value's index and its new number.
    #[expect(clippy::too_many_arguments, reason = "a panel names each part of the state it uses")]
    pub fn show(
        &mut self,
        ui: &mut Ui,
        editor: &mut Editor,
        view: &mut ViewState,
        derived: &Derived,
        preferences: &mut Preferences,
        commands: &mut Commands,
        running: Option<&Player>,
    ) -> Vec<(usize, i32)> {
        let shown = starting_as(editor.design(), running);
        let mut design = shown.clone();
        ui.spacing_mut().slider_width = 110.0;
        ui.horizontal(|ui| head(ui, view, derived, preferences, commands, &mut design));
        ui.horizontal_top(|ui| match design.tv.processor {
            Processor::Monitor => {}
            Processor::Tea5040 => tea5040::show(ui, &mut design),
            Processor::Stv2110b => stv2110b::show(ui, &mut design, &view.backdrop),
        });
        self.legibility.update(derived, running.map(|player| (&shown, player)));
        self.legibility.show(ui, editor, view, derived, preferences);

        if design.tv != shown.tv {
            editor.edit("TV settings", |old| old.tv = design.tv);
        }
        if running.is_none() && design.menu != shown.menu {
            editor.edit("TV settings", |old| old.menu = design.menu);
            return Vec::new();
        }
        let values = design.menu.values.iter().zip(&shown.menu.values).enumerate();
        let changed = values.filter(|(_, (new, old))| new.default != old.default);
        changed.map(|(index, (new, _))| (index, new.default)).collect()
    }
}

/// The design, with the numbers of the running menu's values as their defaults.
fn starting_as(design: &Design, running: Option<&Player>) -> Design {
    let mut design = design.clone();
    if let Some(player) = running {
        for (value, &number) in design.menu_mut().values.iter_mut().zip(&player.state.values) {
            value.default = number;
        }
    }
    design
}

fn head(
    ui: &mut Ui,
    view: &mut ViewState,
    derived: &Derived,
    preferences: &mut Preferences,
    commands: &mut Commands,
    design: &mut Design,
) {
    let processor = &mut design.tv.processor;
    let processors = Processor::VARIANTS.iter().copied();
    let chosen = ui.name_inputs("Video processor", |ui| {
        form::choice(ui, processor, processors, Processor::label)
    });
    *processor = chosen.unwrap_or(*processor);
    ui.checkbox(&mut preferences.shows_tube, Action::Tube.entry().label);
    if *processor == Processor::Tea5040 {
        commands.button(ui, Action::SendTv);
    }
    if let Backdrop::Capture(capture) = &mut view.backdrop {
        let mut megahertz = f64::from(capture.rate_hz) / 1e6;
        let rate = DragValue::new(&mut megahertz)
            .range(1.0..=200.0)
            .speed(0.01)
            .max_decimals(6)
            .suffix(" MHz");
        ui.label("Sampled at");
        if ui.add(rate.update_while_editing(false)).accessible_name("Sample rate").changed() {
            capture.rate_hz = (megahertz * 1e6).round() as u32;
        }
    }
    match derived.tv_input.video_input().map(|video_input| &video_input.reception) {
        Some(found @ (Reception::Locked { .. } | Reception::NoSignal(_))) => {
            ui.label(format!("Found: {found}"));
        }
        Some(Reception::Failed(cause)) => {
            ui.label(RichText::new(cause).color(theme::colours(ui).error));
        }
        Some(Reception::Direct) | None => {}
    }
    if derived.tv_input.is_busy() {
        ui.spinner();
    }
}

/// A group of controls under its title.
fn column(ui: &mut Ui, title: &str, rows: impl FnOnce(&mut Ui)) {
    ui.vertical(|ui| {
        widgets::caption(ui, title);
        form::form(ui, title, rows);
    });
    ui.add_space(16.0);
}

/// Makes the value's default the one that gives `setting`, so that the menu shows what the TV does.
fn set_through_value(design: &mut Design, index: usize, setting: u8) {
    let value = &mut design.menu_mut().values[index];
    value.default = value.number_for(setting);
}

fn follows(design: &Design, value: usize) -> String {
    let name = &design.menu.values[value].name;
    format!("The menu's value \"{name}\" drives it. This sets its default, or in Play its number.")
}
