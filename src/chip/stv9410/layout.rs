//! Where everything is: the address map, and the bit fields of the display's registers and
//! descriptors.

use serde::{Deserialize, Serialize};

use crate::chip::{Address, Bits, MemoryMap, PictureControls, flag};
use crate::signal::{Colour, Dot, Size};
use crate::util::fields::up_to;

pub const CELL: Size = Size::new(8, 10);
pub const COLUMNS: usize = 40;
pub const RAM_BYTES: u16 = 6144;
pub const GLYPH_BYTES: u16 = 10;
pub const TABLE_STRIDE: u16 = 64;
/// How many tables P can name. The last quarter lie above the RAM.
pub const TABLE_COUNT: u16 = 128;
/// A set of user glyphs starts at a multiple of this.
pub const SET_STRIDE: u16 = 1024;
pub const ALPHANUMERIC_COUNT: u16 = 128;
pub const GRAPHIC_COUNT: u16 = 96;
pub const ROM_G0: Address = 0x2000;
pub const ROM_G1: Address = 0x2800;

// Datasheet, 2.2.1. Each has 16 bits, the low byte first.
pub const VERT: Address = 0x2FF0;
pub const HORI: Address = 0x2FF2;
pub const HSYN: Address = 0x2FF4;
pub const PORT: Address = 0x2FF6;
pub const ADDR: Address = 0x2FF8;
pub const DISP: Address = 0x2FFA;
pub const CURS: Address = 0x2FFC;
/// The byte of [`ADDR`] that holds P, the number of the table on the screen.
pub const PAGE_REGISTER: Address = ADDR + 1;

/// In [`PORT`]: the video and sync outputs are on.
pub const VOE: u16 = 1 << 15;
/// In [`PORT`]: the POR pin is a square wave.
pub const TE: u16 = 1 << 9;
/// In [`PORT`]: the POR pin is high, unless [`TE`] is set.
pub const PV: u16 = 1 << 8;

pub const PICTURE_CONTROLS: PictureControls = PictureControls {
    brightness: Bits { address: DISP, mask: 0x0F },
    conceal: Bits { address: DISP, mask: DisplayControl::CCE as u8 },
    tone_switch: Bits { address: PORT + 1, mask: TE.to_le_bytes()[1] },
    tone_period: Bits::byte(PORT),
};

/// The datasheet's text gives SD as DC, but its table of bits and its microseconds both say D4.
const RESET_VALUES: [u8; 14] = [0x36, 0x01, 0x3F, 0x03, 0xD4, 0xE6, 0, 0, 0, 0, 0, 0, 0, 0];
const USED_BITS: [u8; 14] =
    [0xFF, 0xFD, 0x3F, 0x07, 0xFF, 0xFF, 0xFF, 0x83, 0x77, 0x7F, 0xFF, 0xF1, 0xFF, 0xEF];

const ROM_SET_BYTES: u16 = 128 * GLYPH_BYTES;

pub const MEMORY_MAP: MemoryMap = MemoryMap {
    ram_bytes: RAM_BYTES,
    rom: &[ROM_G0..ROM_G0 + ROM_SET_BYTES, ROM_G1..ROM_G1 + ROM_SET_BYTES],
    first_register: VERT,
    reset_values: &RESET_VALUES,
    used_bits: &USED_BITS,
};

/// The colour whose green, red and blue are in these bits, from bit 2 down.
pub fn colour(bits: u16) -> Colour {
    Colour::from_rgb([bits & 2 != 0, bits & 4 != 0, bits & 1 != 0])
}

pub fn colour_bits(colour: Colour) -> u16 {
    let [red, green, blue] = colour.rgb();
    flag(green, 4) | flag(red, 2) | flag(blue, 1)
}

/// The dot whose colour is in bits 0 to 2, and whose I output is in bit 3.
fn dot(bits: u16) -> Dot {
    Dot::new(colour(bits), bits & 8 != 0)
}

fn dot_bits(dot: Dot) -> u16 {
    flag(dot.is_keyed(), 8) | colour_bits(dot.colour())
}

/// The register at [`ADDR`] (datasheet, 3.2).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bases {
    /// P: where the descriptor table starts.
    pub table: Address,
    /// G: where the graphic user glyphs start.
    pub graphic_set: Address,
    /// A: where the alphanumeric user glyphs start.
    pub alphanumeric_set: Address,
}

impl Bases {
    pub fn decode(word: u16) -> Self {
        Self {
            table: (word >> 8 & 0x7F) * TABLE_STRIDE,
            graphic_set: (word >> 4 & 7) * SET_STRIDE,
            alphanumeric_set: (word & 7) * SET_STRIDE,
        }
    }

    pub fn encode(self) -> u16 {
        (self.table / TABLE_STRIDE) << 8
            | (self.graphic_set / SET_STRIDE) << 4
            | (self.alphanumeric_set / SET_STRIDE)
    }
}

/// Where the two sets of user glyphs start, in units of [`SET_STRIDE`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct GlyphSets {
    /// A, for the glyphs that are shown like letters.
    #[serde(deserialize_with = "up_to::<_, { GlyphSets::LAST }>")]
    pub alphanumeric: u8,
    /// G, for the glyphs that set their own background.
    #[serde(deserialize_with = "up_to::<_, { GlyphSets::LAST }>")]
    pub graphic: u8,
}

impl GlyphSets {
    /// The last place that lies in the RAM.
    pub const LAST: u8 = (RAM_BYTES / SET_STRIDE - 1) as u8;
}

/// The two ends of the RAM, which leaves one long stretch between the sets.
impl Default for GlyphSets {
    fn default() -> Self {
        Self { alphanumeric: 0, graphic: Self::LAST }
    }
}

/// IN[1:0]: what becomes of the I output in the cells of a text strip.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, strum::EnumIter)]
pub enum Insertion {
    #[default]
    AsStyled,
    /// I is high throughout.
    Everywhere,
    /// The colour is black wherever I is low.
    Masked,
}

/// The register at [`DISP`] (datasheet, 3.3).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DisplayControl {
    /// IMG, GMG, RMG and BMG: the colour and the keying of the margins.
    pub margin: Dot,
    /// HIC: letters are white on black.
    pub high_contrast: bool,
    /// FLE: flashing is on.
    pub flashes: bool,
    /// CCE: concealed text is hidden.
    pub conceals: bool,
    pub insertion: Insertion,
    /// BR: what is added to the luminance output.
    pub brightness: u8,
}

impl DisplayControl {
    const HIC: u16 = 1 << 8;
    const FLE: u16 = 1 << 7;
    const CCE: u16 = 1 << 6;

    pub fn decode(word: u16) -> Self {
        // The fourth mode is reserved. That it changes nothing is a guess.
        let modes =
            [Insertion::AsStyled, Insertion::Everywhere, Insertion::Masked, Insertion::AsStyled];
        Self {
            margin: dot(word >> 12),
            high_contrast: word & Self::HIC != 0,
            flashes: word & Self::FLE != 0,
            conceals: word & Self::CCE != 0,
            insertion: modes[usize::from(word >> 4 & 3)],
            brightness: word as u8 & 0x0F,
        }
    }

    pub fn encode(self) -> u16 {
        let flags = flag(self.high_contrast, Self::HIC)
            | flag(self.flashes, Self::FLE)
            | flag(self.conceals, Self::CCE);
        dot_bits(self.margin) << 12
            | flags
            | (self.insertion as u16) << 4
            | u16::from(self.brightness & 0x0F)
    }
}

/// How the cursor looks: the bits CBL and CUL.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct CursorLook {
    pub blinks: bool,
    /// The cursor complements the cell's colours, rather than its underline.
    pub is_block: bool,
}

/// The register at [`CURS`], when CEN is set (datasheet, 3.4).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cursor {
    /// The address of the code that has the cursor, not a place on the screen.
    pub address: Address,
    pub look: CursorLook,
}

impl Cursor {
    const CEN: u16 = 1 << 15;
    const CBL: u16 = 1 << 14;
    const CUL: u16 = 1 << 13;

    pub fn decode(word: u16) -> Option<Self> {
        let look = CursorLook { blinks: word & Self::CBL != 0, is_block: word & Self::CUL != 0 };
        (word & Self::CEN != 0).then_some(Self { address: 2 * (word & 0x0FFF), look })
    }

    pub fn encode(self) -> u16 {
        Self::CEN
            | flag(self.look.blinks, Self::CBL)
            | flag(self.look.is_block, Self::CUL)
            | (self.address / 2)
    }
}

/// One entry of a page's table (datasheet, 4.2), without [`Descriptor::RTP`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Descriptor {
    /// Lines of one colour. Without a dot, FFB is set and the lines are blank.
    Uniform { lines: u8, dot: Option<Dot> },
    /// A row of cells, with the fields DE, ZY and C.
    Text { shown: bool, zoom: bool, string: Address },
}

impl Descriptor {
    /// The real-time port: the level of the VSYNC pin during the strip, unless V/P is set.
    pub const RTP: u16 = 1 << 14;
    const TEXT: u16 = 1 << 15;
    const FFB: u16 = 1 << 13;
    const DE: u16 = 1 << 13;
    const ZY: u16 = 1 << 12;

    pub fn decode(word: u16) -> Self {
        if word & Self::TEXT == 0 {
            Self::Uniform {
                lines: word as u8,
                dot: (word & Self::FFB == 0).then(|| dot(word >> 8)),
            }
        } else {
            Self::Text {
                shown: word & Self::DE != 0,
                zoom: word & Self::ZY != 0,
                string: 2 * (word & 0x0FFF),
            }
        }
    }

    pub fn encode(self) -> u16 {
        match self {
            Self::Uniform { lines, dot } => {
                dot.map_or(Self::FFB, |dot| dot_bits(dot) << 8) | u16::from(lines)
            }
            Self::Text { shown, zoom, string } => {
                Self::TEXT | flag(shown, Self::DE) | flag(zoom, Self::ZY) | (string / 2)
            }
        }
    }
}

/// Where compiled images keep [`blank_table`]: as the last table of the RAM, just past a graphic
/// set at 1400.
pub const BLANK_TABLE: Address = RAM_BYTES - TABLE_STRIDE;

/// A table that blanks the longest frame. An upload hides a page behind it, since clearing VOE
/// would stop the syncs, and an LCD's polarity signal.
pub fn blank_table() -> Vec<u8> {
    Descriptor::Uniform { lines: u8::MAX, dot: None }.encode().to_le_bytes().repeat(3)
}
