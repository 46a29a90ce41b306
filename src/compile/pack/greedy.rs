//! Placement without a search: items stay where they were, and the others take the first space that
//! suits them.

use super::Load;
use super::contents::Contents;
use super::draft::Draft;
use super::fill::{Filler, GapOrder};
use super::hints::Hint;

/// How many glyph numbers of each glyph set a tidy layout keeps strings out of, for the glyphs of
/// later edits.
const SPARE_GLYPHS: usize = 3;

/// What a layout affords, from most to least.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Style {
    /// Padded tables, spare glyph numbers, and everything close to address 0.
    Tidy,
    Padded,
    Tight,
}

pub fn place(contents: &Contents, hints: &[Hint]) -> Option<Load> {
    [Style::Tidy, Style::Padded, Style::Tight]
        .into_iter()
        .find_map(|style| place_in_style(contents, hints, style))
}

fn place_in_style(contents: &Contents, hints: &[Hint], style: Style) -> Option<Load> {
    let mut draft = Draft::new(contents);
    for hint in hints {
        let padding = draft.item(hint.item).padding_at(hint.address);
        if style == Style::Tight || !hint.has_grown || draft.space.is_free(padding) {
            draft.put(hint.item, hint.address);
        }
    }

    let (tables, glyphs): (Vec<_>, Vec<_>) = (draft.unplaced())
        .filter(|&item| !draft.item(item).is_string())
        .partition(|&item| item < contents.pages.len());
    if style == Style::Tight {
        // Glyphs take the highest addresses, which leaves the tables as many of theirs as possible.
        for &glyph in &glyphs {
            put_on_grid(&mut draft, glyph, contents.items[glyph].grid_addresses().rev(), style)?;
        }
    } else {
        for table in 0..contents.pages.len() {
            hold_padding(&mut draft, table);
        }
    }
    for item in tables.into_iter().chain(glyphs) {
        if draft.address(item).is_none() {
            put_on_grid(&mut draft, item, contents.items[item].grid_addresses(), style)?;
        }
    }

    if style == Style::Tidy {
        hold_spare_glyphs(&mut draft);
    }
    let order = if style == Style::Tidy { GapOrder::LowestFirst } else { GapOrder::SmallestFirst };
    let strings = draft.unplaced_strings();
    Filler::default().fill(&mut draft, &strings, order);
    draft.finish()
}

/// Takes the first of `addresses` that is free, or else the one from which the fewest bytes of
/// strings must move.
fn put_on_grid(
    draft: &mut Draft,
    item: usize,
    addresses: impl Iterator<Item = usize>,
    style: Style,
) -> Option<()> {
    let bytes =
        if style == Style::Tight { draft.item(item).bytes } else { draft.item(item).padded_bytes };
    let addresses: Vec<_> = addresses.collect();
    let free_address =
        addresses.iter().copied().find(|&address| draft.space.is_free(address..address + bytes));
    let address = free_address.or_else(|| evict_strings(draft, &addresses, bytes))?;
    draft.put(item, address);
    if style != Style::Tight {
        hold_padding(draft, item);
    }
    Some(())
}

/// Frees `bytes` at the one of `addresses` where the fewest bytes of strings lie, and returns it.
fn evict_strings(draft: &mut Draft, addresses: &[usize], bytes: usize) -> Option<usize> {
    let mut without_strings = draft.clone();
    for (index, item) in draft.contents.items.iter().enumerate() {
        if item.is_string() && item.pin.is_none() {
            without_strings.lift(index);
        }
    }
    let evicted_bytes = |&address: &usize| -> usize {
        draft.occupants(address..address + bytes).map(|string| draft.item(string).bytes).sum()
    };
    let addresses = addresses
        .iter()
        .copied()
        .filter(|&address| without_strings.space.is_free(address..address + bytes));
    let address = addresses.min_by_key(evicted_bytes)?;
    draft.clear(address..address + bytes);
    Some(address)
}

fn hold_padding(draft: &mut Draft, item: usize) {
    if let Some(address) = draft.address(item) {
        draft.space.claim(draft.item(item).padding_at(address));
    }
}

fn hold_spare_glyphs(draft: &mut Draft) {
    for set in &draft.contents.arena.glyph_sets {
        let ranges =
            set.addresses().rev().map(|address| address..address + usize::from(set.stride));
        let spares: Vec<_> =
            ranges.filter(|range| draft.space.is_free(range.clone())).take(SPARE_GLYPHS).collect();
        for range in spares {
            draft.space.take(range);
        }
    }
}
