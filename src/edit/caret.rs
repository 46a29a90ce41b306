//! The caret and the selection.

use super::{Area, Editor, GridPosition, frames};
use crate::design::expand::ScreenOrder;
use crate::design::{Effect, Style};

/// Where a key moves the caret.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    Left,
    Right,
    Up,
    Down,
    /// The row's first letter, inside any frame.
    Home,
    /// Just after the row's last letter.
    End,
}

impl Editor {
    /// Moves the caret and ends any selection. The pen takes up the style of the cell there, so
    /// that typing continues in it.
    pub fn set_caret(&mut self, spot: GridPosition) {
        self.select(spot, spot);
        let cell = self.cell(self.focus.caret);
        if !cell.is_void() {
            self.pen.style = Style {
                effects: cell.style.effects.with(Effect::Cursor, false),
                item: None,
                ..cell.style
            };
        }
    }

    pub fn select(&mut self, anchor: GridPosition, caret: GridPosition) {
        self.focus.caret = caret;
        self.focus.anchor = (anchor != caret).then_some(anchor);
        self.focus.spacing = None;
        self.confine_focus();
    }

    pub fn select_area(&mut self, area: &Area) {
        self.select(area.last(), area.first());
    }

    pub fn select_all(&mut self) {
        if let Some(area) = self.grid.inked(self.page()) {
            self.select_area(&area);
        }
    }

    pub(super) fn is_whole_page_selected(&self) -> bool {
        let area = self.area();
        let is_within = |all: Area| area.contains(all.first()) && area.contains(all.last());
        self.focus.anchor.is_some() && self.grid.inked(self.page()).is_some_and(is_within)
    }

    pub fn extend_selection(&mut self, caret: GridPosition) {
        self.select(self.focus.anchor.unwrap_or(self.focus.caret), caret);
    }

    pub fn select_word(&mut self, spot: GridPosition) {
        self.set_caret(spot);
        let is_letter = |&column: &usize| {
            frames::is_foreground(self.cell(GridPosition { column, ..spot }).content)
        };
        let first = (0..=spot.column).rev().take_while(is_letter).last().unwrap_or(spot.column);
        let last =
            (spot.column..self.grid.columns).take_while(is_letter).last().unwrap_or(spot.column);
        self.select(GridPosition { column: last, ..spot }, GridPosition { column: first, ..spot });
    }

    pub fn move_caret(&mut self, motion: Motion, extends_selection: bool) {
        let GridPosition { row, column } = self.focus.caret;
        let mut letters = (0..self.grid.columns).filter(|&column| {
            frames::is_foreground(self.cell(GridPosition { row, column }).content)
        });
        let mut spot = match motion {
            Motion::Left => self.beside_caret(-1),
            Motion::Right => self.beside_caret(1),
            Motion::Up => GridPosition::new(row.saturating_sub(1), column),
            Motion::Down => GridPosition::new(row + 1, column),
            Motion::Home => {
                let inside = self.inside_frame(row, self.grid.origin..self.grid.columns);
                GridPosition::new(row, letters.next().unwrap_or(inside.start))
            }
            Motion::End => match letters.next_back() {
                Some(last) if extends_selection => GridPosition::new(row, last),
                Some(last) => GridPosition::new(row, last + 1),
                None => self.focus.caret,
            },
        };
        // At the edge of a list's window, the next entry scrolls in.
        let next = self.grid.rows[row].strip.and_then(|strip| match motion {
            Motion::Up => strip.checked_sub(1),
            Motion::Down => Some(strip + 1),
            _ => None,
        });
        let entry = next.filter(|next| self.page().list().contains(next) && !extends_selection);
        if let Some(strip) = entry {
            self.scroll_to(strip);
            spot = self.grid.row_of(strip).map_or(spot, |row| GridPosition { row, column });
        }
        if extends_selection { self.extend_selection(spot) } else { self.set_caret(spot) }
    }

    /// The spot that shows `columns` to the right of the caret.
    pub(super) fn beside_caret(&self, columns: isize) -> GridPosition {
        let order = self.screen_order();
        let shown = self.grid.shown_spot(&order, self.focus.caret);
        self.grid.source_spot(&order, shown.moved(0, columns).unwrap_or(shown))
    }

    /// Where the current page's cells show, in the language that is shown.
    pub fn screen_order(&self) -> ScreenOrder {
        self.expansion.screen_order(&self.design, self.shown_language())
    }

    pub(super) fn go_to_first_letter(&mut self) {
        let inked = self.grid.inked(self.page());
        let letter = inked
            .iter()
            .flat_map(Area::spots)
            .find(|&spot| frames::is_foreground(self.cell(spot).content));
        let on_an_empty_page = GridPosition::new(self.grid.rows.len() / 3, self.grid.origin);
        self.set_caret(letter.or(inked.map(|area| area.first())).unwrap_or(on_an_empty_page));
    }
}
