//! The records of the texts that the firmware or the user fills in.

use std::collections::HashSet;

use super::Builder;
use crate::design::menu::{Action, Slot};
use crate::design::{Design, TextCode};
use crate::menu::outline::Feature;
use crate::menu::tables::records::Text;
use crate::menu::tables::{NO_REF, Ref};

impl Builder<'_> {
    pub(super) fn texts(&mut self) -> Ref {
        let entered = entered_texts(self.design);
        let texts = self.design.firmware_texts().into_iter();
        let records: Vec<_> =
            texts.map(|slot| self.text(slot, entered.contains(slot.name.as_str()))).collect();
        self.tables.add_records(&records, &[])
    }

    fn text(&mut self, slot: &Slot, is_entered: bool) -> Text {
        let (code, width) = (TextCode::of(slot), usize::from(slot.width));
        let mut text = Text { start: self.needs.text_cells, width: slot.width, ..Text::default() };
        self.needs.add(Feature::Texts);
        self.needs.text_cells += width;
        self.needs.widest_text = self.needs.widest_text.max(width);

        let letters: Vec<_> = code.beyond_ascii().map(utf8_number).collect();
        if !letters.is_empty() {
            self.needs.add(Feature::Letters);
            text.letters = self.tables.add([vec![letters.len() as u8], letters.concat()].concat());
        }
        if is_entered {
            let alphabet = code.alphabet(self.design.setup.font());
            text.alphabet = self.tables.add([vec![alphabet.len() as u8], alphabet].concat());
            let letter_bytes = code.beyond_ascii().map(char::len_utf8).max().unwrap_or(1);
            let saved_bytes = u8::try_from(width * letter_bytes + 1).unwrap_or(u8::MAX);
            text.key = self.text_key(&slot.name, saved_bytes);
            text.saved_bytes = if text.key == NO_REF { 0 } else { saved_bytes };
        }
        text
    }
}

/// A letter's UTF-8 as a number, whose lowest byte is the last.
fn utf8_number(letter: char) -> [u8; 4] {
    letter.to_string().bytes().fold(0_u32, |code, byte| code << 8 | u32::from(byte)).to_le_bytes()
}

/// The names of the texts that some item enters.
fn entered_texts(design: &Design) -> HashSet<&str> {
    let mut names = HashSet::new();
    for page in &design.pages {
        let entering = (0..).zip(&page.items).filter(|(_, item)| item.action == Action::Enter);
        let slots = entering.filter_map(|(index, _)| design.entered_text(page, index));
        names.extend(slots.map(|slot| slot.name.as_str()));
    }
    names
}
