//! Aligning text, and inserting and deleting columns.

use std::ops::Range;

use super::{Editor, GridPosition, frames};
use crate::design::{Cell, Content};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alignment {
    Left,
    Centre,
    Right,
}

impl Editor {
    /// Aligns each row's text within the selection. Without a selection, the caret's row is aligned
    /// within the page, inside any frame.
    pub fn align(&mut self, alignment: Alignment) {
        let area = self.area_of_whole_fields();
        let has_sides = self.body_end(area.rows.start).is_some();
        let inside = &self.expansion.inside;
        let columns = match self.grid.inked(self.page()) {
            _ if self.focus.anchor.is_some() => area.columns,
            _ if has_sides => self.grid.origin + inside.start..self.grid.origin + inside.end,
            inked => inked.unwrap_or(area.clone()).columns,
        };
        let mut changed = Vec::new();
        for row in area.rows {
            let is_side = |&column: &usize| {
                matches!(
                    self.cell(GridPosition { row, column }).content,
                    Content::Letter('│' | '║' | '┃')
                )
            };
            let inset = usize::from(
                columns.len() > 2 && is_side(&columns.start) && is_side(&(columns.end - 1)),
            );
            let spots = (columns.start + inset..columns.end - inset)
                .map(|column| GridPosition { row, column });
            let mut cells: Vec<Cell> = spots.clone().map(|spot| self.cell(spot)).collect();
            // A space in other colours than the row's ends is part of a label or a button.
            let ends = [cells[0], cells[cells.len() - 1]]
                .map(|end| (end.content == Content::SPACE).then_some(end.style.bg));
            let is_text = |cell: &Cell| {
                cell.content != Content::SPACE || !ends.contains(&Some(cell.style.bg))
            };
            let (Some(before), Some(after)) =
                (cells.iter().position(is_text), cells.iter().rev().position(is_text))
            else {
                continue;
            };
            let wanted = match alignment {
                Alignment::Left => 0,
                Alignment::Centre => (before + after) / 2,
                Alignment::Right => before + after,
            };
            let turn = (before + cells.len() - wanted) % cells.len();
            cells.rotate_left(turn);
            changed.extend(spots.zip(cells));
        }
        self.put("Align", changed);
    }

    /// Inserts a cell before the caret, in every row. The new cells continue backgrounds,
    /// horizontal lines, items and fields.
    pub fn insert_column(&mut self) {
        self.change_columns("Insert column", 1, |cells, Range { start: column, .. }| {
            let [left, right] = [column.checked_sub(1), Some(column)]
                .map(|index| index.and_then(|index| cells.get(index)).copied().unwrap_or_default());
            let is_in_field = match (left.content, right.content) {
                (Content::Slot(a), Content::Slot(b)) => a.slot == b.slot && a.offset < b.offset,
                _ => false,
            };
            let line = [left, right]
                .into_iter()
                .find(|cell| matches!(cell.content, Content::Letter('─' | '═' | '━')));
            let mut space = if left.is_void() { Cell::default() } else { right.emptied() };
            if frames::is_piece(right.content) {
                space.style.item = left.style.item;
            }
            if column <= cells.len() {
                cells.insert(column, if is_in_field { right } else { line.unwrap_or(space) });
            }
        });
    }

    /// Deletes the columns of the selection from every row.
    pub fn delete_columns(&mut self) {
        let area = self.area();
        self.change_columns("Delete columns", -(area.columns.len() as isize), |cells, columns| {
            cells.drain(columns.start.min(cells.len())..columns.end.min(cells.len()));
        });
        self.select(area.first(), area.first());
    }

    /// Gives `change` the cells of each strip, and the selection's columns among them. Rows and
    /// whatever stretches lay themselves out, in a master that grows by `growth`.
    fn change_columns(
        &mut self,
        label: &'static str,
        growth: isize,
        change: impl Fn(&mut Vec<Cell>, Range<usize>),
    ) {
        let columns = self.area().columns;
        if !self.source_page().has_structure() && columns.start < self.grid.origin {
            return self.in_one_step(|editor| {
                for row in 0..editor.grid.rows.len() {
                    editor.change_row(label, row, |cells| change(cells, columns.clone()));
                }
            });
        }
        let left = self.grid.origin + self.expansion.inside.start;
        let columns = columns.start.saturating_sub(left)..columns.end.saturating_sub(left);
        self.in_one_step(|editor| {
            editor.edit_source_page(label, |page| {
                page.change_texts(|text| {
                    if !text.cells.iter().any(|cell| cell.style.stretch) {
                        change(&mut text.cells, columns.clone());
                        text.trim();
                    }
                });
            });
            if editor.master().is_some() {
                editor.widen_master(growth);
            }
        });
    }
}
