//! A page: one screenful, as strips from the top down.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use super::menu::{Action, Item, ItemIndex, Phrase, Slot};
use super::{Background, Cell, IconGrid, MenuRow, RowColumns};
use crate::chip::{Address, Flashing};

/// What a page is known by while it is edited, renamed or moved.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PageId(pub u32);

/// One screenful. A setting that is `None` follows the design's.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Page {
    pub id: PageId,
    pub name: String,
    pub strips: Vec<Arc<Strip>>,
    /// The value of DD in the first mode.
    pub horizontal_delay: Option<u8>,
    pub flashing: Option<Flashing>,
    pub black_screen: Option<bool>,
    /// The number of the page's descriptor table, for firmware that expects it there. The file
    /// calls it `slot`.
    pub pinned_table: Option<u8>,
    pub items: Vec<Item>,
    /// How many entries of the page's list show at once, if not all.
    pub list_rows: Option<u8>,
    /// The start and the end of the list's columns, if its entries have a frame around them. The
    /// scroll marks take the last of these columns. In such a list the arrows also scroll to
    /// entries that cannot be selected.
    pub list_inside: Option<(u16, u16)>,
    /// How long the page stays open without a key, before the menu closes.
    pub timeout_seconds: Option<u16>,
    /// The name of the item that the page opens on.
    pub start: Option<String>,
    /// Whether the page covers the menu for a while, and leaves it as it was.
    pub popup: bool,
    pub c_name: Option<String>,
    /// The name of the master that surrounds the page's strips.
    pub master: Option<String>,
    /// What the master shows as the title. A page without one shows its name.
    pub title: Phrase,
    /// The least widths of the rows' columns, which keep them in place once a row is detached.
    pub least_columns: RowColumns,
    /// The slots of this page alone. Only an expanded page has any.
    pub slots: Vec<Slot>,
    /// What else has changed sides, if the page is the mirror image of an expanded one.
    pub mirrored: Option<Mirrored>,
}

/// Says that the texts in a page's slots stand at the other end of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mirrored {
    /// The column of the scroll marks, if the page scrolls.
    pub mark_column: Option<usize>,
}

impl Page {
    pub fn new(id: PageId, name: impl Into<String>) -> Self {
        let name = name.into();
        Self {
            id,
            name,
            strips: Vec::new(),
            horizontal_delay: None,
            flashing: None,
            black_screen: None,
            pinned_table: None,
            items: Vec::new(),
            list_rows: None,
            list_inside: None,
            timeout_seconds: None,
            start: None,
            popup: false,
            c_name: None,
            master: None,
            title: Phrase::default(),
            least_columns: RowColumns::default(),
            slots: Vec::new(),
            mirrored: None,
        }
    }

    /// Whether the page must be expanded before it can be compiled.
    pub fn has_structure(&self) -> bool {
        let is_structure = |strip: &Arc<Strip>| match &**strip {
            Strip::Row(_) | Strip::Grid(_) => true,
            Strip::Text(text) => text.cells.iter().any(|cell| cell.style.stretch),
            Strip::Spacing(_) => false,
        };
        self.master.is_some() || self.strips.iter().any(is_structure)
    }

    /// Whether one of the page's items, rows or icons opens the page of this name.
    pub fn opens(&self, name: &str) -> bool {
        let of_items = self.items.iter().flat_map(Item::actions);
        let of_rows = self.rows().flat_map(|row| row.action.iter().chain(&row.then));
        of_items.chain(of_rows).any(|action| matches!(action, Action::Open(own) if own == name))
    }

    /// The page's rows and the icons of its grids, from the top.
    pub fn rows(&self) -> impl Iterator<Item = &MenuRow> {
        self.strips.iter().flat_map(|strip| strip.rows())
    }

    /// Changes each row and icon. Strips that `change` leaves as they were stay shared with the
    /// page's clones.
    pub fn change_rows(&mut self, mut change: impl FnMut(&mut MenuRow)) {
        for strip in self.strips.iter_mut().filter(|strip| !strip.rows().is_empty()) {
            let mut new = Strip::clone(strip);
            new.rows_mut().iter_mut().for_each(&mut change);
            if new != **strip {
                *strip = Arc::new(new);
            }
        }
    }

    /// Whether an item or a row of the page has this name.
    pub fn has_name(&self, name: &str) -> bool {
        self.items.iter().any(|item| item.name == name) || self.rows().any(|row| row.name == name)
    }

    pub fn strip_mut(&mut self, index: usize) -> &mut Strip {
        Arc::make_mut(&mut self.strips[index])
    }

    pub fn text(&self, index: usize) -> Option<&Text> {
        self.strips.get(index)?.as_text()
    }

    pub fn text_mut(&mut self, index: usize) -> Option<&mut Text> {
        match Arc::make_mut(self.strips.get_mut(index)?) {
            Strip::Text(text) => Some(text),
            _ => None,
        }
    }

    /// Changes each text strip. Strips that `change` leaves as they were stay shared with the
    /// page's clones.
    pub fn change_texts(&mut self, change: impl FnMut(&mut Text)) {
        change_texts(&mut self.strips, change);
    }

    /// The strip and the column of each cell that is wanted.
    pub fn find(
        &self,
        is_wanted: impl Fn(&Cell) -> bool + Copy,
    ) -> impl Iterator<Item = (usize, usize)> {
        let places = self.texts().flat_map(|(strip, text)| {
            (0..).zip(&text.cells).map(move |(column, cell)| (strip, column, cell))
        });
        places.filter(move |(.., cell)| is_wanted(cell)).map(|(strip, column, _)| (strip, column))
    }

    /// The text strips, each with its index among all strips.
    pub fn texts(&self) -> impl DoubleEndedIterator<Item = (usize, &Text)> {
        self.strips.iter().enumerate().filter_map(|(index, strip)| Some((index, strip.as_text()?)))
    }
}

pub(super) fn change_texts(strips: &mut [Arc<Strip>], mut change: impl FnMut(&mut Text)) {
    for strip in strips {
        let Some(old) = strip.as_text() else { continue };
        let mut new = old.clone();
        change(&mut new);
        if new != *old {
            *strip = Arc::new(Strip::Text(new));
        }
    }
}

/// A band across the screen, which the chip draws from one descriptor or more. An expanded page has
/// only spacings and text strips.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Strip {
    Spacing(Spacing),
    Text(Text),
    Row(MenuRow),
    Grid(IconGrid),
}

impl Strip {
    pub fn spacing(lines: u16) -> Self {
        Self::Spacing(Spacing { lines, ..Spacing::default() })
    }

    /// Whether the strip looks like the empty screen around a page.
    pub fn is_plain_spacing(&self) -> bool {
        matches!(
            self,
            Self::Spacing(Spacing { bg: Background::Clear, blank: false, port: false, .. })
        )
    }

    /// Whether the strip is a spacing with a colour of its own.
    pub fn is_coloured_spacing(&self) -> bool {
        matches!(self, Self::Spacing(spacing) if spacing.bg != Background::Clear)
    }

    /// Whether the strip is a spacing without margins or colour, like the frame's flyback.
    pub fn is_blank_spacing(&self) -> bool {
        matches!(self, Self::Spacing(Spacing { blank: true, .. }))
    }

    /// Whether the real-time port is high during the strip.
    pub fn raises_port(&self) -> bool {
        matches!(
            self,
            Self::Spacing(Spacing { port: true, .. }) | Self::Text(Text { port: true, .. })
        )
    }

    /// Whether the strip is a row or a grid, whose cells follow from what it means.
    pub fn is_laid_out(&self) -> bool {
        matches!(self, Self::Row(_) | Self::Grid(_))
    }

    pub fn as_text(&self) -> Option<&Text> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }

    /// The row that the strip is, or the icons of the grid that it is.
    pub fn rows(&self) -> &[MenuRow] {
        match self {
            Self::Row(row) => std::slice::from_ref(row),
            Self::Grid(grid) => &grid.items,
            Self::Spacing(_) | Self::Text(_) => &[],
        }
    }

    pub fn rows_mut(&mut self) -> &mut [MenuRow] {
        match self {
            Self::Row(row) => std::slice::from_mut(row),
            Self::Grid(grid) => &mut grid.items,
            Self::Spacing(_) | Self::Text(_) => &mut [],
        }
    }
}

/// Empty scan lines.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Spacing {
    /// The height in the first mode. Other modes scale it.
    pub lines: u16,
    /// Lines to use instead of the scaled ones, by the name of the mode.
    pub in_modes: BTreeMap<String, u16>,
    /// The colour of the lines, which only the STV9410 can show.
    pub bg: Background,
    /// The lines keep their colour, but the I output lets the picture through.
    pub see_through: bool,
    /// The STV9410's FFB: all outputs are low, in the margins too, whatever the colour.
    pub blank: bool,
    /// The STV9410's RTP: the real-time port is high during these lines.
    pub port: bool,
}

impl Spacing {
    /// A spacing of another height that looks the same. Other modes scale it afresh.
    pub fn resized(&self, lines: u16) -> Self {
        Self { lines, in_modes: BTreeMap::new(), ..*self }
    }
}

/// A row of characters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Text {
    pub cells: Vec<Cell>,
    /// Every scan line shows twice.
    pub zoom: bool,
    /// A strip that is not shown keeps its height and its place in RAM, for firmware to switch on.
    pub shown: bool,
    /// Where the strip's codes start in RAM, for firmware that expects them there.
    pub address: Option<Address>,
    /// The strip is an entry of the page's scrolling list.
    pub listed: bool,
    /// The STV9410's RTP: the real-time port is high during the strip.
    pub port: bool,
}

impl Default for Text {
    fn default() -> Self {
        Self {
            cells: Vec::new(),
            zoom: false,
            shown: true,
            address: None,
            listed: false,
            port: false,
        }
    }
}

impl Text {
    /// The strip's height in scan lines, where a strip without zoom has `row_lines`.
    pub fn lines(&self, row_lines: usize) -> usize {
        row_lines << usize::from(self.zoom)
    }

    /// The cell in `column`. Past the strip's end, that is a clear space.
    pub fn cell(&self, column: usize) -> Cell {
        self.cells.get(column).copied().unwrap_or_default()
    }

    /// The items that have cells in the strip, from the left.
    pub fn items(&self) -> Vec<ItemIndex> {
        distinct_items(self.cells.iter())
    }

    /// Drops the cells at the strip's end that show nothing.
    pub fn trim(&mut self) {
        self.cells.truncate(self.inked_columns().map_or(0, |columns| columns.end));
    }

    /// The columns from the first cell that shows something to the last.
    pub fn inked_columns(&self) -> Option<Range<usize>> {
        let is_inked = |cell: &Cell| !cell.is_void();
        Some(self.cells.iter().position(is_inked)?..self.cells.iter().rposition(is_inked)? + 1)
    }
}

/// The first mention of each item among `cells`, in order.
pub(super) fn distinct_items<'a>(cells: impl Iterator<Item = &'a Cell>) -> Vec<ItemIndex> {
    let mut is_seen = [false; 1 << ItemIndex::BITS];
    let mut distinct = Vec::new();
    for item in cells.filter_map(|cell| cell.style.item) {
        if !is_seen[usize::from(item)] {
            is_seen[usize::from(item)] = true;
            distinct.push(item);
        }
    }
    distinct
}
