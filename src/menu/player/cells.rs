//! Works out the word of any cell in any state of the menu, from the tables alone.

use super::{Player, State};
use crate::compile::numerals;
use crate::design::menu::ItemState;
use crate::menu::tables::{
    HALVES, NO_REF, NONE, Ref, SELECTED_VALUE, field, item, line, page, part, patch,
};

/// The last place in a text's table of characters, which starts at the space. It stands for all
/// characters that are not ASCII.
const LAST_TEXT_PLACE: u8 = 0x7F - b' ';

/// What a row shows in one state.
#[derive(Clone, Copy)]
pub(super) struct Showing {
    line: Ref,
    /// The character that says that the list has more entries above or below.
    mark: Option<u8>,
}

impl Player {
    /// What a row shows in `state`. A row of the list shows an entry while there are any, and any
    /// other row shows `own_line`.
    pub(super) fn row_showing(&self, state: &State, row: u8, own_line: Ref) -> Showing {
        let list_rows = self.page_byte(page::LIST_ROWS);
        if row >= list_rows {
            return Showing { line: own_line, mark: None };
        }
        let entries = self.entries(state);
        let index = usize::from(state.position.scroll) + usize::from(row);
        let mark = if row + 1 == list_rows && index + 1 < entries.len() {
            Some(self.page_byte(page::MARK_BELOW))
        } else if row == 0 && index > 0 {
            Some(self.page_byte(page::MARK_ABOVE))
        } else {
            None
        };
        Showing { line: entries.get(index).map_or(own_line, |entry| entry.line), mark }
    }

    /// The word for one cell: the line's own, changed by any patch, field or mark that covers the
    /// column.
    pub(super) fn cell_word(&self, state: &State, showing: Showing, column: u8) -> u16 {
        let tables = self.tables();
        let mut bytes = HALVES
            .map(|half| tables.plane_byte(tables.reference(showing.line, half), column.into()));
        let parts = tables.reference(showing.line, line::PARTS);
        let mut record = parts + line::FIRST_PART;

        for _ in 0..tables.byte(parts + line::PATCH_COUNT) {
            let look = self.item_state(state, tables.byte(record + part::ITEM));
            if let Some(place) = self.place_in(record, column)
                && let Some(look) = ItemState::UNUSUAL.iter().position(|&unusual| unusual == look)
            {
                for half in HALVES {
                    let plane =
                        tables.reference(tables.reference(record + patch::REFS, half), look);
                    if plane != NO_REF {
                        bytes[half] = tables.plane_byte(plane, place.into());
                    }
                }
            }
            record += patch::REFS + HALVES.len() * tables.ref_bytes;
        }

        let [attributes, mut character] = bytes;
        for _ in 0..tables.byte(parts + line::FIELD_COUNT) {
            if let Some(place) = self.place_in(record, column)
                && self.item_state(state, tables.byte(record + part::ITEM)) != ItemState::Hidden
            {
                let characters = tables.reference(record + field::REFS, 0);
                let offset = tables.byte(record + field::OFFSET) + place;
                character =
                    tables.byte(characters + self.field_place(state, record, offset.into()));
            }
            record += field::REFS + tables.ref_bytes;
        }

        if let Some(mark) = showing.mark
            && column == self.page_byte(page::MARK_COLUMN)
        {
            character = mark;
        }
        u16::from_le_bytes([attributes, character])
    }

    /// The column's place among those of a patch or a field, if it is one of them.
    fn place_in(&self, record: Ref, column: u8) -> Option<u8> {
        let columns =
            self.tables().byte(record + part::FIRST)..self.tables().byte(record + part::END);
        columns.contains(&column).then(|| column - columns.start)
    }

    /// The place in the field's table of the character at `offset` within its slot.
    fn field_place(&self, state: &State, record: Ref, offset: usize) -> usize {
        let tables = self.tables();
        let kind = tables.byte(record + field::KIND);
        let width = usize::from(tables.byte(record + field::WIDTH));
        let source = tables.word(record + field::SOURCE);
        if kind == field::CAPTION {
            // A blank caption follows those of the items, for when none is selected.
            let caption = state.position.selected.min(self.page_byte(page::ITEM_COUNT));
            return usize::from(caption) * width + offset;
        }
        if kind == field::TEXT {
            let byte = state.texts[usize::from(source) + offset];
            return byte.wrapping_sub(b' ').min(LAST_TEXT_PLACE).into();
        }
        let value =
            if source == SELECTED_VALUE { self.adjusted_value(state) } else { Some(source.into()) };
        let Some(value) = value else {
            return if kind == field::BAR { 0 } else { numerals::SPACE };
        };
        let number = state.values[value];
        match kind {
            field::CHOICE => number as usize * width + offset,
            field::BAR => {
                let levels = usize::from(tables.byte(record + field::LEVELS));
                let filled = usize::from(self.share(value, number, (width * levels) as u16));
                filled.saturating_sub(offset * levels).min(levels)
            }
            _ => numeral(number, width - 1 - offset, offset == 0, kind),
        }
    }

    /// The value that the selected item adjusts, if it adjusts one.
    fn adjusted_value(&self, state: &State) -> Option<usize> {
        if state.position.selected == NONE {
            return None;
        }
        let record = self.item_record(state.position.selected);
        let adjusts = self.tables().byte(record + item::ACTION) == item::ADJUST;
        adjusts.then(|| self.tables().word(record + item::TARGET).into())
    }
}

/// The place among the numerals of the character that stands `from_right` cells before a number's
/// last digit.
fn numeral(number: i16, from_right: usize, is_first: bool, kind: u8) -> usize {
    let sign = if number < 0 {
        numerals::MINUS
    } else if number > 0 && kind & field::SIGN != 0 {
        numerals::PLUS
    } else {
        numerals::SPACE
    };
    let mut rest = usize::from(number.unsigned_abs());
    let mut is_next_to_digit = true;
    for place in 0..from_right {
        // The last cell has a digit even if the number is 0.
        is_next_to_digit = place == 0 || rest > 0;
        rest /= 10;
    }
    if rest > 0 || from_right == 0 {
        return rest % 10;
    }
    if kind & field::ZEROS != 0 {
        return if is_first && sign != numerals::SPACE { sign } else { 0 };
    }
    if is_next_to_digit { sign } else { numerals::SPACE }
}
