//! The record of what one row shows: its words, a patch for each item, and a field for each slot
//! that changes.

use std::ops::Range;

use super::page::PageBuilder;
use crate::compile::Variant;
use crate::design::menu::{Action, ItemIndex, ItemState, Slot};
use crate::design::{Cell, Content, Text};
use crate::menu::outline::Feature;
use crate::menu::tables::constants::{OF_CHARACTERS, STATE_EDITING};
use crate::menu::tables::records::{Field, Line, Look, Patch};
use crate::menu::tables::{Ref, halves};

/// A row's attributes, and its characters.
type Halves = [Vec<u8>; 2];

/// Neighbouring cells of one slot that changes, all of one item.
struct FieldCells<'a> {
    slot: &'a Slot,
    /// The place of the first cell within the slot.
    offset: u8,
    item: Option<ItemIndex>,
    columns: Range<usize>,
}

impl<'a, 'b: 'a> PageBuilder<'a, 'b> {
    /// Adds the line for `text`, which is at `strip`, and the plane of its characters. Without a
    /// strip, the line is what a row of the list shows when the entries have run out.
    pub fn line(&mut self, text: &Text, strip: Option<usize>) -> (Ref, Ref) {
        let words = &self.words[&strip.map_or(Variant::NoEntry, Variant::Normal)];
        let fields = self.field_cells(&text.cells[..text.cells.len().min(words.len())]);
        let mut normal = halves(words);
        // What a field always covers can be anything, and costs least as its neighbour's repeat.
        for field in fields.iter().filter(|field| !field.slot.follows_selection()) {
            let neighbour = normal[1][field.columns.start.saturating_sub(1)];
            normal[1][field.columns.clone()].fill(neighbour);
        }

        let mut parts = Vec::new();
        let items = strip.map_or_else(Vec::new, |strip| self.page.items_in(strip));
        for (strip, &item) in strip.into_iter().cycle().zip(&items) {
            let looks = self.looks(strip, item, &normal, &fields);
            let patch = Patch { item: self.item_number(Some(item)), looks };
            parts.extend(self.builder.tables.encode(&[patch]));
        }
        for field in &fields {
            let record = Field {
                item: self.item_number(field.item),
                first: field.columns.start as u8,
                count: field.columns.len() as u8,
                offset: field.offset,
            };
            self.builder.needs.add_if(Feature::PartFields, record.count != field.slot.width);
            let format = self.format(field.slot, self.cursor_attributes(strip, field, &normal));
            parts.extend(self.builder.tables.encode(&[record]));
            parts.extend(self.builder.tables.encode(&[format]));
        }
        let tables = &mut self.builder.tables;
        let line = Line {
            attributes: tables.add_plane(&normal[0]),
            patch_count: items.len() as u8,
            field_count: fields.len() as u8,
        };
        (tables.add_records(&[line], &parts), tables.add_plane(&normal[1]))
    }

    fn field_cells(&self, cells: &[Cell]) -> Vec<FieldCells<'a>> {
        let mut fields = Vec::new();
        let mut end = 0;
        for run in cells.chunk_by(continues_field) {
            end += run.len();
            if let Content::Slot(place) = run[0].content
                && let slot = self.builder.design.slot(self.page, place.slot.into())
                && slot.is_field()
            {
                let (item, columns) = (run[0].style.item, end - run.len()..end);
                fields.push(FieldCells { slot, offset: place.offset, item, columns });
            }
        }
        fields
    }

    /// What an item changes in each of its states. Being edited adds to being selected.
    fn looks(
        &mut self,
        strip: usize,
        item: ItemIndex,
        normal: &Halves,
        fields: &[FieldCells],
    ) -> Ref {
        let in_state = |state| {
            let mut own = halves(self.words.get(&Variant::Item(strip, item, state))?);
            let is_drawn =
                |field: &&FieldCells| state != ItemState::Hidden || field.item != Some(item);
            for FieldCells { columns, .. } in fields.iter().filter(is_drawn) {
                own[1][columns.clone()].copy_from_slice(&normal[1][columns.clone()]);
            }
            Some((state, own))
        };
        let states = ItemState::UNUSUAL.into_iter().chain([ItemState::Editing]);
        let states: Vec<_> = states.filter_map(in_state).collect();
        let differences = states.iter().flat_map(|(_, own)| own.iter().zip(normal));
        let all_columns = (differences.filter_map(|(own, normal)| differing_columns(own, normal)))
            .reduce(|a, b| a.start.min(b.start)..a.end.max(b.end));

        let mut looks = Vec::new();
        let mut below = normal;
        for (state, own) in &states {
            let bits = 1 << *state as u8 | u8::from(state.is_selected()) << STATE_EDITING;
            for (half, flag) in [(0, 0), (1, OF_CHARACTERS)] {
                let Some(columns) = differing_columns(&own[half], &below[half]) else { continue };
                // Hiding the whole item is the same in every language, unlike hiding its letters.
                let columns =
                    all_columns.clone().filter(|_| *state == ItemState::Hidden).unwrap_or(columns);
                looks.push(Look {
                    states: bits | flag,
                    first: columns.start as u8,
                    count: columns.len() as u8,
                    plane: self.builder.tables.add_plane(&own[half][columns]),
                });
            }
            if *state == ItemState::Selected {
                below = own;
            }
        }
        self.builder.tables.add_records(&looks, &[0])
    }

    /// How the cursor looks in a field, if its text is being entered.
    fn cursor_attributes(&self, strip: Option<usize>, field: &FieldCells, normal: &Halves) -> u8 {
        let enters = |&item: &ItemIndex| self.page.items[usize::from(item)].action == Action::Enter;
        let editing = strip.zip(field.item.filter(enters)).map(|(strip, item)| {
            self.words[&Variant::Item(strip, item, ItemState::Editing)][field.columns.start] as u8
        });
        self.builder.design.chip().inverted(editing.unwrap_or(normal[0][field.columns.start]))
    }
}

/// From the first column in which two rows differ, to the last.
fn differing_columns(one: &[u8], other: &[u8]) -> Option<Range<usize>> {
    let pairs = || one.iter().zip(other);
    Some(pairs().position(|(a, b)| a != b)?..pairs().rposition(|(a, b)| a != b)? + 1)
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
