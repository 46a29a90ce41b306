//! Setting and stepping a running menu's values.

use super::selection::Direction;
use super::{Output, Player};
use crate::menu::tables::constants::{CHOOSES_LANGUAGE, LONG_RANGE_STEPS, WRAPS};
use crate::menu::tables::records::Value;

impl Player {
    /// Sets a value. A number outside the value's range counts as the nearer end of it.
    pub fn set_value(&mut self, index: usize, number: i32) {
        if index < self.state.values.len() {
            self.set_number(index, number);
        }
    }

    /// Gives every value its default.
    pub fn defaults(&mut self) {
        for index in 0..self.state.values.len() {
            self.set_number(index, self.value_record(index).start);
        }
    }

    /// A value that chooses the language follows.
    pub fn set_language(&mut self, language: usize) {
        if language >= self.program.design.menu.language_count() {
            return;
        }
        for index in 0..self.state.values.len() {
            if self.value_record(index).flags & CHOOSES_LANGUAGE != 0 {
                self.set_number(index, language as i32);
            }
        }
        if std::mem::replace(&mut self.language, language) == language {
            self.retry();
        } else {
            self.refresh();
        }
    }

    /// Says whether that has changed the value.
    pub(super) fn set_number(&mut self, index: usize, number: i32) -> bool {
        let Value { min, max, flags, .. } = self.value_record(index);
        let number = number.clamp(min, max);
        if std::mem::replace(&mut self.state.values[index], number) == number {
            self.retry();
            return false;
        }
        if flags & CHOOSES_LANGUAGE != 0 {
            self.language = self.program.design.menu.language_for(number);
        }
        self.drive_all(u8::MAX, Some(index));
        self.refresh();
        true
    }

    /// Sets a value, and tells the firmware if that changed it.
    pub(super) fn change(&mut self, value: usize, number: i32) {
        if self.set_number(value, number) {
            self.outputs.push(Output::Changed { value, number: self.state.values[value] });
        }
    }

    /// The number one step from the one that shows. A held key doubles the step after 8 repeats
    /// and each 4 more, until it is about a sixteenth of the range.
    pub(super) fn stepped(&self, index: usize, direction: Direction) -> i32 {
        let Value { min, max, step, flags, .. } = self.value_record(index);
        let unused_bits = 8 * (size_of::<u32>() - self.tables().widths.number);
        let mut size = step.cast_unsigned() & u32::MAX >> unused_bits;
        for _ in 1..self.repeats / 4 {
            if size <= max.abs_diff(min) / u32::from(LONG_RANGE_STEPS) {
                size *= 2;
            }
        }
        let number = self.shown_number(&self.state, index);
        let wraps = flags & WRAPS != 0;
        match direction {
            Direction::Forwards if wraps && number == max => min,
            Direction::Backwards if wraps && number == min => max,
            Direction::Forwards => number.saturating_add_unsigned(size).min(max),
            Direction::Backwards => number.saturating_sub_unsigned(size).max(min),
        }
    }
}
