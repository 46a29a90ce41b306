//! The eight colours of three digital outputs, and one dot of a chip's picture.

use serde::{Deserialize, Serialize};

/// One of the eight colours, numbered with red in bit 0, green in bit 1 and blue in bit 2. Each
/// chip family has its own order in RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, strum::Display)]
pub enum Colour {
    Black,
    Red,
    Green,
    Yellow,
    Blue,
    Magenta,
    Cyan,
    White,
}

impl Colour {
    pub const ALL: [Self; 8] = [
        Self::Black,
        Self::Red,
        Self::Green,
        Self::Yellow,
        Self::Blue,
        Self::Magenta,
        Self::Cyan,
        Self::White,
    ];

    pub const fn from_rgb([red, green, blue]: [bool; 3]) -> Self {
        Self::ALL[red as usize | (green as usize) << 1 | (blue as usize) << 2]
    }

    pub const fn rgb(self) -> [bool; 3] {
        let bits = self as u8;
        [bits & 1 != 0, bits & 2 != 0, bits & 4 != 0]
    }

    pub const fn complement(self) -> Self {
        Self::ALL[7 - self as usize]
    }

    /// The colour's red, green and blue, each as 0 or 255.
    pub fn rgb8(self) -> [u8; 3] {
        self.rgb().map(|on| if on { u8::MAX } else { 0 })
    }
}

/// The chip's outputs during one pixel period: a colour, and the fast-blanking pin that keys it
/// into the picture.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, bytemuck::NoUninit)]
#[repr(transparent)]
pub struct Dot(u8);

impl Dot {
    const KEYED: u8 = 1 << 3;
    const BLANKED: u8 = 1 << 4;
    /// One more than the highest [`Dot::index`].
    pub const KINDS: usize = 32;
    /// A dot with all outputs low.
    pub const OFF: Self = Self(0);

    /// A dot with all outputs low, and an analogue one below its black level.
    pub const BLANK: Self = Self(Self::BLANKED);

    pub const fn new(colour: Colour, keyed: bool) -> Self {
        Self(colour as u8 | if keyed { Self::KEYED } else { 0 })
    }

    /// A dot that replaces the picture behind it.
    pub const fn solid(colour: Colour) -> Self {
        Self::new(colour, true)
    }

    pub const fn colour(self) -> Colour {
        Colour::ALL[self.0 as usize & 7]
    }

    pub const fn is_keyed(self) -> bool {
        self.0 & Self::KEYED != 0
    }

    /// The dot's number, below [`Dot::KINDS`], for look-up tables.
    pub const fn index(self) -> usize {
        self.0 as usize % Self::KINDS
    }

    pub const fn from_index(index: usize) -> Self {
        Self((index % Self::KINDS) as u8)
    }
}

/// Eight dots from the bits of `slice`, the highest first. All eight take one step.
#[inline]
pub fn expand(slice: u8, lit: Dot, unlit: Dot) -> [Dot; 8] {
    const EACH_BYTE: u64 = u64::from_ne_bytes([1; 8]);
    // The product has the slice's bits 9 places apart, so that each byte gets one of them as its
    // top bit.
    let mask = (u64::from(slice).wrapping_mul(0x8040_2010_0804_0201) >> 7 & EACH_BYTE) * 0xFF;
    let eight = |dot: Dot| EACH_BYTE * u64::from(dot.0);
    (eight(lit) & mask | eight(unlit) & !mask).to_le_bytes().map(Dot)
}

/// The dots that [`stencil`] takes and gives: as many as a processor's vector register holds.
pub const STENCIL_DOTS: usize = 16;
const STENCIL_BITS: usize = 12;

/// For each slice, a byte of ones for each of its bits, the highest first.
static STENCILS: [[u8; STENCIL_DOTS]; 1 << STENCIL_BITS] = {
    let mut stencils = [[0; _]; _];
    let mut index = 0;
    while index < STENCIL_BITS << STENCIL_BITS {
        let (slice, dot) = (index / STENCIL_BITS, index % STENCIL_BITS);
        if slice >> (STENCIL_BITS - 1 - dot) & 1 == 1 {
            stencils[slice][dot] = u8::MAX;
        }
        index += 1;
    }
    stencils
};

/// Returns `under` with `paint` wherever the low twelve bits of `slice` have a one, the highest
/// first. All dots take one step.
#[inline]
pub fn stencil(slice: u16, paint: Dot, under: [Dot; STENCIL_DOTS]) -> [Dot; STENCIL_DOTS] {
    let mask = &STENCILS[usize::from(slice) % STENCILS.len()];
    std::array::from_fn(|dot| Dot(under[dot].0 ^ (under[dot].0 ^ paint.0) & mask[dot]))
}
