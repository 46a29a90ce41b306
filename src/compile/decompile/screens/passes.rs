//! Cuts a log that tells no times into passes, each of which draws one screen.
//!
//! Firmware may clear a screen and then draw it, or draw over the old one. Either way it does not
//! spoil what it has just drawn, so a write that does belongs to the next pass. A comment, and a
//! write that turns the page or hides it, end a pass too.

use std::collections::HashMap;
use std::ops::Range;

use super::Moment;
use super::replay::Replay;
use crate::chip::{Address, Run, screen};
use crate::formats::Dump;

/// The most changes after which the screen is looked at, which bounds the wait.
const MOST_LOOKS: usize = 30_000;
/// How many bytes may lie between two writes to the same row: those of a space that is skipped.
const WIDEST_GAP: Address = 2;

/// The end of each pass but the last, and the number of writes after which the search gave up, if
/// it did.
pub fn ends(dump: &Dump, mut replay: Replay) -> (Vec<Moment>, Option<usize>) {
    let show_registers = screen::show_registers(dump.image.chip());
    let mut ends: Vec<Moment> = Vec::new();
    let mut headings = dump.headings.iter().copied().peekable();
    // For each address, the number of writes up to and including the last to it.
    let mut written_by: HashMap<Address, usize> = HashMap::new();
    // For each place on the screen, the same count for the write that put its character there.
    let mut put_by: HashMap<(usize, usize), usize> = HashMap::new();
    let (mut view, mut looks) = (replay.view(), 0);
    // The first of the writes that have since run along one row, and that have since only erased.
    let (mut row_start, mut erasing_start) = (0, None);
    let mut last_end: Address = 0;

    for step in steps(&dump.writes) {
        while let Some(writes) = headings.next_if(|&writes| writes <= step.writes.start) {
            ends.push(Moment { writes, is_certain: false });
        }
        if !(last_end..=last_end.saturating_add(WIDEST_GAP)).contains(&step.addresses.start) {
            row_start = step.writes.start;
        }
        last_end = step.addresses.end;
        let changed = replay.advance_to(step.writes.end);
        if !changed.is_empty() {
            looks += 1;
            if looks > MOST_LOOKS {
                return (ends, Some(step.writes.start));
            }
            let before = std::mem::replace(&mut view, replay.view());
            if view.is_part_of(&before) {
                erasing_start.get_or_insert(step.writes.start);
            } else if view.ink != before.ink {
                erasing_start = None;
            }
            let pass_start = ends.last().map_or(0, |end| end.writes);
            let spoilt = before.ink.difference(&view.ink).filter_map(|(at, _)| put_by.get(at));
            let rewritten = changed.iter().filter_map(|address| written_by.get(address));
            let drawn_by = spoilt.chain(rewritten).max();
            if changed.iter().any(|address| show_registers.contains(address)) {
                ends.push(Moment { writes: step.writes.start, is_certain: true });
            } else if let Some(&drawn_by) = drawn_by.filter(|&&writes| writes > pass_start)
                && !before.ink.is_subset(&view.ink)
            {
                // The new pass may have been at work on older parts of the screen already.
                let start = row_start.min(erasing_start.unwrap_or(row_start));
                ends.push(Moment { writes: start.max(drawn_by), is_certain: false });
            }
            put_by.extend(view.ink.difference(&before.ink).map(|&(at, _)| (at, step.writes.end)));
        }
        written_by.extend(step.addresses.map(|address| (address, step.writes.end)));
    }
    (ends, None)
}

/// One write, or two that each give one half of the same word.
struct Step {
    writes: Range<usize>,
    addresses: Range<Address>,
}

fn steps(writes: &[Run]) -> impl Iterator<Item = Step> {
    let mut done = 0;
    std::iter::from_fn(move || {
        let (count, addresses) = match &writes[done..] {
            [] => return None,
            [first, second, ..]
                if (first.bytes.len(), second.bytes.len()) == (1, 1)
                    && first.address ^ second.address == 1 =>
            {
                (2, first.address & !1..(first.address | 1).saturating_add(1))
            }
            [first, ..] => (1, first.addresses()),
        };
        done += count;
        Some(Step { writes: done - count..done, addresses })
    })
}
