//! Where everything is: the address map, and the bit fields of registers, descriptors, codes and
//! glyphs.

use crate::chip::{Address, Flashing, MemoryMap, flag};
use crate::signal::{Bitmap, Colour, Size};

pub const CELL: Size = Size::new(12, 18);
pub const RAM_BYTES: u16 = 1024;
pub const ROM_START: Address = 0x2000;
/// A glyph has eighteen slices that show, after a hidden one that only casts a shadow, at a word
/// each.
pub const GLYPH_BYTES: u16 = 38;
/// How many user glyphs the codes can name.
pub const GLYPH_COUNT: u16 = 26;
pub const TABLE_STRIDE: u16 = 64;
pub const TABLE_COUNT: u16 = 8;

// Datasheet, "Register set".
pub const LINE_DURATION: Address = 0x3FF0;
pub const HORIZONTAL_DELAY: Address = 0x3FF1;
pub const CHARACTER_HEIGHT: Address = 0x3FF2;
pub const DISPLAY_CONTROL: Address = 0x3FF3;
pub const LOCKING_CONSTANTS: Address = 0x3FF4;
pub const CAPTURE_CONSTANTS: Address = 0x3FF5;
pub const INITIAL_PIXEL_PERIOD: Address = 0x3FF6;
pub const FREQUENCY_MULTIPLIER: Address = 0x3FF7;
pub const FIRST_PWM: Address = 0x3FF8;

const RESET_VALUES: [u8; 16] =
    [0x3F, 0x08, 0x12, 0x00, 0x22, 0x33, 0x28, 0x0A, 0, 0, 0, 0, 0, 0, 0, 0];

/// The most that LD and CH hold.
pub const SIX_BITS: u8 = 0x3F;
/// In [`LINE_DURATION`] of the STV9425/26: V-SYNC acts on its rising edge.
pub const V_RISING: u8 = 1 << 7;
/// In [`LINE_DURATION`] of the STV9425/26: H-SYNC acts on its rising edge.
pub const H_RISING: u8 = 1 << 6;
/// In [`DISPLAY_CONTROL`]: the outputs are on.
pub const OSD: u8 = 1 << 7;
/// In [`LOCKING_CONSTANTS`]: the PLL is off.
pub const FR: u8 = 1 << 7;

/// The dots of a line at the largest LD.
pub const LONGEST_LINE_DOTS: usize = (SIX_BITS as usize + 1) * CELL.width;
pub const SMALLEST_DELAY: u8 = 4;
pub const DELAY_STEP_DOTS: usize = 3;
const DELAY_BIAS: usize = 8;

/// The bits that each register before the PWM ones keeps, on the STV9420/21.
const USED_BITS: [u8; 8] = [SIX_BITS, 0xFF, SIX_BITS, 0xF7, 0xF7, 0x77, 0xFF, 0x0F];
/// The bits that each of those registers keeps on the STV9425/26, which add the sync edges.
pub const USED_BITS_WITH_EDGES: [u8; 8] = {
    let mut bits = USED_BITS;
    bits[0] |= V_RISING | H_RISING;
    bits
};

const ROM: std::ops::Range<Address> = ROM_START..ROM_START + 128 * GLYPH_BYTES;

/// The STV9420's memory map. The other chips have more registers, or more bits in them.
pub const MEMORY_MAP: MemoryMap = MemoryMap {
    ram_bytes: RAM_BYTES,
    rom: &[ROM],
    first_register: LINE_DURATION,
    reset_values: reset_values(0),
    used_bits: &USED_BITS,
};

/// What each register holds after a reset, on a chip with this many PWM outputs.
pub const fn reset_values(pwm_outputs: usize) -> &'static [u8] {
    RESET_VALUES.split_at((FIRST_PWM - LINE_DURATION) as usize + pwm_outputs).0
}

/// The dots from one H-SYNC to the next (datasheet, "Horizontal timing").
pub fn line_dots(line_duration: u8) -> usize {
    (usize::from(line_duration & SIX_BITS) + 1) * CELL.width
}

/// The dot at which every strip's first cell starts.
pub fn first_dot(horizontal_delay: u8) -> usize {
    (usize::from(horizontal_delay) + DELAY_BIAS) * DELAY_STEP_DOTS
}

/// The horizontal delay that starts nearest to `dot`, whether or not the register can hold it.
pub fn nearest_delay(dot: f64) -> i64 {
    (dot / DELAY_STEP_DOTS as f64).round() as i64 - DELAY_BIAS as i64
}

/// The register at [`DISPLAY_CONTROL`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DisplayControl {
    /// OSD: the outputs are on.
    pub on: bool,
    /// FBK: the picture is blacked out wherever there is no character.
    pub black_screen: bool,
    pub flashing: Flashing,
    /// P[8:6]: which descriptor table shows.
    pub table_number: u8,
}

impl DisplayControl {
    const FBK: u8 = 1 << 6;

    pub fn decode(byte: u8) -> Self {
        let modes = [Flashing::Off, Flashing::Half, Flashing::Quarter, Flashing::ThreeQuarters];
        Self {
            on: byte & OSD != 0,
            black_screen: byte & Self::FBK != 0,
            flashing: modes[usize::from(byte >> 4 & 3)],
            table_number: byte & 7,
        }
    }

    pub fn encode(self) -> u8 {
        flag(self.on, OSD)
            | flag(self.black_screen, Self::FBK)
            | (self.flashing as u8) << 4
            | self.table_number & 7
    }
}

/// One entry of a page's table (datasheet, "Descriptors").
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Descriptor {
    /// Empty lines, as many as SL says.
    Spacing { lines: u8 },
    /// A row of cells, with the fields DE, ZY and C[9:0].
    Text { shown: bool, zoom: bool, string: Address },
}

impl Descriptor {
    const TEXT: u16 = 1 << 15;
    const DE: u16 = 1 << 14;
    const ZY: u16 = 1 << 12;
    const STRING: u16 = 0x03FE;

    pub fn decode(word: u16) -> Self {
        if word & Self::TEXT == 0 {
            Self::Spacing { lines: word as u8 }
        } else {
            Self::Text {
                shown: word & Self::DE != 0,
                zoom: word & Self::ZY != 0,
                string: word & Self::STRING,
            }
        }
    }

    pub fn encode(self) -> u16 {
        match self {
            Self::Spacing { lines } => lines.into(),
            Self::Text { shown, zoom, string } => {
                Self::TEXT | flag(shown, Self::DE) | flag(zoom, Self::ZY) | string & Self::STRING
            }
        }
    }
}

/// The high byte of a character code (datasheet, "Code format").
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Character {
    Rom(u8),
    User(u8),
    Space,
    EndOfLine,
}

impl Character {
    const SET: u8 = 0x80;
    const SPACE: u8 = Self::SET + GLYPH_COUNT as u8;
    const END_OF_LINE: u8 = 0xC0;

    pub fn decode(byte: u8) -> Self {
        match byte {
            ..Self::SET => Self::Rom(byte),
            Self::SET..Self::SPACE => Self::User(byte - Self::SET),
            Self::SPACE..Self::END_OF_LINE => Self::Space,
            Self::END_OF_LINE.. => Self::EndOfLine,
        }
    }

    pub const fn encode(self) -> u8 {
        match self {
            Self::Rom(code) => code,
            Self::User(number) => Self::SET + number,
            Self::Space => Self::SPACE,
            Self::EndOfLine => Self::END_OF_LINE,
        }
    }

    /// The address of the glyph's slice 0.
    pub fn glyph_address(self) -> Option<Address> {
        match self {
            Self::Rom(code) => Some(ROM_START + GLYPH_BYTES * u16::from(code)),
            Self::User(number) => Some(GLYPH_BYTES * u16::from(number)),
            Self::Space | Self::EndOfLine => None,
        }
    }
}

/// BK[3:0]: what a cell's unlit dots show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ground {
    Solid(Colour),
    Clear { shadow_below: bool, shadow_right: bool },
}

/// The low byte of a character code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Attributes {
    pub foreground: Colour,
    pub ground: Ground,
    pub flash: bool,
}

impl Attributes {
    const BK3: u8 = 1 << 7;
    const BK2: u8 = 1 << 6;
    const BK1: u8 = 1 << 5;
    const FL: u8 = 1 << 3;

    pub fn decode(byte: u8) -> Self {
        let colour = |bits: u8| Colour::from_rgb([bits & 4 != 0, bits & 2 != 0, bits & 1 != 0]);
        let ground = if byte & Self::BK3 == 0 {
            Ground::Solid(colour(byte >> 4))
        } else {
            Ground::Clear {
                shadow_below: byte & Self::BK2 != 0,
                shadow_right: byte & Self::BK1 != 0,
            }
        };
        Self { foreground: colour(byte), ground, flash: byte & Self::FL != 0 }
    }

    pub fn encode(self) -> u8 {
        let bits =
            |colour: Colour| colour.rgb().into_iter().fold(0, |bits, on| bits << 1 | u8::from(on));
        let ground = match self.ground {
            Ground::Solid(colour) => bits(colour) << 4,
            Ground::Clear { shadow_below, shadow_right } => {
                Self::BK3 | flag(shadow_below, Self::BK2) | flag(shadow_right, Self::BK1)
            }
        };
        ground | flag(self.flash, Self::FL) | bits(self.foreground)
    }
}

/// The twelve dots of a slice. Bit 11 is the leftmost (datasheet, "User definable character").
pub const SLICE_DOTS: u16 = 0x0FFF;

/// A glyph as the chip stores it.
pub fn glyph_bytes(hidden_slice: u16, dots: &Bitmap) -> Vec<u8> {
    std::iter::once(hidden_slice).chain(dots.words()).flat_map(u16::to_le_bytes).collect()
}

/// A stored glyph's dots, without its hidden slice.
pub fn glyph_dots(bytes: &[u8; GLYPH_BYTES as usize]) -> Bitmap {
    let slices: Vec<u16> =
        bytes.as_chunks().0[1..].iter().copied().map(u16::from_le_bytes).collect();
    Bitmap::from_words(CELL.width, &slices)
}
