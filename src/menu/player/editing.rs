//! Editing: an item that keeps the keys until OK or Back.

use super::key::Key;
use super::state::adjusted_values;
use super::{Notice, Output, Player};
use crate::menu::tables::constants::NEEDS_OK;
use crate::menu::tables::records::Item;

impl Player {
    pub(super) fn begin_editing(&mut self) {
        // There is one set of drafts, so a page below a pop-up loses its own.
        for position in &mut self.trail {
            position.editing = 0;
        }
        self.state.position.editing = 1;
        if let Some(values) = self.edited_values(&self.state) {
            self.state.draft_numbers = values.map(|value| self.state.values[value]);
        }
        if let Some(text) = self.entered_text(&self.state) {
            self.state.draft_text = self.state.texts[self.text_cells(text)].into();
        }
    }

    /// Left and right move the cursor. Up and down go round the text's alphabet.
    pub(super) fn enter_letter(&mut self, text: usize, arrow: Key) {
        let record = self.text_record(text);
        let alphabet = self.program.tables.counted(record.alphabet);
        let cursor = &mut self.state.position.editing;
        let cell = &mut self.state.draft_text[usize::from(*cursor - 1)];
        let place = alphabet.iter().position(|own| own == cell).unwrap_or(0);
        match arrow {
            Key::Left => *cursor = (*cursor - 1).max(1),
            Key::Right => *cursor = (*cursor + 1).min(record.width),
            Key::Up => *cell = alphabet[(place + 1) % alphabet.len()],
            _ => *cell = alphabet[(place + alphabet.len() - 1) % alphabet.len()],
        }
        self.refresh();
    }

    fn is_unconfirmed(&self, value: usize) -> bool {
        self.shown_number(&self.state, value) != self.state.values[value]
    }

    /// An item that needs no OK to start is being edited for as long as it shows another number
    /// than its value has.
    pub(super) fn show_draft(&mut self, item: Item, value: usize, number: i32) {
        let values = adjusted_values(item);
        if !self.state.position.is_editing() {
            self.begin_editing();
        }
        self.state.draft_numbers[usize::from(value != values[0])] = number;
        if item.flags & NEEDS_OK == 0 {
            let has_draft = values.into_iter().any(|value| self.is_unconfirmed(value));
            self.state.position.editing = has_draft.into();
        }
        self.refresh();
    }

    /// Keeps the drafts. The firmware hears of that last, since it may go to another page.
    pub(super) fn confirm_editing(&mut self) {
        let mut news = Vec::new();
        if let Some(text) = self.entered_text(&self.state) {
            let cells = self.text_cells(text);
            self.state.texts[cells].copy_from_slice(&self.state.draft_text);
            news.push(Output::Notice(Notice::Entered(text)));
        }
        for value in self.edited_values(&self.state).into_iter().flatten() {
            if self.is_unconfirmed(value) {
                let number = self.shown_number(&self.state, value);
                self.set_number(value, number);
                news.push(Output::Changed { value, number });
            }
        }
        self.stop_editing();
        self.outputs.extend(news);
    }

    pub(super) fn stop_editing(&mut self) {
        self.state.position.editing = 0;
        self.refresh();
    }
}
