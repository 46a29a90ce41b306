//! A grid as cells: rows of icons, the selected one's label, and the bar that adjusts it.

use super::parts::{Parts, blanks, claim};
use super::{Origin, RowPlace, SlotOrigin};
use crate::design::menu::{Justify, Shows, Slot, Value};
use crate::design::{Cell, IconGrid, MenuRow, StyleId};
use crate::signal::Size;

const ICON_CELLS: Size = Size::new(IconGrid::LARGEST_ICON, IconGrid::LARGEST_ICON);
/// The least width of a grid with a bar, on a page that has no master to give it one.
const WIDTH_WITH_BAR: usize = 16;

impl Parts<'_> {
    /// The cells that the widest icon or button needs.
    fn face_width(&self, grid: &IconGrid) -> usize {
        let width = |row: &MenuRow| match row.icon {
            Some(_) => self.icon_extent(row.icon, ICON_CELLS).width,
            None => row.label.longest(),
        };
        grid.items.iter().map(width).max().unwrap_or(0).clamp(1, Slot::WIDEST.into())
    }

    /// The least room between two icons. On a chip whose backgrounds start in a space, a highlight
    /// needs one to end in.
    fn gap(&self) -> usize {
        self.design.chip().spec().has_serial_attributes.into()
    }

    /// The cells that the longest number or choice needs, if the grid adjusts any.
    fn readout_width(&self, grid: &IconGrid) -> Option<usize> {
        let names = grid.items.iter().filter_map(|row| row.action.as_ref()?.adjusted_name());
        let width = |value: &Value| match value.choices[..] {
            [] => value.number_width(false),
            _ => value.choice_width(),
        };
        names.filter_map(|name| self.design.menu.value(name)).map(width).max()
    }

    /// The width in which the grid has what it needs, for a page without a master.
    pub fn width_for_grid(&self, grid: &IconGrid) -> usize {
        let icons =
            usize::from(grid.columns) * (self.lead() + self.face_width(grid) + 1 + self.gap());
        let caption = grid.items.iter().map(|row| row.label.longest() + 2).max().unwrap_or(0);
        let bar = self.readout_width(grid).map_or(0, |readout| WIDTH_WITH_BAR.max(readout + 8));
        icons.max(caption).max(bar)
    }

    /// The strips of the grid that is the page's strip `strip`.
    pub fn grid_cells(&mut self, grid: &IconGrid, strip: usize, width: usize) -> Vec<Vec<Cell>> {
        let columns = usize::from(grid.columns.max(1));
        let padding = self.lead() + 1;
        let has_icons = grid.items.iter().any(|row| row.icon.is_some());
        let widest_icon = |row: &MenuRow| self.icon_extent(row.icon, ICON_CELLS).width;
        // A button's label can be cut to fit, and an icon cannot.
        let least_face = grid.items.iter().map(widest_icon).max().unwrap_or(0).max(1);
        let face = self
            .face_width(grid)
            .min((width / columns).saturating_sub(padding + self.gap()))
            .max(least_face);
        let pitch = (width / columns).max(face + padding + self.gap());
        let first = width.saturating_sub(pitch * (columns - 1) + face + padding) / 2;

        let body = self.body_style();
        let mut strips = Vec::new();
        for (number, rows) in grid.items.chunks(columns).enumerate() {
            let height = |row: &MenuRow| self.icon_extent(row.icon, ICON_CELLS).height;
            let mut lines = vec![Vec::new(); rows.iter().map(height).max().unwrap_or(0).max(1)];
            for (column, row) in rows.iter().enumerate() {
                let place = RowPlace { strip, icon: Some(number * columns + column) };
                let item = self.add_item(row, place, |item| {
                    item.in_grid = true;
                    if has_icons {
                        item.caption = row.label.clone();
                    }
                });
                for (line, cells) in lines.iter_mut().enumerate() {
                    let mut button = self.button_cells(row, place, line, face);
                    claim(&mut button, item);
                    cells.extend(blanks(first + column * pitch - cells.len(), body));
                    cells.extend(button);
                }
            }
            strips.extend(lines);
        }
        if has_icons {
            strips.push(self.caption_cells(strip, width));
        }
        strips.extend(self.readout_width(grid).map(|cells| self.bar_cells(strip, width, cells)));
        if strips.is_empty() {
            strips.push(Vec::new());
        }
        for cells in &mut strips {
            cells.extend(blanks(width.saturating_sub(cells.len()), body));
        }
        strips
    }

    /// One line of an icon or a label in `face` cells, with the blanks around it.
    fn button_cells(
        &mut self,
        row: &MenuRow,
        place: RowPlace,
        line: usize,
        face: usize,
    ) -> Vec<Cell> {
        let style = self.label_style(row);
        let shown = match row.icon {
            Some(_) => self.icon_cells(row, Origin::Own(place.strip), line, ICON_CELLS),
            None if line == 0 => self.add_label(row, place, (face, Justify::Centre), style),
            None => Vec::new(),
        };
        let spare = face - shown.len();
        let before = blanks(self.lead() + spare / 2, style);
        before.chain(shown).chain(blanks(spare - spare / 2 + 1, style)).collect()
    }

    fn caption_cells(&mut self, strip: usize, width: usize) -> Vec<Cell> {
        let style = self.body_style();
        let name = format!("{} caption", self.page.name);
        let slot = Slot { justify: Justify::Centre, ..Slot::new(name, 1, Shows::Caption) };
        let cells = width.saturating_sub(2).max(1);
        let caption = self.add_slot(slot, SlotOrigin::Part(strip), cells, style);
        blanks(1, style).chain(caption).collect()
    }

    /// A bar and `readout` cells for its number, which show while an icon is being adjusted.
    fn bar_cells(&mut self, strip: usize, width: usize, readout: usize) -> Vec<Cell> {
        let body = self.body_style();
        let style = self.design.menu.styles.style_on(StyleId::VALUE, body);
        let room = width.saturating_sub(3).max(2);
        let readout = readout.clamp(1, room - 1);
        let number = Shows::Number { value: None, sign: false, zeros: false };
        let fields = [("bar", Shows::bar(None), room - readout), ("number", number, readout)];
        let mut cells = Vec::new();
        for (what, shows, width) in fields {
            let slot = Slot {
                justify: Justify::Right,
                while_adjusting: true,
                ..Slot::new(format!("{} {what}", self.page.name), 1, shows)
            };
            cells.extend(blanks(1, style));
            cells.extend(self.add_slot(slot, SlotOrigin::Part(strip), width, style));
        }
        cells
    }
}
