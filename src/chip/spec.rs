//! What the table says of each chip, and the questions that a [`Chip`] answers from it.

use std::fmt;
use std::ops::{Range, RangeInclusive};

use super::behaviour::Behaviour;
use super::{Address, Chip, Image, MemoryMap, PictureControls, Rom, Run, Sideways};
use crate::signal::{Bitmap, Size, Transaction, Wiring};

/// The ROMs that the chips were made with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RomKind {
    Stv9420,
    Stv9425,
    Stv9410,
}

/// One chip's numbers and capabilities.
pub struct Spec {
    pub name: &'static str,
    /// What sets the chip apart, for someone who is choosing.
    pub summary: &'static str,
    pub(super) behaviour: &'static dyn Behaviour,
    pub(super) wiring: Wiring,
    pub(super) cell: Size,
    /// How many cells a strip has, where the chip fixes their number.
    pub strip_cells: Option<usize>,
    pub(super) memory_map: MemoryMap,
    /// How many bytes each of the datasheet's registers has.
    pub(super) register_bytes: u16,
    /// The registers that turn to a page and switch it on, in the order in which to write them.
    pub(super) show_registers: &'static [Address],
    /// The register bytes that hold addresses in RAM, which the compiler chooses for itself.
    pub address_registers: &'static [Address],
    /// The register bytes that set the size of the dots and the lines, for every page alike.
    pub timing_registers: &'static [Address],
    /// The register and the bit that start the outputs.
    pub output_switch: (Address, u8),
    /// A descriptor table starts at a multiple of this.
    pub(super) table_stride: u16,
    /// How many tables the page register can point to.
    pub(super) table_count: u16,
    pub rom: RomKind,
    /// The video mode of a design that names none.
    pub usual_mode: &'static str,
    pub pwm_outputs: usize,
    pub(super) first_pwm_register: Option<Address>,
    pub picture_controls: Option<PictureControls>,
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

impl Chip {
    /// The size of one character, in dots.
    pub const fn cell(self) -> Size {
        self.spec().cell
    }

    pub fn wiring(self) -> Wiring {
        self.spec().wiring
    }

    pub fn memory_map(self) -> MemoryMap {
        self.spec().memory_map
    }

    /// The bits at `address` that read back as they were written.
    pub fn used_bits(self, address: Address) -> u8 {
        self.spec().memory_map.used_bits_at(address)
    }

    /// The register that sets a PWM output, counted from 1, if the chip has that output.
    pub fn pwm_register(self, output: u8) -> Option<Address> {
        let spec = self.spec();
        let index = output.checked_sub(1).filter(|&index| usize::from(index) < spec.pwm_outputs)?;
        Some(spec.first_pwm_register? + u16::from(index))
    }

    /// How a page can be moved sideways on a chip that has these registers.
    pub fn sideways(self, registers: &Image) -> Sideways {
        self.behaviour().sideways(registers)
    }

    /// The attributes of a letter, changed so that it stands out as a cursor.
    pub fn inverted(self, attributes: u8) -> u8 {
        self.behaviour().inverted(attributes)
    }

    /// Every code of the chip's ROM.
    pub fn rom_codes(self) -> RangeInclusive<u8> {
        0..=if self.spec().has_mosaics { u8::MAX } else { Rom::LETTERS - 1 }
    }

    /// The dots of the mosaic that a ROM code stands for, if it stands for one.
    pub fn mosaic_dots(self, code: u8) -> Option<Bitmap> {
        self.behaviour().mosaic_dots(code.checked_sub(Rom::LETTERS)?)
    }

    /// One cell's dots as the chip stores them. `hidden_row` only casts a shadow, on chips that
    /// have it.
    pub fn glyph_bytes(self, hidden_row: Option<&Bitmap>, dots: &Bitmap) -> Vec<u8> {
        self.behaviour().glyph_bytes(hidden_row, dots)
    }

    /// The transaction that writes `run`.
    pub fn write(self, run: &Run) -> Transaction {
        self.behaviour().write(run)
    }

    /// The transactions whose replies, joined, are the bytes at `addresses`.
    pub fn read(self, addresses: Range<Address>) -> Vec<Transaction> {
        self.behaviour().read(addresses)
    }

    /// The write that these bytes on the wire amount to, if they are one and meant for this chip.
    pub fn decode_write(self, wire_bytes: &[u8]) -> Option<Run> {
        self.behaviour().decode_write(wire_bytes)
    }

    /// The most data in one write, where a bridge takes `write_bytes` after the device address.
    pub fn longest_run(self, write_bytes: usize) -> usize {
        write_bytes.saturating_sub(size_of::<Address>()).max(1)
    }

    /// What a write costs on the wire beside its data.
    pub fn write_overhead_bytes(self) -> usize {
        self.write(&Run::default()).sent_bytes().len()
    }

    pub(super) fn behaviour(self) -> &'static dyn Behaviour {
        self.spec().behaviour
    }
}

impl fmt::Display for Chip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.spec().name)
    }
}
