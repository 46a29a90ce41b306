//! A whole design, encoded and packed.

mod follow;
mod images;
mod language_cost;
mod other_languages;

use std::iter;
use std::panic::resume_unwind;
use std::sync::Arc;
use std::thread;
use std::time::Instant;

use follow::Extent;
pub use language_cost::LanguageCost;
pub use other_languages::OtherLanguages;
use rustc_hash::FxHashMap;

use super::encoder::GlyphVersions;
use super::pack::{self, Load, Packing};
use super::pieces::PagePieces;
use super::problem::without_repeats;
use super::{
    Backend, EncodedPage, MenuState, Problem, Viewing, direction_check, menu_check, misfit,
    tv_check, value_check,
};
use crate::design::{Design, PageId, ProblemCode};
use crate::video::Failure;

/// How many languages are in memory together while all are compiled.
const MOST_THREADS: usize = 2;

/// Pages that are in RAM together, so that one register write turns from one to another.
pub struct LoadSummary {
    pub pages: Vec<usize>,
    pub ram_bytes: usize,
}

/// A design that is encoded and packed, ready to link. Cheap to clone.
#[derive(Clone, Debug)]
pub struct Compiled {
    design: Design,
    /// The design with each page expanded.
    expanded: Design,
    menu_state: MenuState,
    /// The problems of the menu and the TV, which belong to no one page.
    design_problems: Arc<Vec<Problem>>,
    unused_settings: Option<Problem>,
    backend: Arc<Backend>,
    /// The glyphs that are pinned to a number, and so are in RAM with every page.
    pinned: Arc<GlyphVersions>,
    pages: Vec<Arc<EncodedPage>>,
    /// The one page that is up to date, while the others are still those of an earlier design.
    only_current: Option<PageId>,
    page_indices: Arc<FxHashMap<PageId, usize>>,
    /// Where the pages are in RAM. Unless `is_settled`, this is the packing of an earlier design.
    packing: Arc<Packing>,
    is_settled: bool,
    /// A problem for each page that has no place in RAM.
    misfits: Vec<Problem>,
}

impl Compiled {
    /// Compiles the design as it looks when its menu opens, without a line in the log.
    pub fn new(design: &Design) -> Self {
        Self::unlogged(design, MenuState::opening(design.menu.first_language()))
    }

    /// Compiles one page as if the design had no other, which is all that a picture of it needs.
    /// The result has that page at index 0.
    pub fn of_one_page(design: &Design, page: usize, menu_state: MenuState) -> Self {
        let alone = Design { pages: vec![design.pages[page].clone()], ..design.clone() };
        let mut compiled = Self::in_state(&alone, menu_state);
        compiled.design_problems = Arc::new(problems_of_settings(&alone, &compiled.backend));
        compiled
    }

    /// Like [`Compiled::of_one_page`], but quick enough for thousands of pictures: it reuses what
    /// is compiled here, and neither packs nor logs.
    pub fn page_alone(&self, page: usize, menu_state: MenuState) -> Self {
        let alone = Design { pages: vec![self.design.pages[page].clone()], ..self.design.clone() };
        Self::encode(&alone, menu_state, Some(self), Extent::All)
    }

    /// The opening menu in another language, as [`Compiled::in_state`] would give it.
    pub fn in_language(&self, language: usize) -> Self {
        Self::encode(&self.design, MenuState::opening(language), Some(self), Extent::All)
            .packed_afresh()
    }

    /// The opening menu in each language in turn. Each later language keeps what it can of the
    /// first one's places in RAM, so that a menu's tables can share them. Two are compiled at once,
    /// each on a thread of its own, since packing is most of what those tables cost.
    pub fn in_each_language(&self) -> impl Iterator<Item = Self> {
        let at_once = thread::available_parallelism().map_or(1, usize::from).min(MOST_THREADS);
        let count = self.design.menu.language_count();
        let first = self.in_language(0);
        iter::once(first.clone()).chain((1..count).step_by(at_once).flat_map(move |next| {
            let first = &first;
            thread::scope(|scope| {
                let start = |language| scope.spawn(move || first.packed_alike(language));
                let others: Vec<_> = (next + 1..count.min(next + at_once)).map(start).collect();
                let mut compiled = vec![first.packed_alike(next)];
                for other in others {
                    compiled.push(other.join().unwrap_or_else(|panic| resume_unwind(panic)));
                }
                compiled
            })
        }))
    }

    /// The opening menu in another language, with as few pieces moved as can be.
    fn packed_alike(&self, language: usize) -> Self {
        let encoded =
            Self::encode(&self.design, MenuState::opening(language), Some(self), Extent::All);
        let packing = pack::pack(&self.backend.arena, &encoded.pieces(), Some(&self.packing));
        if packing.misfits.is_empty() { encoded.packed(packing) } else { encoded.packed_afresh() }
    }

    /// Compiles the design afresh, as it looks in `menu_state`, and logs that. The same design
    /// always gives the same result.
    pub fn in_state(design: &Design, menu_state: MenuState) -> Self {
        let start = Instant::now();
        let encoded = Self::encode(design, menu_state, None, Extent::All);
        let encoding = start.elapsed();
        let compiled = encoded.packed_afresh();
        tracing::info!(
            pages = design.pages.len(),
            language = design.menu.languages.get(menu_state.language).map(String::as_str),
            loads = compiled.load_count(),
            problems = compiled.distinct_problems().len(),
            encoding = format_args!("{encoding:.1?}"),
            packing = format_args!("{:.1?}", start.elapsed() - encoding),
            "compiled for the {}",
            design.chip()
        );
        compiled
    }

    /// Like [`Compiled::in_state`], for trials and for checks after each edit, which would flood
    /// the log.
    pub fn unlogged(design: &Design, menu_state: MenuState) -> Self {
        Self::encode(design, menu_state, None, Extent::All).packed_afresh()
    }

    /// The opening menu in a language, encoded but not grouped into loads. Each page links alone.
    pub fn unpacked(design: &Design, language: usize) -> Self {
        Self::encode(design, MenuState::opening(language), None, Extent::All)
    }

    /// Like [`Compiled::unpacked`] for this design, keeping the pages that have no translations.
    pub fn unpacked_in(&self, language: usize) -> Self {
        Self::encode(&self.design, MenuState::opening(language), Some(self), Extent::All)
    }

    /// Whether the page fits the RAM by itself. Unlike [`Compiled::fits`], this needs no packing.
    pub fn fits_alone(&self, page: usize) -> bool {
        pack::misfit_of(&self.backend.arena, &self.pages[page].pieces).is_none()
    }

    fn pieces(&self) -> Vec<Arc<PagePieces>> {
        self.pages.iter().map(|page| page.pieces.clone()).collect()
    }

    fn packed_afresh(self) -> Self {
        let packing = pack::pack(&self.backend.arena, &self.pieces(), None);
        self.packed(packing)
    }

    fn packed(self, packing: Packing) -> Self {
        let problem = |&(key, misfit)| {
            misfit::problem(&self.design, &self.backend, &self.pages[self.index(key)], misfit)
        };
        Self {
            misfits: packing.misfits.iter().map(problem).collect(),
            packing: Arc::new(packing),
            is_settled: true,
            ..self
        }
    }

    /// The index of the page whose pieces have this key.
    fn index(&self, key: u32) -> usize {
        self.page_indices[&PageId(key)]
    }

    pub fn design(&self) -> &Design {
        &self.design
    }

    /// The design with plain strips, slots and items in place of its masters, rows and grids.
    pub fn expanded(&self) -> &Design {
        &self.expanded
    }

    pub fn menu_state(&self) -> MenuState {
        self.menu_state
    }

    pub fn backend(&self) -> &Backend {
        &self.backend
    }

    pub fn page(&self, index: usize) -> &Arc<EncodedPage> {
        &self.pages[index]
    }

    /// Whether the design is packed. Until it is, each page links alone, and there are no loads.
    pub fn is_settled(&self) -> bool {
        self.is_settled
    }

    /// Every error and warning. One may come more than once.
    pub fn problems(&self) -> impl Iterator<Item = &Problem> {
        self.problems_allowed_or_not()
            .filter(|problem| !problem.is_allowed(&self.design.setup.allow))
    }

    /// Like [`Compiled::problems`], with those that the design allows too.
    pub fn problems_allowed_or_not(&self) -> impl Iterator<Item = &Problem> {
        let of_pages = self.pages.iter().flat_map(|page| &page.problems);
        self.backend
            .problems
            .iter()
            .chain(&self.misfits)
            .chain(&self.unused_settings)
            .chain(&*self.design_problems)
            .chain(of_pages)
    }

    /// Like [`Compiled::problems`], with each problem listed once.
    pub fn distinct_problems(&self) -> Vec<&Problem> {
        without_repeats(self.problems())
    }

    /// Whether the design is a menu in which a user can get to the page.
    pub fn is_reached(&self, page: PageId) -> bool {
        let says_no = |problem: &Problem| {
            problem.code == ProblemCode::UnreachablePage && problem.place.page == Some(page)
        };
        menu_check::is_menu(&self.expanded) && !self.design_problems.iter().any(says_no)
    }

    /// Whether the page has a place in RAM, as far as is known.
    pub fn fits(&self, page: usize) -> bool {
        self.misfits.iter().all(|problem| problem.place.page != Some(self.design.pages[page].id))
    }

    /// What the design's own screen would show in place of a steady menu.
    pub fn failure(&self, mode: usize) -> Option<Failure> {
        Viewing::of(&self.design).failure(&self.backend, mode)
    }

    /// A problem for each page that has no place in RAM.
    pub fn misfits(&self) -> &[Problem] {
        &self.misfits
    }

    pub fn has_errors(&self) -> bool {
        self.problems().any(Problem::is_error)
    }

    /// The sets of pages that are in RAM together. There are none until the design is settled.
    pub fn loads(&self) -> Vec<LoadSummary> {
        let summary = |load: &Arc<Load>| LoadSummary {
            pages: load.pages.iter().map(|placed| self.index(placed.pieces.key)).collect(),
            ram_bytes: load.ram_bytes,
        };
        if self.is_settled { self.packing.loads.iter().map(summary).collect() } else { Vec::new() }
    }

    /// For each page, the index of its load. None has one until the design is settled.
    pub fn load_of_each_page(&self) -> Vec<Option<usize>> {
        let mut of_page = vec![None; self.pages.len()];
        for (index, load) in self.packing.loads.iter().enumerate().filter(|_| self.is_settled) {
            for placed in &load.pages {
                of_page[self.index(placed.pieces.key)] = Some(index);
            }
        }
        of_page
    }

    /// How many loads the last packing has, even if it is that of an earlier design.
    pub(super) fn load_count(&self) -> usize {
        self.packing.loads.len()
    }

    /// Whether a running menu rewrites the strip.
    pub fn is_live(&self, page: PageId, strip: usize) -> bool {
        self.pages[self.page_indices[&page]].live_strips.contains(&strip)
    }
}

/// The problems of a design's values and its TV, which do not depend on how its pages are
/// linked.
fn problems_of_settings(design: &Design, backend: &Backend) -> Vec<Problem> {
    let of_screen = Viewing::of(design).problems(backend);
    let of_languages = direction_check::unknown_languages(&design.menu);
    [value_check::problems(design), of_languages, tv_check::problems(design, backend), of_screen]
        .concat()
}
