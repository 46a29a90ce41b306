//! Which parts of the RAM are free, as one bit for each two-byte word.

use std::iter;
use std::ops::Range;

use crate::compile::pieces::Arena;

const WORDS_PER_CHUNK: usize = u64::BITS as usize;

/// The free parts of the RAM. Ranges are in bytes. One that covers half of a word counts as
/// covering all of it.
#[derive(Clone)]
pub struct Space {
    free: Vec<u64>,
    ram_bytes: usize,
}

impl Space {
    /// All of the arena that is not reserved.
    pub fn new(arena: &Arena) -> Self {
        let ram_words = usize::from(arena.ram_bytes / 2);
        let mut space =
            Self { free: vec![0; ram_words.div_ceil(WORDS_PER_CHUNK)], ram_bytes: 2 * ram_words };
        space.release(0..space.ram_bytes);
        for range in &arena.reserved {
            space.take(range.start.into()..range.end.into());
        }
        space
    }

    pub fn ram_bytes(&self) -> usize {
        self.ram_bytes
    }

    pub fn free_bytes(&self) -> usize {
        self.free.iter().map(|chunk| 2 * chunk.count_ones() as usize).sum()
    }

    pub fn is_free(&self, range: Range<usize>) -> bool {
        range.end <= self.ram_bytes
            && self.masks(range).all(|(chunk, mask)| self.free[chunk] & mask == mask)
    }

    /// Takes the range if all of it is free, and says whether it was.
    pub fn claim(&mut self, range: Range<usize>) -> bool {
        let is_free = self.is_free(range.clone());
        if is_free {
            self.take(range);
        }
        is_free
    }

    pub fn take(&mut self, range: Range<usize>) {
        for (chunk, mask) in self.masks(range) {
            self.free[chunk] &= !mask;
        }
    }

    pub fn release(&mut self, range: Range<usize>) {
        for (chunk, mask) in self.masks(range) {
            self.free[chunk] |= mask;
        }
    }

    /// The runs of free bytes, from the lowest address.
    pub fn gaps(&self) -> impl Iterator<Item = Range<usize>> {
        let mut end_word = 0;
        iter::from_fn(move || {
            let start_word = self.first_word(end_word, |free| free)?;
            end_word = self.first_word(start_word, |free| !free).unwrap_or(self.ram_bytes / 2);
            Some(2 * start_word..2 * end_word)
        })
    }

    /// The bytes that are free from an even `address` on.
    pub fn free_bytes_at(&self, address: usize) -> usize {
        let end =
            self.first_word(address / 2, |free| !free).map_or(self.ram_bytes, |word| 2 * word);
        end.saturating_sub(address)
    }

    /// The first word from `from_word` on whose bit is set in what `select` makes of its chunk.
    fn first_word(&self, from_word: usize, select: impl Fn(u64) -> u64) -> Option<usize> {
        (from_word / WORDS_PER_CHUNK..self.free.len()).find_map(|chunk| {
            let base_word = chunk * WORDS_PER_CHUNK;
            let bits = select(self.free[chunk]) & (u64::MAX << from_word.saturating_sub(base_word));
            (bits != 0).then(|| base_word + bits.trailing_zeros() as usize)
        })
    }

    /// The chunks that hold the part of `range` within the RAM, each with the bits that belong to
    /// it.
    fn masks(&self, range: Range<usize>) -> impl Iterator<Item = (usize, u64)> + use<> {
        let end_word = range.end.min(self.ram_bytes).div_ceil(2);
        let mut word = if range.is_empty() { end_word } else { range.start / 2 };
        iter::from_fn(move || {
            (word < end_word).then(|| {
                let chunk = word / WORDS_PER_CHUNK;
                let bit = word % WORDS_PER_CHUNK;
                let count = (end_word - word).min(WORDS_PER_CHUNK - bit);
                word += count;
                (chunk, u64::MAX >> (WORDS_PER_CHUNK - count) << bit)
            })
        })
    }
}
