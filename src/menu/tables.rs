//! The records of a program. Numbers have their low byte first. A *ref* is the offset of another
//! record, in 2 bytes or, in a large program, 4; each record has its refs after its plain fields.
//!
//! A *plane* is the low or the high bytes of some words. Rows that differ only in colours share
//! their high plane, and rows that differ only in text share their low one, which is what makes the
//! tables small. A plane is stored in stretches: a count (1), then that many bytes, or one byte
//! that repeats.

use std::collections::HashMap;

pub type Ref = usize;

/// The ref that stands for "none". No record lies at offset 0.
pub const NO_REF: Ref = 0;
/// The two bytes of a word: the low one holds its attributes, and the high one its character.
pub const HALVES: [usize; 2] = [0, 1];
/// The item number that stands for "no item".
pub const NONE: u8 = 0xFF;

/// Writes to RAM: a count (2), then that many entries.
pub mod script {
    pub const FIRST_ENTRY: usize = 2;

    pub const ADDRESS: usize = 0;
    pub const WORDS: usize = 2;
    /// The refs to the two planes of the words.
    pub const REFS: usize = 3;
}

/// Writes of single bytes: a count (1), then that many entries.
pub mod pokes {
    pub const FIRST_ENTRY: usize = 1;

    pub const ADDRESS: usize = 0;
    pub const BYTE: usize = 2;
    pub const SIZE: usize = 3;
}

/// A value's range, and what it drives.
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

    pub const DRIVES_NOTHING: u8 = 0;
    pub const DRIVES_LANGUAGE: u8 = 1;
    pub const DRIVES_REGISTER: u8 = 2;
    /// The value drives a TEA5040, and `ADDRESS` has a bit for each latch whose word follows the
    /// value.
    pub const DRIVES_LATCHES: u8 = 3;
}

/// A latch of a TEA5040. They are in the order of their addresses, and the gains that tracking
/// needs follow them, one for each step of contrast.
pub mod latch {
    /// The value that drives the latch between its own `FROM` and `TO`, or `NO_VALUE`.
    pub const VALUE: usize = 0;
    /// What the latch holds if no value drives it.
    pub const NUMBER: usize = 2;
    /// The place of the latch's lowest bit in a word.
    pub const SHIFT: usize = 3;
    /// 1 if the latch tracks the contrast.
    pub const TRACKS: usize = 4;
    pub const SIZE: usize = 5;

    pub const COUNT: usize = 8;
    /// A word has this many bits below its address.
    pub const DATA_BITS: u32 = 6;
    /// The address of the latch that the others can track.
    pub const CONTRAST: usize = 1;
    pub const NO_VALUE: u16 = 0xFFFF;
}

/// A page in one language.
pub mod page {
    pub const TIMEOUT_SECONDS: usize = 0;
    /// The number of the page's first item among those of all pages.
    pub const FIRST_ITEM: usize = 2;
    pub const ITEM_COUNT: usize = 4;
    pub const ROW_COUNT: usize = 5;
    /// How many of the rows, from the first, belong to the list.
    pub const LIST_ROWS: usize = 6;
    pub const ENTRY_COUNT: usize = 7;
    /// The characters that say that the list has more entries.
    pub const MARK_ABOVE: usize = 8;
    pub const MARK_BELOW: usize = 9;
    pub const MARK_COLUMN: usize = 10;
    /// The item that the page opens on, or `NONE` for the marked one or else the first.
    pub const START: usize = 11;
    /// 1 if the arrows also scroll to entries that cannot be selected.
    pub const BROWSES: usize = 12;
    pub const REFS: usize = 13;

    /// A script with all of the load that is the same in every mode.
    pub const LOAD: usize = 0;
    pub const MODES: usize = 1;
    pub const ITEMS: usize = 2;
    pub const ROWS: usize = 3;
    pub const ENTRIES: usize = 4;
}

/// A page in one video mode. It is nothing but refs.
pub mod mode {
    /// A script with the descriptors of the page's load.
    pub const DESCRIPTORS: usize = 0;
    /// Pokes that set the chip up for the mode.
    pub const SETUP: usize = 1;
    /// Pokes that show the page.
    pub const SHOW: usize = 2;
    pub const REF_COUNT: usize = 3;
}

/// A string in RAM that the player draws. Its one ref is to its line, which in a row of the list is
/// that for no entry.
pub mod row {
    pub const ADDRESS: usize = 0;
    pub const WORDS: usize = 2;
    pub const REFS: usize = 3;
}

/// An entry of a page's list. Its one ref is to its line.
pub mod entry {
    pub const FIRST_ITEM: usize = 0;
    pub const LAST_ITEM: usize = 1;
    pub const REFS: usize = 2;
}

/// Something that can be selected. It starts with its [`action`], and its one ref is to its
/// [`extras`], if it has any.
pub mod item {
    pub const FLAGS: usize = super::action::SIZE;
    pub const REFS: usize = FLAGS + 1;

    /// The item shares its row, so that left and right move and up and down adjust.
    pub const SIDEWAYS: u8 = 1;
    /// The arrows lead to the item's neighbours, and OK starts adjusting.
    pub const IN_GRID: u8 = 2;
    /// The page opens on this item while the value that it sets has its number.
    pub const HAS_MARK: u8 = 4;
}

/// What few items have.
pub mod extras {
    /// The neighbours of an item on a page with a grid, in the order of the keys.
    pub const UP: usize = 0;
    pub const DOWN: usize = 1;
    pub const LEFT: usize = 2;
    pub const RIGHT: usize = 3;
    /// The actions that follow the item's own: a count (1), then that many.
    pub const THEN_COUNT: usize = 4;
    pub const FIRST_THEN: usize = 5;
}

/// Something that OK does.
pub mod action {
    pub const KIND: usize = 0;
    /// A page, a value or an event.
    pub const TARGET: usize = 1;
    pub const NUMBER: usize = 3;
    pub const SIZE: usize = 5;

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

/// What patches and fields both start with: their item, their first column, and the column after
/// their last.
pub mod part {
    pub const ITEM: usize = 0;
    pub const FIRST: usize = 1;
    pub const END: usize = 2;
}

/// How an item's columns change with its state. It has a ref for each half of the words, which
/// leads to refs to the planes for when the item is disabled, hidden and selected. Of those,
/// `NO_REF` means the line's own.
pub mod patch {
    pub const REFS: usize = 3;
}

/// Cells whose character is worked out.
pub mod field {
    /// The place of the field's first column within the slot.
    pub const OFFSET: usize = 3;
    /// Where the field's [`super::format`] starts.
    pub const FORMAT: usize = 4;
}

/// How a slot shows what it shows. Its one ref is to the characters that it picks from.
pub mod format {
    /// The slot's cells. Those of a number's unit do not count.
    pub const WIDTH: usize = 0;
    pub const KIND: usize = 1;
    /// The steps that a bar takes through one cell, or a number's decimals.
    pub const DETAIL: usize = 2;
    /// A value, or where a text starts among all texts.
    pub const SOURCE: usize = 3;
    pub const REFS: usize = 5;

    pub const CHOICE: u8 = 0;
    pub const CAPTION: u8 = 1;
    pub const BAR: u8 = 2;
    pub const TEXT: u8 = 3;
    /// The kind for a number, to which `SIGN` and `ZEROS` may be added.
    pub const NUMBER: u8 = 4;
    pub const SIGN: u8 = 1;
    pub const ZEROS: u8 = 2;
    /// The characters are those of the empty mark and of the filled one, and the number (2) that
    /// fills it follows them.
    pub const MARK: u8 = 8;
    /// In place of characters there is a ref for each item, to the format that counts while that
    /// item is selected, or `NO_REF`. With a `DETAIL` of 1, it must also be being adjusted.
    pub const BY_ITEM: u8 = 9;

    /// The kind of a field that shows a number.
    pub fn number(sign: bool, zeros: bool) -> u8 {
        NUMBER | if sign { SIGN } else { 0 } | if zeros { ZEROS } else { 0 }
    }
}

/// Set in the count of a plane's stretch if one byte follows that stands for all of it.
const REPEATS: u8 = 0x80;
const LONGEST_STRETCH: u8 = !REPEATS;
/// The fewest equal bytes that are worth a stretch of their own.
const SHORTEST_REPEAT: u8 = 3;

/// The low bytes of `words` if `half` is 0, and the high ones if it is 1.
pub fn bytes_of(words: &[u16], half: usize) -> Vec<u8> {
    words.iter().map(|word| word.to_le_bytes()[half]).collect()
}

/// A plane's bytes as stretches.
fn pack(bytes: &[u8]) -> Vec<u8> {
    let mut plane: Vec<u8> = Vec::new();
    // Where the count of the last stretch is, if that is a plain one and so can grow.
    let mut open_count = None;
    for equal in bytes.chunk_by(u8::eq).flat_map(|equal| equal.chunks(LONGEST_STRETCH.into())) {
        let count = equal.len() as u8;
        match open_count {
            Some(at) if count < SHORTEST_REPEAT && plane[at] <= LONGEST_STRETCH - count => {
                plane[at] += count;
                plane.extend(equal);
            }
            _ if count == 1 => {
                open_count = Some(plane.len());
                plane.extend([count, equal[0]]);
            }
            _ => {
                open_count = None;
                plane.extend([count | REPEATS, equal[0]]);
            }
        }
    }
    plane
}

/// How far back a new record is looked for among the bytes of others. It keeps a huge program's
/// time linear.
const SEARCHED_BYTES: usize = 16 * 1024;

/// All records, end to end. Each is stored once, and may lie within others or overlap the last.
#[derive(Clone, Debug)]
pub struct Tables {
    pub bytes: Vec<u8>,
    pub ref_bytes: usize,
    known: HashMap<Vec<u8>, Ref>,
}

impl Tables {
    pub fn new(ref_bytes: usize) -> Self {
        // One spare byte keeps any record from lying at `NO_REF`.
        Self { bytes: vec![0], ref_bytes, known: HashMap::new() }
    }

    /// Whether a ref can point to any place in the tables.
    pub fn fit_their_refs(&self) -> bool {
        (self.bytes.len() as u64) < 1 << (8 * self.ref_bytes)
    }

    pub fn add(&mut self, record: Vec<u8>) -> Ref {
        if let Some(&start) = self.known.get(&record) {
            return start;
        }
        let end = self.bytes.len();
        let earliest = end.saturating_sub(SEARCHED_BYTES).max(NO_REF + 1);
        // The record may run past the end, and then only its rest is new.
        let runs_past = |&start: &Ref| record.starts_with(&self.bytes[start..]);
        let within = memchr::memmem::find(&self.bytes[earliest..], &record).map(|at| earliest + at);
        let last_starts = end.saturating_sub(record.len()).max(earliest)..end;
        let start = within.or_else(|| last_starts.into_iter().find(runs_past)).unwrap_or(end);
        self.bytes.extend(record.iter().skip(end - start));
        self.known.insert(record, start);
        start
    }

    pub fn add_record(&mut self, fields: &[u8], refs: &[Ref]) -> Ref {
        self.add(self.record(fields, refs))
    }

    /// The bytes of a record with these plain fields, and these refs after them.
    pub fn record(&self, fields: &[u8], refs: &[Ref]) -> Vec<u8> {
        let refs = refs
            .iter()
            .flat_map(|&offset| (offset as u32).to_le_bytes().into_iter().take(self.ref_bytes));
        fields.iter().copied().chain(refs).collect()
    }

    pub fn planes(&mut self, words: &[u16]) -> [Ref; 2] {
        HALVES.map(|half| self.plane(&bytes_of(words, half)))
    }

    pub fn plane(&mut self, bytes: &[u8]) -> Ref {
        self.add(pack(bytes))
    }

    /// The byte at `index` of the plane that starts `at`.
    pub fn plane_byte(&self, mut at: Ref, mut index: usize) -> u8 {
        loop {
            let count = usize::from(self.byte(at) & LONGEST_STRETCH);
            let repeats = self.byte(at) & REPEATS != 0;
            at += 1;
            if index < count {
                return self.byte(if repeats { at } else { at + index });
            }
            at += if repeats { 1 } else { count };
            index -= count;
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
        let bytes = &self.bytes[at + index * self.ref_bytes..][..self.ref_bytes];
        bytes.iter().rfold(0, |offset, &byte| offset << 8 | usize::from(byte))
    }
}
