//! A page: one screenful, as strips from the top down.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use super::menu::Item;
use super::{Background, Cell};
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
    /// How long the page stays open without a key, before the menu closes.
    pub timeout_seconds: Option<u16>,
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
            timeout_seconds: None,
        }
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
            Strip::Spacing(_) => None,
        }
    }

    /// Changes each text strip. Strips that `change` leaves as they were stay shared with the
    /// page's clones.
    pub fn change_texts(&mut self, mut change: impl FnMut(&mut Text)) {
        for strip in &mut self.strips {
            let Some(old) = strip.as_text() else { continue };
            let mut new = old.clone();
            change(&mut new);
            if new != *old {
                *strip = Arc::new(Strip::Text(new));
            }
        }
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

/// A band across the screen, which the chip draws from one descriptor or more.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Strip {
    Spacing(Spacing),
    Text(Text),
}

impl Strip {
    pub fn spacing(lines: u16) -> Self {
        Self::Spacing(Spacing { lines, ..Spacing::default() })
    }

    /// Whether the strip looks like the empty screen around a page.
    pub fn is_plain_spacing(&self) -> bool {
        matches!(self, Self::Spacing(Spacing { bg: Background::Clear, .. }))
    }

    pub fn as_text(&self) -> Option<&Text> {
        match self {
            Self::Text(text) => Some(text),
            Self::Spacing(_) => None,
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
}

impl Default for Text {
    fn default() -> Self {
        Self { cells: Vec::new(), zoom: false, shown: true, address: None, listed: false }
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
