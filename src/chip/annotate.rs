//! What each byte of RAM is to the display, found by walking the memory as the chip does: from the
//! page register to the descriptors, from those to the strings, and from those to the glyphs.

use std::collections::BTreeSet;
use std::fmt;
use std::ops::Range;

use super::{Address, Chip, Memory, WordKind};

/// A descriptor of the table on the screen, with what it leads to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WalkedStrip {
    pub address: Address,
    pub lines: Range<usize>,
    /// Where a text strip's codes start, even if it is hidden.
    pub string: Option<Address>,
    /// The dot at which the first cell starts.
    pub first_dot: usize,
    /// The address of each code that is read, from the left.
    pub codes: Vec<Address>,
}

/// What a code puts into its cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CodeTarget {
    Blank,
    Rom(u8),
    User(UserGlyph),
    EndOfLine,
}

/// A glyph in RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct UserGlyph {
    pub address: Address,
    pub slices: u8,
    pub number: u8,
    /// Whether it is of the second set, on a chip that has two.
    pub is_graphic: bool,
}

impl UserGlyph {
    pub fn addresses(self, chip: Chip) -> Range<Address> {
        self.address..self.address + chip.word_bytes(WordKind::Slice) * u16::from(self.slices)
    }
}

impl fmt::Display for UserGlyph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}glyph {}", if self.is_graphic { "graphic " } else { "" }, self.number)
    }
}

/// What a word is read as. Strips and columns count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Descriptor { strip: u16 },
    Code { strip: u16, column: u16 },
    Slice { glyph: UserGlyph, slice: u8 },
}

impl Role {
    pub fn kind(self) -> WordKind {
        match self {
            Self::Descriptor { .. } => WordKind::Descriptor,
            Self::Code { .. } => WordKind::Code,
            Self::Slice { .. } => WordKind::Slice,
        }
    }
}

/// The walk of one frame. A display that is off is walked as though it were on.
#[derive(Clone, Debug)]
pub struct Annotations {
    chip: Chip,
    pub strips: Vec<WalkedStrip>,
    /// The user glyphs that the strips show, by rising address.
    pub glyphs: BTreeSet<UserGlyph>,
    /// The first role of each byte of RAM.
    roles: Vec<Option<Role>>,
}

impl Annotations {
    /// Walks `memory`, when `sync_lines` lines pass between vertical syncs.
    pub fn new(memory: &Memory, sync_lines: usize) -> Self {
        let chip = memory.chip();
        let strips = chip.behaviour().walk(memory, sync_lines);
        let codes = strips.iter().flat_map(|strip| &strip.codes);
        let glyphs = codes.filter_map(|&code| match target_at(memory, code) {
            CodeTarget::User(glyph) => Some(glyph),
            _ => None,
        });
        let mut walk = Self { chip, glyphs: glyphs.collect(), strips, roles: Vec::new() };
        let mut roles = vec![None; chip.memory_map().ram_bytes.into()];
        for (addresses, role) in walk.words() {
            for first in roles.iter_mut().take(addresses.end.into()).skip(addresses.start.into()) {
                first.get_or_insert(role);
            }
        }
        walk.roles = roles;
        walk
    }

    /// Each word that is read: the descriptors, then the codes, then the slices.
    fn words(&self) -> impl Iterator<Item = (Range<Address>, Role)> {
        let strips = || (0..).zip(&self.strips);
        let descriptors = strips().map(|(strip, own)| (own.address, Role::Descriptor { strip }));
        let codes = strips().flat_map(|(strip, own)| {
            (0..).zip(&own.codes).map(move |(column, &code)| (code, Role::Code { strip, column }))
        });
        let slice_bytes = self.chip.word_bytes(WordKind::Slice);
        let slices = self.glyphs.iter().flat_map(move |&glyph| {
            (0..glyph.slices).map(move |slice| {
                (glyph.address + slice_bytes * u16::from(slice), Role::Slice { glyph, slice })
            })
        });
        let words = descriptors.chain(codes).chain(slices);
        words.map(|(start, role)| (start..start + self.chip.word_bytes(role.kind()), role))
    }

    /// The first of [`Annotations::roles`], without a search.
    pub fn role(&self, address: Address) -> Option<Role> {
        *self.roles.get(usize::from(address))?
    }

    /// All that a byte is read as: strips can share a string, and anything can overlap.
    pub fn roles(&self, address: Address) -> impl Iterator<Item = Role> {
        self.words().filter(move |(word, _)| word.contains(&address)).map(|(_, role)| role)
    }

    /// Whether the outputs of `memory`, which this is the walk of, are on and show a strip of text.
    pub fn shows_text(&self, memory: &Memory) -> bool {
        is_on(memory) && self.strips.iter().any(|strip| !strip.codes.is_empty())
    }

    /// The address of the code at a place on the raster, or else of that line's descriptor.
    pub fn address_at(&self, dot: usize, line: usize) -> Option<Address> {
        let strip = self.strips.iter().find(|strip| strip.lines.contains(&line))?;
        let column = dot.checked_sub(strip.first_dot).map(|dots| dots / self.chip.cell().width);
        Some(column.and_then(|column| strip.codes.get(column)).copied().unwrap_or(strip.address))
    }
}

/// What the code at `address` puts into its cell.
pub fn target_at(memory: &Memory, address: Address) -> CodeTarget {
    memory.chip().behaviour().code_target(memory, memory.word(address))
}

/// The code at `address`, changed to show the ROM's letter with this number, or else a space.
pub fn with_letter(memory: &Memory, address: Address, letter: Option<u8>) -> u16 {
    let word = memory.word(address);
    // A code that shows as a space already may be there to set the background of those after it.
    if letter.is_none() && target_at(memory, address) == CodeTarget::Blank {
        return word;
    }
    memory.chip().behaviour().with_letter(word, letter)
}

/// The register byte with the bit that starts the outputs.
pub fn switch_register(chip: Chip) -> Address {
    chip.spec().output_switch.0
}

/// Whether the chip's outputs are on.
pub fn is_on(memory: &Memory) -> bool {
    let (address, bit) = memory.chip().spec().output_switch;
    memory.byte(address) & bit != 0
}
