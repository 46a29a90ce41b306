//! A design's events and texts, in the order of the numbers by which firmware knows them.

use crate::design::Design;
use crate::design::menu::Shows;

/// The names of the design's events, in the order of their numbers.
pub fn events(design: &Design) -> Vec<&str> {
    let items = design.pages.iter().flat_map(|page| &page.items);
    let mut names: Vec<_> = items.filter_map(|item| item.action.event_name()).collect();
    names.sort_unstable();
    names.dedup();
    names
}

/// The indices of the slots that the firmware fills in, in the order of their numbers.
pub fn texts(design: &Design) -> Vec<usize> {
    (0..design.menu.slots.len())
        .filter(|&slot| matches!(design.menu.slots[slot].shows, Shows::Text { .. }))
        .collect()
}
