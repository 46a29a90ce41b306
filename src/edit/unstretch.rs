//! From the cells of an expanded strip, after an edit, back to cells that stretch.

use std::ops::Range;

use crate::design::expand::{Expansion, Growth, SlotOrigin};
use crate::design::menu::Slot;
use crate::design::{Cell, Content, Design};
use crate::util::overlap;

/// Cells that expand to `cells`, which start at column `start` of a strip that had `growths` before
/// the edit. A title and a stretched slot become what they stand for.
pub fn unstretched(
    cells: &[Cell],
    start: usize,
    growths: &[Growth],
    expansion: &Expansion,
    design: &Design,
) -> Vec<Cell> {
    let runs = runs(cells);
    let mut stretching: Vec<usize> = Vec::new();
    for growth in growths {
        let columns = growth.columns.start - start..growth.columns.end - start;
        stretching.extend(likely_run(cells, &runs, columns, growth.fill, &stretching));
    }
    // Growth is shared equally, so each run must lose the same to come back as it is.
    let is_fill = |&&run: &&usize| cells[runs[run].start].content.slot().is_none();
    let fills = stretching.iter().filter(is_fill);
    let surplus = fills.map(|&run| runs[run].len() - 1).min().unwrap_or(0);

    let mut source = Vec::new();
    let mut slots_seen = Vec::new();
    for (index, run) in runs.iter().enumerate() {
        let (own, stretches) = (&cells[run.clone()], stretching.contains(&index));
        let cell = own[0];
        match cell.content.slot().and_then(|slot| slot.checked_sub(Slot::FIRST_OF_PAGE)) {
            Some(slot) if slots_seen.contains(&slot) => {
                source.extend(own.iter().map(Cell::emptied));
            }
            Some(slot) => {
                slots_seen.push(slot);
                let contents: Vec<_> = match expansion.slots.get(slot) {
                    Some(SlotOrigin::Title) => vec![Content::TITLE],
                    Some(&SlotOrigin::Stretched(index)) => {
                        design.menu.slots[index].places(index).map(Content::Slot).collect()
                    }
                    _ => vec![Content::SPACE; own.len()],
                };
                source.extend(contents.into_iter().map(|content| Cell { content, ..cell }));
            }
            None if stretches && cell.content.slot().is_none() => source.extend(&own[surplus..]),
            None => source.extend(own),
        }
        if let Some(last) = source.last_mut() {
            last.style.stretch |= stretches;
        }
    }
    source
}

/// The columns of each run of equal cells, or of one slot.
fn runs(cells: &[Cell]) -> Vec<Range<usize>> {
    let belong_together = |a: &Cell, b: &Cell| {
        a == b || (a.content.slot().is_some() && a.content.slot() == b.content.slot())
    };
    let mut start = 0;
    let columns = |run: &[Cell]| {
        start += run.len();
        start - run.len()..start
    };
    cells.chunk_by(belong_together).map(columns).collect()
}

/// The index of the run that takes the place of what had grown to `columns`: the longest there that
/// shows the same, or else the longest that repeats anything.
fn likely_run(
    cells: &[Cell],
    runs: &[Range<usize>],
    columns: Range<usize>,
    fill: Option<Content>,
    taken: &[usize],
) -> Option<usize> {
    let rank = |&index: &usize| {
        let content = cells[runs[index].start].content;
        let is_same = fill.map_or(content.slot().is_some(), |fill| fill == content);
        (is_same, runs[index].len())
    };
    let touches =
        |&index: &usize| runs[index].start <= columns.end && columns.start <= runs[index].end;
    let overlaps = |&index: &usize| overlap(&runs[index], &columns);
    let is_likely = |index: &usize| {
        let (is_same, length) = rank(index);
        if is_same && fill.is_some() {
            touches(index)
        } else {
            overlaps(index) && (is_same || length > 1)
        }
    };
    (0..runs.len()).filter(|index| !taken.contains(index)).filter(is_likely).max_by_key(rank)
}
