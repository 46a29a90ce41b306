//! A design as tables, with the names that go with their numbers.

use super::builder;
use super::tables::{Ref, Tables};
use crate::compile::{Compiled, Problem};
use crate::design::Design;
use crate::design::menu::Shows;

#[derive(Clone, Debug)]
pub struct Program {
    pub design: Design,
    pub(super) tables: Tables,
    pub(super) roots: Roots,
}

/// The records from which all others are reached.
#[derive(Clone, Copy, Debug)]
pub(super) struct Roots {
    /// Pokes that empty the screen.
    pub hide: Ref,
    /// Pokes that start the chip's outputs while no page is open.
    pub wake: Ref,
    pub values: Ref,
    /// Refs to the pages of the first language, then to those of the next.
    pub pages: Ref,
    /// For each mode, its line rate in tens of hertz (2) and its lines (2).
    pub modes: Ref,
    /// For each text, where it starts among all texts (2), and then where they end.
    pub texts: Ref,
    /// The latches of the TEA5040, if there is one.
    pub latches: Option<Ref>,
}

impl Program {
    /// `languages` has the design compiled for each of its own. It fails with the first error of any.
    pub fn new(languages: &[Compiled]) -> Result<Self, Box<Problem>> {
        if let Some(error) = languages.iter().flat_map(Compiled::problems).find(|problem| problem.is_error()) {
            return Err(Box::new(error.clone()));
        }
        let (mut tables, mut roots) = builder::build(languages, size_of::<u16>())?;
        if tables.bytes.len() > u16::MAX.into() {
            (tables, roots) = builder::build(languages, size_of::<u32>())?;
        }
        Ok(Self { design: languages[0].design().clone(), tables, roots })
    }

    pub fn table_bytes(&self) -> usize {
        self.tables.bytes.len()
    }

    /// Where the text with this number starts among all texts.
    pub(super) fn text_start(&self, number: usize) -> usize {
        self.tables.word(self.roots.texts + number * size_of::<u16>()).into()
    }

    /// The length of all texts together.
    pub(super) fn text_bytes(&self) -> usize {
        self.text_start(texts(&self.design).len())
    }
}

/// The names of the design's events, in the order of their numbers.
pub fn events(design: &Design) -> Vec<&str> {
    let items = design.pages.iter().flat_map(|page| &page.items);
    let mut names: Vec<_> = items.filter_map(|item| item.action.event_name()).collect();
    names.sort_unstable();
    names.dedup();
    names
}

/// The indices of the slots that the firmware fills in, in the order of their numbers.
pub fn texts(design: &Design) -> Vec<usize> {
    (0..design.menu.slots.len()).filter(|&slot| matches!(design.menu.slots[slot].shows, Shows::Text { .. })).collect()
}
