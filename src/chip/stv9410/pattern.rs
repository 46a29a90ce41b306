//! The dots of one cell, and what the chip can do to them.

use super::layout::CELL;
use crate::signal::Bitmap;

/// A cell's dots: ten slices from the top, each with its leftmost dot in bit 7.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Pattern(pub [u8; CELL.height]);

/// The part of a doubled character that a cell shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Half {
    /// The left half, or the top half.
    First,
    Second,
}

impl Half {
    /// The half that a cell shows. A doubled cell is a first half, unless the cell before it was
    /// one.
    pub fn after(before: Option<Self>, is_doubled: bool) -> Option<Self> {
        is_doubled.then_some(if before == Some(Self::First) { Self::Second } else { Self::First })
    }
}

/// The bit of a mosaic's number that makes its blocks touch.
pub const SOLID: u8 = 0x40;
/// The slices of a mosaic's three rows of blocks.
pub const MOSAIC_ROWS: [std::ops::Range<usize>; 3] = [0..3, 3..7, 7..10];

impl Pattern {
    pub const BLANK: Self = Self([0; CELL.height]);
    pub const FULL: Self = Self([u8::MAX; CELL.height]);

    /// The G1 character `number`, after the related EF9345: bits 0 to 5 are the blocks, row by row.
    /// A separated block loses its left column and its bottom slice.
    pub fn mosaic(number: u8) -> Self {
        let mut slices = [0; CELL.height];
        let is_solid = number & SOLID != 0;
        for (row, rows) in MOSAIC_ROWS.into_iter().enumerate() {
            let block = |bit: usize| {
                if number >> (2 * row + bit) & 1 == 0 {
                    0
                } else if is_solid {
                    0xF
                } else {
                    0x7
                }
            };
            slices[rows.start..rows.end - usize::from(!is_solid)].fill(block(0) << 4 | block(1));
        }
        Self(slices)
    }

    pub fn from_dots(dots: &Bitmap) -> Self {
        let mut slices = dots.words();
        Self(std::array::from_fn(|_| slices.next().unwrap_or(0) as u8))
    }

    pub fn dots(self) -> Bitmap {
        Bitmap::from_words(CELL.width, &self.0.map(u16::from))
    }

    pub fn underlined(mut self, is_on: bool) -> Self {
        self.0[CELL.height - 1] |= if is_on { u8::MAX } else { 0 };
        self
    }

    pub fn tall(self, half: Option<Half>) -> Self {
        half.map_or(self, |half| {
            Self(std::array::from_fn(|slice| self.0[half as usize * CELL.height / 2 + slice / 2]))
        })
    }

    pub fn wide(self, half: Option<Half>) -> Self {
        let double =
            |four: u8| (0..4).fold(0, |slice, dot| slice | ((four >> dot & 1) * 0b11) << (2 * dot));
        half.map_or(self, |half| {
            Self(self.0.map(|slice| double(if half == Half::First { slice >> 4 } else { slice })))
        })
    }

    pub fn inverted(self) -> Self {
        Self(self.0.map(|slice| !slice))
    }
}
