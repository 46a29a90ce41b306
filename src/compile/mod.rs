//! From a design to memory images, in three pure steps that always give an answer.
//!
//! 1. [`encode`] turns each page into relocatable pieces, which are kept while the page stays the same.
//! 2. [`pack`] gives the pieces addresses, and groups the pages into loads: sets that are in RAM together.
//! 3. [`link`] makes the image that shows one page in one mode.

mod backend;
pub mod decompile;
mod encode;
mod layout;
mod link;
mod live;
mod menu_check;
mod misfit;
pub mod pack;
pub mod pieces;
mod problem;
mod rows;
mod source_map;
pub mod stv9410;
pub mod stv942x;
mod table;
mod tv_check;

#[cfg(test)]
mod tests;

use std::collections::HashMap;
use std::sync::Arc;

pub use backend::{Backend, Timings};
pub use encode::EncodedPage;
pub use layout::Layout;
pub use link::Linked;
pub use live::LiveCompiler;
pub use problem::{Place, Problem, Severity, Topic};
pub use rows::{Variant, field_letters, numerals};
pub use source_map::Owner;

use crate::design::menu::{ItemIndex, Moment};
use crate::design::{Design, Page, PageId};
use encode::GlyphVersions;
use pack::{Load, Packing};
use pieces::PagePieces;

/// What an image shows, as indices into the design's pages and modes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct View {
    pub page: usize,
    pub mode: usize,
}

/// The moment of a menu to compile for. Every page shows its values' defaults.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Scene {
    pub language: usize,
    /// Whether each page has its first item selected, as when it opens.
    pub selects_first: bool,
    /// One page that is scrolled, or has an item selected.
    pub pose: Option<(PageId, usize, Option<ItemIndex>)>,
}

impl Scene {
    pub fn opening(language: usize) -> Self {
        Self { language, selects_first: true, pose: None }
    }

    fn moment(self, page: &Page) -> Moment {
        let (scroll, selected) = match self.pose {
            Some((id, scroll, selected)) if id == page.id => (scroll, selected),
            _ => (0, self.selects_first.then(|| page.item_order().first().copied()).flatten()),
        };
        Moment { language: self.language, selected, scroll, ..Moment::default() }
    }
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
    scene: Scene,
    /// Those of the menu and the TV, which belong to no one page.
    design_problems: Arc<Vec<Problem>>,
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
    /// As its menu opens.
    pub fn new(design: &Design) -> Self {
        Self::in_scene(design, Scene::opening(design.menu.first_language()))
    }

    /// One for each language, each as the menu opens.
    pub fn in_all_languages(design: &Design) -> Vec<Self> {
        (0..design.menu.language_count()).map(|language| Self::in_scene(design, Scene::opening(language))).collect()
    }

    /// The same design always gives the same result.
    pub fn in_scene(design: &Design, scene: Scene) -> Self {
        let encoded = Self::encode(design, scene, None);
        let packing = pack::pack(&encoded.backend.arena, &encoded.pieces(), None);
        encoded.packed(packing)
    }

    /// The result for an edited design, with as few bytes moved as can be. It makes no search, and so may leave the
    /// result unsettled.
    pub fn follow(&self, design: &Design, scene: Scene) -> Self {
        let encoded = Self::encode(design, scene, Some(self));
        match pack::adjust(&encoded.backend.arena, &encoded.pieces(), &self.packing) {
            Some(packing) => encoded.packed(packing),
            None => encoded,
        }
    }

    /// Makes the search that [`Compiled::follow`] leaves out.
    pub fn settle(&self) -> Self {
        self.clone().packed(pack::pack(&self.backend.arena, &self.pieces(), Some(&self.packing)))
    }

    fn encode(design: &Design, scene: Scene, previous: Option<&Self>) -> Self {
        let packing = previous.map_or_else(Arc::default, |previous| previous.packing.clone());
        let same_glyphs = previous.filter(|previous| previous.design.glyphs.is_shared_with(&design.glyphs));
        let pinned = same_glyphs.map(|previous| previous.pinned.clone()).unwrap_or_else(|| {
            let pinned = design.glyphs.iter().filter(|(_, glyph)| glyph.slot.is_some());
            Arc::new(pinned.map(|(id, glyph)| (id, glyph.clone())).collect())
        });
        let cache = previous.filter(|previous| {
            previous.design.setup == design.setup && previous.design.menu == design.menu && previous.pinned == pinned
        });
        let backend = cache.map_or_else(|| Arc::new(Backend::new(design.setup.clone())), |cache| cache.backend.clone());

        let ids = || design.pages.iter().map(|page| page.id);
        let page_indices = match previous {
            Some(previous) if previous.design.pages.iter().map(|page| page.id).eq(ids()) => {
                previous.page_indices.clone()
            }
            _ => Arc::new(ids().zip(0..).collect()),
        };
        let encode_page = |page: &Arc<Page>| {
            let moment = scene.moment(page);
            let is_current = |encoded: &&Arc<EncodedPage>| {
                Arc::ptr_eq(&encoded.source, page)
                    && encoded.moment == moment
                    && (same_glyphs.is_some() || encoded.holds_for(design))
            };
            let cached = cache.and_then(|cache| cache.pages.get(*cache.page_indices.get(&page.id)?)).filter(is_current);
            cached.cloned().unwrap_or_else(|| Arc::new(EncodedPage::new(&backend, design, &pinned, page, moment)))
        };
        let pages = design.pages.iter().map(encode_page).collect();
        let design_problems = Arc::new([menu_check::problems(design), tv_check::problems(design, &backend)].concat());
        Self {
            design: design.clone(),
            scene,
            design_problems,
            backend,
            pinned,
            pages,
            page_indices,
            packing,
            is_settled: false,
            misfits: Vec::new(),
        }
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

    pub fn scene(&self) -> Scene {
        self.scene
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
        self.backend
            .problems
            .iter()
            .chain(&self.misfits)
            .chain(&*self.design_problems)
            .chain(self.pages.iter().flat_map(|page| &page.problems))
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

    /// Whether a running menu rewrites the strip.
    pub fn is_live(&self, page: PageId, strip: usize) -> bool {
        self.pages[self.page_indices[&page]].live_strips.contains(&strip)
    }

    /// The codes of the rows that a running menu can put on a page that fits.
    pub fn variant_words(&self, page: usize) -> HashMap<Variant, Vec<u16>> {
        let key = self.pages[page].pieces.key;
        let placed = self.packing.loads.iter().flat_map(|load| &load.pages).filter(|placed| placed.pieces.key == key);
        let words = |placed| {
            self.pages[page]
                .variants
                .iter()
                .map(move |(variant, codes)| (*variant, codes.iter().map(|&code| link::word(code, placed)).collect()))
        };
        placed.take(1).flat_map(words).collect()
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
        let mut linked = Linked::new(&self.backend, &load, &pages, shown, view.mode);
        let chip = self.design.chip();
        linked.image.extend(self.design.tv_pwm().filter_map(|(output, byte)| Some((chip.pwm_register(output)?, byte))));
        linked
    }
}
