//! What the keys do to a running menu.

use super::selection::Direction;
use super::{Output, Player, Position, records};
use crate::menu::tables::{NO_REF, NONE, Ref, action, extras, item, page, value};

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

impl Player {
    pub fn key(&mut self, key: Key) {
        let selected = self.state.position.selected;
        self.idle_millis = 0;
        match key {
            Key::Menu if self.is_open => self.close(),
            Key::Menu => self.open(0),
            _ if !self.is_open => self.refresh_unchanged(),
            Key::Back if self.state.is_adjusting => self.toggle_adjusting(),
            Key::Back => self.back(),
            Key::Ok if selected == NONE => self.refresh_unchanged(),
            Key::Ok => self.activate(selected),
            Key::Up => self.arrow(extras::UP),
            Key::Down => self.arrow(extras::DOWN),
            Key::Left => self.arrow(extras::LEFT),
            Key::Right => self.arrow(extras::RIGHT),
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
        self.state.is_adjusting = false;
        let start = if position.selected == NONE { self.opening_item() } else { position.selected };
        self.select(self.selectable_from(start, Direction::Forwards));
        self.refresh(None);
    }

    /// The value that an item adjusts, if it adjusts one.
    fn adjusted_value(&self, item: u8) -> Option<usize> {
        let record = (item != NONE).then(|| self.item_record(item))?;
        let adjusts = self.tables().byte(record + action::KIND) == action::ADJUST;
        adjusts.then(|| self.tables().word(record + action::TARGET).into())
    }

    /// Handles an arrow key, which `way` gives as a field of [`extras`]. The arrows along the items
    /// move, and those across them adjust. In a row of items, the ones across move too if there is
    /// nothing to adjust. In a grid all four move, until OK starts adjusting.
    fn arrow(&mut self, way: usize) {
        let selected = self.state.position.selected;
        let is_vertical = way < extras::LEFT;
        let is_sideways = self.has_flag(selected, item::SIDEWAYS);
        let in_grid = self.has_flag(selected, item::IN_GRID);
        let is_across = is_vertical == is_sideways;
        let direction_if =
            |is_forwards| if is_forwards { Direction::Forwards } else { Direction::Backwards };
        if let Some(value) = self.adjusted_value(selected)
            && is_across
            && in_grid == self.state.is_adjusting
            && self.is_selection_in_view()
        {
            return self.step(value, direction_if(matches!(way, extras::RIGHT | extras::UP)));
        }
        let before = self.state.clone();
        let direction = direction_if(matches!(way, extras::RIGHT | extras::DOWN));
        let target = if selected == NONE || self.state.is_adjusting {
            selected
        } else if in_grid {
            self.selectable_neighbour(way)
        } else if !is_across || is_sideways {
            let next = direction.next(selected, self.page_byte(page::ITEM_COUNT));
            self.selectable_from(next, direction)
        } else {
            selected
        };
        if is_vertical && !self.state.is_adjusting && self.page_byte(page::BROWSES) != 0 {
            self.browse(target, direction);
        } else {
            self.select(target);
        }
        self.refresh(Some(&before));
    }

    fn toggle_adjusting(&mut self) {
        let before = self.state.clone();
        self.state.is_adjusting = !before.is_adjusting;
        self.select(before.position.selected);
        self.refresh(Some(&before));
    }

    /// Handles OK. In a grid, an item's further actions come when adjusting ends.
    fn activate(&mut self, item: u8) {
        let record = self.item_record(item);
        if self.has_flag(item, item::IN_GRID) && self.adjusted_value(item).is_some() {
            self.toggle_adjusting();
        } else {
            self.perform(record);
        }
        let extras = self.tables().reference(record + item::REFS, 0);
        if extras != NO_REF && !self.state.is_adjusting {
            let count = self.tables().byte(extras + extras::THEN_COUNT);
            for action in records(extras + extras::FIRST_THEN, count, action::SIZE) {
                self.perform(action);
            }
        }
    }

    fn perform(&mut self, record: Ref) {
        let target = usize::from(self.tables().word(record + action::TARGET));
        let number = self.tables().word(record + action::NUMBER) as i16;
        match self.tables().byte(record + action::KIND) {
            action::OPEN => self.visit(target),
            action::BACK if self.is_open => self.back(),
            action::CLOSE => self.close(),
            action::SET => self.change(target, number.into()),
            action::ADJUST if self.value_byte(target, value::WRAPS) != 0 => {
                self.step(target, Direction::Forwards);
            }
            action::EVENT => {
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
