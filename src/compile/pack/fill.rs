//! Puts strings into the gaps that tables and glyphs leave, making each gap as full as it can be by
//! subset sum.

use super::draft::Draft;

const SUMS_PER_CHUNK: usize = u64::BITS as usize;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum GapOrder {
    /// Keeps the used bytes together.
    LowestFirst,
    /// Wastes least, because the gaps that are hardest to fill have the most strings to choose
    /// from.
    SmallestFirst,
}

/// Fills gaps with strings. It keeps its tables between calls, since a search makes thousands of
/// them.
#[derive(Default)]
pub struct Filler {
    /// Row `n` has one bit for each number of words that some of the first `n` strings add up to.
    sums: Vec<u64>,
    waiting: Vec<usize>,
}

impl Filler {
    /// Places as much of `strings` as it can. Where there is a choice, the earlier ones are used
    /// first.
    pub fn fill(&mut self, draft: &mut Draft, strings: &[usize], order: GapOrder) {
        let mut gaps: Vec<_> = draft.space.gaps().collect();
        if order == GapOrder::SmallestFirst {
            gaps.sort_by_key(|gap| gap.len());
        }
        self.waiting.clear();
        self.waiting.extend(strings);
        for gap in gaps {
            self.fill_gap(draft, gap.start, gap.len() / 2);
            self.waiting.retain(|&string| draft.address(string).is_none());
        }
    }

    fn fill_gap(&mut self, draft: &mut Draft, start_address: usize, gap_words: usize) {
        let items = &draft.contents.items;
        let row_chunks = gap_words / SUMS_PER_CHUNK + 1;
        let reaches = |sums: &[u64], row: usize, words: usize| {
            sums[row * row_chunks + words / SUMS_PER_CHUNK] >> (words % SUMS_PER_CHUNK) & 1 == 1
        };

        self.sums.clear();
        self.sums.resize(row_chunks, 0);
        self.sums[0] = 1;
        let mut last_row = 0;
        while last_row < self.waiting.len() && !reaches(&self.sums, last_row, gap_words) {
            push_row(&mut self.sums, row_chunks, items[self.waiting[last_row]].bytes / 2);
            last_row += 1;
        }

        let mut words =
            (0..=gap_words).rfind(|&words| reaches(&self.sums, last_row, words)).unwrap_or(0);
        for (row, &string) in self.waiting[..last_row].iter().enumerate().rev() {
            if items[string].bytes == 0 || !reaches(&self.sums, row, words) {
                words -= items[string].bytes / 2;
                draft.put(string, start_address + 2 * words);
            }
        }
    }
}

/// Appends a row with the sums of the last row, and each of them plus `words`.
fn push_row(sums: &mut Vec<u64>, row_chunks: usize, words: usize) {
    let last_row = sums.len() - row_chunks;
    let shift_chunks = words / SUMS_PER_CHUNK;
    let shift_bits = words % SUMS_PER_CHUNK;
    let mut carry = 0;
    for chunk in 0..row_chunks {
        let source = chunk.checked_sub(shift_chunks).map_or(0, |source| sums[last_row + source]);
        let shifted = u128::from(source) << shift_bits;
        sums.push(sums[last_row + chunk] | shifted as u64 | carry);
        carry = (shifted >> u64::BITS) as u64;
    }
}
