//! Typing, deleting and new lines.

use std::sync::Arc;

use super::{Area, Editor, GridPosition, frames, writing};
use crate::design::{Cell, Content, Effect, Strip, Style, Text, letters};

impl Editor {
    pub fn type_text(&mut self, text: &str) {
        self.type_contents(&letters(text).collect::<Vec<_>>());
    }

    /// Types one key press. The presses of a word, and the space after it, are one step to undo.
    pub fn type_key(&mut self, content: Content) {
        let is_same_word = self
            .word_end
            .take()
            .is_some_and(|end| end.focus == self.focus && end.design.is_shared_with(&self.design));
        let mark = self.history.mark();
        self.type_contents(&[content]);
        let has_step = is_same_word || self.history.has_step_since(&mark);
        if is_same_word {
            self.history.join(&mark);
        }
        self.word_end = (has_step && content != Content::SPACE).then(|| self.snapshot());
    }

    /// Whether typing at the caret pushes what follows aside.
    pub fn is_inserting(&self) -> bool {
        if self.wording_at_caret().is_some() { self.inserts_in_words } else { self.insert_mode }
    }

    pub fn set_inserting(&mut self, is_on: bool) {
        match self.wording_at_caret() {
            Some(_) => self.inserts_in_words = is_on,
            None => self.insert_mode = is_on,
        }
    }

    /// Types at the caret. Typing over a selection first takes its letters away. In a label,
    /// letters go into the language that is shown.
    pub fn type_contents(&mut self, contents: &[Content]) {
        self.in_one_step(|editor| {
            for &content in contents {
                editor.type_content(content);
            }
        });
    }

    /// Types `content` at the caret or over the selection: into a label if it is a letter and a
    /// label is there, and otherwise into plain cells.
    fn type_content(&mut self, content: Content) {
        if self.type_into_wording(content) {
            return;
        }
        let mut replaced = self.area();
        if self.insert_mode && self.focus.anchor.is_none() {
            replaced.columns.end = replaced.columns.start;
        }
        match (content, self.label_around(&replaced)) {
            (Content::Letter(letter), Some(label)) => {
                self.replace_in_label(label, &replaced, &letter.to_string());
            }
            _ => self.type_into_cells(content),
        }
    }

    fn type_into_cells(&mut self, content: Content) {
        if self.focus.anchor.is_some() {
            self.clear_letters("Typing");
        }
        let style = self.pen.style;
        let [columns, rows] =
            [Effect::Wide, Effect::Tall].map(|effect| 1 + usize::from(style.effects.has(effect)));
        // A doubled character is the same code in each of its cells.
        for _ in 0..columns {
            let GridPosition { row, column } = self.focus.caret;
            let cell = Cell { content, style: Style { item: self.item(), ..style } };
            for row in row..row + rows {
                if self.insert_mode {
                    self.change_row("Typing", row, |cells| insert(cells, column, cell));
                } else {
                    self.put("Typing", [(GridPosition { row, column }, cell)]);
                }
            }
            self.focus.caret = self.grid.confine(GridPosition::new(row, column + 1));
        }
    }

    pub fn backspace(&mut self) {
        if self.is_whole_page_selected() {
            return self.clear_page();
        }
        if self.delete_in_wording(true) {
            return;
        }
        if self.focus.anchor.is_some() {
            if !self.delete_within_label() {
                self.clear_letters("Delete");
            }
            return;
        }
        let Some(left) = self.focus.caret.moved(0, -1) else { return };
        if let Some(label) = self.label_at(left) {
            return self.delete_in_label(label, left.column);
        }
        let effects = self.cell(left).style.effects;
        let first = left.moved(0, -isize::from(effects.has(Effect::Wide))).unwrap_or(left);
        let character = Area::spanning(
            first,
            GridPosition::new(left.row + usize::from(effects.has(Effect::Tall)), left.column),
        );
        self.in_one_step(|editor| {
            for spot in character.spots() {
                if editor.insert_mode {
                    editor.change_row("Delete", spot.row, |cells| remove(cells, first.column));
                } else {
                    editor.put("Delete", [(spot, editor.cell(spot).emptied())]);
                }
            }
        });
        self.select(first, first);
    }

    /// Deletes the cell at the caret. On a selection within the page, the first call takes the
    /// letters away, and the next the backgrounds.
    pub fn delete(&mut self) {
        if self.is_whole_page_selected() {
            return self.clear_page();
        }
        if self.delete_in_wording(false) {
            return;
        }
        let GridPosition { row, column } = self.focus.caret;
        if self.focus.anchor.is_none()
            && let Some(label) = self.label_at(self.focus.caret)
        {
            return self.delete_in_label(label, column);
        }
        if self.delete_within_label() {
            return;
        }
        let has_letters = self.area().spots().any(|spot| self.cell(spot).content != Content::SPACE);
        match self.focus.anchor {
            None => self.change_row("Delete", row, |cells| remove(cells, column)),
            Some(_) if has_letters => self.in_one_step(|editor| {
                editor.change_cells("Delete", |cell| *cell = cell.emptied());
                editor.remove_empty_strips("Delete", editor.area().rows);
            }),
            Some(_) => self.erase("Delete"),
        }
    }

    fn clear_letters(&mut self, label: &'static str) {
        self.change_cells(label, |cell| *cell = cell.emptied());
        let first = self.area().first();
        self.select(first, first);
    }

    /// Goes to the next row, below the start of the caret's words. Unless a blank row of the same
    /// box waits there, it makes a strip with the same backgrounds and the sides of any frame.
    pub fn new_line(&mut self) {
        if self.continue_rows() {
            return;
        }
        let row = self.focus.caret.row;
        let mut below =
            GridPosition::new(row + 1, self.start_of_words(row).unwrap_or(self.focus.caret.column));
        if let Some(strip) = self.grid.rows[row].strip {
            if !self.is_blank_row_of_box(strip + 1, below.column) {
                self.continue_strip(strip, row);
            }
            if self.page().list().contains(&(strip + 1)) {
                self.scroll_to(strip + 1);
                below.row = self.grid.row_of(strip + 1).unwrap_or(below.row);
            }
        }
        self.select(below, below);
    }

    /// The column of the row's first letter or field, past any frame and icon.
    pub(super) fn start_of_words(&self, row: usize) -> Option<usize> {
        let is_word = |cell: &Cell| {
            frames::is_foreground(cell.content) && !matches!(cell.content, Content::Tile(_))
        };
        self.cells_without_sides(row).iter().position(is_word)
    }

    fn is_blank_row_of_box(&self, strip: usize, column: usize) -> bool {
        let Some(row) = self.grid.row_of(strip) else { return false };
        let cells = self.row_cells(row, 0..self.grid.columns);
        let below = self.cell(GridPosition { row, column });
        below.content == Content::SPACE
            && !below.is_void()
            && !cells.iter().any(|cell| frames::is_foreground(cell.content))
    }

    /// A blank strip to go below `strip`, with its backgrounds and the sides of its frame.
    pub(super) fn strip_to_follow(&self, strip: usize) -> Option<Text> {
        let text = self.page().text(strip)?;
        let continued = |cell: &Cell| {
            let content = frames::side_below(cell.content).unwrap_or(Content::SPACE);
            Cell { content, ..cell.emptied().without_item() }
        };
        let mut new = Text {
            cells: text.cells.iter().map(continued).collect(),
            listed: text.listed,
            zoom: text.zoom && text.listed,
            ..Text::default()
        };
        new.trim();
        Some(new)
    }

    /// Adds a blank strip below `strip`. What follows moves down, and keeps its gap unless it would
    /// leave the screen.
    fn continue_strip(&mut self, strip: usize, row: usize) {
        let Some(new) = self.strip_to_follow(strip) else { return };
        let grid = self.grid.clone();
        let is_full = grid.rows.last().is_some_and(|last| last.strip.is_some());
        let free_row = grid.rows.get(row + 1).filter(|next| next.strip.is_none());
        let free_row = free_row.filter(|_| is_full && !new.listed);
        self.edit_page_in_place("New strip", |page| {
            let new = Arc::new(Strip::Text(new));
            match free_row {
                Some(free) => {
                    let made = writing::ensure_text_strip(page, &grid, free.lines.clone());
                    page.strips[made] = new;
                }
                None => page.strips.insert(strip + 1, new),
            }
        });
    }

    /// Changes a whole row of the grid. Cells that `change` pushes past the last column are kept,
    /// so that nothing is lost. A master's frame stays where it is, and a change that would push
    /// text into it is not made.
    pub(super) fn change_row(
        &mut self,
        label: &'static str,
        row: usize,
        change: impl FnOnce(&mut Vec<Cell>),
    ) {
        let end = self.body_end(row).filter(|&end| self.area().columns.start <= end);
        let mut cells = self.row_cells(row, 0..end.unwrap_or(self.grid.columns));
        change(&mut cells);
        match end {
            Some(end) if cells.iter().skip(end).any(|cell| cell.content != Content::SPACE) => {
                return;
            }
            Some(end) => cells.truncate(end),
            None => cells.resize(cells.len().max(self.grid.columns), Cell::default()),
        }
        let used = cells.iter().rposition(|cell| !cell.is_void()).map_or(0, |last| last + 1);
        self.grid.columns = self.grid.columns.max(used);
        self.put(label, (0..).map(|column| GridPosition { row, column }).zip(cells));
    }
}

/// The first space from `column` on that has another after it. It can give way or grow, so that
/// what follows it, such as a value or the side of a box, stays in its column.
fn slack(cells: &[Cell], column: usize) -> Option<usize> {
    let is_slack = |pair: &[Cell]| {
        pair.iter().all(|cell| cell.content == Content::SPACE) && !pair[0].style.stretch
    };
    Some(column + cells.get(column..)?.windows(2).position(is_slack)?)
}

/// Inserts a cell, and takes a space out of the next gap so that what follows the gap stays in its
/// column.
pub(super) fn insert(cells: &mut Vec<Cell>, column: usize, cell: Cell) {
    if let Some(slack) = slack(cells, column) {
        cells.remove(slack);
    }
    cells.insert(column.min(cells.len()), cell);
}

/// Removes a cell, and adds a space to the next gap so that what follows the gap stays in its
/// column.
pub(super) fn remove(cells: &mut Vec<Cell>, column: usize) {
    if column < cells.len() {
        let end = slack(cells, column + 1).unwrap_or(cells.len());
        // A coloured box keeps its width, even if the text runs right up to its end.
        let filler =
            cells.get(end).filter(|cell| !cell.is_void()).unwrap_or(&cells[end - 1]).emptied();
        cells.insert(end, filler);
        cells.remove(column);
    }
}
