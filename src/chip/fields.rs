//! The words in a chip's memory, taken apart into fields under the datasheet's names.

use std::ops::Range;

use super::Address;

/// What a word is to the chip. A register is known by the address of its first byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum WordKind {
    Descriptor,
    Code,
    /// One line of a glyph's dots.
    Slice,
    Register(Address),
}

/// How people read and write a field's number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Flag,
    /// One of a few settings, each with a meaning of its own.
    Choice,
    Decimal,
    Hex,
    /// The upper bits of an address, which therefore moves in steps of this many bytes.
    Address {
        step: u16,
    },
    /// A dot for each bit, with the top bit on the left.
    Dots,
}

/// Some neighbouring bits of a word.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BitField {
    pub name: &'static str,
    pub bits: Range<u8>,
    /// What the field says in the word that it was taken from.
    pub meaning: String,
    pub notation: Notation,
}

impl BitField {
    /// The largest number that the field holds.
    pub fn most(&self) -> u16 {
        u16::MAX >> (16 - self.bits.len())
    }

    pub fn mask(&self) -> u16 {
        self.most() << self.bits.start
    }

    pub fn get(&self, word: u16) -> u16 {
        (word & self.mask()) >> self.bits.start
    }

    /// `word`, with as much of `number` in this field as it holds.
    pub fn set(&self, word: u16, number: u16) -> u16 {
        word & !self.mask() | (number & self.most()) << self.bits.start
    }

    /// The field in a word or two, such as "LD=38". A flag that is clear goes without saying.
    pub(super) fn brief(&self, word: u16) -> Option<String> {
        let (name, number) = (self.name, self.get(word));
        match self.notation {
            Notation::Flag => (number != 0).then(|| name.into()),
            Notation::Choice | Notation::Decimal => Some(format!("{name}={number}")),
            Notation::Hex | Notation::Dots => Some(format!("{name}={number:02X}")),
            Notation::Address { step } => Some(format!("{name}={:04X}", number * step)),
        }
    }
}

/// Gathers the fields of one word, as a family lists them.
pub(super) struct Fields {
    pub word: u16,
    pub list: Vec<BitField>,
}

impl Fields {
    /// Adds a field, whose `meaning` follows from its number, and returns that number.
    pub fn add(
        &mut self,
        name: &'static str,
        bits: Range<u8>,
        notation: Notation,
        meaning: impl FnOnce(u16) -> String,
    ) -> u16 {
        let field = BitField { name, bits, meaning: String::new(), notation };
        let number = field.get(self.word);
        self.list.push(BitField { meaning: meaning(number), ..field });
        number
    }

    /// Adds a bit, with what it means when it is clear and when it is set.
    pub fn flag(&mut self, name: &'static str, bit: u8, meanings: [&str; 2]) -> bool {
        self.add(name, bit..bit + 1, Notation::Flag, |set| meanings[usize::from(set)].into()) != 0
    }

    /// Adds a field from bit `lowest` up, which has a setting for each of its `meanings`.
    pub fn choice(&mut self, name: &'static str, lowest: u8, meanings: &[&str]) -> u16 {
        let bits = lowest..lowest + meanings.len().ilog2() as u8;
        self.add(name, bits, Notation::Choice, |number| meanings[usize::from(number)].into())
    }

    pub fn number(
        &mut self,
        name: &'static str,
        bits: Range<u8>,
        meaning: impl FnOnce(u16) -> String,
    ) {
        self.add(name, bits, Notation::Decimal, meaning);
    }

    /// Adds a field that says where `target` is, in steps of `step` bytes.
    pub fn address(&mut self, name: &'static str, bits: Range<u8>, step: u16, target: &str) {
        self.add(name, bits, Notation::Address { step }, |_| target.into());
    }

    /// Adds the dots of a slice.
    pub fn dots(&mut self, count: u8) {
        self.add("PX", 0..count, Notation::Dots, |_| String::new());
    }
}
