//! How much memory a page takes to compile, worked out without expanding it.

use std::sync::Arc;

use super::menu::{ItemState, Phrase, Shows};
use super::{Cell, Content, Design, IconGrid, Master, Page, Strip, Text};

/// A strip is encoded again for each other state of each of its items.
fn with_states(length: usize, items: usize) -> usize {
    length * (1 + ItemState::UNUSUAL.len() * items)
}

/// The cells that would take as much memory as a copy of `phrase`.
fn phrase_cost(phrase: &Phrase) -> usize {
    phrase.0.iter().map(|text| 1 + text.len() / size_of::<Cell>()).sum()
}

impl Design {
    /// The cells that the compiler makes codes for. On a page with structure this is an upper
    /// bound, which also allows for what expanding makes.
    pub(super) fn menu_cell_count(&self, page: &Page) -> usize {
        if page.has_structure() {
            return self.expanded_cell_count(page);
        }
        let list = page.list();
        let entries = list.clone().filter_map(|strip| page.text(strip));
        let longest_entry = entries.map(|text| text.cells.len()).max().unwrap_or(0);
        let cells = |(strip, text): (usize, &Text)| {
            let length = if list.contains(&strip) { longest_entry } else { text.cells.len() };
            with_states(length, if page.items.is_empty() { 0 } else { text.items().len() })
        };
        page.texts().map(cells).sum()
    }

    fn expanded_cell_count(&self, page: &Page) -> usize {
        let master = self.master_of(page);
        let width = master.map_or(Master::WIDEST, |master| master.width).into();
        let margins = master.map_or(0, |master| {
            usize::from(master.indent) + master.body.left.len() + master.body.right.len()
        });
        let longest = page.texts().map(|(_, text)| text.cells.len()).fold(width, usize::max);
        let length = margins + longest;
        let cells = |strip: &Arc<Strip>| match &**strip {
            Strip::Spacing(_) => 0,
            Strip::Row(_) => with_states(length, 1),
            Strip::Grid(grid) => {
                let columns = usize::from(grid.columns.max(1));
                let strips = 2 + IconGrid::LARGEST_ICON * grid.items.len().div_ceil(columns);
                strips * with_states(length, columns)
            }
            Strip::Text(text) => {
                let copies: usize = text.cells.iter().map(|cell| self.copy_cost(page, cell)).sum();
                copies + with_states(length.max(text.cells.len()), text.items().len().max(1))
            }
        };
        let fillers = master.filter(|master| master.body.fixed).and_then(|master| master.body.rows);
        let strips = page.strips.iter().chain(master.into_iter().flat_map(Master::strips));
        strips.map(cells).sum::<usize>()
            + usize::from(fillers.unwrap_or(0)) * with_states(length, 1)
    }

    /// What the page's own copy of a title or of a stretched slot costs, if the cell makes one.
    fn copy_cost(&self, page: &Page, cell: &Cell) -> usize {
        if cell.content == Content::TITLE {
            let name_cost = self.menu.language_count() * (1 + page.name.len() / size_of::<Cell>());
            return name_cost + phrase_cost(&page.title);
        }
        let slot = cell.content.slot().filter(|_| cell.style.stretch);
        match slot.and_then(|index| self.menu.slots.get(index)).map(|slot| &slot.shows) {
            Some(Shows::Label(phrase)) => phrase_cost(phrase),
            Some(Shows::Text { sample, letters }) => {
                (sample.len() + letters.len()) / size_of::<Cell>()
            }
            _ => 0,
        }
    }
}
