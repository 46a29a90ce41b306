//! Works out the word of any cell in any state of the menu, from the tables alone.

use super::{Player, State};
use crate::design::menu::ItemState;
use crate::design::numerals;
use crate::menu::tables::{HALVES, NO_REF, NONE, Ref, field, format, line, page, part, patch};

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
                && let Some(format) = self.present_format(state, record + field::FORMAT)
            {
                let characters = tables.reference(format + format::REFS, 0);
                let offset = tables.byte(record + field::OFFSET) + place;
                character =
                    tables.byte(characters + self.field_place(state, format, offset.into()));
            }
            record += field::FORMAT + format::REFS + tables.ref_bytes;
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

    /// The format that counts in `state`. Where there is none, the line's own blank shows.
    fn present_format(&self, state: &State, own: Ref) -> Option<Ref> {
        let tables = self.tables();
        if tables.byte(own + format::KIND) != format::BY_ITEM {
            return Some(own);
        }
        let selected = state.position.selected;
        let is_waiting = tables.byte(own + format::DETAIL) != 0 && !state.is_adjusting;
        let formats = tables.reference(own + format::REFS, 0);
        let format =
            (selected != NONE && !is_waiting).then(|| tables.reference(formats, selected.into()));
        format.filter(|&format| format != NO_REF)
    }

    /// The place in a format's table of the character at `offset` within its slot.
    fn field_place(&self, state: &State, record: Ref, offset: usize) -> usize {
        let tables = self.tables();
        let kind = tables.byte(record + format::KIND);
        let width = usize::from(tables.byte(record + format::WIDTH));
        let detail = usize::from(tables.byte(record + format::DETAIL));
        let source = usize::from(tables.word(record + format::SOURCE));
        match kind {
            format::CAPTION => {
                // A blank caption follows those of the items, for when none is selected.
                let caption = state.position.selected.min(self.page_byte(page::ITEM_COUNT));
                usize::from(caption) * width + offset
            }
            format::TEXT => {
                state.texts[source + offset].wrapping_sub(b' ').min(LAST_TEXT_PLACE).into()
            }
            format::CHOICE => state.values[source] as usize * width + offset,
            format::MARK => {
                let filling = tables.word(tables.reference(record + format::REFS, 0) + 2 * width);
                usize::from(state.values[source] == filling as i16) * width + offset
            }
            format::BAR => {
                let filled = self.share(source, state.values[source], (width * detail) as u16);
                usize::from(filled).saturating_sub(offset * detail).min(detail)
            }
            _ if offset >= width => numerals::UNIT + offset - width,
            _ => numeral(state.values[source], width - 1 - offset, offset == 0, kind, detail),
        }
    }
}

/// The place among the numerals of the character that stands `from_right` cells before a number's
/// last digit.
fn numeral(number: i16, from_right: usize, is_first: bool, kind: u8, decimals: usize) -> usize {
    let sign = if number < 0 {
        numerals::MINUS
    } else if number > 0 && kind & format::SIGN != 0 {
        numerals::PLUS
    } else {
        numerals::SPACE
    };
    let has_zeros = kind & format::ZEROS != 0;
    if decimals > 0 && from_right == decimals {
        return numerals::POINT;
    }
    let digit = from_right - usize::from(decimals > 0 && from_right > decimals);
    let mut rest = usize::from(number.unsigned_abs());
    let mut is_next_to_digit = true;
    for place in 0..digit {
        // The decimals and the cell before them have a digit even if the number is 0.
        is_next_to_digit = place <= decimals || rest > 0;
        rest /= 10;
    }
    if rest > 0 || digit <= decimals {
        return rest % 10;
    }
    if has_zeros {
        return if is_first && sign != numerals::SPACE { sign } else { 0 };
    }
    if is_next_to_digit { sign } else { numerals::SPACE }
}
