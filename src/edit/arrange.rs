//! Aligning text, and inserting and deleting columns.

use super::{Editor, GridPosition};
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
        let area = self.area();
        let columns = match self.grid.inked(self.page()) {
            Some(inked) if self.focus.anchor.is_none() => inked.columns,
            _ => area.columns,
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

    /// Inserts a cell before the caret, in every row. The new cells continue backgrounds and
    /// horizontal lines.
    pub fn insert_column(&mut self) {
        if self.master().is_some() {
            return self.widen_master(1);
        }
        let column = self.area().columns.start;
        self.change_rows("Insert column", |cells| {
            let around = [column.checked_sub(1), Some(column)]
                .map(|index| index.and_then(|index| cells.get(index)).copied().unwrap_or_default());
            let line = around
                .into_iter()
                .find(|cell| matches!(cell.content, Content::Letter('─' | '═' | '━')));
            let space = if around[0].is_void() { Cell::default() } else { around[1].emptied() };
            cells.insert(column.min(cells.len()), line.unwrap_or(space));
        });
    }

    /// Deletes the columns of the selection from every row.
    pub fn delete_columns(&mut self) {
        if self.master().is_some() {
            return self.widen_master(-(self.area().columns.len() as isize));
        }
        let area = self.area();
        self.change_rows("Delete columns", |cells| {
            cells.drain(area.columns.start.min(cells.len())..area.columns.end.min(cells.len()));
        });
        self.select(area.first(), area.first());
    }

    fn change_rows(&mut self, label: &'static str, change: impl Fn(&mut Vec<Cell>)) {
        self.in_one_step(|editor| {
            for row in 0..editor.grid.rows.len() {
                editor.change_row(label, row, &change);
            }
        });
    }
}
