//! The records of a program. Numbers have their low byte first. A *ref* is the offset of another record, in 2 bytes or,
//! in a large program, 4; each record has its refs after its plain fields.
//!
//! A *plane* is the low or the high bytes of some words. Rows that differ only in colours share their high plane, and
//! rows that differ only in text share their low one, which is what makes the tables small. A plane is stored in
//! stretches: a count (1), then that many bytes, or one byte that repeats.

use std::collections::HashMap;

pub type Ref = usize;

/// No item.
pub const NONE: u8 = 0xFF;
/// As a field's source: the value that the selected item adjusts.
pub const SELECTED_VALUE: u16 = 0xFFFF;

/// A count (2), then that many of: address (2), words (1), refs to two planes.
pub mod script {
    pub const WORDS: usize = 2;
    pub const REFS: usize = 3;
}

/// A count (1), then that many of: address (2), byte (1).
pub mod pokes {
    pub const SIZE: usize = 3;
}

pub mod value {
    pub const MIN: usize = 0;
    pub const MAX: usize = 2;
    pub const STEP: usize = 4;
    pub const START: usize = 6;
    /// 1 for a list of choices, which goes round.
    pub const WRAPS: usize = 8;
    pub const DRIVES: usize = 9;
    pub const ADDRESS: usize = 10;
    pub const FROM: usize = 12;
    pub const TO: usize = 13;
    pub const SIZE: usize = 14;

    pub const DRIVES_LANGUAGE: u8 = 1;
    pub const DRIVES_REGISTER: u8 = 2;
    /// Then `ADDRESS` has a bit for each latch whose word follows the value.
    pub const DRIVES_LATCHES: u8 = 3;
}

/// One for each latch of a TEA5040, by its address. The gains that tracking needs follow, one for each step of contrast.
pub mod latch {
    /// The value that drives it, between that value's `FROM` and `TO`, or `NO_VALUE`.
    pub const VALUE: usize = 0;
    /// What it holds if no value drives it.
    pub const NUMBER: usize = 2;
    /// The place of its lowest bit in a word.
    pub const SHIFT: usize = 3;
    /// 1 if it tracks the contrast.
    pub const TRACKS: usize = 4;
    pub const SIZE: usize = 5;

    pub const COUNT: usize = 8;
    pub const CONTRAST: usize = 1;
    pub const NO_VALUE: u16 = 0xFFFF;
}

/// One for each page in each language.
pub mod page {
    pub const TIMEOUT_SECONDS: usize = 0;
    /// The number of its first item among those of all pages.
    pub const FIRST_ITEM: usize = 2;
    pub const ITEM_COUNT: usize = 4;
    pub const ROW_COUNT: usize = 5;
    /// How many of the rows, from the first, belong to the list.
    pub const LIST_ROWS: usize = 6;
    pub const ENTRY_COUNT: usize = 7;
    /// The characters for more above, and below.
    pub const MARKS: usize = 8;
    pub const MARK_COLUMN: usize = 10;
    pub const REFS: usize = 11;

    /// A script with all of the load that is the same in every mode.
    pub const LOAD: usize = 0;
    /// For each mode three refs: a script of the load's descriptors, pokes that set up, and pokes that show.
    pub const MODES: usize = 1;
    pub const ITEMS: usize = 2;
    /// Each is an address (2), a count of words (1) and a ref to its line. A row of the list has the line for no entry.
    pub const ROWS: usize = 3;
    /// Each is an item (1) and a ref to its line.
    pub const ENTRIES: usize = 4;
}

pub mod item {
    pub const ACTION: usize = 0;
    /// 1 if it shares its row, so that left and right move and up and down adjust.
    pub const IS_SIDEWAYS: usize = 1;
    /// A page, a value or an event.
    pub const TARGET: usize = 2;
    pub const NUMBER: usize = 4;
    pub const SIZE: usize = 6;

    pub const OPEN: u8 = 0;
    pub const BACK: u8 = 1;
    pub const CLOSE: u8 = 2;
    pub const ADJUST: u8 = 3;
    pub const SET: u8 = 4;
    pub const EVENT: u8 = 5;
}

/// What a row shows: refs to two planes, and to its parts. Those are the same in most languages.
pub mod line {
    pub const PARTS: usize = 2;

    /// The parts start with two counts. The patches follow, then the fields.
    pub const PATCH_COUNT: usize = 0;
    pub const FIELD_COUNT: usize = 1;
    pub const FIRST_PART: usize = 2;
}

/// An item's columns, then a ref for each half of its words. That leads to refs to planes of those columns for when the item is
/// disabled, hidden and selected, of which 0 means the line's own.
pub mod patch {
    pub const ITEM: usize = 0;
    pub const FIRST: usize = 1;
    pub const END: usize = 2;
    pub const REFS: usize = 3;
}

/// Cells whose character is worked out. Its one ref is to the characters that it picks from.
pub mod field {
    pub const ITEM: usize = 0;
    /// The column after the last follows it, as in a patch.
    pub const FIRST: usize = 1;
    /// Of the first column within the slot.
    pub const OFFSET: usize = 3;
    pub const WIDTH: usize = 4;
    pub const KIND: usize = 5;
    /// A bar's steps a cell.
    pub const LEVELS: usize = 6;
    /// A value, or where a text starts among all texts.
    pub const SOURCE: usize = 7;
    pub const REFS: usize = 9;

    pub const CHOICE: u8 = 0;
    pub const CAPTION: u8 = 1;
    pub const BAR: u8 = 2;
    pub const TEXT: u8 = 3;
    /// With the two flags below.
    pub const NUMBER: u8 = 4;
    pub const SIGN: u8 = 1;
    pub const ZEROS: u8 = 2;
}

/// Set in the count of a plane's stretch if one byte follows that stands for all of it.
const REPEATS: u8 = 0x80;

/// The low bytes, or the high.
pub fn bytes_of(words: &[u16], half: usize) -> Vec<u8> {
    words.iter().map(|word| word.to_le_bytes()[half]).collect()
}

fn pack(bytes: &[u8]) -> Vec<u8> {
    let (mut plane, mut open_count): (Vec<u8>, Option<usize>) = (Vec::new(), None);
    for equal in bytes.chunk_by(u8::eq).flat_map(|equal| equal.chunks((!REPEATS).into())) {
        let count = equal.len() as u8;
        match open_count {
            Some(at) if count < 3 && plane[at] + count < REPEATS => {
                plane[at] += count;
                plane.extend(equal);
            }
            _ => {
                open_count = (count == 1).then_some(plane.len());
                plane.extend([if count == 1 { count } else { count | REPEATS }, equal[0]]);
            }
        }
    }
    plane
}

/// How far back a new record is looked for among the bytes of others. It keeps a huge program's time linear.
const SEARCHED_BYTES: usize = 16 * 1024;

/// A record is stored once, and may lie within others or overlap the last.
#[derive(Clone, Debug)]
pub struct Tables {
    pub bytes: Vec<u8>,
    pub ref_bytes: usize,
    known: HashMap<Vec<u8>, Ref>,
}

impl Tables {
    /// Nothing is at offset 0, so the players can use it for "none".
    pub fn new(ref_bytes: usize) -> Self {
        Self { bytes: vec![0], ref_bytes, known: HashMap::new() }
    }

    pub fn add(&mut self, record: Vec<u8>) -> Ref {
        *self.known.entry(record).or_insert_with_key(|record| {
            let near = self.bytes.len().saturating_sub(SEARCHED_BYTES).max(1);
            let goes_on = |&start: &Ref| self.bytes[start..].iter().zip(record).all(|(old, new)| old == new);
            let start = (near..self.bytes.len()).find(goes_on).unwrap_or(self.bytes.len());
            self.bytes.extend(record.get(self.bytes.len() - start..).unwrap_or_default());
            start
        })
    }

    /// `fields`, and `refs` after them.
    pub fn record(&self, fields: &[u8], refs: &[Ref]) -> Vec<u8> {
        let refs = refs.iter().flat_map(|&offset| (offset as u32).to_le_bytes().into_iter().take(self.ref_bytes));
        fields.iter().copied().chain(refs).collect()
    }

    pub fn planes(&mut self, words: &[u16]) -> [Ref; 2] {
        [0, 1].map(|half| self.plane(&bytes_of(words, half)))
    }

    pub fn plane(&mut self, bytes: &[u8]) -> Ref {
        self.add(pack(bytes))
    }

    /// The byte at `index` of the plane that starts `at`.
    pub fn plane_byte(&self, mut at: Ref, mut index: usize) -> u8 {
        loop {
            let (count, repeats) = (usize::from(self.byte(at) & !REPEATS), self.byte(at) & REPEATS != 0);
            if index < count {
                return self.byte(at + 1 + if repeats { 0 } else { index });
            }
            (at, index) = (at + 1 + if repeats { 1 } else { count }, index - count);
        }
    }

    pub fn byte(&self, at: Ref) -> u8 {
        self.bytes[at]
    }

    pub fn word(&self, at: Ref) -> u16 {
        u16::from_le_bytes([self.bytes[at], self.bytes[at + 1]])
    }

    /// The `index`th of the refs that start `at`.
    pub fn reference(&self, at: Ref, index: usize) -> Ref {
        self.bytes[at + index * self.ref_bytes..][..self.ref_bytes]
            .iter()
            .rfold(0, |offset, &byte| offset << 8 | usize::from(byte))
    }
}
