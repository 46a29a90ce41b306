//! `--set NAME=VALUE`: a video processor's controls, in its own units.

use std::ops::RangeInclusive;
use std::str::FromStr;

use strum::VariantArray;

use super::WrongUsage;
use crate::tv::composite::Standard;
use crate::tv::stv2110b::{self, Pin};
use crate::tv::tea5040::{self, Control, RgbInput};
use crate::tv::{Processor, Tv};

pub const HELP: &str = "A control of the video processor. Give as many as you like.

TEA5040: brightness and contrast (0 to 31); saturation, red-saturation and blue-saturation (0 to \
                        63); colour, insertion, scart, asynchronous, tracking and other-source \
                        (on, off); input (internal, external); beam-limit (percent)

STV2110B: brightness, contrast, saturation and fast-blanking (volts); standard and broadcast \
                        (auto, pal, secam); noise (percent); phase-error (degrees)";

#[derive(Clone)]
pub struct Assignment {
    name: String,
    value: String,
}

impl FromStr for Assignment {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (name, value) =
            text.split_once('=').ok_or("it should be a name and a value, such as brightness=20")?;
        let name = name.trim().to_lowercase().replace('_', "-").replace("color", "colour");
        Ok(Self { name, value: value.trim().to_lowercase() })
    }
}

pub fn apply(mut tv: Tv, assignments: &[Assignment]) -> Result<Tv, WrongUsage> {
    for Assignment { name, value } in assignments {
        let result = match tv.processor {
            Processor::Monitor => {
                Err("a plain monitor has no controls. Choose a processor with --video".into())
            }
            Processor::Tea5040 => set_tea5040(&mut tv.tea5040, name, value),
            Processor::Stv2110b => set_stv2110b(&mut tv.stv2110b, name, value),
        };
        result.map_err(|cause| WrongUsage(format!("--set {name}={value}: {cause}.")))?;
    }
    Ok(tv)
}

fn set_tea5040(settings: &mut tea5040::Settings, name: &str, value: &str) -> Result<(), String> {
    match (Control::VARIANTS.iter().find(|&control| <&str>::from(control) == name), name) {
        (Some(&control), _) if control.most() == 1 => settings.set(control, switch(value)?.into()),
        (Some(&control), _) => settings.set(control, number(value, 0..=control.most())?),
        (None, "tracking") => settings.tracking = switch(value)?,
        (None, "other-source") => settings.other_source = switch(value)?,
        (None, "input") => {
            settings.input = one_of(
                value,
                [("internal", RgbInput::Internal), ("external", RgbInput::External)],
            )?;
        }
        (None, "beam-limit") => settings.beam_limit_percent = number(value, 0..=200)?,
        (None, _) => return Err(unknown(Processor::Tea5040)),
    }
    Ok(())
}

fn set_stv2110b(settings: &mut stv2110b::Settings, name: &str, value: &str) -> Result<(), String> {
    let standard = || {
        one_of(
            value,
            [("auto", None), ("pal", Some(Standard::Pal)), ("secam", Some(Standard::Secam))],
        )
    };
    match (Pin::VARIANTS.iter().find(|&pin| <&str>::from(pin).eq_ignore_ascii_case(name)), name) {
        (Some(&pin), _) => {
            let (own, output) = settings.pin_mut(pin);
            // The volts that were asked for win over a PWM output's.
            (*own, *output) = (volts(value)?, None);
        }
        (None, "fast-blanking") => settings.fast_blanking = volts(value)?,
        (None, "standard") => settings.standard = standard()?,
        (None, "broadcast") => settings.broadcast = standard()?,
        (None, "noise") => settings.noise_percent = number(value, 0..=100)?,
        (None, "phase-error") => settings.phase_error_degrees = number(value, -180..=180)?,
        (None, _) => return Err(unknown(Processor::Stv2110b)),
    }
    Ok(())
}

fn unknown(processor: Processor) -> String {
    format!("the {} has no such control. --help lists them", processor.label())
}

fn number<T: FromStr + PartialOrd + std::fmt::Display>(
    text: &str,
    range: RangeInclusive<T>,
) -> Result<T, String> {
    let number = text.parse().ok().filter(|number| range.contains(number));
    number
        .ok_or_else(|| format!("it takes a whole number from {} to {}", range.start(), range.end()))
}

fn volts(text: &str) -> Result<f32, String> {
    stv2110b::check_volts(
        text.trim_end_matches('v').trim().parse().map_err(|_| "it takes volts, such as 3.2")?,
    )
}

fn switch(text: &str) -> Result<bool, String> {
    match text {
        "1" | "true" => Ok(true),
        "0" | "false" => Ok(false),
        _ => one_of(text, [("on", true), ("off", false)]),
    }
}

fn one_of<T: Copy, const N: usize>(text: &str, words: [(&str, T); N]) -> Result<T, String> {
    let found = words.iter().find(|(word, _)| *word == text).map(|&(_, meaning)| meaning);
    found.ok_or_else(|| format!("it takes {}", words.map(|(word, _)| word).join(" or ")))
}
