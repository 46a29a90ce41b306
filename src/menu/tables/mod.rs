//! The constant tables of a program: all its records, end to end.

pub mod constants;
mod plane;
mod record;
pub mod records;

use std::collections::HashMap;

pub use record::{Ordinal, Record, Ref, Scalar, Widths};

/// The ref that stands for "none". No record lies at offset 0.
pub const NO_REF: Ref = 0;

/// How far back a new record is looked for among the bytes of others. It keeps a huge program's
/// time linear.
const SEARCHED_BYTES: usize = 16 * 1024;

/// Each record is stored once, and may lie within others or overlap the last.
#[derive(Clone, Debug)]
pub struct Tables {
    pub bytes: Vec<u8>,
    pub widths: Widths,
    known: HashMap<Vec<u8>, Ref>,
}

impl Tables {
    pub fn new(widths: Widths) -> Self {
        // One spare byte keeps any record from lying at `NO_REF`.
        Self { bytes: vec![0], widths, known: HashMap::new() }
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

    /// Adds an array of records, with the bytes of `rest` after it.
    pub fn add_records<R: Record>(&mut self, records: &[R], rest: &[u8]) -> Ref {
        self.add([&self.encode(records), rest].concat())
    }

    pub fn add_record(&mut self, record: impl Record) -> Ref {
        self.add_records(&[record], &[])
    }

    pub fn add_refs(&mut self, refs: &[Ref]) -> Ref {
        self.add(self.encode_refs(refs))
    }

    pub fn add_plane(&mut self, bytes: &[u8]) -> Ref {
        self.add(plane::pack(bytes))
    }

    /// Adds a record, with the plane of `bytes` after it.
    pub fn add_with_plane(&mut self, record: impl Record, bytes: &[u8]) -> Ref {
        self.add_records(&[record], &plane::pack(bytes))
    }

    pub fn encode<R: Record>(&self, records: &[R]) -> Vec<u8> {
        self.encode_scalars(records.iter().flat_map(Record::fields))
    }

    pub fn encode_refs(&self, refs: &[Ref]) -> Vec<u8> {
        self.encode_scalars(refs.iter().map(|&offset| (Scalar::Ref, offset as i64)))
    }

    pub fn encode_number(&self, number: i32) -> Vec<u8> {
        self.encode_scalars([(Scalar::Number, self.nearest_number(number).into())].into_iter())
    }

    fn encode_scalars(&self, scalars: impl Iterator<Item = (Scalar, i64)>) -> Vec<u8> {
        let bytes = |(scalar, bits): (Scalar, i64)| {
            bits.to_le_bytes().into_iter().take(self.widths.of(scalar))
        };
        scalars.flat_map(bytes).collect()
    }

    /// `number`, held within what this program's numbers can be.
    pub fn nearest_number(&self, number: i32) -> i32 {
        let most = i32::MAX >> (8 * (size_of::<i32>() - self.widths.number));
        number.clamp(-most - 1, most)
    }
}

/// Reading.
impl Tables {
    pub fn scalar(&self, at: Ref, scalar: Scalar) -> i64 {
        let bytes = &self.bytes[at..][..self.widths.of(scalar)];
        let is_negative = scalar == Scalar::Number && bytes[bytes.len() - 1].cast_signed() < 0;
        bytes.iter().rfold(-i64::from(is_negative), |bits, &byte| bits << 8 | i64::from(byte))
    }

    pub fn size_of<R: Record>(&self) -> usize {
        R::FIELDS.iter().map(|&(_, scalar)| self.widths.of(scalar)).sum()
    }

    pub fn read<R: Record>(&self, mut at: Ref) -> R {
        self.take(&mut at)
    }

    /// Reads a record, and moves `at` past it.
    pub fn take<R: Record>(&self, at: &mut Ref) -> R {
        R::from_fields(|scalar| {
            let bits = self.scalar(*at, scalar);
            *at += self.widths.of(scalar);
            bits
        })
    }

    pub fn nth<R: Record>(&self, first: Ref, n: impl Into<usize>) -> R {
        self.read(first + n.into() * self.size_of::<R>())
    }

    /// The records from `first` on, up to one whose first byte is 0.
    pub fn until_zero<R: Record>(&self, mut at: Ref) -> Vec<R> {
        std::iter::from_fn(|| (self.bytes[at] != 0).then(|| self.take(&mut at))).collect()
    }

    pub fn nth_ref(&self, first: Ref, n: impl Into<usize>) -> Ref {
        self.scalar(first + n.into() * self.widths.reference, Scalar::Ref) as Ref
    }

    pub fn number(&self, at: Ref) -> i32 {
        self.scalar(at, Scalar::Number) as i32
    }

    /// The bytes that follow a count of them.
    pub fn counted(&self, at: Ref) -> &[u8] {
        &self.bytes[at + 1..][..self.bytes[at].into()]
    }

    pub fn unpack(&self, plane: Ref, bytes: &mut [u8]) {
        plane::unpack(&self.bytes[plane..], bytes);
    }
}

/// The flags that are set, in one byte.
pub fn flags(flags: impl IntoIterator<Item = (u8, bool)>) -> u8 {
    flags.into_iter().filter(|&(_, is_set)| is_set).fold(0, |all, (flag, _)| all | flag)
}

/// The low bytes of `words`, which are their attributes, and the high ones, their characters.
pub fn halves(words: &[u16]) -> [Vec<u8>; 2] {
    [0, 1].map(|half| words.iter().map(|word| word.to_le_bytes()[half]).collect())
}
