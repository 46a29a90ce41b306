//! The nine bits that set one latch (datasheet, "Bus decoder").

use std::ops::Range;
use std::time::Duration;

use strum::VariantArray;

use crate::signal::Transaction;

/// The least time from one word to the next.
pub const WORD_GAP: Duration = Duration::from_millis(24);
const DATA_BITS: u8 = 6;

/// The chip's latches, in the order of their addresses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray, strum::Display)]
pub enum Latch {
    #[strum(to_string = "brightness")]
    Brightness,
    #[strum(to_string = "contrast")]
    Contrast,
    #[strum(to_string = "colour on")]
    ColourOn,
    #[strum(to_string = "insertion barred")]
    InsertionBarred,
    #[strum(to_string = "asynchronous")]
    Asynchronous,
    #[strum(to_string = "internal video")]
    InternalVideo,
    #[strum(to_string = "B−Y saturation")]
    BlueSaturation,
    #[strum(to_string = "R−Y saturation")]
    RedSaturation,
}

impl Latch {
    /// The data bits of a word that the latch keeps.
    pub const fn bits(self) -> Range<u8> {
        match self {
            Self::Brightness | Self::Contrast => 1..6,
            Self::ColourOn | Self::InsertionBarred | Self::InternalVideo => 5..6,
            Self::Asynchronous => 4..5,
            Self::BlueSaturation | Self::RedSaturation => 0..6,
        }
    }

    /// The highest number that the latch holds.
    pub const fn most(self) -> u8 {
        (1 << (self.bits().end - self.bits().start)) - 1
    }
}

/// A word on the bus: six data bits and then three of address, with the first on the wire in bit 0.
/// That the data goes first is a guess: if it is wrong, a real chip changes some other control than
/// the one that was sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Word(pub u16);

impl Word {
    pub fn new(latch: Latch, number: u8) -> Self {
        let data = number.min(latch.most()) << latch.bits().start;
        Self((latch as u16) << DATA_BITS | u16::from(data))
    }

    pub fn latch(self) -> Latch {
        Latch::VARIANTS[usize::from(self.0 >> DATA_BITS) % Latch::VARIANTS.len()]
    }

    /// The number that the word puts into its latch.
    pub fn number(self) -> u8 {
        self.0 as u8 >> self.latch().bits().start & self.latch().most()
    }

    pub fn transaction(self) -> Transaction {
        Transaction::NineBit(self.0)
    }

    /// The word as a phrase, such as `contrast 22`.
    pub fn describe(self) -> String {
        format!("{} {}", self.latch(), self.number())
    }
}
