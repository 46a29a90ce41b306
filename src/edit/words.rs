//! Moving, selecting and deleting by words, as Ctrl does in any editor.

use super::{Editor, GridPosition, Motion, frames};
use crate::design::{Content, PageState};

impl Editor {
    /// Moves the caret past the next word on the side of `motion`, which is left or right.
    pub fn move_by_word(&mut self, motion: Motion, extends_selection: bool) {
        let caret = self.focus.caret;
        let is_forwards = self.reads_towards(motion);
        let at = |column| GridPosition { column, ..caret };
        if !extends_selection {
            return self.set_caret(at(self.word_edge(caret, is_forwards)));
        }
        // A selection holds the cells at both its ends, where a caret stands before its cell.
        let (start, end) = match self.focus.anchor {
            Some(anchor) if anchor.row != caret.row => {
                let edge = self.word_edge(caret, is_forwards);
                return self.extend_selection(at(edge));
            }
            Some(anchor) if anchor.column < caret.column => (anchor.column, caret.column + 1),
            Some(anchor) => (anchor.column + 1, caret.column),
            None => (caret.column, caret.column),
        };
        match self.word_edge(at(end), is_forwards) {
            end if end > start => self.select(at(start), at(end - 1)),
            end if end < start => self.select(at(start - 1), at(end)),
            _ => self.set_caret(at(start)),
        }
    }

    /// Deletes the selection, or else as far as the edge of the word before or after the caret.
    pub fn delete_word(&mut self, is_forwards: bool) {
        let caret = self.focus.caret;
        let cells = match self.focus.anchor {
            Some(_) => 1,
            None => self.word_edge(caret, is_forwards).abs_diff(caret.column),
        };
        // Past a label's last letter, one more deletion would remove its row.
        let letters = self.wording_at_caret().map(|wording| self.letters_of(wording).len());
        self.in_one_step(|editor| {
            for _ in 0..cells.min(letters.unwrap_or(cells)) {
                if is_forwards { editor.delete() } else { editor.backspace() }
            }
        });
    }

    /// The letter that each column of the row shows, those of labels and fields included. Any other
    /// cell gives a space.
    pub fn shown_letters(&self, row: usize) -> Vec<char> {
        let strip = self.grid.rows[row].strip;
        let Some(text) = strip.and_then(|strip| self.page().text(strip)) else { return Vec::new() };
        let state = PageState { language: self.shown_language(), ..PageState::default() };
        let shown = self.design.resolve_text(self.page(), text, &state);
        let letter = |column| {
            let place = self.grid.place(GridPosition { row, column });
            match place.map(|(_, column)| shown.cell(column).content) {
                Some(content @ Content::Letter(letter)) if frames::is_foreground(content) => letter,
                _ => ' ',
            }
        };
        (0..self.grid.columns).map(letter).collect()
    }

    /// Whether the caret's text is read in the direction of `motion`.
    fn reads_towards(&self, motion: Motion) -> bool {
        let column = self.focus.caret.column;
        let is_mirrored =
            self.beside_caret(1).column < column || self.beside_caret(-1).column > column;
        (motion == Motion::Right) != is_mirrored
    }

    /// The column that starts the word before `from`, or that follows the word from there on.
    /// Where there is no such word, it is that of `from`.
    fn word_edge(&self, from: GridPosition, is_forwards: bool) -> usize {
        let shown = self.shown_letters(from.row);
        let is_letter = |&column: &usize| shown.get(column).is_some_and(|&letter| letter != ' ');
        let is_gap = |column: &usize| !is_letter(column);
        let edge = if is_forwards {
            let after = from.column..self.grid.columns;
            after.skip_while(is_gap).take_while(is_letter).last().map(|last| last + 1)
        } else {
            (0..from.column).rev().skip_while(is_gap).take_while(is_letter).last()
        };
        edge.unwrap_or(from.column)
    }
}
