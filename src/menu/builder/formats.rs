//! The records of how slots show what they show, with their tables of characters.

use super::page::PageBuilder;
use crate::design::menu::{Shows, Slot, Value};
use crate::menu::outline::Feature;
use crate::menu::tables::constants::*;
use crate::menu::tables::records::Format;
use crate::menu::tables::{Ordinal, flags};

impl PageBuilder<'_, '_> {
    /// The format of a slot that is no label.
    pub fn format(&mut self, slot: &Slot, cursor_attributes: u8) -> Format {
        let (design, needs) = (self.builder.design, &mut self.builder.needs);
        needs.add(Feature::Fields);
        needs.widest_field = needs.widest_field.max(slot.width.into());
        if !slot.follows_selection() {
            let format = self.format_for(slot, design.shown_value(slot, None));
            let detail = if format.kind == KIND_TEXT { cursor_attributes } else { format.detail };
            return Format { detail, ..format };
        }
        needs.add(Feature::Followers);
        let order = self.order.clone();
        let of_item =
            |item| match design.shown_value(slot, Some(&self.page.items[usize::from(item)])) {
                Some(value) => self.format_for(slot, Some(value)),
                None => Format { kind: KIND_BLANK, ..Format::default() },
            };
        let formats: Vec<_> = order.into_iter().map(of_item).collect();
        Format {
            kind: KIND_BY_ITEM,
            detail: slot.while_adjusting.into(),
            characters: self.table(self.builder.tables.encode(&formats)),
            ..Format::default()
        }
    }

    /// How a slot shows the value with this index, or what else it shows.
    fn format_for(&mut self, slot: &Slot, value: Option<usize>) -> Format {
        let design = self.builder.design;
        let mut format =
            Format { width: slot.width, source: value.unwrap_or(0), ..Format::default() };
        let value = value.map(|index| &design.menu.values[index]);
        let letters = design.field_letters(self.page, slot, value, self.page_state);
        let mut characters: Vec<_> = letters.iter().map(|&own| self.character(own)).collect();
        let (kind, feature, table) = match (&slot.shows, value) {
            (&Shows::Number { sign, zeros, .. }, Some(value)) if !slot.shows_choice_of(value) => {
                (format.width, format.detail) =
                    (slot.digit_cells(value) as u8, value.shown_decimals());
                self.count_unit(&mut characters, value);
                self.builder.needs.add_if(Feature::Zeros, zeros);
                let style = flags([(WITH_SIGN, sign), (WITH_ZEROS, zeros), (IN_HEX, value.hex)]);
                (KIND_NUMBER | style, Feature::Numbers, characters)
            }
            (Shows::Bar { centred: true, .. }, Some(value)) => {
                self.builder.needs.add(Feature::Bars);
                format.detail = (characters.len() / 2 - 1) as u8;
                let centre = self.builder.tables.encode_number(value.limits().centre());
                (KIND_CENTRED_BAR, Feature::CentredBars, [centre, characters].concat())
            }
            (Shows::Bar { .. }, _) => {
                format.detail = characters.len() as u8 - 1;
                (KIND_BAR, Feature::Bars, characters)
            }
            (&Shows::Mark { number, .. }, _) => {
                let number = self.builder.tables.encode_number(number);
                (KIND_MARK, Feature::Marks, [number, self.planes(&characters, slot)].concat())
            }
            (Shows::Text { .. }, _) => {
                format.source = self.builder.numbering.text(&slot.name);
                (KIND_TEXT, Feature::Texts, [vec![characters.len() as u8], characters].concat())
            }
            (Shows::Caption, _) => {
                (KIND_CAPTION, Feature::Captions, self.planes(&characters, slot))
            }
            (Shows::Choice { .. } | Shows::Number { .. } | Shows::Label(_), _) => {
                (KIND_CHOICE, Feature::Fields, self.planes(&characters, slot))
            }
        };
        self.builder.needs.add(feature);
        Format { kind, characters: self.table(table), ..format }
    }

    /// Puts the count of the unit's characters between the numerals and those.
    fn count_unit(&mut self, characters: &mut Vec<u8>, value: &Value) {
        let numerals = usize::from(NUMERAL_ZERO) + if value.hex { 16 } else { 10 };
        let unit_cells = characters.len() - numerals;
        characters.insert(numerals, unit_cells as u8);
        let needs = &mut self.builder.needs;
        needs.add_if(Feature::Units, unit_cells > 0);
        needs.add_if(Feature::Hex, value.hex);
        needs.add_if(Feature::Decimals, value.shown_decimals() > 0);
    }

    /// Refs to a plane for each of the things that fill the slot in turn.
    fn planes(&mut self, characters: &[u8], slot: &Slot) -> Vec<u8> {
        let tables = &mut self.builder.tables;
        let planes: Vec<_> =
            characters.chunks(slot.width.into()).map(|own| tables.add_plane(own)).collect();
        tables.encode_refs(&planes)
    }

    /// Adds a table, and returns its place among the page's refs to characters.
    fn table(&mut self, bytes: Vec<u8>) -> Ordinal {
        let table = self.builder.tables.add(bytes);
        self.characters.iter().position(|&known| known == table).unwrap_or_else(|| {
            self.characters.push(table);
            self.characters.len() - 1
        })
    }
}
