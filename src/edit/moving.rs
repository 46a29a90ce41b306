//! Lifting cells off the page and putting them down again. Fields go whole, and items go with
//! their words.

use super::{Area, Editor, GridPosition, frames};
use crate::design::menu::{ItemIndex, Slot};
use crate::design::{Cell, Content};

impl Editor {
    /// Whether the line before `spot` runs through one of the design's slots.
    pub(super) fn is_inside_field(&self, spot: GridPosition) -> bool {
        let left = spot.moved(0, -1).map(|left| self.cell(left).content);
        match (left, self.cell(spot).content) {
            (Some(Content::Slot(left)), Content::Slot(right)) => {
                left.slot == right.slot
                    && usize::from(left.slot) < Slot::FIRST_OF_PAGE
                    && left.offset <= right.offset
            }
            _ => false,
        }
    }

    /// The selection, widened until it cuts through no field.
    pub(super) fn area_of_whole_fields(&self) -> Area {
        let Area { rows, mut columns } = self.area();
        let cuts =
            |column| rows.clone().any(|row| self.is_inside_field(GridPosition { row, column }));
        while cuts(columns.start) {
            columns.start -= 1;
        }
        while cuts(columns.end) {
            columns.end += 1;
        }
        Area { rows, columns }
    }

    /// Whether the selection is some of a label's letters, rather than the label as a thing.
    pub(super) fn is_within_label(&self) -> bool {
        let area = self.area();
        self.label_around(&area).is_some()
            && (self.slot_origin(area.first()).is_some() || area != self.area_of_whole_fields())
    }

    /// Deletes the selected letters of a label, and returns whether the selection was of those.
    pub(super) fn delete_within_label(&mut self) -> bool {
        let area = self.area();
        let Some(label) = self.label_around(&area).filter(|_| self.is_within_label()) else {
            return false;
        };
        if !self.delete_in_wording(false) {
            self.replace_in_label(label, &area, "");
        }
        true
    }

    /// The page's own items that go along with `area`. It holds all that they show, and is more
    /// than a word picked out of one: it has several rows, or the item's start, or most of its
    /// cells.
    fn items_going_with(&self, area: &Area) -> Vec<ItemIndex> {
        let mut items: Vec<_> =
            area.spots().filter_map(|spot| self.cell(spot).style.item).collect();
        items.sort_unstable();
        items.dedup();
        items.retain(|&item| {
            let cells = self.page().find(|cell| cell.style.item == Some(item));
            let (inside, outside): (Vec<_>, Vec<_>) = cells.partition(|&(strip, column)| {
                self.grid.spot(strip, column).is_some_and(|spot| area.contains(spot))
            });
            let shows_something = |&(strip, column): &(usize, usize)| {
                let text = self.page().text(strip);
                text.is_some_and(|text| frames::is_foreground(text.cell(column).content))
            };
            self.expansion.row_of_item(item.into()).is_none()
                && (area.rows.len() > 1
                    || inside.len() > outside.len()
                    || inside.first() < outside.first())
                && !outside.iter().any(shows_something)
        });
        items
    }

    /// The cells of `area`, row by row. They keep only the items that go along.
    pub(super) fn lifted_cells(&self, area: &Area) -> Vec<Vec<Cell>> {
        let going = self.items_going_with(area);
        let lifted = |mut cell: Cell| {
            cell.style.item = cell.style.item.filter(|item| going.contains(item));
            cell
        };
        let row = |row| self.row_cells(row, area.columns.clone()).into_iter().map(lifted).collect();
        area.rows.clone().map(row).collect()
    }

    /// What is left where an area is taken away: the background around it, so that a box gets no
    /// hole. If the area `leaves` its rows, the items that go along leave no blank cell behind.
    pub(super) fn vacated_cells(&self, area: &Area, leaves: bool) -> Vec<(GridPosition, Cell)> {
        let going = self.items_going_with(area);
        let beside = |row| {
            [area.columns.start.checked_sub(1), Some(area.columns.end)].map(|column| {
                column.map_or(Cell::default(), |column| self.cell(GridPosition { row, column }))
            })
        };
        let filler = |spot: GridPosition| {
            let backgrounds = beside(spot.row).map(|cell| cell.emptied().without_item());
            let mut cell = backgrounds.into_iter().find(|cell| !cell.is_void()).unwrap_or_default();
            cell.style.item = self.cell(spot).style.item.filter(|item| !going.contains(item));
            (spot, cell)
        };
        let is_left_behind = |&spot: &GridPosition| {
            leaves && self.cell(spot).style.item.is_some_and(|item| going.contains(&item))
        };
        let left_behind = self.grid.whole().spots().filter(is_left_behind);
        let released = left_behind.map(|spot| (spot, self.cell(spot).without_item()));
        released.chain(area.spots().map(filler)).collect()
    }

    /// Writes `rows` from `corner` on, and selects them. Cells that show nothing leave what is
    /// under them, and cells of no item join the one that they land in. The rows move up and left
    /// if that keeps them on the screen.
    pub fn put_rows(&mut self, label: &'static str, corner: GridPosition, rows: Vec<Vec<Cell>>) {
        let height = rows.len().max(1);
        let width = rows.iter().map(Vec::len).max().unwrap_or(0).max(1);
        let corner = self.corner_on_screen(corner, height, width);
        let cells = (corner.row..).zip(rows).flat_map(|(row, cells)| {
            (corner.column..).map(move |column| GridPosition { row, column }).zip(cells)
        });
        let landed = |(spot, mut cell): (GridPosition, Cell)| {
            cell.style.item = cell.style.item.or(self.cell(spot).style.item);
            (spot, cell)
        };
        let cells: Vec<_> = cells.filter(|(_, cell)| !cell.is_void()).map(landed).collect();
        self.put(label, cells);
        self.select(GridPosition::new(corner.row + height - 1, corner.column + width - 1), corner);
    }

    fn corner_on_screen(&self, corner: GridPosition, height: usize, width: usize) -> GridPosition {
        GridPosition::new(
            corner.row.min(self.grid.rows.len().saturating_sub(height)),
            corner.column.min(self.grid.columns.saturating_sub(width)),
        )
    }

    /// Moves the selected cells, as far as the screen goes. Nothing moves from or onto a row, where
    /// it would be lost.
    pub fn move_selection(&mut self, rows: isize, columns: isize) {
        let area = self.area_of_whole_fields();
        let wanted = GridPosition::new(
            area.rows.start.saturating_add_signed(rows),
            area.columns.start.saturating_add_signed(columns),
        );
        let corner = self.corner_on_screen(wanted, area.rows.len(), area.columns.len());
        let mut touched = area.rows.clone().chain(corner.row..corner.row + area.rows.len());
        if touched.any(|row| self.is_row_laid_out(row)) {
            self.has_drawn_on_row = true;
        } else if corner != area.first() {
            let cells = self.lifted_cells(&area);
            self.in_one_step(|editor| {
                editor.put("Move", editor.vacated_cells(&area, corner.row != area.rows.start));
                editor.put_rows("Move", corner, cells);
                editor.remove_empty_strips("Move", area.rows);
            });
        }
    }
}
