//! A page as one of the two designs has it, in one language.

use std::collections::HashMap;

use crate::compile::Compiled;
use crate::design::c_names::Kind;
use crate::design::{Cell, Design, Page, PageId, PageState};
use crate::diff::change::Mark;
use crate::diff::side::Side;

#[derive(Clone, Copy)]
pub struct Version<'a> {
    pub side: &'a Side<'a>,
    pub compiled: &'a Compiled,
    pub c_names: &'a CNames,
    pub index: usize,
}

impl<'a> Version<'a> {
    pub fn design(self) -> &'a Design {
        self.side.design
    }

    /// The expanded page, with all entries of its list.
    pub fn page(self) -> &'a Page {
        &self.compiled.page(self.index).expansion.page
    }

    /// The page's state with nothing selected, and with its texts as they are read.
    pub fn at_rest(self) -> PageState {
        let PageState { bar_detail, .. } = *self.compiled.page(self.index).page_state();
        let language = self.compiled.menu_state().language;
        PageState { language, bar_detail, in_reading_order: true, ..PageState::default() }
    }

    /// The page's cells in runs, by what `key` says of them. Cells without a key are left out.
    pub fn runs<K: Eq + std::hash::Hash>(
        self,
        key: impl Fn(&Cell) -> Option<K>,
    ) -> HashMap<K, Vec<Mark>> {
        let mut runs: HashMap<K, Vec<Mark>> = HashMap::new();
        for (strip, text) in self.page().texts() {
            let mut end = 0;
            for run in text.cells.chunk_by(|a, b| key(a) == key(b)) {
                end += run.len();
                if let Some(key) = key(&run[0]) {
                    runs.entry(key)
                        .or_default()
                        .push(Mark { strip, columns: end - run.len()..end });
                }
            }
        }
        runs
    }
}

/// What the exported C calls a design's pages and items.
pub struct CNames {
    pub pages: Vec<String>,
    /// The identifiers of each page's items, in the order in which the keys go through them.
    pub items: HashMap<PageId, Vec<String>>,
}

impl CNames {
    pub fn of(expanded: &Design) -> Self {
        let mut items: HashMap<_, Vec<_>> = HashMap::new();
        for (item, name) in expanded.named(Kind::Item).iter().zip(expanded.identifiers(Kind::Item))
        {
            if let Some(page) = item.page {
                items.entry(page).or_default().push(name);
            }
        }
        Self { pages: expanded.identifiers(Kind::Page), items }
    }
}
