//! What a page needs in RAM, before anything has an address. Both the packer and the linker work on
//! these alone.

use std::ops::Range;

/// Equally spaced addresses, one of which a table or a glyph must start at. A table's or a glyph's
/// number says which.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Grid {
    pub base: u16,
    pub stride: u16,
    pub count: u16,
}

impl Grid {
    /// Where the table or glyph with this number starts.
    pub fn address(self, number: u16) -> u16 {
        self.base + number * self.stride
    }

    /// Like [`Self::address`], for a number that may not exist.
    pub fn checked_address(self, number: u16) -> Option<usize> {
        (number < self.count)
            .then(|| usize::from(self.base) + usize::from(number) * usize::from(self.stride))
    }

    pub fn addresses(self) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.count).filter_map(move |number| self.checked_address(number))
    }

    /// The number of one of [`Self::addresses`].
    pub fn number_at(self, address: usize) -> u16 {
        ((address - usize::from(self.base)) / usize::from(self.stride.max(1))) as u16
    }
}

/// The RAM that pieces compete for. Every address and size in it is even.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Arena {
    pub ram_bytes: u16,
    /// Where tables can start. A table that is longer than the stride covers the following numbers.
    pub tables: Grid,
    /// Where the glyphs of each set can start. A glyph is exactly as long as its set's stride.
    pub glyph_sets: Vec<Grid>,
    /// Addresses that no piece may use.
    pub reserved: Vec<Range<u16>>,
}

impl Arena {
    /// The bytes that are not reserved.
    pub fn usable_bytes(&self) -> usize {
        let is_usable = |address: &u16| !self.reserved.iter().any(|own| own.contains(address));
        (0..self.ram_bytes).filter(is_usable).count()
    }
}

/// The space that a page's descriptors need.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TablePiece {
    /// Enough bytes to reach the end of the frame in every mode of the design.
    pub bytes: u16,
    /// Enough bytes for any mode at all. Worth having, but never at the price of another load.
    pub padded_bytes: u16,
    pub pinned_number: Option<u16>,
}

/// A user glyph, as the chip stores it.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct GlyphPiece {
    /// An index into [`Arena::glyph_sets`].
    pub set: usize,
    pub bytes: Vec<u8>,
    pub pinned_number: Option<u16>,
}

/// One two-byte character code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Code {
    Fixed(u16),
    /// Shows `glyph`, an index into [`PagePieces::glyphs`]. Its high byte follows from the number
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
    /// Whether the string shares no byte with another string, even an equal one.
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
    /// What identifies the page. It stays the same while the page is edited or moved, so that a new
    /// placement can follow the previous one.
    pub key: u32,
    pub table: TablePiece,
    /// A string for each text strip, from the top. Some may be equal.
    pub strings: Vec<StringPiece>,
    /// The page's user glyphs, all different.
    pub glyphs: Vec<GlyphPiece>,
}
