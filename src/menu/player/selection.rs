//! Which item is selected, and how the page's list scrolls.

use super::Player;
use crate::design::menu::ItemState;
use crate::menu::tables::{NONE, action, extras, item, page};

/// A direction through a page's items, or through a value's numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Direction {
    Forwards,
    Backwards,
}

impl Direction {
    /// The neighbour of `item` in a ring of `count`.
    pub(super) fn next(self, item: u8, count: u8) -> u8 {
        match self {
            Self::Forwards => (item + 1) % count,
            Self::Backwards => item.checked_sub(1).unwrap_or(count - 1),
        }
    }
}

impl Player {
    pub(super) fn has_flag(&self, item: u8, flag: u8) -> bool {
        item != NONE && self.tables().byte(self.item_record(item) + item::FLAGS) & flag != 0
    }

    fn can_select(&self, item: u8) -> bool {
        self.state.items[self.first_item() + usize::from(item)] == ItemState::Normal
    }

    /// The item that the page opens on, or `NONE` for its first.
    pub(super) fn opening_item(&self) -> u8 {
        let is_marked = |&item: &u8| {
            let word = |field| self.tables().word(self.item_record(item) + field);
            self.has_flag(item, item::HAS_MARK)
                && self.state.values[usize::from(word(action::TARGET))]
                    == word(action::NUMBER) as i16
        };
        match self.page_byte(page::START) {
            NONE => (0..self.page_byte(page::ITEM_COUNT)).find(is_marked).unwrap_or(NONE),
            start => start,
        }
    }

    /// The first item from `start` on that can be selected, going round, or `NONE`.
    pub(super) fn selectable_from(&self, start: u8, direction: Direction) -> u8 {
        let count = self.page_byte(page::ITEM_COUNT);
        let mut item = if start == NONE { 0 } else { start };
        for _ in 0..count {
            if self.can_select(item) {
                return item;
            }
            item = direction.next(item, count);
        }
        NONE
    }

    fn neighbour(&self, item: u8, way: usize) -> u8 {
        self.tables().byte(self.tables().reference(self.item_record(item) + item::REFS, 0) + way)
    }

    /// The nearest item that can be selected in one `way` from the selected item of a grid. Up and
    /// down, any of a row will do before the next row is tried.
    pub(super) fn selectable_neighbour(&self, way: usize) -> u8 {
        let mut item = self.state.position.selected;
        for _ in 0..self.page_byte(page::ITEM_COUNT) {
            item = self.neighbour(item, way);
            let mut along = item;
            loop {
                if self.can_select(along) {
                    return along;
                }
                if way < extras::LEFT {
                    along = self.neighbour(along, extras::RIGHT);
                }
                if along == item {
                    break;
                }
            }
        }
        self.state.position.selected
    }

    /// The place of the item's entry among those that are not hidden, and their count.
    fn entry_of(&self, item: u8) -> (Option<usize>, usize) {
        let entries = self.entries(&self.state);
        let holds = |entry: &super::Entry| (entry.first_item..=entry.last_item).contains(&item);
        (entries.iter().position(holds).filter(|_| item != NONE), entries.len())
    }

    /// The first entry that shows, and the number of rows that the list has.
    fn window(&self) -> (usize, usize) {
        (self.state.position.scroll.into(), self.page_byte(page::LIST_ROWS).into())
    }

    pub(super) fn is_selection_in_view(&self) -> bool {
        let (scroll, rows) = self.window();
        let (place, _) = self.entry_of(self.state.position.selected);
        place.is_none_or(|place| (scroll..scroll + rows).contains(&place))
    }

    /// Selects an item or `NONE`, and scrolls to it.
    pub(super) fn select(&mut self, item: u8) {
        self.state.is_adjusting &= item == self.state.position.selected;
        self.state.position.selected = item;
        let (mut scroll, rows) = self.window();
        let (place, count) = self.entry_of(item);
        if let Some(place) = place {
            scroll = scroll.clamp((place + 1).saturating_sub(rows), place);
        }
        self.state.position.scroll = scroll.min(count.saturating_sub(rows)) as u8;
    }

    /// Moves up or down a list that brings every entry into view. It scrolls by one entry where
    /// selecting `target` would pass over some unseen, and else selects that.
    pub(super) fn browse(&mut self, target: u8, direction: Direction) {
        let selected = self.state.position.selected;
        let (scroll, rows) = self.window();
        let (present, count) = self.entry_of(selected);
        let (next, _) = self.entry_of(target);
        let (goes_round, has_more, is_far) = match direction {
            Direction::Forwards => (
                target <= selected,
                scroll + rows < count,
                next.is_none_or(|next| next >= scroll + 2 * rows)
                    || present.is_some_and(|present| present >= scroll + rows),
            ),
            Direction::Backwards => (
                target >= selected,
                scroll > 0,
                next.is_none_or(|next| next + rows < scroll)
                    || present.is_some_and(|present| present < scroll),
            ),
        };
        let is_forwards = direction == Direction::Forwards;
        if has_more && (goes_round || is_far) {
            self.state.position.scroll = if is_forwards { scroll + 1 } else { scroll - 1 } as u8;
            return;
        }
        if goes_round && selected != NONE {
            self.state.position.scroll = if is_forwards { 0 } else { u8::MAX };
        }
        self.select(target);
    }
}
