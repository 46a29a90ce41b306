//! The table of chips: the one place outside the families' folders that knows which is which.

use super::spec::Spec;
use super::stv942x::{Stv942x, layout as stv942x};
use super::stv9410::{Stv9410, layout as stv9410};
use super::{Chip, Family, MemoryMap, RomKind};
use crate::signal::Wiring;

impl Chip {
    /// The chip's row of the table.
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
        match self {
            Self::Stv9420 | Self::Stv9421 | Self::Stv9425 | Self::Stv9426 => Family::Stv942x,
            Self::Stv9410 => Family::Stv9410,
        }
    }

    /// Whether a design keeps its glyphs, modes and registers when it moves from this chip to
    /// `other`.
    pub fn is_compatible_with(self, other: Self) -> bool {
        self.family() == other.family()
    }
}

const STV9420: Spec = Spec {
    name: "STV9420",
    summary: "Monitor OSD, 30 MHz",
    behaviour: &Stv942x,
    wiring: Wiring::I2c,
    cell: stv942x::CELL,
    strip_cells: None,
    memory_map: stv942x::MEMORY_MAP,
    register_bytes: 1,
    show_registers: &[stv942x::DISPLAY_CONTROL],
    address_registers: &[stv942x::DISPLAY_CONTROL],
    timing_registers: &[
        stv942x::LINE_DURATION,
        stv942x::CHARACTER_HEIGHT,
        stv942x::LOCKING_CONSTANTS,
        stv942x::CAPTURE_CONSTANTS,
        stv942x::INITIAL_PIXEL_PERIOD,
        stv942x::FREQUENCY_MULTIPLIER,
    ],
    output_switch: (stv942x::DISPLAY_CONTROL, stv942x::OSD),
    table_stride: stv942x::TABLE_STRIDE,
    table_count: stv942x::TABLE_COUNT,
    rom: RomKind::Stv9420,
    usual_mode: "640x480@60",
    pwm_outputs: 0,
    first_pwm_register: None,
    picture_controls: None,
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
    ..with_pwm_outputs(4, STV9420)
};

const STV9425: Spec = Spec {
    name: "STV9425",
    summary: "Monitor OSD, 50 MHz, 8 PWM outputs",
    ..with_pwm_outputs(8, STV9426)
};

const STV9426: Spec = Spec {
    name: "STV9426",
    summary: "Monitor OSD, 50 MHz",
    memory_map: MemoryMap { used_bits: &stv942x::USED_BITS_WITH_EDGES, ..stv942x::MEMORY_MAP },
    rom: RomKind::Stv9425,
    top_pixel_clock_hz: 50e6,
    has_shadow_below: false,
    has_edge_select: true,
    ..STV9420
};

const STV9410: Spec = Spec {
    name: "STV9410",
    summary: "Teletext-style pages, for a TV or an LCD",
    behaviour: &Stv9410,
    wiring: Wiring::ThreeWire,
    cell: stv9410::CELL,
    strip_cells: Some(stv9410::COLUMNS),
    memory_map: stv9410::MEMORY_MAP,
    register_bytes: 2,
    show_registers: &[stv9410::PAGE_REGISTER, stv9410::PORT + 1],
    address_registers: &[stv9410::ADDR, stv9410::ADDR + 1, stv9410::CURS, stv9410::CURS + 1],
    timing_registers: &[
        stv9410::VERT,
        stv9410::VERT + 1,
        stv9410::HORI,
        stv9410::HSYN,
        stv9410::HSYN + 1,
    ],
    output_switch: (stv9410::PORT + 1, stv9410::VOE.to_le_bytes()[1]),
    table_stride: stv9410::TABLE_STRIDE,
    table_count: stv9410::TABLE_COUNT,
    rom: RomKind::Stv9410,
    usual_mode: "PAL",
    pwm_outputs: 0,
    first_pwm_register: None,
    picture_controls: Some(stv9410::PICTURE_CONTROLS),
    top_pixel_clock_hz: 10e6,
    has_shadow_right: false,
    has_shadow_below: false,
    has_effects: true,
    has_mosaics: true,
    has_edge_select: false,
    has_serial_attributes: true,
    has_line_pll: false,
};

/// An STV942x with `count` PWM outputs, whose registers follow the others.
const fn with_pwm_outputs(count: usize, spec: Spec) -> Spec {
    Spec {
        pwm_outputs: count,
        first_pwm_register: Some(stv942x::FIRST_PWM),
        memory_map: MemoryMap { reset_values: stv942x::reset_values(count), ..spec.memory_map },
        ..spec
    }
}
