//! The characters of a number, a bar, a choice or a text.

use super::rows::Cells;
use super::{Player, State};
use crate::design::menu::proportion;
use crate::menu::tables::Ref;
use crate::menu::tables::constants::*;
use crate::menu::tables::records::{Field, Format};

impl Player {
    /// Where a field that follows the selection has nothing to show, the line's own blank stays.
    pub(super) fn draw_field(&self, state: &State, field: Field, own: Format, cells: &mut Cells) {
        let Some(format) = self.present_format(state, own) else { return };
        let slot = self.slot(state, format);
        let is_entered =
            format.kind == KIND_TEXT && self.entered_text(state) == Some(format.source);
        for (column, offset) in
            (usize::from(field.first)..).zip(field.offset..field.offset + field.count)
        {
            cells.characters[column] = slot[usize::from(offset)];
            if is_entered && offset + 1 == state.position.editing {
                cells.attributes[column] = format.detail;
            }
        }
    }

    fn present_format(&self, state: &State, own: Format) -> Option<Format> {
        if own.kind != KIND_BY_ITEM {
            return Some(own);
        }
        let position = state.position;
        if position.selected == NONE || (own.detail != 0 && !position.is_editing()) {
            return None;
        }
        let format: Format = self.tables().nth(self.characters(own.characters), position.selected);
        (format.kind != KIND_BLANK).then_some(format)
    }

    /// All the characters of a field's slot.
    fn slot(&self, state: &State, format: Format) -> Vec<u8> {
        let (tables, table) = (self.tables(), self.characters(format.characters));
        let after_number = table + tables.widths.number;
        let number = || self.shown_number(state, format.source);
        let plane = |planes: Ref, n: usize| {
            let mut slot = vec![0; format.width.into()];
            tables.unpack(tables.nth_ref(planes, n), &mut slot);
            slot
        };
        match format.kind {
            KIND_CHOICE => plane(table, number() as usize),
            // A blank caption follows those of the items.
            KIND_CAPTION => {
                plane(table, state.position.selected.min(self.shape().item_count).into())
            }
            KIND_MARK => plane(after_number, (number() == tables.number(table)).into()),
            KIND_BAR => {
                let steps = u16::from(format.width) * u16::from(format.detail);
                self.bar(
                    table,
                    format.detail,
                    format.width,
                    self.share(format.source, number(), steps),
                )
            }
            KIND_CENTRED_BAR => {
                self.centred_bar(format, after_number, tables.number(table), number())
            }
            KIND_TEXT => {
                let characters = tables.counted(table);
                let character = |letter: &u8| {
                    let known = characters.get(usize::from(letter.wrapping_sub(b' ')));
                    *known.unwrap_or(&characters[usize::from(b'.' - b' ')])
                };
                self.shown_text(state, format.source).iter().map(character).collect()
            }
            _ => self.digits(format, table, number()),
        }
    }

    /// `width` cells, each of which takes up to `levels` of what is `filled`.
    fn bar(&self, characters: Ref, levels: u8, width: u8, filled: u16) -> Vec<u8> {
        let levels = usize::from(levels);
        let level = |cell: usize| usize::from(filled).saturating_sub(cell * levels).min(levels);
        (0..width.into()).map(|cell| self.tables().bytes[characters + level(cell)]).collect()
    }

    fn centred_bar(&self, format: Format, characters: Ref, centre: i32, number: i32) -> Vec<u8> {
        let Format { width, detail: levels, source, .. } = format;
        let middle = (width - 1) / 2;
        let steps = [middle, width - 1 - middle].map(|cells| u16::from(cells) * u16::from(levels));
        let [down, up] = self.shares_from(centre, source, number, steps);
        let left = self.bar(characters + usize::from(levels) + 1, levels, middle, down);
        let right = self.bar(characters, levels, width - middle, u16::from(levels) + up);
        left.into_iter().rev().chain(right).collect()
    }

    /// A number and its unit. One that is too long loses its start.
    fn digits(&self, format: Format, numerals: Ref, number: i32) -> Vec<u8> {
        let Format { kind, detail: decimals, .. } = format;
        let base = if kind & IN_HEX == 0 { 10 } else { 16 };
        let mut sign = match number.signum() {
            -1 => NUMERAL_MINUS,
            1 if kind & WITH_SIGN != 0 => NUMERAL_PLUS,
            _ => NUMERAL_SPACE,
        };
        let mut rest = number.unsigned_abs();
        let mut slot = vec![0; format.width.into()];
        for (done, left) in (0..).zip((0..slot.len()).rev()) {
            let place = if decimals > 0 && done == decimals {
                NUMERAL_POINT
            } else if rest > 0 || done <= decimals + decimals.min(1) {
                let digit = (rest % base) as u8;
                rest /= base;
                NUMERAL_ZERO + digit
            } else if kind & WITH_ZEROS != 0 && (left > 0 || sign == NUMERAL_SPACE) {
                NUMERAL_ZERO
            } else {
                std::mem::replace(&mut sign, NUMERAL_SPACE)
            };
            slot[left] = self.tables().bytes[numerals + usize::from(place)];
        }
        slot.extend(self.tables().counted(numerals + usize::from(NUMERAL_ZERO) + base as usize));
        slot
    }

    /// How many of `steps` lie below a value's number.
    pub(super) fn share(&self, value: usize, number: i32, steps: u16) -> u16 {
        let record = self.value_record(value);
        proportion(number.abs_diff(record.min), record.max.abs_diff(record.min), steps)
    }

    /// How many `steps` a value's number has come from `centre`: towards its least, and its most.
    pub(super) fn shares_from(
        &self,
        centre: i32,
        value: usize,
        number: i32,
        steps: [u16; 2],
    ) -> [u16; 2] {
        let record = self.value_record(value);
        let share = |number: i32, end: i32, steps| {
            proportion(number.abs_diff(centre), end.abs_diff(centre), steps)
        };
        [
            share(number.min(centre), record.min, steps[0]),
            share(number.max(centre), record.max, steps[1]),
        ]
    }
}
