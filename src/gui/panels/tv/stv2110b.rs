//! The STV2110B's pins in volts, and the signal that it is given.

use eframe::egui::{Response, Slider, SliderClamping, Ui};
use strum::VariantArray;

use super::{column, follows, set_through_value};
use crate::chip::pwm::pwm_for;
use crate::design::Design;
use crate::gui::widgets::form;
use crate::tv::composite::Standard;
use crate::tv::stv2110b::{PIN_VOLTS, Pin, Settings, check_volts};
use crate::video::Backdrop;

pub fn show(ui: &mut Ui, design: &mut Design, backdrop: &Backdrop) {
    column(ui, "Volts at the pins", |ui| {
        for &pin in Pin::VARIANTS {
            pin_row(ui, design, pin);
        }
        let settings = &mut design.tv.stv2110b;
        let effect = settings.describe_fast_blanking();
        form::row(ui, "Fast blanking", "", |ui| {
            volts(ui, &mut settings.fast_blanking, PIN_VOLTS);
            ui.weak(effect);
        });
    });
    let settings = &mut design.tv.stv2110b;
    column(ui, "The TV signal", |ui| {
        standard(ui, "Standard", &mut settings.standard, "Automatic");
        if !matches!(backdrop, Backdrop::Capture(_)) {
            broadcast(ui, settings);
        }
    });
}

/// A slider in volts. Typed volts may lie outside `range`, as far as a pin allows.
fn volts(ui: &mut Ui, volts: &mut f32, range: std::ops::RangeInclusive<f32>) -> Response {
    let mut new = *volts;
    let response = ui.add(
        Slider::new(&mut new, range).clamping(SliderClamping::Never).fixed_decimals(2).suffix(" V"),
    );
    *volts = check_volts(new).unwrap_or(*volts);
    response
}

fn pin_row(ui: &mut Ui, design: &mut Design, pin: Pin) {
    let (&mut mut level, &mut output) = design.tv_at_start().stv2110b.pin_mut(pin);
    let driver = output.and_then(|output| design.value_driving_pwm(output));
    form::row(ui, &pin.to_string(), "", |ui| {
        let response = volts(ui, &mut level, pin.useful_volts());
        match driver {
            Some(value) if response.changed() => {
                set_through_value(design, value, pwm_for(level.into()));
            }
            Some(value) => {
                response.on_hover_text(follows(design, value));
            }
            None if response.changed() => *design.tv.stv2110b.pin_mut(pin).0 = level,
            None => {}
        }
        let outputs = design.chip().spec().pwm_outputs as u8;
        if outputs > 0 || output.is_some() {
            let options = [None].into_iter().chain((1..=outputs).map(Some));
            let label = |output: &Option<u8>| {
                output.map_or("Fixed".into(), |output| format!("PWM {output}"))
            };
            let chosen = ui.name_inputs(format!("Supply of {pin}"), |ui| {
                form::choice(ui, &output, options, label)
            });
            *design.tv.stv2110b.pin_mut(pin).1 = chosen.unwrap_or(output);
        }
    });
}

fn standard(ui: &mut Ui, label: &str, own: &mut Option<Standard>, none: &str) {
    let options = [None].into_iter().chain(Standard::VARIANTS.iter().copied().map(Some));
    form::list(ui, (label, ""), own, options, |standard| {
        standard.map_or(none.into(), |standard| standard.to_string())
    });
}

fn broadcast(ui: &mut Ui, settings: &mut Settings) {
    standard(ui, "Backdrop sent in", &mut settings.broadcast, "The same, or PAL");
    let noise =
        form::row(ui, "Noise", "", |ui| form::number(ui, settings.noise_percent, 0..=50, " %"));
    settings.noise_percent = noise.unwrap_or(settings.noise_percent);
    let phase = form::row(ui, "Phase error", "", |ui| {
        form::number(ui, settings.phase_error_degrees, -180..=180, "°")
    });
    settings.phase_error_degrees = phase.unwrap_or(settings.phase_error_degrees);
}
