//! The display chips: their table, their memory, and an emulator that is fed by bus transactions
//! alone.
//!
//! Numbers that differ between chips are rows of the table here. Behaviour that differs lives in a
//! family's folder.

pub mod describe;
mod emulator;
mod image;
mod memory;
mod rom;
pub mod screen;
pub mod stv9410;
pub mod stv942x;

use std::fmt;
use std::ops::Range;

pub use emulator::Emulator;
pub use image::{Image, Run};
pub use memory::{Memory, MemoryMap, Region};
pub use rom::Rom;
use serde::{Deserialize, Serialize};

use crate::signal::{Bitmap, Size, Transaction, Wiring};

/// A place in a chip's address space, which holds its RAM, ROM and registers.
pub type Address = u16;

/// A guess. Filming a flashing character would settle it.
pub const FLASH_PERIOD_FRAMES: u64 = 64;

#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Hash,
    Serialize,
    Deserialize,
    strum::EnumIter,
    strum::VariantArray,
    strum::IntoStaticStr,
)]
#[strum(serialize_all = "lowercase")]
pub enum Chip {
    Stv9420,
    Stv9421,
    Stv9425,
    Stv9426,
    Stv9410,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Stv942x,
    Stv9410,
}

/// The ROMs that the chips were made with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RomKind {
    Stv9420,
    Stv9425,
    Stv9410,
}

pub struct Spec {
    pub name: &'static str,
    /// What sets the chip apart, for someone who is choosing.
    pub summary: &'static str,
    pub family: Family,
    pub rom: RomKind,
    /// The video mode of a design that names none.
    pub usual_mode: &'static str,
    pub pwm_outputs: usize,
    pub top_pixel_clock_hz: f64,
    pub has_shadow_right: bool,
    pub has_shadow_below: bool,
    /// Whether cells can be inverted, underlined and so on, and spacings have a colour.
    pub has_effects: bool,
    /// Whether the codes past the letters are blocks of two by three.
    pub has_mosaics: bool,
    /// Whether software picks the sync edges. Otherwise they are the falling ones.
    pub has_edge_select: bool,
    /// Whether a background or a see-through ground starts at a code that takes a cell, as in
    /// teletext.
    pub has_serial_attributes: bool,
    /// Whether the chip locks its pixel clock to the syncs of a picture, so that its image says
    /// nothing of the mode.
    pub has_line_pll: bool,
}

const STV9420: Spec = Spec {
    name: "STV9420",
    summary: "Monitor OSD, 30 MHz",
    family: Family::Stv942x,
    rom: RomKind::Stv9420,
    usual_mode: "640x480@60",
    pwm_outputs: 0,
    top_pixel_clock_hz: 30e6,
    has_shadow_right: true,
    has_shadow_below: true,
    has_effects: false,
    has_mosaics: false,
    has_edge_select: false,
    has_serial_attributes: false,
    has_line_pll: true,
};
const STV9421: Spec = Spec {
    name: "STV9421",
    summary: "Monitor OSD, 30 MHz, 4 PWM outputs",
    pwm_outputs: 4,
    ..STV9420
};
const STV9425: Spec = Spec {
    name: "STV9425",
    summary: "Monitor OSD, 50 MHz, 8 PWM outputs",
    pwm_outputs: 8,
    ..STV9426
};
const STV9426: Spec = Spec {
    name: "STV9426",
    summary: "Monitor OSD, 50 MHz",
    rom: RomKind::Stv9425,
    top_pixel_clock_hz: 50e6,
    has_shadow_below: false,
    has_edge_select: true,
    ..STV9420
};

const STV9410: Spec = Spec {
    name: "STV9410",
    summary: "Teletext-style pages, for a TV or an LCD",
    family: Family::Stv9410,
    rom: RomKind::Stv9410,
    usual_mode: "PAL",
    pwm_outputs: 0,
    top_pixel_clock_hz: 10e6,
    has_shadow_right: false,
    has_shadow_below: false,
    has_effects: true,
    has_mosaics: true,
    has_edge_select: false,
    has_serial_attributes: true,
    has_line_pll: false,
};

/// `bit` or nothing, for putting a register together.
fn flag<T: Default>(is_set: bool, bit: T) -> T {
    if is_set { bit } else { T::default() }
}

impl Chip {
    pub const fn spec(self) -> &'static Spec {
        match self {
            Self::Stv9420 => &STV9420,
            Self::Stv9421 => &STV9421,
            Self::Stv9425 => &STV9425,
            Self::Stv9426 => &STV9426,
            Self::Stv9410 => &STV9410,
        }
    }

    pub const fn family(self) -> Family {
        self.spec().family
    }

    /// Whether a design keeps its glyphs, modes and registers when it moves from this chip to
    /// `other`.
    pub fn is_compatible_with(self, other: Self) -> bool {
        self.family() == other.family()
    }

    /// The dots of one character.
    pub const fn cell(self) -> Size {
        match self.family() {
            Family::Stv942x => stv942x::layout::CELL,
            Family::Stv9410 => stv9410::layout::CELL,
        }
    }

    /// Every code of its ROM.
    pub fn rom_codes(self) -> std::ops::RangeInclusive<u8> {
        0..=if self.spec().has_mosaics { u8::MAX } else { Rom::LETTERS - 1 }
    }

    /// One cell's dots as the chip stores them. `hidden_row` only casts a shadow, on chips that
    /// have it.
    pub fn glyph_bytes(self, hidden_row: Option<&Bitmap>, dots: &Bitmap) -> Vec<u8> {
        match self.family() {
            Family::Stv942x => stv942x::layout::glyph_bytes(
                hidden_row.and_then(|row| row.words().next()).unwrap_or(0),
                dots,
            ),
            Family::Stv9410 => stv9410::pattern::Pattern::from_dots(dots).0.into(),
        }
    }

    pub fn memory_map(self) -> MemoryMap {
        match self.family() {
            Family::Stv942x => stv942x::layout::memory_map(self),
            Family::Stv9410 => stv9410::layout::memory_map(),
        }
    }

    /// The bits at `address` that read back as they were written.
    pub fn used_bits(self, address: Address) -> u8 {
        match self.family() {
            Family::Stv942x => stv942x::layout::used_bits(self, address),
            Family::Stv9410 => stv9410::layout::used_bits(address),
        }
    }

    /// That of an output, counted from 1, if the chip has it.
    pub fn pwm_register(self, output: u8) -> Option<Address> {
        let index =
            output.checked_sub(1).filter(|&index| usize::from(index) < self.spec().pwm_outputs)?;
        Some(stv942x::layout::FIRST_PWM + u16::from(index))
    }

    pub fn wiring(self) -> Wiring {
        match self.family() {
            Family::Stv942x => Wiring::I2c,
            Family::Stv9410 => Wiring::ThreeWire,
        }
    }

    pub fn write(self, run: &Run) -> Transaction {
        match self.family() {
            Family::Stv942x => stv942x::framing::write(run),
            Family::Stv9410 => stv9410::framing::write(run),
        }
    }

    /// The replies to these, joined, are the bytes at `addresses`.
    pub fn read(self, addresses: Range<Address>) -> Vec<Transaction> {
        match self.family() {
            Family::Stv942x => stv942x::framing::read(addresses),
            Family::Stv9410 => stv9410::framing::read(addresses),
        }
    }

    /// The write that these bytes on the wire amount to, if they are one and meant for this chip.
    pub fn overhear(self, wire_bytes: &[u8]) -> Option<Run> {
        match self.family() {
            Family::Stv942x => stv942x::framing::overhear(wire_bytes),
            Family::Stv9410 => stv9410::framing::overhear(wire_bytes),
        }
    }

    /// The most data in one write, where a bridge takes `write_bytes` after the device address.
    pub fn longest_run(self, write_bytes: usize) -> usize {
        write_bytes.saturating_sub(size_of::<Address>()).max(1)
    }

    /// What a write costs on the wire beside its data.
    pub fn write_overhead_bytes(self) -> usize {
        self.write(&Run::default()).sent_bytes().len()
    }
}

impl fmt::Display for Chip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.spec().name)
    }
}
