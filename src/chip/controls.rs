//! The parts of a chip's registers that a running menu can set from a value.

use std::ops::RangeInclusive;

use super::Address;

/// Some bits of one register byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bits {
    pub address: Address,
    pub mask: u8,
}

impl Bits {
    pub const fn byte(address: Address) -> Self {
        Self { address, mask: u8::MAX }
    }

    /// `byte`, with these bits taken from `setting`.
    pub fn set(self, byte: u8, setting: u8) -> u8 {
        byte & !self.mask | setting & self.mask
    }
}

/// What only a chip that makes the whole picture has.
#[derive(Clone, Copy)]
pub struct PictureControls {
    pub brightness: Bits,
    pub conceal: Bits,
    pub tone_switch: Bits,
    pub tone_period: Bits,
}

/// The register that moves a page to the right.
pub struct Sideways {
    pub address: Address,
    /// What the register may hold.
    pub settings: RangeInclusive<u8>,
    pub step_dots: usize,
}
