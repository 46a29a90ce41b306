//! Labels: text that has a translation. The caret types into one as it does into plain cells.

use std::ops::Range;

use super::row_links::row_mut;
use super::{Area, Editor, GridPosition, frames};
use crate::design::direction::with_marks_of;
use crate::design::expand::SlotOrigin;
use crate::design::menu::{Justify, Phrase, Shows, Slot};
use crate::design::{Cell, Content, letters};

/// A label where it lies on the page, in the language that is shown.
pub(super) struct Label {
    /// An index for [`crate::design::Design::slot`].
    slot: usize,
    row: usize,
    columns: Range<usize>,
    justify: Justify,
    letters: Vec<char>,
}

impl Label {
    fn column_of_first_letter(&self) -> usize {
        self.columns.start + self.justify.indent(self.columns.len(), self.letters.len())
    }

    /// The index of the letter that shows in `column`. It may lie past the last letter.
    fn index_at(&self, column: usize) -> usize {
        column.saturating_sub(self.column_of_first_letter())
    }
}

/// The letters of `text`, one for each cell that it takes.
pub(super) fn characters(text: &str) -> Vec<char> {
    letters(text)
        .filter_map(
            |content| if let Content::Letter(letter) = content { Some(letter) } else { None },
        )
        .collect()
}

/// The letter of `cell`, if it is one that a label can hold.
pub(super) fn letter_of(cell: &Cell) -> Option<char> {
    match cell.content {
        Content::Letter(letter) if !frames::is_piece(cell.content) => Some(letter),
        _ => None,
    }
}

/// How `text` lies between its spaces, and what of it a label must keep to lie the same.
pub(super) fn justification(text: &str) -> (Justify, &str) {
    let before = text.len() - text.trim_start().len();
    let after = text.len() - text.trim_end().len();
    match (before, after) {
        (0, _) => (Justify::Left, text.trim()),
        (_, 0) => (Justify::Right, text.trim()),
        _ if before == after || before + 1 == after => (Justify::Centre, text.trim()),
        _ => (Justify::Left, text.trim_end()),
    }
}

impl Editor {
    /// Makes a label of the selected text of each row, without any frame, icon or field beside it.
    /// With no selection, the words at the caret become a label, which takes in the blank after
    /// them for longer translations.
    pub fn make_labels(&mut self) {
        let area = self.area();
        let columns = if self.focus.anchor.is_some() {
            area.columns
        } else {
            self.words_and_trailing_blank(self.focus.caret)
        };
        self.in_one_step(|editor| {
            for row in area.rows {
                // Each item gets a label to itself.
                let columns = editor.between_sides(row, columns.clone());
                let mut start = columns.start;
                let cells = editor.row_cells(row, columns);
                for part in cells.chunk_by(|a, b| a.style.item == b.style.item) {
                    editor.make_label(row, start..start + part.len());
                    start += part.len();
                }
            }
        });
    }

    fn words_and_trailing_blank(&self, GridPosition { row, column }: GridPosition) -> Range<usize> {
        let cell = |column| self.cell(GridPosition { row, column });
        let is_letter = |column| letter_of(&cell(column)).is_some_and(|letter| letter != ' ');
        let is_blank = |column| cell(column).content == Content::SPACE;
        let joins_words = |column| {
            column > 0 && is_blank(column) && is_letter(column - 1) && is_letter(column + 1)
        };
        let is_in_words = |&column: &usize| is_letter(column) || joins_words(column);
        // After typing, the caret is just past the words.
        let column = if is_in_words(&column) { column } else { column.saturating_sub(1) };
        let Some(start) = (0..=column).rev().take_while(is_in_words).last() else { return 0..0 };
        let end = column + (column..self.grid.columns).take_while(is_in_words).count();
        let is_spare =
            |&column: &usize| is_blank(column) && cell(column).style.bg == cell(end - 1).style.bg;
        // One space stays, to part the label from what follows.
        let spare = (end..self.grid.columns).take_while(is_spare).count().saturating_sub(1);
        start..end + spare
    }

    fn make_label(&mut self, row: usize, columns: Range<usize>) {
        let letters: Vec<_> = self.row_cells(row, columns.clone()).iter().map(letter_of).collect();
        let Some(first) =
            letters.iter().position(|letter| letter.is_some_and(|letter| letter != ' '))
        else {
            return;
        };
        let follows_other_things = letters[..first].contains(&None);
        let start = if follows_other_things { first } else { 0 };
        let text: String =
            letters[start..].iter().map_while(|&letter| letter).take(Slot::WIDEST.into()).collect();
        let left = columns.start + start;
        let run = Area { rows: row..row + 1, columns: left..left + text.chars().count() };
        let (justify, kept) = justification(&text);
        self.make_slot(&run, text.trim(), Shows::Label(Phrase::new(kept)), justify);
    }

    pub(super) fn label_at(&self, spot: GridPosition) -> Option<Label> {
        let Content::Slot(place) = self.cell(spot).content else { return None };
        let slot = self.design.slot(self.page(), place.slot.into());
        let Shows::Label(phrase) = &slot.shows else { return None };
        let start = spot.column.checked_sub(place.offset.into())?;
        Some(Label {
            slot: place.slot.into(),
            row: spot.row,
            columns: start..start + usize::from(slot.width),
            justify: slot.justify,
            letters: characters(phrase.text(self.menu_state().language)),
        })
    }

    /// The label that holds all of `area`.
    pub(super) fn label_around(&self, area: &Area) -> Option<Label> {
        let label = self.label_at(area.first())?;
        (area.rows.len() == 1 && area.columns.end <= label.columns.end).then_some(label)
    }

    /// Replaces the letters of `label` that lie in `area` with `new`.
    pub(super) fn replace_in_label(&mut self, mut label: Label, area: &Area, new: &str) {
        let start = label.index_at(area.columns.start);
        let end = label.index_at(area.columns.end);
        label.letters.resize(label.letters.len().max(start), ' ');
        label.letters.splice(start..end.min(label.letters.len()), new.chars());
        self.store_label("Typing", &label, start + new.chars().count());
    }

    /// Deletes the letter of `label` that shows in `column` of the grid.
    pub(super) fn delete_in_label(&mut self, mut label: Label, column: usize) {
        let index = label.index_at(column);
        if index < label.letters.len() {
            label.letters.remove(index);
        }
        self.store_label("Delete", &label, index);
    }

    /// Writes a label's letters back to the design. The caret goes to the letter at `caret_index`,
    /// wherever the label's new length puts that.
    fn store_label(&mut self, step: &'static str, label: &Label, caret_index: usize) {
        let language = self.menu_state().language;
        let index = self.page_index();
        let Shows::Label(mut phrase) = self.design.slot(self.page(), label.slot).shows.clone()
        else {
            return;
        };
        phrase.set(language, with_marks_of(phrase.text(language), &label.letters));
        let own = label.slot.checked_sub(Slot::FIRST_OF_PAGE);
        let origin = own.map_or(SlotOrigin::Stretched(label.slot), |own| self.expansion.slots[own]);
        self.edit(step, |design| match origin {
            // A page with no title at all would show its name.
            SlotOrigin::Title if phrase.0.is_empty() => {
                design.page_mut(index).title = Phrase::new("");
            }
            SlotOrigin::Title => design.page_mut(index).title = phrase,
            SlotOrigin::Label(place) => row_mut(design.page_mut(index), place).label = phrase,
            SlotOrigin::Stretched(slot) => {
                design.menu_mut().slots[slot].shows = Shows::Label(phrase);
            }
            SlotOrigin::Part(_) => {}
        });
        let caret = GridPosition::new(label.row, label.column_of_first_letter() + caret_index);
        self.select(caret, caret);
    }
}
