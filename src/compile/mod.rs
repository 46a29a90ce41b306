//! From a design to memory images, in three pure steps that always give an answer.
//!
//! 1. [`encode`] turns each page into relocatable pieces, which are kept while the page stays the same.
//! 2. [`pack`] gives the pieces addresses, and groups the pages into loads: sets that are in RAM together.
//! 3. [`link`] makes the image that shows one page in one mode.

mod backend;
mod encode;
mod layout;
mod link;
mod live;
mod misfit;
pub mod pack;
pub mod pieces;
mod problem;
mod source_map;
pub mod stv9410;
pub mod stv942x;
mod table;

#[cfg(test)]
mod tests;

use std::collections::HashMap;
use std::sync::Arc;

pub use backend::{Backend, Timings};
pub use encode::EncodedPage;
pub use layout::Layout;
pub use link::Linked;
pub use live::LiveCompiler;
pub use problem::{Place, Problem, Severity};
pub use source_map::Owner;

use crate::design::{Design, PageId};
use encode::GlyphVersions;
use pack::{Load, Packing};
use pieces::PagePieces;

/// What an image shows, as indices into the design's pages and modes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct View {
    pub page: usize,
    pub mode: usize,
}

/// Pages that are in RAM together, so that one register write turns from one to another.
pub struct LoadSummary {
    pub pages: Vec<usize>,
    pub ram_bytes: usize,
}

/// A design that is encoded and packed, ready to link. Cheap to clone.
#[derive(Clone, Debug)]
pub struct Compiled {
    design: Design,
    backend: Arc<Backend>,
    pinned: Arc<GlyphVersions>,
    pages: Vec<Arc<EncodedPage>>,
    page_indices: Arc<HashMap<PageId, usize>>,
    /// Unless `is_settled`, that of an earlier design.
    packing: Arc<Packing>,
    is_settled: bool,
    misfits: Vec<Problem>,
}

impl Compiled {
    /// The same design always gives the same result.
    pub fn new(design: &Design) -> Self {
        let encoded = Self::encode(design, None);
        let packing = pack::pack(&encoded.backend.arena, &encoded.pieces(), None);
        encoded.packed(packing)
    }

    /// The result for an edited design, with as few bytes moved as can be. It makes no search, and so may leave the
    /// result unsettled.
    pub fn follow(&self, design: &Design) -> Self {
        let encoded = Self::encode(design, Some(self));
        match pack::adjust(&encoded.backend.arena, &encoded.pieces(), &self.packing) {
            Some(packing) => encoded.packed(packing),
            None => encoded,
        }
    }

    /// Makes the search that [`Compiled::follow`] leaves out.
    pub fn settle(&self) -> Self {
        self.clone().packed(pack::pack(&self.backend.arena, &self.pieces(), Some(&self.packing)))
    }

    fn encode(design: &Design, previous: Option<&Self>) -> Self {
        let packing = previous.map_or_else(Arc::default, |previous| previous.packing.clone());
        let same_glyphs = previous.filter(|previous| previous.design.glyphs.is_shared_with(&design.glyphs));
        let pinned = same_glyphs.map(|previous| previous.pinned.clone()).unwrap_or_else(|| {
            let pinned = design.glyphs.iter().filter(|(_, glyph)| glyph.slot.is_some());
            Arc::new(pinned.map(|(id, glyph)| (id, glyph.clone())).collect())
        });
        let cache = previous.filter(|previous| previous.design.setup == design.setup && previous.pinned == pinned);
        let backend = cache.map_or_else(|| Arc::new(Backend::new(design.setup.clone())), |cache| cache.backend.clone());

        let ids = || design.pages.iter().map(|page| page.id);
        let page_indices = match previous {
            Some(previous) if previous.design.pages.iter().map(|page| page.id).eq(ids()) => {
                previous.page_indices.clone()
            }
            _ => Arc::new(ids().zip(0..).collect()),
        };
        let encode_page = |page| {
            let is_current = |encoded: &&Arc<EncodedPage>| {
                Arc::ptr_eq(&encoded.page, page) && (same_glyphs.is_some() || encoded.holds_for(&design.glyphs))
            };
            let cached = cache.and_then(|cache| cache.pages.get(*cache.page_indices.get(&page.id)?)).filter(is_current);
            cached.cloned().unwrap_or_else(|| Arc::new(EncodedPage::new(&backend, &design.glyphs, &pinned, page)))
        };
        let pages = design.pages.iter().map(encode_page).collect();
        let design = design.clone();
        Self { design, backend, pinned, pages, page_indices, packing, is_settled: false, misfits: Vec::new() }
    }

    fn pieces(&self) -> Vec<Arc<PagePieces>> {
        self.pages.iter().map(|page| page.pieces.clone()).collect()
    }

    fn packed(self, packing: Packing) -> Self {
        let problem =
            |&(key, misfit)| misfit::problem(&self.design, &self.backend, &self.pages[self.index(key)], misfit);
        Self {
            misfits: packing.misfits.iter().map(problem).collect(),
            packing: Arc::new(packing),
            is_settled: true,
            ..self
        }
    }

    fn index(&self, key: u32) -> usize {
        self.page_indices[&PageId(key)]
    }

    pub fn design(&self) -> &Design {
        &self.design
    }

    pub fn backend(&self) -> &Backend {
        &self.backend
    }

    pub fn page(&self, index: usize) -> &Arc<EncodedPage> {
        &self.pages[index]
    }

    /// Until it is, each page links alone, and there are no loads.
    pub fn is_settled(&self) -> bool {
        self.is_settled
    }

    pub fn problems(&self) -> impl Iterator<Item = &Problem> {
        self.backend.problems.iter().chain(&self.misfits).chain(self.pages.iter().flat_map(|page| &page.problems))
    }

    /// Whether the page has a place in RAM, as far as is known.
    pub fn fits(&self, page: usize) -> bool {
        self.misfits.iter().all(|problem| problem.place.page != Some(self.design.pages[page].id))
    }

    pub fn has_errors(&self) -> bool {
        self.problems().any(Problem::is_error)
    }

    pub fn loads(&self) -> Vec<LoadSummary> {
        let summary = |load: &Arc<Load>| LoadSummary {
            pages: load.pages.iter().map(|placed| self.index(placed.pieces.key)).collect(),
            ram_bytes: load.ram_bytes,
        };
        self.packing.loads.iter().filter(|_| self.is_settled).map(summary).collect()
    }

    /// How many user glyphs the chip can hold at once.
    pub fn glyph_slots(&self) -> usize {
        self.backend.arena.glyph_sets.iter().map(|set| usize::from(set.count)).sum()
    }

    /// The load that holds the page, with the registers set to show it. Of a page that cannot fit, as much as can.
    pub fn link(&self, view: View) -> Linked {
        let encoded = &self.pages[view.page];
        let packed = self.packing.load_of(encoded.pieces.key).filter(|_| self.is_settled);
        let alone = || misfit::place_what_fits(&self.backend, &encoded.pieces).map(Arc::new);
        let Some(load) = packed.map(|load| self.packing.loads[load].clone()).or_else(alone) else {
            return Linked::empty(&self.backend);
        };
        let pages: Vec<_> = load.pages.iter().map(|placed| &*self.pages[self.index(placed.pieces.key)]).collect();
        let shown = pages.iter().position(|page| page.page.id == encoded.page.id).expect("this is the page's load");
        Linked::new(&self.backend, &load, &pages, shown, view.mode)
    }
}
