//! Typing into a row's label or a page's title, whose cells are laid out afresh at every letter.

use std::ops::Range;

use super::labels::{characters, indent};
use super::row_links::row_mut;
use super::{Editor, GridPosition, naming};
use crate::design::Content;
use crate::design::expand::{Origin, RowPlace, SlotOrigin};
use crate::design::menu::{Phrase, Slot};

/// Words that a page's structure holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wording {
    Title,
    Label(RowPlace),
}

/// The typing that has gone on since the caret came to a label or a title.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Draft {
    wording: Wording,
    /// Whether these are its first words, which names follow.
    names_follow: bool,
    /// Where the last letter left the caret, and the index of the next letter. An icon's label and
    /// one that overflows have letters at which no caret can stand.
    next: Option<(GridPosition, usize)>,
}

impl Editor {
    /// The label or the title that typing would go to.
    pub fn wording_at_caret(&self) -> Option<Wording> {
        let (area, caret) = (self.area(), self.focus.caret);
        if area.rows.len() > 1 || self.focus.spacing.is_some() {
            return None;
        }
        if let Some(place) = self.row_at_caret() {
            let inside = &self.expansion.inside;
            let [start, end] = [inside.start, inside.end].map(|column| self.grid.origin + column);
            let is_inside = area.columns.start < end && start < area.columns.end;
            return is_inside.then_some(Wording::Label(place));
        }
        let (first, width) = self.cells_of(Wording::Title).filter(|(at, _)| at.row == caret.row)?;
        let is_full = self.letters_of(Wording::Title).len() >= width;
        let end = first.column + width;
        let has_room =
            is_full && self.cell(GridPosition { column: end, ..caret }).content == Content::SPACE;
        let is_inside =
            first.column <= area.columns.start && area.columns.end <= end + usize::from(has_room);
        is_inside.then_some(Wording::Title)
    }

    /// The draft, as far as it holds where the caret is now.
    pub(super) fn present_draft(&self) -> Option<Draft> {
        let draft = self.focus.draft.filter(|own| self.wording_at_caret() == Some(own.wording))?;
        let is_unmoved = |&(spot, _): &(GridPosition, _)| {
            spot == self.focus.caret && self.focus.anchor.is_none()
        };
        Some(Draft { next: draft.next.filter(is_unmoved), ..draft })
    }

    /// Whether the words at the caret are the first of their row or page.
    pub(super) fn names_follow(&self, wording: Wording) -> bool {
        let is_first = |draft: Draft| draft.wording == wording && draft.names_follow;
        self.focus.draft.is_some_and(is_first) || self.is_placeholder(wording)
    }

    fn is_placeholder(&self, wording: Wording) -> bool {
        match wording {
            Wording::Title => naming::is_untitled(self.source_page()),
            Wording::Label(place) => naming::is_unnamed(self.row(place)),
        }
    }

    fn phrase_of(&self, wording: Wording) -> Phrase {
        let page = self.source_page();
        match wording {
            Wording::Label(place) => self.row(place).label.clone(),
            Wording::Title if !page.title.0.is_empty() => page.title.clone(),
            Wording::Title if naming::is_untitled(page) => Phrase::new(&page.name),
            Wording::Title => Phrase(vec![page.name.clone(); self.design.menu.language_count()]),
        }
    }

    fn letters_of(&self, wording: Wording) -> Vec<char> {
        characters(self.phrase_of(wording).text(self.shown_language()))
    }

    fn slot_of(&self, wording: Wording) -> Option<usize> {
        let origin = match wording {
            Wording::Title => SlotOrigin::Title,
            Wording::Label(place) => SlotOrigin::Label(place),
        };
        self.expansion.slots.iter().position(|&own| own == origin)
    }

    /// The first of the cells that are set aside for the words, and their number.
    fn cells_of(&self, wording: Wording) -> Option<(GridPosition, usize)> {
        let slot = self.slot_of(wording)?;
        let (strip, column) = self
            .page()
            .find(|cell| cell.content.slot() == Some(Slot::FIRST_OF_PAGE + slot))
            .next()?;
        Some((self.grid.spot(strip, column)?, self.page().slots[slot].width.into()))
    }

    /// The spot of the first letter. An icon's label has none.
    fn first_letter(&self, wording: Wording) -> Option<GridPosition> {
        let (first, width) = self.cells_of(wording)?;
        let justify = self.page().slots[self.slot_of(wording)?].justify;
        first.moved(0, indent(justify, width, self.letters_of(wording).len()) as isize)
    }

    /// The letters that the caret or the selection stands for. That is all of a placeholder, and of
    /// an icon's label until typing starts.
    fn chosen_letters(&self, wording: Wording) -> Range<usize> {
        let length = self.letters_of(wording).len();
        if let Some((_, index)) = self.focus.draft.and_then(|draft| draft.next) {
            return index.min(length)..index.min(length);
        }
        let first = self.first_letter(wording).filter(|_| !self.is_placeholder(wording));
        let Some(first) = first else { return 0..length };
        let index = |column: usize| column.saturating_sub(first.column).min(length);
        let Range { start, end } = self.area().columns;
        index(start)..index(if self.focus.anchor.is_some() { end } else { start })
    }

    /// Puts the caret before the letter at `index`, or as near to it as the cells go.
    pub(super) fn go_to_letter(&mut self, wording: Wording, index: usize, names_follow: bool) {
        if let Wording::Label(place) = wording {
            self.go_to_row(place);
        }
        let index = index.min(self.letters_of(wording).len());
        if let Some(((start, width), first)) =
            self.cells_of(wording).zip(self.first_letter(wording))
        {
            let end = start.column + width;
            self.set_caret(GridPosition { column: end.min(first.column + index), ..start });
            if self.wording_at_caret() != Some(wording) {
                self.set_caret(GridPosition { column: end - 1, ..start });
            }
        }
        self.focus.draft =
            Some(Draft { wording, names_follow, next: Some((self.focus.caret, index)) });
        self.focus.draft = self.present_draft();
    }

    /// Selects all the words, so that typing replaces them.
    pub(super) fn select_wording(&mut self, wording: Wording, names_follow: bool) {
        self.go_to_letter(wording, 0, names_follow);
        if let Some((first, width)) = self.cells_of(wording) {
            let last = GridPosition { column: first.column + width - 1, ..first };
            self.select(last, first);
        }
        self.focus.draft = self.focus.draft.map(|draft| Draft { next: None, ..draft });
    }

    /// Gives a label or the title a text in the language that is shown. A first text in another
    /// language stands for the first language too.
    pub fn set_wording(&mut self, wording: Wording, text: &str) {
        let (index, language) = (self.page_index(), self.shown_language());
        let (names_follow, draft) = (self.names_follow(wording), self.focus.draft);
        let mut phrase = self.phrase_of(wording);
        if names_follow && phrase.text(0) == phrase.text(language) {
            phrase.set(0, text.into());
        }
        phrase.set(language, text.into());
        self.in_one_step(|editor| {
            editor.edit("Typing", |design| match wording {
                // A page with no title at all would show its name.
                Wording::Title if phrase.0.is_empty() => {
                    design.page_mut(index).title = Phrase::new("");
                }
                Wording::Title => design.page_mut(index).title = phrase,
                Wording::Label(place) => {
                    row_mut(design.page_mut(index), place).label = phrase;
                    if names_follow {
                        naming::follow_label(design, index, place);
                    }
                }
            });
            if names_follow && wording == Wording::Title {
                editor.follow_title();
            }
        });
        self.focus.draft = draft.map(|draft| Draft { next: None, ..draft });
    }

    fn replace_letters(&mut self, wording: Wording, replaced: Range<usize>, new: Option<char>) {
        let names_follow = self.names_follow(wording);
        let mut letters = self.letters_of(wording);
        letters.splice(replaced.clone(), new);
        self.set_wording(wording, &String::from_iter(letters));
        self.go_to_letter(wording, replaced.start + usize::from(new.is_some()), names_follow);
    }

    /// Types into the label or the title at the caret, and returns whether there is one. On a blank
    /// row of a master's body, it first adds a row.
    pub(super) fn type_into_wording(&mut self, content: Content) -> bool {
        let Content::Letter(letter) = content else { return false };
        let is_inside = |(_, column)| self.expansion.inside.contains(&column);
        if self.origin() == Some(Origin::Filler)
            && self.grid.place(self.focus.caret).is_some_and(is_inside)
        {
            self.add_row();
        }
        let Some(wording) = self.wording_at_caret() else { return false };
        let mut replaced = self.chosen_letters(wording);
        if replaced.is_empty() && !self.insert_mode {
            replaced.end = self.letters_of(wording).len().min(replaced.end + 1);
        }
        self.replace_letters(wording, replaced, Some(letter));
        true
    }

    /// Deletes the chosen letters of the label or the title at the caret, or else the one before or
    /// after the caret. Returns whether the caret is at one. A row without a label goes as a whole.
    pub(super) fn delete_in_wording(&mut self, is_backwards: bool) -> bool {
        let Some(wording) = self.wording_at_caret() else { return false };
        let (chosen, length) = (self.chosen_letters(wording), self.letters_of(wording).len());
        match (wording, chosen.is_empty()) {
            (Wording::Label(place), _) if self.row(place).label.longest() == 0 => {
                self.remove_row(place);
            }
            (_, false) => self.replace_letters(wording, chosen, None),
            _ if is_backwards => {
                self.replace_letters(wording, chosen.start.saturating_sub(1)..chosen.end, None);
            }
            _ => self.replace_letters(wording, chosen.start..length.min(chosen.end + 1), None),
        }
        true
    }

    /// Types pasted text into the label or the title at the caret, with a new row for each further
    /// line. Returns whether the caret is at one.
    pub fn paste_into_wording(&mut self, text: &str) -> bool {
        let is_at_one = self.wording_at_caret().is_some();
        let lines = text.trim_start_matches('\u{FEFF}').lines().map(str::trim);
        self.in_one_step(|editor| {
            for (number, line) in lines.filter(|line| is_at_one && !line.is_empty()).enumerate() {
                if number > 0 && !editor.continue_rows() {
                    break;
                }
                editor.type_text(&line.chars().take(Slot::WIDEST.into()).collect::<String>());
            }
        });
        is_at_one
    }
}
