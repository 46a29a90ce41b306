//! How large a design may be. Reading, editing, importing and saving all keep to these limits, so
//! that whatever is saved opens again, and nothing within them needs more than 2 GB.

use std::sync::Arc;

use super::menu::{Item, ItemState};
use super::{Design, Page};
use crate::util::Fault;

/// The most that there may be of one kind of thing.
#[derive(Clone, Copy)]
pub struct Limit {
    pub most: usize,
    things: &'static str,
}

pub const PAGES: Limit = Limit { most: 10_000, things: "pages" };
pub const GLYPHS: Limit = Limit { most: 100_000, things: "glyphs" };
pub const GLYPH_DOTS: Limit = Limit { most: 200_000_000, things: "dots in all glyphs" };
pub const LANGUAGES: Limit = Limit { most: 100, things: "languages" };
pub const VALUES: Limit = Limit { most: 30_000, things: "values" };
pub const SLOTS: Limit = Limit { most: 30_000, things: "slots" };
pub const MODES: Limit = Limit { most: 64, things: "modes" };
pub const STRIPS: Limit = Limit { most: 500_000, things: "strips" };
pub const CELLS: Limit = Limit { most: 12_000_000, things: "cells" };
pub const MENU_CELLS: Limit = Limit { most: 40_000_000, things: "cells in all states of its menu" };
pub const PAGE_CELLS: Limit = Limit { most: 2_000_000, things: "cells in all states of one page" };
pub const PAGE_ITEMS: Limit = Limit { most: Item::MOST, things: "items on one page" };
pub const PAGE_STRIPS: Limit = Limit { most: 20_000, things: "strips on one page" };
pub const STRIP_CELLS: Limit = Limit { most: 20_000, things: "cells in one strip" };

impl Limit {
    pub fn check(self, count: usize) -> Result<(), Fault> {
        let Self { most, things } = self;
        if count > most {
            return Err(Fault::new(format!(
                "the design has more {things} than the limit of {most}"
            )));
        }
        Ok(())
    }
}

impl Design {
    /// Fails with the first limit that the design is over.
    pub fn check_limits(&self) -> Result<(), Fault> {
        self.check_limits_after(&Self::empty(self.chip()))
    }

    /// Like [`Design::check_limits`], for an edit of `before`. It counts only what may have grown,
    /// and so is quick enough for each key press.
    pub fn check_limits_after(&self, before: &Self) -> Result<(), Fault> {
        PAGES.check(self.pages.len())?;
        MODES.check(self.setup.modes.len())?;
        LANGUAGES.check(self.menu.languages.len())?;
        VALUES.check(self.menu.values.len())?;
        SLOTS.check(self.menu.slots.len())?;
        if !self.glyphs.is_shared_with(&before.glyphs) {
            GLYPHS.check(self.glyphs.iter().len())?;
            let sizes = self.glyphs.iter().map(|(_, glyph)| glyph.dots.size());
            GLYPH_DOTS.check(sizes.map(|size| size.width * size.height).sum())?;
        }
        let mut has_grown = false;
        for (index, page) in self.pages.iter().enumerate() {
            let old = before.pages.get(index);
            if !old.is_some_and(|old| Arc::ptr_eq(old, page)) {
                check_page(page)?;
                has_grown |= old.is_none_or(|old| {
                    old.strips.len() < page.strips.len()
                        || cell_count(old) < cell_count(page)
                        || menu_cell_count(old) < menu_cell_count(page)
                });
            }
        }
        if has_grown {
            STRIPS.check(self.pages.iter().map(|page| page.strips.len()).sum())?;
            CELLS.check(self.pages.iter().map(|page| cell_count(page)).sum())?;
            MENU_CELLS.check(self.pages.iter().map(|page| menu_cell_count(page)).sum())?;
        }
        Ok(())
    }
}

fn check_page(page: &Page) -> Result<(), Fault> {
    PAGE_ITEMS.check(page.items.len())?;
    PAGE_STRIPS.check(page.strips.len())?;
    page.texts().try_for_each(|(_, text)| STRIP_CELLS.check(text.cells.len()))?;
    PAGE_CELLS.check(menu_cell_count(page))
}

fn cell_count(page: &Page) -> usize {
    page.texts().map(|(_, text)| text.cells.len()).sum()
}

/// The cells that the compiler makes codes for. Each entry of a list is as long as the longest, and
/// a strip is encoded again for each other state of each of its items.
fn menu_cell_count(page: &Page) -> usize {
    let list = page.list();
    let entries = list.clone().filter_map(|strip| page.text(strip));
    let longest_entry = entries.map(|text| text.cells.len()).max().unwrap_or(0);
    let cells = |(strip, text): (usize, &super::Text)| {
        let length = if list.contains(&strip) { longest_entry } else { text.cells.len() };
        let items = if page.items.is_empty() { 0 } else { page.items_in(strip).len() };
        length * (1 + ItemState::UNUSUAL.len() * items)
    };
    page.texts().map(cells).sum()
}
