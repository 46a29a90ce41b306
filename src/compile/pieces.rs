//! What a page needs in RAM, before anything has an address. Both the packer and the linker work on
//! these alone.

use std::ops::Range;

/// Equally spaced addresses, one of which a table or a glyph must start at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slots {
    pub base: u16,
    pub stride: u16,
    pub count: u16,
}

impl Slots {
    pub fn address(self, slot: u16) -> u16 {
        self.base + slot * self.stride
    }

    /// Like [`Self::address`], for a slot that may not exist.
    pub fn checked_address(self, slot: u16) -> Option<usize> {
        (slot < self.count)
            .then(|| usize::from(self.base) + usize::from(slot) * usize::from(self.stride))
    }

    pub fn addresses(self) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.count).filter_map(move |slot| self.checked_address(slot))
    }

    /// The slot that starts at one of [`Self::addresses`].
    pub fn slot_at(self, address: usize) -> u16 {
        ((address - usize::from(self.base)) / usize::from(self.stride.max(1))) as u16
    }
}

/// The RAM that pieces compete for. Every address and size in it is even.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Arena {
    pub ram_bytes: u16,
    /// A table may be longer than the stride, and then covers the following slots.
    pub tables: Slots,
    /// Each glyph fills one slot of its set exactly.
    pub glyph_sets: Vec<Slots>,
    /// Addresses that no piece may use.
    pub reserved: Vec<Range<u16>>,
}

/// The room that a page's descriptors need.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TablePiece {
    /// Enough to reach the end of the frame in every mode of the design.
    pub bytes: u16,
    /// Enough for any mode at all. Worth having, but never at the price of another load.
    pub padded_bytes: u16,
    pub pinned_slot: Option<u16>,
}

/// A user glyph, as the bytes of its slot.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct GlyphPiece {
    /// An index into [`Arena::glyph_sets`].
    pub set: usize,
    pub bytes: Vec<u8>,
    pub pinned_slot: Option<u16>,
}

/// One two-byte character code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Code {
    Fixed(u16),
    /// Shows `glyph`, an index into [`PagePieces::glyphs`]. Its high byte follows from the slot
    /// that the glyph gets.
    Glyph {
        glyph: usize,
        attributes: u8,
    },
}

/// The codes of one text strip, with its end-of-line code. It may start at any even address.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StringPiece {
    pub codes: Vec<Code>,
    pub pinned_address: Option<u16>,
    /// It shares no byte with another string, even an equal one.
    pub is_private: bool,
}

impl StringPiece {
    pub fn bytes(&self) -> usize {
        2 * self.codes.len()
    }
}

/// Everything that must be in RAM for one page to show.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PagePieces {
    /// Stays the same while the page is edited or moved, so that a new placement can follow the
    /// previous one.
    pub key: u32,
    pub table: TablePiece,
    /// One for each text strip, from the top. Some may be equal.
    pub strings: Vec<StringPiece>,
    /// All different.
    pub glyphs: Vec<GlyphPiece>,
}
