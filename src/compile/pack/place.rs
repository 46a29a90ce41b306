//! Places one load, trying first the methods that are quickest and move least.

use std::sync::Arc;

use fastrand::Rng;

use super::anneal::{self, Effort, shuffle};
use super::contents::Contents;
use super::hints::{Hint, hints};
use super::{Load, Misfit, greedy};
use crate::compile::pieces::{Arena, PagePieces};

const MAX_DISPLACED_ITEMS: usize = 8;
const MAX_TRIES_PER_COUNT: usize = 48;
/// A greedy placement takes about as long as this many steps of the search.
const STEPS_PER_TRY: usize = 4;

pub fn place(
    arena: &Arena,
    pages: &[&Arc<PagePieces>],
    previous: Option<&Load>,
    effort: Effort,
) -> Result<Load, Misfit> {
    let contents = Contents::new(arena, pages)?;
    let hints = previous.map_or_else(Vec::new, |previous| hints(&contents, previous));
    greedy::place(&contents, &hints)
        .or_else(|| displace_a_few(&contents, &hints, effort))
        .map_or_else(|| anneal::search(&contents, effort), Ok)
}

/// Makes space by letting one item leave its old address, then two, and so on, and at last all of
/// them.
fn displace_a_few(contents: &Contents, hints: &[Hint], effort: Effort) -> Option<Load> {
    if hints.is_empty() {
        return None;
    }
    let tries =
        (effort.steps(contents) / (STEPS_PER_TRY * MAX_DISPLACED_ITEMS)).min(MAX_TRIES_PER_COUNT);
    let mut rng = Rng::with_seed(0);
    let mut items: Vec<_> = (0..contents.items.len()).collect();
    for count in 1..=MAX_DISPLACED_ITEMS.min(items.len()) {
        for _ in 0..tries {
            shuffle(&mut rng, &mut items);
            let displaced = &items[..count];
            let kept: Vec<_> =
                hints.iter().copied().filter(|hint| !displaced.contains(&hint.item)).collect();
            if let Some(load) = greedy::place(contents, &kept) {
                return Some(load);
            }
        }
    }
    greedy::place(contents, &[])
}

/// Another layout of the same pages in which more tables are padded, if one can be found.
pub fn with_more_padding(arena: &Arena, load: &Load, effort: Effort) -> Option<Load> {
    let mut padded_count = count_padded(load);
    if padded_count == load.pages.len() {
        return None;
    }
    let pages: Vec<_> = load.pages.iter().map(|page| &page.pieces).collect();
    let mut contents = Contents::new(arena, &pages).ok()?;
    let mut tables: Vec<_> = (0..pages.len()).collect();
    tables.sort_by_key(|&table| contents.items[table].padded_bytes - contents.items[table].bytes);

    let mut best = None;
    let mut required_count = 0;
    for table in tables {
        let is_required = contents.require_padding(table);
        required_count += usize::from(is_required);
        if required_count > padded_count {
            let found =
                greedy::place(&contents, &[]).or_else(|| anneal::search(&contents, effort).ok());
            let Some(load) = found else { break };
            padded_count = count_padded(&load);
            best = Some(load);
        }
    }
    best
}

fn count_padded(load: &Load) -> usize {
    load.pages.iter().filter(|page| page.table_bytes >= page.pieces.table.padded_bytes).count()
}
