//! The record of what one row shows: its words, a patch for each item, and a field for each slot
//! that changes.

use std::ops::Range;

use super::page::PageBuilder;
use crate::compile::{Variant, field_letters};
use crate::design::menu::{ItemIndex, ItemState, Shows, SlotPlace};
use crate::design::{Cell, Content, Text};
use crate::menu::tables::{HALVES, NO_REF, Ref, SELECTED_VALUE, bytes_of, field};

impl PageBuilder<'_> {
    /// Adds the record of the line for `text`, which is at `strip`. Without a strip, the line is
    /// what a row of the list shows when the entries have run out.
    pub fn line(&mut self, text: &Text, strip: Option<usize>) -> Ref {
        let words = &self.words[&strip.map_or(Variant::NoEntry, Variant::Normal)];
        let [attributes, characters] = self.tables.planes(words);
        let patches = strip.map_or_else(Vec::new, |strip| self.patches(strip));
        let fields = self.fields(&text.cells[..text.cells.len().min(words.len())]);

        let counts = vec![patches.len() as u8, fields.len() as u8];
        let parts = self.tables.add([counts, patches.concat(), fields.concat()].concat());
        self.tables.add_record(&[], &[attributes, characters, parts])
    }

    fn patches(&mut self, strip: usize) -> Vec<Vec<u8>> {
        self.page.items_in(strip).into_iter().map(|item| self.patch(strip, item)).collect()
    }

    fn patch(&mut self, strip: usize, item: ItemIndex) -> Vec<u8> {
        let normal = &self.words[&Variant::Normal(strip)];
        let looks =
            ItemState::UNUSUAL.map(|state| &self.words[&Variant::Item(strip, item, state)][..]);
        let columns = differing_columns(normal, &looks);
        let halves = HALVES.map(|half| {
            let own_bytes = bytes_of(&normal[columns.clone()], half);
            let planes = looks.map(|words| {
                let bytes = bytes_of(&words[columns.clone()], half);
                if bytes == own_bytes { NO_REF } else { self.tables.plane(&bytes) }
            });
            self.tables.add_record(&[], &planes)
        });
        self.tables.record(
            &[self.item_number(Some(item)), columns.start as u8, columns.end as u8],
            &halves,
        )
    }

    fn fields(&mut self, cells: &[Cell]) -> Vec<Vec<u8>> {
        let mut fields = Vec::new();
        let mut column = 0;
        for run in cells.chunk_by(continues_field) {
            if let Content::Slot(place) = run[0].content
                && let Some(field) =
                    self.field(place, run[0].style.item, column..column + run.len())
            {
                fields.push(field);
            }
            column += run.len();
        }
        fields
    }

    /// The record for the `columns` of a slot that start at `place`. A label never changes, so it
    /// has none.
    fn field(
        &mut self,
        place: SlotPlace,
        item: Option<ItemIndex>,
        columns: Range<usize>,
    ) -> Option<Vec<u8>> {
        let index = usize::from(place.slot);
        let slot = &self.design.menu.slots[index];
        let value = slot.value_name().map_or(SELECTED_VALUE, |name| self.numbering.value(name));
        let (kind, source) = match slot.shows {
            Shows::Label(_) => return None,
            Shows::Choice { .. } => (field::CHOICE, value),
            Shows::Caption => (field::CAPTION, 0),
            Shows::Bar { .. } => (field::BAR, value),
            Shows::Text { .. } => (field::TEXT, self.numbering.text_start(index)),
            Shows::Number { sign, zeros, .. } => (field::number(sign, zeros), value),
        };
        let letters =
            field_letters(self.design, self.page, index, self.compiled.menu_state().language);
        let characters = letters.into_iter().map(|content| self.character(content)).collect();
        let characters = self.tables.add(characters);
        let bar_levels = (self.design.bar_cells().len() - 1) as u8;

        let mut bytes = vec![self.item_number(item), columns.start as u8, columns.end as u8];
        bytes.extend([place.offset, slot.width, kind, bar_levels]);
        bytes.extend(source.to_le_bytes());
        Some(self.tables.record(&bytes, &[characters]))
    }
}

/// From the first column in which any of `others` differs from `normal`, to the last.
fn differing_columns(normal: &[u16], others: &[&[u16]]) -> Range<usize> {
    let differs = |&column: &usize| others.iter().any(|words| words[column] != normal[column]);
    match ((0..normal.len()).find(differs), (0..normal.len()).rfind(differs)) {
        (Some(first), Some(last)) => first..last + 1,
        _ => 0..0,
    }
}

/// Whether `right` is the next cell of the same slot as `left`, in the same item.
fn continues_field(left: &Cell, right: &Cell) -> bool {
    let (Content::Slot(place), Content::Slot(next)) = (left.content, right.content) else {
        return false;
    };
    next.slot == place.slot
        && next.offset == place.offset + 1
        && left.style.item == right.style.item
}
