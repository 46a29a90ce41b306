//! What a row has in force between two codes, or as much of it as matters.

use crate::chip::stv9410::code::Serial;
use crate::signal::Colour;

/// The bits of one attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field(u32);

pub const BACKGROUND: Field = Field(0b111);
pub const FG_KEYED: Field = Field(1 << 3);
pub const BG_KEYED: Field = Field(1 << 4);
pub const UNDERLINE: Field = Field(1 << 5);
pub const CONCEAL: Field = Field(1 << 6);
/// Whether the last code showed the left half of a wide character.
pub const LEFT_HALF: Field = Field(1 << 7);
/// The pattern of the last graphic code, by a number that the row gives it.
pub const HELD: Field = Field(0xFFFF << 8);

/// Values for some attributes, and none for the others.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct State {
    known: u32,
    values: u32,
}

impl State {
    pub const ANY: Self = Self { known: 0, values: 0 };

    pub fn with(self, Field(bits): Field, value: impl Into<u32>) -> Self {
        Self {
            known: self.known | bits,
            values: self.values & !bits | value.into() << bits.trailing_zeros(),
        }
    }

    /// This state with a background.
    pub fn on(self, background: Colour) -> Self {
        self.with(BACKGROUND, background as u8)
    }

    pub fn without(self, fields: &[Field]) -> Self {
        let bits = fields.iter().fold(0, |bits, field| bits | field.0);
        Self { known: self.known & !bits, values: self.values & !bits }
    }

    /// The values of both states at once, unless they disagree.
    pub fn and(self, other: Self) -> Option<Self> {
        ((self.values ^ other.values) & self.known & other.known == 0)
            .then_some(Self { known: self.known | other.known, values: self.values | other.values })
    }

    /// Whether every state that meets `other` meets this too.
    pub fn is_implied_by(self, other: Self) -> bool {
        self.known & !other.known == 0 && other.values & self.known == self.values
    }

    fn get(self, Field(bits): Field) -> Option<u32> {
        (self.known & bits != 0).then_some((self.values & bits) >> bits.trailing_zeros())
    }

    pub fn background(self) -> Option<Colour> {
        self.get(BACKGROUND).map(|index| Colour::ALL[index as usize])
    }

    /// The serial attributes for a control code. One that is left open gets its usual value.
    pub fn serial(self) -> Serial {
        let is_on = |field, usually| self.get(field).map_or(usually, |bit| bit != 0);
        Serial {
            fg_keyed: is_on(FG_KEYED, true),
            bg_keyed: is_on(BG_KEYED, true),
            underline: is_on(UNDERLINE, false),
            conceal: is_on(CONCEAL, false),
        }
    }
}
