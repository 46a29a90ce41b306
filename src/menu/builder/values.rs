//! The records of a program's values, and of what they drive.

use strum::VariantArray;

use crate::chip::Address;
use crate::design::Design;
use crate::design::menu::{Drive, Value};
use crate::menu::tables::{latch, value};
use crate::tv::Processor;
use crate::tv::tea5040::{Control, Latch, tracking_gains};

/// Whether a value sets this register, so that no page may.
pub fn is_driven(design: &Design, address: Address) -> bool {
    design.menu.values.iter().any(|value| register(design, value) == Some(address))
}

fn register(design: &Design, value: &Value) -> Option<Address> {
    let Some(Drive::Pwm { output, .. }) = value.drives else { return None };
    design.chip().pwm_register(output)
}

pub fn value_records(design: &Design) -> Vec<u8> {
    design.menu.values.iter().flat_map(|value| value_record(design, value)).collect()
}

fn value_record(design: &Design, value: &Value) -> Vec<u8> {
    let (from, to) = value.drives.and_then(Drive::ends).unwrap_or_default();
    let (drives, address, ends) = match (value.drives, register(design, value)) {
        (Some(Drive::Language), _) => (value::DRIVES_LANGUAGE, 0, [0, 0]),
        (_, Some(address)) => (value::DRIVES_REGISTER, address, [from, to]),
        (Some(Drive::Tea5040 { control, .. }), _) if design.tv.processor == Processor::Tea5040 => (
            value::DRIVES_LATCHES,
            followers(design, control),
            [from, to].map(|end| control.latched(end)),
        ),
        _ => (value::DRIVES_NOTHING, 0, [0, 0]),
    };
    let limits = value.limits();
    let wraps = !value.choices.is_empty();

    let mut record =
        [limits.min, limits.max, limits.step, value.start()].map(i16::to_le_bytes).concat();
    record.extend([wraps.into(), drives]);
    record.extend(address.to_le_bytes());
    record.extend(ends);
    record
}

fn tracks_contrast(design: &Design, latch: Latch) -> bool {
    design.tv.tea5040.tracking && Control::Saturation.latches().contains(&latch)
}

/// A bit for each latch whose word depends on `control`.
fn followers(design: &Design, control: Control) -> u16 {
    let follows = |&latch: &Latch| {
        control.latches().contains(&latch)
            || (control == Control::Contrast && tracks_contrast(design, latch))
    };
    Latch::VARIANTS.iter().copied().filter(follows).map(|latch| 1 << latch as u16).sum()
}

/// The records of the TEA5040's latches, if the design has one.
pub fn latch_records(design: &Design) -> Option<Vec<u8>> {
    if design.tv.processor != Processor::Tea5040 {
        return None;
    }
    let record = |&latch: &Latch| {
        let [low, high] = design
            .value_driving_latch(latch)
            .map_or(latch::NO_VALUE, |index| index as u16)
            .to_le_bytes();
        [
            low,
            high,
            design.tv.tea5040.untracked(latch),
            latch.bits().start,
            tracks_contrast(design, latch).into(),
        ]
    };
    Some(Latch::VARIANTS.iter().flat_map(record).chain(tracking_gains()).collect())
}
