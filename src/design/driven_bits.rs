//! The bits of the chip's registers that values drive.

use super::Design;
use super::menu::{Drive, Value};
use crate::chip::Bits;

/// Bits that follow a value. They go from `from` at its least to `to` at its most.
#[derive(Clone, Copy, Debug)]
pub struct DrivenBits {
    pub bits: Bits,
    pub from: u8,
    pub to: u8,
    /// Whether the bits are `to` as soon as the value is above its least.
    pub is_switch: bool,
}

impl DrivenBits {
    /// `byte` as it is when the menu starts.
    pub fn at_start(self, value: &Value, byte: u8) -> u8 {
        let switched = if value.start() == value.limits().min { self.from } else { self.to };
        let setting = value.driven(value.start()).filter(|_| !self.is_switch);
        self.bits.set(byte, setting.unwrap_or(switched))
    }
}

impl Design {
    /// The bits of the picture's controls that `value` drives on this chip.
    pub fn driven_bits(&self, value: &Value) -> Vec<DrivenBits> {
        let (Some(controls), Some(drive)) = (self.chip().spec().picture_controls, value.drives)
        else {
            return Vec::new();
        };
        let (from, to) = drive.ends().unwrap_or_default();
        let scale = |bits| DrivenBits { bits, from, to, is_switch: false };
        let switch = |bits, from, to| DrivenBits { bits, from, to, is_switch: true };
        match drive {
            Drive::Brightness { .. } => vec![scale(controls.brightness)],
            Drive::Reveal => vec![switch(controls.conceal, u8::MAX, 0)],
            Drive::Tone { .. } => {
                vec![scale(controls.tone_period), switch(controls.tone_switch, 0, u8::MAX)]
            }
            _ => Vec::new(),
        }
    }
}
