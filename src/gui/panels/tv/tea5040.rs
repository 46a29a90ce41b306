//! The TEA5040's controls, in its own steps, and how it is wired.

use eframe::egui::{Checkbox, Slider, Ui};
use strum::VariantArray;

use super::{column, follows, set_through_value};
use crate::design::Design;
use crate::gui::widgets::form;
use crate::tv::tea5040::{Control, RgbInput};

pub fn show(ui: &mut Ui, design: &mut Design) {
    use Control::*;
    column(ui, "Picture", |ui| {
        for control in [Brightness, Contrast, Saturation, RedSaturation, BlueSaturation] {
            row(ui, design, control);
        }
    });
    column(ui, "Switches", |ui| {
        for control in [Colour, Insertion, Scart, Asynchronous] {
            row(ui, design, control);
        }
    });
    let settings = &mut design.tv.tea5040;
    column(ui, "How the board is built", |ui| {
        form::flag(ui, "Track contrast", "", &mut settings.tracking);
        form::list(
            ui,
            ("Menu's input", ""),
            &mut settings.input,
            RgbInput::VARIANTS.iter().copied(),
            RgbInput::to_string,
        );
        form::flag(ui, "Other RGB source", "", &mut settings.other_source);
        let limit = form::row(ui, "Beam limit", "", |ui| {
            form::number(ui, settings.beam_limit_percent, 0..=200, " %")
        });
        settings.beam_limit_percent = limit.unwrap_or(settings.beam_limit_percent);
    });
}

fn row(ui: &mut Ui, design: &mut Design, control: Control) {
    let mut setting = design.tv_at_start().tea5040.get(control);
    let driver = design.value_driving_latch(control.latches()[0]);
    let response = form::row(ui, control.label(), "", |ui| {
        if control.most() > 1 {
            return ui.add(Slider::new(&mut setting, 0..=control.most()));
        }
        let mut is_on = setting != 0;
        let response = ui.add(Checkbox::without_text(&mut is_on));
        setting = is_on.into();
        response
    });
    match driver {
        Some(value) if response.changed() => set_through_value(design, value, setting),
        Some(value) => {
            response.on_hover_text(follows(design, value));
        }
        None if response.changed() => design.tv.tea5040.set(control, setting),
        None => {}
    }
}
