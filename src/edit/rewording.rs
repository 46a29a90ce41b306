//! Typing, deleting and pasting in a row's label or a page's title.

use std::ops::Range;

use super::row_links::row_mut;
use super::wording::{Draft, Wording};
use super::{Editor, naming};
use crate::design::Content;
use crate::design::direction::with_marks_of;
use crate::design::expand::Origin;
use crate::design::menu::{Phrase, Slot};

impl Editor {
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
        self.focus.draft = draft.map(Draft::unplaced);
    }

    fn replace_letters(&mut self, wording: Wording, replaced: Range<usize>, new: Option<char>) {
        let names_follow = self.names_follow(wording);
        let mut letters = self.letters_of(wording);
        letters.splice(replaced.clone(), new);
        let text = with_marks_of(self.phrase_of(wording).text(self.shown_language()), &letters);
        self.set_wording(wording, &text);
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
        if replaced.is_empty() && !self.inserts_in_words {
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
