//! The record of what one row shows: its words, a patch for each item, and a field for each slot
//! that changes.

use std::ops::Range;

use super::page::PageBuilder;
use crate::compile::Variant;
use crate::design::menu::{ItemIndex, ItemState, Shows, Slot, SlotPlace};
use crate::design::{Cell, Content, Text};
use crate::menu::tables::{HALVES, NO_REF, Ref, bytes_of, format};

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
        let slot = self.design.slot(self.page, place.slot.into());
        let format = if slot.follows_selection() {
            self.format_by_item(slot)
        } else {
            self.format(slot, self.design.shown_value(slot, None))?
        };
        let columns = [columns.start as u8, columns.end as u8];
        Some([&[self.item_number(item)][..], &columns, &[place.offset], &format].concat())
    }

    /// The record of how a slot shows the value with the index `value`, or what else it shows.
    fn format(&mut self, slot: &Slot, value: Option<usize>) -> Option<Vec<u8>> {
        let mut source = value.unwrap_or(0) as u16;
        let value = value.map(|index| &self.design.menu.values[index]);
        let letters = self.design.field_letters(self.page, slot, value, self.page_state);
        let mut characters: Vec<_> =
            letters.iter().map(|&content| self.character(content)).collect();
        let (width, kind, detail) = match (&slot.shows, value) {
            (Shows::Label(_), _) => return None,
            (&Shows::Number { sign, zeros, .. }, Some(value)) if !slot.shows_choice_of(value) => {
                (slot.digit_cells(value) as u8, format::number(sign, zeros), value.decimals)
            }
            (Shows::Choice { .. } | Shows::Number { .. }, _) => (slot.width, format::CHOICE, 0),
            (Shows::Caption, _) => (slot.width, format::CAPTION, 0),
            (Shows::Bar { .. }, _) => (slot.width, format::BAR, letters.len() as u8 - 1),
            (Shows::Mark { number, .. }, _) => {
                characters.extend(number.to_le_bytes());
                (slot.width, format::MARK, 0)
            }
            (Shows::Text { .. }, _) => {
                source = self.numbering.text_start(&slot.name);
                (slot.width, format::TEXT, 0)
            }
        };
        let characters = self.tables.add(characters);
        let [low, high] = source.to_le_bytes();
        Some(self.tables.record(&[width, kind, detail, low, high], &[characters]))
    }

    /// The format of a slot that shows the value of whichever item is selected.
    fn format_by_item(&mut self, slot: &Slot) -> Vec<u8> {
        let mut formats = Vec::new();
        for item in self.order.clone() {
            let value = self.design.shown_value(slot, Some(&self.page.items[usize::from(item)]));
            let format = value.and_then(|value| self.format(slot, Some(value)));
            formats.push(format.map_or(NO_REF, |format| self.tables.add(format)));
        }
        let formats = self.tables.add_record(&[], &formats);
        self.tables.record(&[0, format::BY_ITEM, slot.while_adjusting.into(), 0, 0], &[formats])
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
