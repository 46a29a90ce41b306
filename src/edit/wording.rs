//! The caret in a row's label or a page's title, whose cells are laid out afresh at every letter.

use std::ops::Range;

use super::labels::characters;
use super::{Editor, GridPosition, naming};
use crate::design::Content;
use crate::design::expand::{RowPlace, SlotOrigin};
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

impl Draft {
    /// The draft after a change that may have moved its letters.
    pub(super) fn unplaced(self) -> Self {
        Self { next: None, ..self }
    }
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

    pub(super) fn phrase_of(&self, wording: Wording) -> Phrase {
        let page = self.source_page();
        match wording {
            Wording::Label(place) => self.row(place).label.clone(),
            Wording::Title if !page.title.0.is_empty() => page.title.clone(),
            Wording::Title if naming::is_untitled(page) => Phrase::new(&page.name),
            Wording::Title => Phrase(vec![page.name.clone(); self.design.menu.language_count()]),
        }
    }

    pub(super) fn letters_of(&self, wording: Wording) -> Vec<char> {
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
        first.moved(0, justify.indent(width, self.letters_of(wording).len()) as isize)
    }

    /// The letters that the caret or the selection stands for. That is all of a placeholder, and of
    /// an icon's label until typing starts.
    pub(super) fn chosen_letters(&self, wording: Wording) -> Range<usize> {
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
        self.focus.draft = self.focus.draft.map(Draft::unplaced);
    }

    /// Puts the caret where a click at `spot` means it. Past a row's label, that is the label's
    /// end, and between icons the nearer one. A click on the label or the bar below a grid stays
    /// with the icon that they are for.
    pub fn click_at(&mut self, spot: GridPosition) {
        let icon = self.row_at_caret().filter(|place| place.icon.is_some());
        if icon.is_some_and(|icon| self.slot_origin(spot) == Some(SlotOrigin::Part(icon.strip))) {
            return;
        }
        self.set_caret(spot);
        if self.grid_at_caret().is_some() && self.row_at_caret().is_none() {
            let beside = (0..self.grid.columns).map(|column| GridPosition { column, ..spot });
            let on_icons = beside.filter(|&own| self.row_at(own).is_some());
            return self.set_caret(
                on_icons.min_by_key(|own| own.column.abs_diff(spot.column)).unwrap_or(spot),
            );
        }
        if let Some(wording) = self.wording_at_caret()
            && let Some(first) = self.first_letter(wording)
            && spot.column > first.column + self.letters_of(wording).len()
            && !self.is_placeholder(wording)
        {
            self.go_to_letter(wording, usize::MAX, self.names_follow(wording));
        }
    }
}
