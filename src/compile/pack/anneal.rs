//! The search for a tight fit: moves tables and glyphs between addresses, and judges each move by
//! how the strings then fit.

use fastrand::Rng;

use super::contents::Contents;
use super::draft::Draft;
use super::fill::{Filler, GapOrder};
use super::{Load, Misfit};

const SEED: u64 = 9420;
/// A move that leaves this many more bytes without a place is accepted half of the time.
const TEMPERATURE_BYTES: usize = 2;

/// How long a search may go on: its steps, times the size of the problem.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Effort(pub usize);

impl Effort {
    /// The effort for the questions that a design of many pages asks hundreds of times.
    pub const GLANCE: Self = Self(6_000);
    pub const BRIEF: Self = Self(60_000);
    /// The effort that decides whether a page is a misfit.
    pub const ONE_PAGE: Self = Self(400_000);
    pub const THOROUGH: Self = Self(2_000_000);

    pub fn steps(self, contents: &Contents) -> usize {
        self.0 / (contents.items.len() * contents.space.ram_bytes().div_ceil(2048)).max(1)
    }
}

#[derive(Clone)]
struct State<'a> {
    /// Holds tables and glyphs, but no unpinned strings.
    draft: Draft<'a>,
    /// The order in which the strings are offered to the gaps.
    strings: Vec<usize>,
}

struct Search {
    rng: Rng,
    filler: Filler,
    /// The unpinned tables and glyphs, each with the addresses that pins and reserved ranges leave
    /// it.
    movable: Vec<(usize, Vec<usize>)>,
}

pub fn search(contents: &Contents, effort: Effort) -> Result<Load, Misfit> {
    let mut draft = Draft::new(contents);
    let mut search = Search::new(&draft);
    for (item, addresses) in &search.movable {
        draft.put_at_first_free(*item, addresses);
    }
    let mut state = State { strings: draft.unplaced_strings(), draft };
    let mut cost_bytes = usize::MAX;
    let mut least_bytes = usize::MAX;
    let mut candidate = state.clone();
    for _ in 0..=effort.steps(contents) {
        let mut filled = candidate.draft.clone();
        search.filler.fill(&mut filled, &candidate.strings, GapOrder::SmallestFirst);
        if let Some(load) = filled.finish() {
            return Ok(load);
        }
        let candidate_bytes = shortfall_bytes(&filled);
        least_bytes = least_bytes.min(candidate_bytes);
        let tolerance_bytes = search.tolerance_bytes();
        if candidate_bytes <= cost_bytes.saturating_add(tolerance_bytes) {
            state = candidate;
            cost_bytes = candidate_bytes;
        }
        candidate = search.neighbour(&state);
    }
    Err(Misfit::Fragmented { excess_bytes: least_bytes })
}

/// The bytes without a place. Strings are credited with the widest gap, so that joining gaps counts
/// as progress.
fn shortfall_bytes(draft: &Draft) -> usize {
    let unplaced_bytes = |is_string: bool| -> usize {
        draft
            .unplaced()
            .map(|item| draft.item(item))
            .filter(|item| item.is_string() == is_string)
            .map(|item| item.bytes)
            .sum()
    };
    let widest_gap_bytes = draft.space.gaps().map(|gap| gap.len()).max().unwrap_or(0);
    unplaced_bytes(false) + unplaced_bytes(true).saturating_sub(widest_gap_bytes)
}

impl Search {
    fn new(draft: &Draft) -> Self {
        let movable = draft.unplaced().filter_map(|index| {
            let item = draft.item(index);
            let addresses = item
                .grid_addresses()
                .filter(|&address| draft.space.is_free(item.range_at(address)));
            Some((index, addresses.collect::<Vec<_>>()))
                .filter(|(_, addresses)| !addresses.is_empty())
        });
        Self { rng: Rng::with_seed(SEED), filler: Filler::default(), movable: movable.collect() }
    }

    fn neighbour<'a>(&mut self, state: &State<'a>) -> State<'a> {
        let mut next = state.clone();
        let string_count = next.strings.len();
        if string_count > 1 && (self.movable.is_empty() || self.rng.u32(..4) == 0) {
            next.strings.swap(pick(&mut self.rng, string_count), pick(&mut self.rng, string_count));
        } else if !self.movable.is_empty() {
            self.move_one(&mut next.draft);
        }
        next
    }

    /// Moves a table or a glyph to any of its addresses. Those that it displaces take free ones, if
    /// there are any.
    fn move_one(&mut self, draft: &mut Draft) {
        let (item, addresses) = &self.movable[pick(&mut self.rng, self.movable.len())];
        let address = addresses[pick(&mut self.rng, addresses.len())];
        draft.lift(*item);
        draft.clear(draft.item(*item).range_at(address));
        draft.put(*item, address);
        for (item, addresses) in &self.movable {
            if draft.address(*item).is_none() {
                let (before, after) = addresses.split_at(pick(&mut self.rng, addresses.len()));
                draft.put_at_first_free(*item, after.iter().chain(before));
            }
        }
    }

    /// By how many bytes a move may be worse and still be accepted. The chance falls off
    /// exponentially, and is drawn without floating point, whose `exp` differs between platforms.
    fn tolerance_bytes(&mut self) -> usize {
        TEMPERATURE_BYTES * self.rng.u32(..).trailing_zeros() as usize
            + pick(&mut self.rng, TEMPERATURE_BYTES)
    }
}

/// An index below `count`. Unlike `Rng::usize`, it is the same on 32-bit and 64-bit machines.
pub fn pick(rng: &mut Rng, count: usize) -> usize {
    rng.u32(..count as u32) as usize
}

/// Shuffles in the same order on every machine, unlike `Rng::shuffle`.
pub fn shuffle<T>(rng: &mut Rng, values: &mut [T]) {
    for index in 1..values.len() {
        values.swap(index, pick(rng, index + 1));
    }
}
