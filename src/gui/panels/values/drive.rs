//! What a value drives without the firmware's help.

use eframe::egui::{DragValue, Ui};
use strum::VariantArray;

use crate::chip::pwm::{pwm_for, pwm_volts};
use crate::design::Design;
use crate::design::menu::Drive;
use crate::gui::widgets::form;
use crate::tv::Processor;
use crate::tv::stv2110b::Pin;
use crate::tv::tea5040::Control;

const ENDS: &str = "At the value's least, and at its most";

pub fn show(ui: &mut Ui, drives: &mut Option<Drive>, design: &Design) {
    // The one that is chosen keeps its ends.
    let keep = |option| {
        if describe(&option, design) == describe(drives, design) { *drives } else { option }
    };
    let options: Vec<_> = [None].into_iter().chain(options(design).map(Some)).map(keep).collect();
    *drives = form::choice(ui, drives, options, |drive| describe(drive, design)).unwrap_or(*drives);
    match drives {
        Some(Drive::Pwm { from, to, .. }) => {
            for end in [from, to] {
                let read = |text: &str| {
                    Some(text.trim_end_matches('V').trim().parse::<f64>().ok()? / pwm_volts(1))
                };
                let volts = DragValue::new(end)
                    .custom_formatter(|value, _| format!("{:.2} V", pwm_volts(value as u8)));
                ui.add(volts.custom_parser(read).update_while_editing(false)).on_hover_text(ENDS);
            }
        }
        Some(Drive::Tea5040 { control, from, to }) => {
            for end in [from, to] {
                ui.add(DragValue::new(end).range(0..=control.most()).update_while_editing(false))
                    .on_hover_text(ENDS);
            }
        }
        _ => {}
    }
}

/// What a value can drive, each over its whole useful range.
fn options(design: &Design) -> impl Iterator<Item = Drive> {
    let pwm = |output| {
        let useful = |pin: Pin| {
            <[f32; 2]>::from(pin.useful_volts().into_inner()).map(|volts| pwm_for(volts.into()))
        };
        let [from, to] = supplied_pin(design, output).map_or([0, u8::MAX], useful);
        Drive::Pwm { output, from, to }
    };
    let controls = if design.tv.processor == Processor::Tea5040 { Control::VARIANTS } else { &[] };
    let controls =
        controls.iter().map(|&control| Drive::Tea5040 { control, from: 0, to: control.most() });
    [Drive::Language]
        .into_iter()
        .chain((1..=design.chip().spec().pwm_outputs as u8).map(pwm))
        .chain(controls)
}

fn supplied_pin(design: &Design, output: u8) -> Option<Pin> {
    let wired = design.tv.stv2110b.wired_pins().find(|&(_, own, _)| own == output);
    wired.filter(|_| design.tv.processor == Processor::Stv2110b).map(|(pin, ..)| pin)
}

fn describe(drive: &Option<Drive>, design: &Design) -> String {
    match *drive {
        None => "Nothing".into(),
        Some(Drive::Language) => "The language".into(),
        Some(Drive::MenuX) => "The menu, left to right".into(),
        Some(Drive::MenuY) => "The menu, bottom to top".into(),
        Some(Drive::Brightness { .. }) => "The chip's brightness".into(),
        Some(Drive::Reveal) => "Reveal".into(),
        Some(Drive::Tone { .. }) => "The tone".into(),
        Some(Drive::Pwm { output, .. }) => match supplied_pin(design, output) {
            Some(pin) => format!("PWM {output}: TV {}", pin.to_string().to_lowercase()),
            None => format!("PWM {output}"),
        },
        Some(Drive::Tea5040 { control, .. }) => format!("TEA5040: {}", control.label()),
    }
}
