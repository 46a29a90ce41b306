//! What the keys do to a running menu.

use super::key::Key;
use super::selection::Direction;
use super::state::adjusted_values;
use super::{Notice, Output, Player};
use crate::menu::tables::NO_REF;
use crate::menu::tables::constants::*;
use crate::menu::tables::records::{Action, Extras, Item};

impl Player {
    pub fn key(&mut self, key: Key) {
        self.repeats = 0;
        self.press(key);
    }

    /// One repeat of a key that is held. Only the arrows repeat, and they move through a long range
    /// in growing steps.
    pub fn repeat(&mut self, key: Key) {
        if key.is_arrow() {
            self.repeats = self.repeats.saturating_add(1);
            self.press(key);
        }
    }

    fn press(&mut self, key: Key) {
        self.idle_millis = 0;
        match (key, self.selected_record(&self.state)) {
            (Key::Menu, _) if self.is_open => self.close(),
            (Key::Menu, _) => self.open(0),
            _ if !self.is_open => self.retry(),
            (Key::Ok, None) => self.retry(),
            (Key::Ok, Some(item)) => self.activate(item),
            (Key::Back, _) if self.state.position.is_editing() => self.stop_editing(),
            (Key::Back, _) => self.leave_page(true, Notice::Closed),
            (arrow, item) => self.arrow(arrow, item.unwrap_or_default()),
        }
    }

    /// The selected item takes the arrows that it has a use for: all four, or those across the
    /// items.
    fn arrow(&mut self, arrow: Key, item: Item) {
        let (needs_ok, is_editing) = (item.flags & NEEDS_OK != 0, self.state.position.is_editing());
        let is_across = arrow.is_vertical() == (item.flags & SIDEWAYS != 0);
        let is_wanted = item.kind == ACTION_PAIR || (item.kind == ACTION_ADJUST && is_across);
        if is_wanted && if needs_ok { is_editing } else { self.is_selection_in_view() } {
            let value = adjusted_values(item)[usize::from(arrow.is_vertical())];
            let number =
                self.stepped(value, Direction::forwards_if(matches!(arrow, Key::Right | Key::Up)));
            if self.value_record(value).flags & CONFIRMS == 0 {
                self.change(value, number);
            } else {
                self.show_draft(item, value, number);
            }
        } else if let Some(text) = self.entered_text(&self.state) {
            self.enter_letter(text, arrow);
        } else if needs_ok && is_editing {
            self.retry();
        } else {
            self.move_selection(arrow, item.flags);
        }
    }

    /// The arrows along the items move the selection. In a row of items, those across do too.
    fn move_selection(&mut self, arrow: Key, flags: u8) {
        let (selected, shape) = (self.state.position.selected, self.shape());
        let direction = Direction::forwards_if(matches!(arrow, Key::Right | Key::Down));
        self.state.position.editing = 0;
        let target = if flags & IN_GRID != 0 {
            self.selectable_neighbour(arrow)
        } else if selected != NONE && (arrow.is_vertical() || flags & SIDEWAYS != 0) {
            self.selectable_from(direction.next(selected, shape.item_count), direction)
        } else {
            selected
        };
        if arrow.is_vertical() && shape.flags & BROWSES != 0 {
            self.browse(target, direction);
        } else {
            self.select(target);
        }
        self.refresh();
    }

    /// Handles OK. The further actions of an item that is edited come when that ends.
    fn activate(&mut self, Item { kind, target, number, flags }: Item) {
        let extras = self.item_extras(self.state.position.selected);
        if self.state.position.is_editing() {
            self.confirm_editing();
        } else if flags & NEEDS_OK != 0 {
            self.begin_editing();
            self.select(self.state.position.selected);
            return self.refresh();
        } else {
            self.perform(Action { kind, target, number });
        }
        if extras != NO_REF {
            let mut then = extras;
            for n in 0..self.tables().take::<Extras>(&mut then).then_count {
                self.perform(self.tables().nth(then, n));
            }
        }
    }

    fn perform(&mut self, Action { kind, target, number }: Action) {
        match kind {
            ACTION_OPEN => self.visit(target),
            ACTION_BACK | ACTION_CLOSE => self.leave_page(kind == ACTION_BACK, Notice::Closed),
            ACTION_SET => self.change(target, number),
            ACTION_ADJUST if self.value_record(target).flags & STEPS_AT_OK != 0 => {
                self.change(target, self.stepped(target, Direction::Forwards));
            }
            _ => {
                self.retry();
                self.outputs.extend((kind == ACTION_EVENT).then_some(Output::Event(target)));
            }
        }
    }
}
