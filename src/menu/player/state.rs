//! The state of a running menu, and what follows from it.

use std::ops::Range;

use super::Player;
use crate::design::menu::ItemState;
use crate::menu::tables::constants::{ACTION_ENTER, CONFIRMS, NONE};
use crate::menu::tables::records::{Entry, Item};

/// Where the user is in the menu.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub page: usize,
    /// The number of an item on the page, or `NONE`.
    pub selected: u8,
    /// How many entries of the list are above its window.
    pub scroll: u8,
    /// 0, unless the item keeps the keys until OK or Back. In a text, this is the cursor's cell,
    /// counted from 1.
    pub editing: u8,
}

impl Position {
    pub(super) fn top_of(page: usize) -> Self {
        Self { page, selected: NONE, scroll: 0, editing: 0 }
    }

    pub fn is_editing(self) -> bool {
        self.editing > 0
    }
}

/// All that the rows depend on. The C player has no RAM for a second state, and instead notes the
/// one thing that differs.
#[derive(Clone, Debug)]
pub struct State {
    pub position: Position,
    pub values: Vec<i32>,
    /// The cells of all texts, end to end.
    pub texts: Vec<u8>,
    /// The states of all pages' items, one page after another.
    pub items: Vec<ItemState>,
    /// What shows in place of the selected item's values or text, until the user confirms it.
    pub(super) draft_numbers: [i32; 2],
    pub(super) draft_text: Vec<u8>,
}

impl Player {
    pub(super) fn item_state(&self, state: &State, item: u8) -> ItemState {
        match item {
            NONE => ItemState::Normal,
            _ if item != state.position.selected => {
                state.items[self.first_item() + usize::from(item)]
            }
            _ if state.position.is_editing() => ItemState::Editing,
            _ => ItemState::Selected,
        }
    }

    pub(super) fn selected_record(&self, state: &State) -> Option<Item> {
        let selected = state.position.selected;
        (selected != NONE).then(|| self.item_record(selected))
    }

    /// The two values that the item which is being edited adjusts. If it has one, both are that.
    pub(super) fn edited_values(&self, state: &State) -> Option<[usize; 2]> {
        let item = self.selected_record(state).filter(|_| state.position.is_editing())?;
        (item.kind != ACTION_ENTER).then_some(adjusted_values(item))
    }

    /// The text that is being entered.
    pub(super) fn entered_text(&self, state: &State) -> Option<usize> {
        let item = self.selected_record(state).filter(|_| state.position.is_editing())?;
        (item.kind == ACTION_ENTER).then_some(item.target)
    }

    /// The number that a value shows, which the user may have yet to confirm.
    pub fn shown_number(&self, state: &State, value: usize) -> i32 {
        let edited = self.edited_values(state).into_iter().flatten();
        match edited.zip(state.draft_numbers).find(|&(own, _)| own == value) {
            Some((_, draft)) if self.value_record(value).flags & CONFIRMS != 0 => draft,
            _ => state.values[value],
        }
    }

    /// The cells that a text shows, which the user may have yet to confirm.
    pub fn shown_text<'a>(&self, state: &'a State, text: usize) -> &'a [u8] {
        let is_entered = self.entered_text(state) == Some(text);
        if is_entered { &state.draft_text } else { &state.texts[self.text_cells(text)] }
    }

    /// Where a text is among the cells of all.
    pub(super) fn text_cells(&self, text: usize) -> Range<usize> {
        let record = self.text_record(text);
        record.start..record.start + usize::from(record.width)
    }

    /// The entries of the list that are not hidden, each with its number. An entry is hidden with
    /// its item, if it has just one.
    pub(super) fn entries(&self, state: &State) -> Vec<(u8, Entry)> {
        let shape = self.shape();
        let entries = (0..shape.entry_count).map(|n| (n, self.tables().nth(shape.entries, n)));
        let is_shown = |&(_, Entry { first_item, last_item }): &(u8, Entry)| {
            first_item != last_item || self.item_state(state, first_item) != ItemState::Hidden
        };
        entries.filter(is_shown).collect()
    }
}

/// The two values of an item that adjusts.
pub(super) fn adjusted_values(item: Item) -> [usize; 2] {
    [item.target, item.number as usize]
}
