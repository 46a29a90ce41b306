//! What the expansion of one page gathers, and the cells that all its parts are built from.

use std::iter;

use super::{Flaw, Origin, RowPlace, SlotOrigin};
use crate::design::menu::{Item, ItemIndex, Justify, Marker, Shows, Slot};
use crate::design::{
    Cell, Content, Design, GlyphId, Look, MenuRow, Page, ProblemCode, Style, StyleId, Tile,
};
use crate::signal::Size;

/// The slots, items and flaws of a page that is being expanded.
pub struct Parts<'a> {
    pub design: &'a Design,
    pub page: &'a Page,
    /// The character in front of the selected row.
    pub marker: Option<Content>,
    pub slots: Vec<(Slot, SlotOrigin)>,
    pub items: Vec<(Item, RowPlace)>,
    pub flaws: Vec<Flaw>,
}

impl<'a> Parts<'a> {
    pub fn new(design: &'a Design, page: &'a Page, marker: Option<Content>) -> Self {
        Self { design, page, marker, slots: Vec::new(), items: Vec::new(), flaws: Vec::new() }
    }

    pub fn flaw(&mut self, code: ProblemCode, origin: Origin, cause: String, remedy: &'static str) {
        self.flaws.push(Flaw { code, origin, cause, remedy });
    }

    /// Adds a slot, and returns `width` cells for it. Cells beyond the widest slot are blank.
    pub fn add_slot(
        &mut self,
        slot: Slot,
        origin: SlotOrigin,
        width: usize,
        style: Style,
    ) -> Vec<Cell> {
        let index = Slot::FIRST_OF_PAGE + self.slots.len();
        let mut cells = Vec::with_capacity(width);
        if width > 0 && index <= u16::MAX.into() {
            let slot = Slot { width: width.min(Slot::WIDEST.into()) as u8, ..slot };
            cells.extend(
                slot.places(index).map(|place| Cell { content: Content::Slot(place), style }),
            );
            self.slots.push((slot, origin));
        }
        cells.resize(width, blank(style));
        cells
    }

    /// The cells of a row's label.
    pub fn add_label(
        &mut self,
        row: &MenuRow,
        place: RowPlace,
        (width, justify): (usize, Justify),
        style: Style,
    ) -> Vec<Cell> {
        let name = format!("{} label", row.name);
        let slot = Slot { justify, ..Slot::new(name, 1, Shows::Label(row.label.clone())) };
        self.add_slot(slot, SlotOrigin::Label(place), width, style)
    }

    /// Adds the item of a row, unless the row has no action. `finish` may change the item.
    pub fn add_item(
        &mut self,
        row: &MenuRow,
        place: RowPlace,
        finish: impl FnOnce(&mut Item),
    ) -> Option<ItemIndex> {
        let index = self.page.items.len() + self.items.len();
        let action = row.action.clone().filter(|_| index < Item::MOST)?;
        let styles = &self.design.menu.styles;
        let needs_own_look = self.marker.is_none() && styles.given(StyleId::SELECTED).is_none();
        let look = styles.look(StyleId::SELECTED);
        let column = self.lead() as u8 - 1;
        let mut item = Item {
            then: row.then.clone(),
            c_name: row.c_name.clone(),
            selected: (needs_own_look && look != Look::usual_highlight()).then_some(look),
            marker: self.marker.map(|content| Marker { content, column }),
            ..Item::new(row.name.clone(), action)
        };
        finish(&mut item);
        self.items.push((item, place));
        Some(index as ItemIndex)
    }

    /// The blank cells at the start of an item. The last of them takes the marker, and a chip whose
    /// backgrounds start in a space needs one before that.
    pub fn lead(&self) -> usize {
        1 + usize::from(self.marker.is_some() && self.design.chip().spec().has_serial_attributes)
    }

    pub fn body_style(&self) -> Style {
        self.design.menu.styles.style(StyleId::BODY)
    }

    pub fn label_style(&self, row: &MenuRow) -> Style {
        let styles = &self.design.menu.styles;
        row.style.map_or(self.body_style(), |id| styles.style_on(id, self.body_style()))
    }

    /// The style named `icon` if the design has one, and else that of the row's label.
    pub fn icon_style(&self, row: &MenuRow) -> Style {
        let (styles, label) = (&self.design.menu.styles, self.label_style(row));
        styles.named("icon").map_or(label, |id| styles.style_on(id, label))
    }

    /// The size of an icon in cells, up to `most`.
    pub fn icon_extent(&self, icon: Option<GlyphId>, most: Size) -> Size {
        let glyph = icon.and_then(|id| self.design.glyphs.get(id));
        let extent = glyph.map_or(Size::new(0, 0), |glyph| glyph.extent(self.design.chip().cell()));
        Size::new(extent.width.min(most.width), extent.height.min(most.height))
    }

    /// The cells of one line of a row's icon, of which `most` can show.
    pub fn icon_cells(
        &mut self,
        row: &MenuRow,
        origin: Origin,
        line: usize,
        most: Size,
    ) -> Vec<Cell> {
        let Some(glyph) = row.icon else { return Vec::new() };
        let extent = self.icon_extent(row.icon, most);
        if line == 0 && extent != self.icon_extent(row.icon, Size::new(usize::MAX, usize::MAX)) {
            let Size { width, height } = most;
            let cause =
                format!("The icon of \"{}\" is cut to {width} by {height} cells.", row.name);
            self.flaw(ProblemCode::TextOverflow, origin, cause, "Choose a smaller one.");
        }
        let style = self.icon_style(row);
        let tile = |column| Tile { glyph, column: column as u8, row: line as u8 };
        let width = if line < extent.height { extent.width } else { 0 };
        (0..width).map(|column| Cell { content: Content::Tile(tile(column)), style }).collect()
    }
}

pub fn blank(style: Style) -> Cell {
    Cell { content: Content::SPACE, style }.emptied()
}

pub fn blanks(count: usize, style: Style) -> impl Iterator<Item = Cell> {
    iter::repeat_n(blank(style), count)
}

/// Makes `cells` those of `item`.
pub fn claim(cells: &mut [Cell], item: Option<ItemIndex>) {
    for cell in cells {
        cell.style.item = item;
    }
}
