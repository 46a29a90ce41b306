//! From structure to cells: a page's master, rows and grids become plain strips, slots and items.
//!
//! Each page expands alone, and keeps the slots that this makes to itself. So an edit of one page
//! costs that page, however many there are.

mod blocks;
mod frame;
mod grid;
mod mirror;
mod parts;
mod rooms;
mod rows;
mod screen_order;
mod stretch;

#[cfg(test)]
mod mirror_tests;
#[cfg(test)]
mod tests;

use std::ops::Range;
use std::sync::Arc;

pub use rooms::ShownText;
pub use screen_order::ScreenOrder;
pub use stretch::{Growth, with_likely_stretch};

use super::{Design, Page, ProblemCode, RowColumns, Strip};

/// A page as plain strips, with where each of its parts came from.
#[derive(Clone, Debug)]
pub struct Expansion {
    pub page: Arc<Page>,
    /// One entry for each of the page's strips.
    pub strips: Vec<StripSource>,
    /// One entry for each of the page's own slots.
    pub slots: Vec<SlotOrigin>,
    /// One entry for each item that a row made. These items follow the page's own.
    pub items: Vec<RowPlace>,
    /// The columns of the body, between the sides of any frame.
    pub inside: Range<usize>,
    /// The cells of the frame's right side, which follow a strip of the body however long it is.
    pub right_side: usize,
    /// How many of the last columns inside are kept free for the scroll marks.
    pub mark_cells: usize,
    /// Whether the page is mirrored in a language that is read from the right.
    pub mirrors: bool,
    pub row_columns: RowColumns,
    pub flaws: Vec<Flaw>,
}

/// What one strip of an expansion was made from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StripSource {
    pub origin: Origin,
    /// The parts that stretched, by their columns in the expanded strip.
    pub growths: Vec<Growth>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// The master's strip with this index among those above the body.
    Above(usize),
    /// The page's own strip, row or grid with this index.
    Own(usize),
    /// A blank row that keeps a fixed body at its height.
    Filler,
    Below(usize),
}

impl Origin {
    pub fn is_master(self) -> bool {
        matches!(self, Self::Above(_) | Self::Below(_))
    }
}

/// What one of a page's own slots stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SlotOrigin {
    Title,
    /// The design's slot with this index, stretched.
    Stretched(usize),
    Label(RowPlace),
    /// Something that a row or a grid shows beside its labels. The number is the page's strip.
    Part(usize),
}

/// Where a row is among a page's own strips.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct RowPlace {
    pub strip: usize,
    /// The index among a grid's items, if the strip is a grid.
    pub icon: Option<usize>,
}

impl RowPlace {
    pub fn row(strip: usize) -> Self {
        Self { strip, icon: None }
    }
}

/// Something of a page's structure that cannot be shown as it is meant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Flaw {
    pub code: ProblemCode,
    pub origin: Origin,
    pub cause: String,
    pub remedy: &'static str,
}

impl Expansion {
    /// The first of the expanded strips that came from `origin`.
    pub fn strip_of(&self, origin: Origin) -> Option<usize> {
        self.strips.iter().position(|source| source.origin == origin)
    }

    /// The row that made one of the expanded page's items, unless the item is the page's own.
    pub fn row_of_item(&self, item: usize) -> Option<RowPlace> {
        let own_items = self.page.items.len() - self.items.len();
        self.items.get(item.checked_sub(own_items)?).copied()
    }
}

impl Design {
    /// What a strip of the expanded page at `index` was made from, to change it.
    pub fn strip_mut(&mut self, index: usize, origin: Origin) -> Option<&mut Strip> {
        let master = self.pages[index].master.as_ref().and_then(|name| self.master_index(name));
        let strip = match origin {
            Origin::Own(strip) => self.page_mut(index).strips.get_mut(strip),
            Origin::Above(strip) => self.master_mut(master?).above.get_mut(strip),
            Origin::Below(strip) => self.master_mut(master?).below.get_mut(strip),
            Origin::Filler => None,
        };
        strip.map(Arc::make_mut)
    }

    /// The page with no master, row, grid or stretching. A page that has none comes back as it is.
    pub fn expand(&self, page: &Arc<Page>) -> Expansion {
        if page.has_structure() {
            return frame::expand(self, page);
        }
        let source = |strip| StripSource { origin: Origin::Own(strip), growths: Vec::new() };
        Expansion {
            page: page.clone(),
            strips: (0..page.strips.len()).map(source).collect(),
            slots: Vec::new(),
            items: Vec::new(),
            inside: 0..0,
            right_side: 0,
            mark_cells: 0,
            mirrors: false,
            row_columns: RowColumns::default(),
            flaws: Vec::new(),
        }
    }
}
