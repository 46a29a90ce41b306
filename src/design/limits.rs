//! How large a design may be. Reading, editing, importing and saving all keep to these limits, so
//! that whatever is saved opens again, and nothing within them needs more than 2 GB.

use std::sync::Arc;

use super::menu::Item;
use super::{Design, Master, Page, Strip};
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
pub const PAGE_ROWS: Limit = Limit { most: 2_000, things: "rows and icons on one page" };
pub const ACTIONS: Limit = Limit { most: Item::MOST_THEN, things: "further actions in one item" };
pub const MASTERS: Limit = Limit { most: 1_000, things: "masters" };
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
        let has_same_masters = Arc::ptr_eq(&self.masters, &before.masters);
        if !has_same_masters {
            MASTERS.check(self.masters.len())?;
            self.masters.iter().try_for_each(|master| check_strips(master.strips()))?;
        }
        let mut has_grown = !has_same_masters;
        for (index, page) in self.pages.iter().enumerate() {
            let old = before.pages.get(index);
            if !has_same_masters || !old.is_some_and(|old| Arc::ptr_eq(old, page)) {
                check_page(page)?;
                let menu_cells = self.menu_cell_count(page);
                PAGE_CELLS.check(menu_cells)?;
                has_grown |= old.is_none_or(|old| {
                    old.strips.len() < page.strips.len()
                        || cell_count(old.strips.iter()) < cell_count(page.strips.iter())
                        || before.menu_cell_count(old) < menu_cells
                });
            }
        }
        if has_grown {
            let of_pages = || self.pages.iter().flat_map(|page| &page.strips);
            let of_masters = self.masters.iter().flat_map(Master::strips);
            let shared = self.pages.iter().filter_map(|page| self.master_of(page));
            let shared: usize = shared.map(|master| master.strips().count()).sum();
            STRIPS.check(of_pages().count() + shared)?;
            CELLS.check(cell_count(of_pages().chain(of_masters)))?;
            MENU_CELLS.check(self.pages.iter().map(|page| self.menu_cell_count(page)).sum())?;
        }
        Ok(())
    }
}

fn check_page(page: &Page) -> Result<(), Fault> {
    PAGE_ROWS.check(page.rows().count())?;
    PAGE_ITEMS.check(page.items.len() + page.rows().filter(|row| row.action.is_some()).count())?;
    let mut actions =
        page.items.iter().map(|item| &item.then).chain(page.rows().map(|row| &row.then));
    actions.try_for_each(|then| ACTIONS.check(then.len()))?;
    check_strips(page.strips.iter())
}

fn check_strips<'a>(strips: impl Iterator<Item = &'a Arc<Strip>>) -> Result<(), Fault> {
    for (index, strip) in strips.enumerate() {
        PAGE_STRIPS.check(index + 1)?;
        STRIP_CELLS.check(strip.as_text().map_or(0, |text| text.cells.len()))?;
    }
    Ok(())
}

fn cell_count<'a>(strips: impl Iterator<Item = &'a Arc<Strip>>) -> usize {
    strips.filter_map(|strip| strip.as_text()).map(|text| text.cells.len()).sum()
}
