//! Finds the word that a byte of a compiled image is part of.

use std::ops::Range;

use super::{Linked, Owner};
use crate::chip::{Address, Chip, Image, WordKind};
use crate::design::PageId;

/// A word of a compiled image, and the part of the design that it stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WordPlace {
    pub address: Address,
    /// What the word is to the chip. A byte of free or reserved RAM is nothing, and stands alone.
    pub kind: Option<WordKind>,
    /// Registers and free RAM have no owner.
    pub owner: Option<Owner>,
}

impl WordPlace {
    pub fn owned(address: Address, owner: Owner) -> Self {
        let kind = match owner {
            Owner::Descriptor { .. } | Owner::BlankTable => Some(WordKind::Descriptor),
            Owner::String { .. } => Some(WordKind::Code),
            Owner::Glyph { .. } => Some(WordKind::Slice),
            Owner::Reserved => None,
        };
        Self { address, kind, owner: Some(owner) }
    }

    pub fn register(address: Address) -> Self {
        Self { address, kind: Some(WordKind::Register(address)), owner: None }
    }

    pub fn addresses(self, chip: Chip) -> Range<Address> {
        self.address..self.address + self.kind.map_or(1, |kind| chip.word_bytes(kind))
    }

    /// What `image` holds here, if it holds the whole word.
    pub fn read(self, image: &Image) -> Option<u16> {
        let mut bytes = self.addresses(image.chip()).rev().map(|address| image.get(address));
        bytes.try_fold(0, |word, byte| Some(word << 8 | u16::from(byte?)))
    }
}

impl Linked {
    /// The word that has the byte at `address`, unless that is neither RAM nor a register. Where
    /// several parts of the design share the byte, it is taken for one of `page`.
    pub fn word_at(&self, address: Address, page: PageId) -> Option<WordPlace> {
        let chip = self.image.chip();
        if address >= chip.memory_map().ram_bytes {
            let register = chip.registers().find(|own| own.addresses.contains(&address))?;
            return Some(WordPlace::register(register.addresses.start));
        }
        let Some(span) = self.map.at(address).min_by_key(|span| span.owner.page() != Some(page))
        else {
            return Some(WordPlace { address, kind: None, owner: None });
        };
        let place = WordPlace::owned(address, span.owner);
        let offset = (address - span.addresses.start) % place.addresses(chip).len() as u16;
        Some(WordPlace { address: address - offset, ..place })
    }
}
