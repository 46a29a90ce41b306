//! A chip's writes in their order, kept in chunks that each start with a snapshot. So any moment is
//! a short replay away, and an edit copies one chunk and shares the rest.

use std::ops::Range;
use std::sync::Arc;
use std::time::Duration;

use crate::chip::{Address, Chip, Image, Run};
use crate::formats::bus_log::WAIT;

const CHUNK_WRITES: usize = 1024;

/// One write, with the text around it in its file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Write {
    pub run: Run,
    /// The lines between the last write and this one: comments, and traffic for other devices.
    pub above: String,
    /// The comment at the end of its own line, from the `#` on.
    pub remark: String,
    /// When it began and ended, counted from the first write, if a capture tells.
    pub time: Option<Range<Duration>>,
    /// Its bytes when the log was opened. A write that an edit has added has none.
    pub opened_bytes: Vec<u8>,
    /// Its line up to the remark, as the file has it. Empty unless it comes from a bus log.
    pub spelling: String,
}

impl Write {
    /// Whether the write has been changed or added since the log was opened.
    pub fn is_edited(&self) -> bool {
        self.run.bytes != self.opened_bytes
    }

    /// The last comment that has a line to itself above the write, other than a wait.
    pub fn heading(&self) -> Option<&str> {
        let lines =
            self.above.lines().map(str::trim).filter(|line| !line.eq_ignore_ascii_case(WAIT));
        let comments = lines.filter_map(|line| line.strip_prefix('#'));
        comments.map(str::trim).rfind(|comment| !comment.is_empty())
    }
}

impl From<Run> for Write {
    fn from(run: Run) -> Self {
        Self { opened_bytes: run.bytes.clone(), run, ..Self::default() }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Log {
    /// There is at least one.
    chunks: Vec<Chunk>,
    last_image: Arc<Image>,
    /// The lines after the last write.
    pub(super) tail: Arc<str>,
    /// What ends each line in the log's file.
    pub(super) line_end: &'static str,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Chunk {
    /// The index of the chunk's first write.
    first: usize,
    writes: Arc<Vec<Write>>,
    /// What all earlier writes have left in the chip.
    before: Arc<Image>,
}

impl Chunk {
    fn image_after(&self, own_writes: usize) -> Image {
        let mut image = Image::clone(&self.before);
        image.extend(self.writes.iter().take(own_writes).flat_map(|write| write.run.iter()));
        image
    }
}

impl Log {
    pub fn new(chip: Chip, writes: Vec<Write>, tail: &str) -> Self {
        let empty = Arc::new(Image::empty(chip));
        let count = writes.len().div_ceil(CHUNK_WRITES).max(1);
        let mut writes = writes.into_iter();
        let chunks = (0..count).map(|_| Chunk {
            first: 0,
            writes: Arc::new(writes.by_ref().take(CHUNK_WRITES).collect()),
            before: empty.clone(),
        });
        let mut log =
            Self { chunks: chunks.collect(), last_image: empty, tail: tail.into(), line_end: "\n" };
        log.replay_from(0);
        log
    }

    pub fn chip(&self) -> Chip {
        self.last_image.chip()
    }

    pub fn len(&self) -> usize {
        self.chunks.last().map_or(0, |chunk| chunk.first + chunk.writes.len())
    }

    pub fn get(&self, index: usize) -> Option<&Write> {
        let chunk = &self.chunks[self.chunk_of(index)];
        chunk.writes.get(index - chunk.first)
    }

    pub fn iter(&self) -> impl Iterator<Item = &Write> {
        self.chunks.iter().flat_map(|chunk| chunk.writes.iter())
    }

    /// What the first `writes` leave in the chip.
    pub fn image_after(&self, writes: usize) -> Image {
        let chunk = &self.chunks[self.chunk_of(writes)];
        chunk.image_after(writes - chunk.first)
    }

    pub fn last_image(&self) -> &Image {
        &self.last_image
    }

    /// The indices of the writes to any of `addresses`, in their order.
    pub fn writes_to(&self, addresses: Range<Address>) -> impl DoubleEndedIterator<Item = usize> {
        let all = self.chunks.iter().flat_map(|chunk| {
            (chunk.first..chunk.first + chunk.writes.len()).zip(chunk.writes.iter())
        });
        all.filter_map(move |(index, Write { run, .. })| {
            (run.address < addresses.end && addresses.start < run.addresses().end).then_some(index)
        })
    }

    /// Makes the chip hold `bytes` after its first `writes`, and returns how many writes that adds
    /// there.
    pub(super) fn edit(&mut self, writes: usize, bytes: &[(Address, u8)]) -> usize {
        let held = self.image_after(writes);
        let (mut changes, mut additions) = (Image::empty(self.chip()), Image::empty(self.chip()));
        for &(address, byte) in bytes {
            let list = if held.get(address).is_some() { &mut changes } else { &mut additions };
            list.set(address, byte);
        }
        let last_chunk = self.chunk_of(writes.saturating_sub(1));
        let mut first_chunk = last_chunk;
        let mut due: Vec<_> = changes.iter().collect();
        for index in (0..writes).rev() {
            if due.is_empty() {
                break;
            }
            first_chunk = self.chunk_of(index);
            let chunk = &mut self.chunks[first_chunk];
            let own = index - chunk.first;
            let addresses = chunk.writes[own].run.addresses();
            for (address, byte) in due.extract_if(.., |(address, _)| addresses.contains(address)) {
                let run = &mut Arc::make_mut(&mut chunk.writes)[own].run;
                run.bytes[usize::from(address - run.address)] = byte;
            }
        }
        let added = additions.runs();
        let count = added.len();
        if count > 0 {
            let chunk = &mut self.chunks[last_chunk];
            let place = writes - chunk.first;
            Arc::make_mut(&mut chunk.writes).splice(
                place..place,
                added.into_iter().map(|run| Write { run, ..Write::default() }),
            );
        }
        self.replay_from(first_chunk);
        count
    }

    fn chunk_of(&self, index: usize) -> usize {
        self.chunks.partition_point(|chunk| chunk.first <= index) - 1
    }

    /// Brings the snapshots after this chunk up to date. One that is unchanged stays shared.
    fn replay_from(&mut self, first_chunk: usize) {
        for index in first_chunk..self.chunks.len() {
            let chunk = &self.chunks[index];
            let (end, image) = (chunk.first + chunk.writes.len(), chunk.image_after(usize::MAX));
            let snapshot = match self.chunks.get_mut(index + 1) {
                Some(next) => {
                    next.first = end;
                    &mut next.before
                }
                None => &mut self.last_image,
            };
            if **snapshot != image {
                *snapshot = Arc::new(image);
            }
        }
    }
}
