//! What the keys do to a running menu.

use super::{Output, Player, Position};
use crate::design::menu::ItemState;
use crate::menu::tables::{NONE, Ref, item, page, value};

/// How many pages Back can return through.
const DEPTH: usize = 6;

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::VariantArray, strum::IntoStaticStr,
)]
#[strum(serialize_all = "lowercase")]
pub enum Key {
    Menu,
    Up,
    Down,
    Left,
    Right,
    Ok,
    Back,
}

/// A direction through a page's items, or through a value's numbers.
#[derive(Clone, Copy)]
pub(super) enum Direction {
    Forwards,
    Backwards,
}

impl Direction {
    /// The neighbour of `item` in a ring of `count`.
    fn next(self, item: u8, count: u8) -> u8 {
        match self {
            Self::Forwards => (item + 1) % count,
            Self::Backwards => item.checked_sub(1).unwrap_or(count - 1),
        }
    }
}

impl Player {
    pub fn key(&mut self, key: Key) {
        let selected = self.state.position.selected;
        self.idle_millis = 0;
        match key {
            Key::Menu if self.is_open => self.close(),
            Key::Menu => self.open(0),
            Key::Back if self.is_open => self.back(),
            _ if !self.is_open || selected == NONE => self.refresh_unchanged(),
            Key::Ok => self.activate(self.item_record(selected)),
            _ => self.arrow(self.item_record(selected), key),
        }
    }

    /// Opens a page that Back returns from.
    pub fn visit(&mut self, page: usize) {
        if self.trail.len() == DEPTH {
            self.trail.remove(0);
        }
        self.trail.push(self.state.position);
        self.go_to(Position::top_of(page));
    }

    fn back(&mut self) {
        match self.trail.pop() {
            Some(position) => self.go_to(position),
            None => self.close(),
        }
    }

    pub(super) fn go_to(&mut self, position: Position) {
        self.state.position = position;
        self.is_open = true;
        self.idle_millis = 0;
        self.select_from(position.selected, Direction::Forwards);
        self.refresh(None);
    }

    /// Selects the first item from `start` on that can be selected, going round, and scrolls to it.
    pub(super) fn select_from(&mut self, start: u8, direction: Direction) {
        let count = self.page_byte(page::ITEM_COUNT);
        let states = &self.state.items[self.first_item()..];
        let mut item = if start == NONE { 0 } else { start };
        let mut selected = NONE;
        for _ in 0..count {
            if states[usize::from(item)] == ItemState::Normal {
                selected = item;
                break;
            }
            item = direction.next(item, count);
        }
        self.state.position.selected = selected;

        let entries = self.entries(&self.state);
        let rows = self.page_byte(page::LIST_ROWS);
        let mut scroll = self.state.position.scroll;
        if selected != NONE
            && let Some(index) = entries.iter().position(|entry| entry.item == selected)
        {
            let index = index as u8;
            scroll = scroll.clamp((index + 1).saturating_sub(rows), index);
        }
        self.state.position.scroll = scroll.min((entries.len() as u8).saturating_sub(rows));
    }

    /// Handles an arrow key. The arrows along the items move, and those across them adjust. In a
    /// row of items, the ones across move too if there is nothing to adjust.
    fn arrow(&mut self, record: Ref, key: Key) {
        let is_sideways = self.tables().byte(record + item::IS_SIDEWAYS) != 0;
        let is_across = matches!(key, Key::Left | Key::Right) != is_sideways;
        if is_across && self.tables().byte(record + item::ACTION) == item::ADJUST {
            let direction = if matches!(key, Key::Right | Key::Up) {
                Direction::Forwards
            } else {
                Direction::Backwards
            };
            self.step(self.tables().word(record + item::TARGET).into(), direction);
            return;
        }
        let before = self.state.clone();
        if !is_across || is_sideways {
            let direction = if matches!(key, Key::Right | Key::Down) {
                Direction::Forwards
            } else {
                Direction::Backwards
            };
            let next = direction.next(before.position.selected, self.page_byte(page::ITEM_COUNT));
            self.select_from(next, direction);
        }
        self.refresh(Some(&before));
    }

    fn activate(&mut self, record: Ref) {
        let target = usize::from(self.tables().word(record + item::TARGET));
        let number = self.tables().word(record + item::NUMBER) as i16;
        match self.tables().byte(record + item::ACTION) {
            item::OPEN => self.visit(target),
            item::BACK => self.back(),
            item::CLOSE => self.close(),
            item::SET => self.change(target, number.into()),
            item::ADJUST if self.value_byte(target, value::WRAPS) != 0 => {
                self.step(target, Direction::Forwards);
            }
            item::EVENT => {
                self.refresh_unchanged();
                self.outputs.push(Output::Event(target));
            }
            _ => self.refresh_unchanged(),
        }
    }

    fn step(&mut self, index: usize, direction: Direction) {
        let old = i32::from(self.state.values[index]);
        let mut number = match direction {
            Direction::Forwards => old + self.limit(index, value::STEP),
            Direction::Backwards => old - self.limit(index, value::STEP),
        };
        if self.value_byte(index, value::WRAPS) != 0 {
            number = number.rem_euclid(self.limit(index, value::MAX) + 1);
        }
        self.change(index, number);
    }

    /// Sets a value, and tells the firmware if that changed it.
    fn change(&mut self, index: usize, number: i32) {
        let old = self.state.values[index];
        self.set_value(index, number);
        let number = self.state.values[index];
        if number != old {
            self.outputs.push(Output::Changed { value: index, number });
        }
    }
}
