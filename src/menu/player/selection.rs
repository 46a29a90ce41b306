//! Which item is selected, and how the page's list scrolls.

use super::Player;
use super::key::Key;
use crate::design::menu::ItemState;
use crate::menu::tables::constants::{IS_MARKED, NONE};
use crate::menu::tables::records::{Entry, Extras};

/// A direction through a page's items, or through a value's numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Direction {
    Forwards,
    Backwards,
}

impl Direction {
    pub(super) fn forwards_if(is_forwards: bool) -> Self {
        if is_forwards { Self::Forwards } else { Self::Backwards }
    }

    /// The neighbour of `item` in a ring of `count`.
    pub(super) fn next(self, item: u8, count: u8) -> u8 {
        match self {
            Self::Forwards => (item + 1) % count,
            Self::Backwards => item.checked_sub(1).unwrap_or(count - 1),
        }
    }
}

impl Player {
    fn can_select(&self, item: u8) -> bool {
        self.state.items[self.first_item() + usize::from(item)] == ItemState::Normal
    }

    /// The item that the page opens on, or `NONE` for its first.
    pub(super) fn opening_item(&self) -> u8 {
        let is_marked = |&item: &u8| {
            let item = self.item_record(item);
            item.flags & IS_MARKED != 0 && self.state.values[item.target] == item.number
        };
        match self.shape().start {
            NONE => (0..self.shape().item_count).find(is_marked).unwrap_or(NONE),
            start => start,
        }
    }

    /// The first item from `start` on that can be selected, going round, or `NONE`.
    pub(super) fn selectable_from(&self, start: u8, direction: Direction) -> u8 {
        let count = self.shape().item_count;
        let mut item = if start == NONE { 0 } else { start };
        for _ in 0..count {
            if self.can_select(item) {
                return item;
            }
            item = direction.next(item, count);
        }
        NONE
    }

    fn neighbour(&self, item: u8, way: Key) -> u8 {
        let extras: Extras = self.tables().read(self.item_extras(item));
        match way {
            Key::Up => extras.up,
            Key::Down => extras.down,
            Key::Left => extras.left,
            _ => extras.right,
        }
    }

    /// The nearest item that can be selected in one `way` from the selected item of a grid. Up and
    /// down, any of a row will do before the next row is tried.
    pub(super) fn selectable_neighbour(&self, way: Key) -> u8 {
        let mut item = self.state.position.selected;
        for _ in 0..self.shape().item_count {
            item = self.neighbour(item, way);
            let mut along = item;
            loop {
                if self.can_select(along) {
                    return along;
                }
                if way.is_vertical() {
                    along = self.neighbour(along, Key::Right);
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
        let holds = |(_, entry): &(u8, Entry)| (entry.first_item..=entry.last_item).contains(&item);
        (entries.iter().position(holds).filter(|_| item != NONE), entries.len())
    }

    /// The first entry that shows, and the number of rows that the list has.
    fn window(&self) -> (usize, usize) {
        (self.state.position.scroll.into(), self.shape().list_rows.into())
    }

    pub(super) fn is_selection_in_view(&self) -> bool {
        let (scroll, rows) = self.window();
        let (place, _) = self.entry_of(self.state.position.selected);
        place.is_none_or(|place| (scroll..scroll + rows).contains(&place))
    }

    /// Selects an item or `NONE`, and scrolls to it.
    pub(super) fn select(&mut self, item: u8) {
        if item != self.state.position.selected {
            self.state.position.editing = 0;
        }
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
