//! Where the slots lie among a strip's cells, and whether each is whole.

use std::ops::Range;

use super::menu::{Menu, Shows, Slot};
use super::{Cell, Content, Effect};

/// Neighbouring cells that show one slot.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SlotRun {
    /// An index for [`super::Design::slot`].
    pub slot: usize,
    pub columns: Range<usize>,
    /// The cells that each of the slot's characters takes: 2 if they are wide, and else 1.
    pub scale: usize,
    /// Whether the run has all of the slot's cells, in their order. The start of a firmware's text
    /// will do, since places of any width can share one.
    pub is_whole: bool,
}

impl Menu {
    /// The runs of slots in `cells`, from the left. `of_page` are the slots of an expanded page.
    pub fn slot_runs(&self, of_page: &[Slot], cells: &[Cell]) -> Vec<SlotRun> {
        let mut runs = Vec::new();
        let mut end = 0;
        for group in cells.chunk_by(|a, b| a.content.slot() == b.content.slot()) {
            let start = end;
            end += group.len();
            let Some(slot) = group[0].content.slot() else { continue };
            let known = match slot.checked_sub(Slot::FIRST_OF_PAGE) {
                Some(own) => of_page.get(own),
                None => self.slots.get(slot),
            };
            let width = usize::from(match (known, group[group.len() - 1].content) {
                (Some(Slot { shows: Shows::Text { .. }, .. }), Content::Slot(last)) => {
                    last.offset + 1
                }
                (Some(slot), _) => slot.width,
                (None, _) => continue,
            });
            let is_wide = group.iter().all(|cell| cell.style.effects.has(Effect::Wide));
            let widest = if is_wide && group.len() > 1 { 2 } else { 1 };
            match (1..=widest).rev().find(|&scale| repeats_whole(group, width, scale)) {
                Some(scale) => runs.extend((start..end).step_by(width * scale).map(|first| {
                    SlotRun { slot, columns: first..first + width * scale, scale, is_whole: true }
                })),
                None => {
                    runs.push(SlotRun {
                        slot,
                        columns: start..end,
                        scale: widest,
                        is_whole: false,
                    });
                }
            }
        }
        runs
    }
}

/// Whether `cells` show all of a slot of `width`, once or several times.
fn repeats_whole(cells: &[Cell], width: usize, scale: usize) -> bool {
    let is_in_place = |(column, cell): (usize, &Cell)| match cell.content {
        Content::Slot(place) => usize::from(place.offset) == column / scale % width,
        _ => false,
    };
    cells.len().is_multiple_of(width * scale) && cells.iter().enumerate().all(is_in_place)
}
