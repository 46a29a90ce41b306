//! Problems of a menu's values: their ranges, and what they drive.

use super::{Place, Problem, Topic};
use crate::design::menu::{Drive, Value};
use crate::design::{Design, ProblemCode};
use crate::tv::Processor;

pub fn problems(design: &Design) -> Vec<Problem> {
    let mut problems = Vec::new();
    for value in &design.menu.values {
        let of_drive = drive_fault(design, value).map(|cause| (ProblemCode::ValueDrive, cause));
        let of_range =
            range_faults(value).into_iter().map(|cause| (ProblemCode::ValueRange, cause));
        for (code, cause) in of_drive.into_iter().chain(of_range) {
            problems.push(Problem::warning(
                code,
                Place::topic(Topic::Values),
                cause,
                "Change it under Values.",
            ));
        }
    }
    problems
}

fn range_faults(value: &Value) -> Vec<String> {
    let Value { name, range, choices, .. } = value;
    let mut faults = Vec::new();
    if choices.is_empty() && range.min > range.max {
        faults.push(format!(
            "The value \"{name}\" has a min of {} above its max of {}, so they are swapped.",
            range.min, range.max
        ));
    }
    if choices.is_empty() && range.step < 1 {
        faults.push(format!(
            "The value \"{name}\" has a step of {}, which is taken as 1.",
            range.step
        ));
    }
    if value.hex && value.decimals > 0 {
        faults.push(format!("The value \"{name}\" shows in hex, which has no decimals."));
    }
    if value.default != value.start() {
        faults.push(format!("The default of the value \"{name}\" is outside its range."));
    }
    faults
}

fn drive_fault(design: &Design, value: &Value) -> Option<String> {
    let name = &value.name;
    let chip = design.chip();
    let limits = value.limits();
    let counts_languages =
        limits.min == 0 && limits.max as usize + 1 == design.menu.language_count();
    let cause = match value.drives {
        Some(Drive::Pwm { output, .. }) if chip.pwm_register(output).is_none() => {
            format!("The value \"{name}\" drives PWM output {output}, which the {chip} lacks.")
        }
        Some(Drive::Tea5040 { .. }) if design.tv.processor != Processor::Tea5040 => {
            format!("The value \"{name}\" drives a TEA5040, and the design's TV has none.")
        }
        Some(Drive::Tea5040 { control, from, to }) if from.max(to) > control.most() => {
            format!(
                "The value \"{name}\" drives {} past its most, {}.",
                control.label(),
                control.most()
            )
        }
        Some(Drive::Brightness { .. } | Drive::Reveal | Drive::Tone { .. })
            if chip.spec().picture_controls.is_none() =>
        {
            format!("The value \"{name}\" drives a control that the {chip} lacks.")
        }
        Some(Drive::Brightness { from, to }) if from.max(to) > Drive::MOST_BRIGHTNESS => {
            let most = Drive::MOST_BRIGHTNESS;
            format!("The value \"{name}\" drives the brightness past its most, {most}.")
        }
        Some(Drive::Language) if !counts_languages => {
            format!("The value \"{name}\" chooses the language, but has not one choice for each.")
        }
        _ => return None,
    };
    Some(cause)
}
