//! Works out the cells of any row in any state of the menu, from the tables alone.

use super::{Player, State};
use crate::design::menu::ItemState;
use crate::menu::tables::constants::OF_CHARACTERS;
use crate::menu::tables::records::{Field, Line, Look, Patch};

/// Some words, as their two planes.
pub(super) struct Cells {
    pub attributes: Vec<u8>,
    pub characters: Vec<u8>,
}

impl Cells {
    pub fn new(words: u8) -> Self {
        Self { attributes: vec![0; words.into()], characters: vec![0; words.into()] }
    }

    pub fn words(&self) -> Vec<[u8; 2]> {
        self.attributes.iter().zip(&self.characters).map(|(&low, &high)| [low, high]).collect()
    }
}

impl Player {
    /// The list's rows come first among the rows, and its entries last among the lines.
    pub(super) fn row_cells(&self, state: &State, row: u8, words: u8) -> Cells {
        let shape = self.shape();
        if let Some(line) = row.checked_sub(shape.list_rows) {
            return self.line_cells(state, line.into(), words);
        }
        let entries = self.entries(state);
        let place = usize::from(state.position.scroll) + usize::from(row);
        let entry = entries.get(place).map_or(shape.entry_count, |&(number, _)| number);
        let line = usize::from(shape.row_count - shape.list_rows) + usize::from(entry);
        let mut cells = self.line_cells(state, line, words);
        if row + 1 == shape.list_rows && place + 1 < entries.len() {
            cells.characters[usize::from(shape.mark_column)] = shape.mark_below;
        } else if row == 0 && place > 0 {
            cells.characters[usize::from(shape.mark_column)] = shape.mark_above;
        }
        cells
    }

    fn line_cells(&self, state: &State, number: usize, words: u8) -> Cells {
        let tables = self.tables();
        let mut at = tables.nth_ref(self.shape().lines, number);
        let line: Line = tables.take(&mut at);
        let mut cells = Cells::new(words);
        tables.unpack(line.attributes, &mut cells.attributes);
        tables.unpack(self.characters(number), &mut cells.characters);
        for _ in 0..line.patch_count {
            self.draw_patch(state, tables.take(&mut at), &mut cells);
        }
        for _ in 0..line.field_count {
            let (field, format): (Field, _) = (tables.take(&mut at), tables.take(&mut at));
            if self.item_state(state, field.item) != ItemState::Hidden {
                self.draw_field(state, field, format, &mut cells);
            }
        }
        cells
    }

    fn draw_patch(&self, state: &State, patch: Patch, cells: &mut Cells) {
        let bit = 1 << self.item_state(state, patch.item) as u8;
        for Look { states, first, count, plane } in self.tables().until_zero(patch.looks) {
            let is_of_characters = states & OF_CHARACTERS != 0;
            let half = if is_of_characters { &mut cells.characters } else { &mut cells.attributes };
            if states & bit != 0 {
                self.tables().unpack(plane, &mut half[first.into()..][..count.into()]);
            }
        }
    }
}
