//! What a value drives without the firmware's help.

use eframe::egui::{DragValue, Response, Ui};
use strum::VariantArray;

use crate::chip::pwm::{pwm_for, pwm_volts};
use crate::design::Design;
use crate::design::menu::Drive;
use crate::gui::family::buzzer;
use crate::gui::widgets::form;
use crate::tv::Processor;
use crate::tv::stv2110b::Pin;
use crate::tv::tea5040::Control;

const ENDS: [&str; 2] = ["At the value's least", "At the value's most"];
/// The periods between which a new tone rises by an octave, from the lowest pitch.
const USUAL_TONE: Drive = Drive::Tone { from: u8::MAX, to: u8::MAX / 2 };

/// The list of what a value can drive.
pub fn choice(ui: &mut Ui, drives: &mut Option<Drive>, design: &Design) {
    // The one that is chosen keeps its ends.
    let keep = |option| {
        if describe(&option, design) == describe(drives, design) { *drives } else { option }
    };
    let options: Vec<_> = [None].into_iter().chain(options(design).map(Some)).map(keep).collect();
    *drives = form::choice(ui, drives, options, |drive| describe(drive, design)).unwrap_or(*drives);
}

/// The fields for a drive's ends, if it has any, each in the unit of what is driven.
pub fn ends(ui: &mut Ui, drive: &mut Drive, design: &Design) {
    let mut fields = |ends: [&mut u8; 2], field: &dyn Fn(&mut Ui, &mut u8) -> Response| {
        for (end, name) in ends.into_iter().zip(ENDS) {
            field(ui, end).accessible_name(name).on_hover_text(name);
        }
    };
    let up_to = |most| move |ui: &mut Ui, end: &mut u8| ui.add(form::drag(end, 0..=most));
    match drive {
        Drive::Pwm { from, to, .. } => fields([from, to], &volts),
        Drive::Tea5040 { control, from, to } => fields([from, to], &up_to(control.most())),
        Drive::Brightness { from, to } => fields([from, to], &up_to(Drive::MOST_BRIGHTNESS)),
        Drive::Tone { from, to } => {
            let crystal_mhz = design.setup.board.crystal_mhz;
            fields([from, to], &|ui, period| buzzer::pitch_field(ui, period, crystal_mhz));
        }
        Drive::Language | Drive::MenuX | Drive::MenuY | Drive::Reveal => {}
    }
}

fn volts(ui: &mut Ui, setting: &mut u8) -> Response {
    let read =
        |text: &str| Some(text.trim_end_matches('V').trim().parse::<f64>().ok()? / pwm_volts(1));
    let show = |setting: f64, _| format!("{:.2} V", pwm_volts(setting as u8));
    ui.add(
        DragValue::new(setting)
            .custom_formatter(show)
            .custom_parser(read)
            .update_while_editing(false),
    )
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
    let brightness = Drive::Brightness { from: 0, to: Drive::MOST_BRIGHTNESS };
    let of_picture =
        design.chip().spec().picture_controls.map(|_| [brightness, Drive::Reveal, USUAL_TONE]);
    [Drive::Language, Drive::MenuX, Drive::MenuY]
        .into_iter()
        .chain(of_picture.into_iter().flatten())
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
        Some(Drive::MenuX) => "Menu across".into(),
        Some(Drive::MenuY) => "Menu upwards".into(),
        Some(Drive::Brightness { .. }) => "Brightness".into(),
        Some(Drive::Reveal) => "Reveal".into(),
        Some(Drive::Tone { .. }) => "The tone".into(),
        Some(Drive::Pwm { output, .. }) => match supplied_pin(design, output) {
            Some(pin) => format!("PWM {output}: TV {}", pin.to_string().to_lowercase()),
            None => format!("PWM {output}"),
        },
        Some(Drive::Tea5040 { control, .. }) => format!("TEA5040: {}", control.label()),
    }
}
