//! Placement without a search: items stay where they were, and the others take the first room that
//! suits them.

use super::Load;
use super::contents::Contents;
use super::draft::Draft;
use super::fill::{Filler, GapOrder};
use super::hints::Hint;

/// How many slots of each glyph set a tidy layout keeps strings out of, for the glyphs of later
/// edits.
const SPARE_GLYPH_SLOTS: usize = 3;

/// What a layout affords, from most to least.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Style {
    /// Padded tables, spare glyph slots, and everything close to address 0.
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
        // Glyphs take the highest slots, which leaves the tables as many of theirs as possible.
        for &glyph in &glyphs {
            put_in_slot(&mut draft, glyph, contents.items[glyph].slot_addresses().rev(), style)?;
        }
    } else {
        for table in 0..contents.pages.len() {
            hold_padding(&mut draft, table);
        }
    }
    for item in tables.into_iter().chain(glyphs) {
        if draft.address(item).is_none() {
            put_in_slot(&mut draft, item, contents.items[item].slot_addresses(), style)?;
        }
    }

    if style == Style::Tidy {
        hold_spare_glyph_slots(&mut draft);
    }
    let order = if style == Style::Tidy { GapOrder::LowestFirst } else { GapOrder::SmallestFirst };
    let strings = draft.unplaced_strings();
    Filler::default().fill(&mut draft, &strings, order);
    draft.finish()
}

/// Takes the first free slot, or else the one from which the fewest bytes of strings must move.
fn put_in_slot(
    draft: &mut Draft,
    item: usize,
    slots: impl Iterator<Item = usize>,
    style: Style,
) -> Option<()> {
    let bytes =
        if style == Style::Tight { draft.item(item).bytes } else { draft.item(item).padded_bytes };
    let slots: Vec<_> = slots.collect();
    let free_slot =
        slots.iter().copied().find(|&address| draft.space.is_free(address..address + bytes));
    let address = free_slot.or_else(|| evict_strings(draft, &slots, bytes))?;
    draft.put(item, address);
    if style != Style::Tight {
        hold_padding(draft, item);
    }
    Some(())
}

fn evict_strings(draft: &mut Draft, slots: &[usize], bytes: usize) -> Option<usize> {
    let mut without_strings = draft.clone();
    for (index, item) in draft.contents.items.iter().enumerate() {
        if item.is_string() && item.pin.is_none() {
            without_strings.lift(index);
        }
    }
    let evicted_bytes = |&address: &usize| -> usize {
        draft.occupants(address..address + bytes).map(|string| draft.item(string).bytes).sum()
    };
    let slots = slots
        .iter()
        .copied()
        .filter(|&address| without_strings.space.is_free(address..address + bytes));
    let address = slots.min_by_key(evicted_bytes)?;
    draft.clear(address..address + bytes);
    Some(address)
}

fn hold_padding(draft: &mut Draft, item: usize) {
    if let Some(address) = draft.address(item) {
        draft.space.claim(draft.item(item).padding_at(address));
    }
}

fn hold_spare_glyph_slots(draft: &mut Draft) {
    for set in &draft.contents.arena.glyph_sets {
        let slots = set.addresses().rev().map(|address| address..address + usize::from(set.stride));
        let spares: Vec<_> = slots
            .filter(|slot| draft.space.is_free(slot.clone()))
            .take(SPARE_GLYPH_SLOTS)
            .collect();
        for slot in spares {
            draft.space.take(slot);
        }
    }
}
