//! The records of what a program's values drive.

use strum::VariantArray;

use super::Builder;
use crate::chip::Address;
use crate::design::menu::{Drive, Value};
use crate::design::{Design, DrivenBits};
use crate::menu::outline::Feature;
use crate::menu::tables::constants::*;
use crate::menu::tables::{NO_REF, Ref, records};
use crate::tv::Processor;
use crate::tv::tea5040::{Control, Latch, tracking_gains};

/// The registers that values set whole, so that no page may.
pub fn driven_registers(design: &Design) -> Vec<Address> {
    design.menu.values.iter().filter_map(|value| register(design, value)).collect()
}

fn register(design: &Design, value: &Value) -> Option<Address> {
    let Some(Drive::Pwm { output, .. }) = value.drives else { return None };
    design.chip().pwm_register(output)
}

impl Builder<'_> {
    pub(super) fn drives(&mut self) -> Ref {
        let values = 0..self.design.menu.values.len();
        let drives: Vec<_> = values.flat_map(|value| drives_of(self.design, value)).collect();
        let kinds = drives.iter().fold(0, |kinds, drive| kinds | drive.kind);
        self.needs.add_if(Feature::Drives, kinds != 0);
        self.needs.add_if(Feature::Bits, kinds & (DRIVES_BITS | DRIVES_SWITCH) != 0);
        self.needs.add_if(Feature::Moving, kinds & (DRIVES_MENU_X | DRIVES_MENU_Y) != 0);
        self.tables.add_records(&drives, &[0])
    }

    /// The TEA5040's latches, if the design has one.
    pub(super) fn latches(&mut self) -> Option<Ref> {
        let design = self.design;
        if design.tv.processor != Processor::Tea5040 {
            return None;
        }
        let record = |&latch: &Latch| records::Latch {
            drive: (design.value_driving_latch(latch))
                .map_or(NO_REF, |value| self.tables.add_records(&drives_of(design, value), &[])),
            number: design.tv.tea5040.untracked(latch),
            shift: latch.bits().start,
            tracks: tracks_contrast(design, latch).into(),
        };
        let latches: Vec<_> = Latch::VARIANTS.iter().map(record).collect();
        Some(self.tables.add_records(&latches, &tracking_gains().into_iter().collect::<Vec<_>>()))
    }
}

/// A value that drives what the design lacks has no record.
fn drives_of(design: &Design, index: usize) -> Vec<records::Drive> {
    let value = &design.menu.values[index];
    let (from, to) = value.drives.and_then(Drive::ends).unwrap_or_default();
    let of_kind = |kind| records::Drive { kind, value: index, from, to, address: 0, mask: 0 };
    match (value.drives, register(design, value)) {
        (_, Some(address)) => vec![records::Drive { address, ..of_kind(DRIVES_REGISTER) }],
        (Some(Drive::MenuX), _) => vec![of_kind(DRIVES_MENU_X)],
        (Some(Drive::MenuY), _) => vec![of_kind(DRIVES_MENU_Y)],
        (Some(Drive::Tea5040 { control, .. }), _) if design.tv.processor == Processor::Tea5040 => {
            let [from, to] = [from, to].map(|end| control.latched(end));
            let mask = followers(design, control);
            vec![records::Drive { from, to, mask, ..of_kind(DRIVES_LATCHES) }]
        }
        _ => {
            let record = |DrivenBits { bits, from, to, is_switch }| {
                let kind = if is_switch { DRIVES_SWITCH } else { DRIVES_BITS };
                records::Drive { from, to, address: bits.address, mask: bits.mask, ..of_kind(kind) }
            };
            design.driven_bits(value).into_iter().map(record).collect()
        }
    }
}

fn tracks_contrast(design: &Design, latch: Latch) -> bool {
    design.tv.tea5040.tracking && Control::Saturation.latches().contains(&latch)
}

/// A bit for each latch whose word depends on `control`.
fn followers(design: &Design, control: Control) -> u8 {
    let follows = |&latch: &Latch| {
        control.latches().contains(&latch)
            || (control == Control::Contrast && tracks_contrast(design, latch))
    };
    Latch::VARIANTS.iter().copied().filter(follows).map(|latch| 1 << latch as u8).sum()
}
