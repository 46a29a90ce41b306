//! A whole design, encoded and packed, and how it follows an edit.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;
use std::time::Instant;

use rustc_hash::FxHashMap;

use super::encoder::GlyphVersions;
use super::link::Part;
use super::pack::{self, Load, Packing};
use super::pieces::{Code, PagePieces};
use super::problem::without_repeats;
use super::{
    Backend, EncodedPage, Linked, MenuState, Problem, Variant, View, family, firmware_check, link,
    menu_check, misfit, tv_check, value_check,
};
use crate::chip::Image;
use crate::design::{Design, Page, PageId};

/// Pages that are in RAM together, so that one register write turns from one to another.
pub struct LoadSummary {
    pub pages: Vec<usize>,
    pub ram_bytes: usize,
}

/// How many pages an edit may leave to be encoded before the window draws. If it leaves more, as a
/// change of a style does, only the shown page is, and the others wait for [`Compiled::settle`].
const MOST_PAGES_AT_ONCE: usize = 12;

/// Which pages to encode, of those that have changed.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Extent {
    All,
    /// All if they are few, and else only this one.
    AtLeast(PageId),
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

    /// The opening menu in another language, as [`Compiled::in_state`] would give it.
    pub fn in_language(&self, language: usize) -> Self {
        Self::encode(&self.design, MenuState::opening(language), Some(self), Extent::All)
            .packed_afresh()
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

    /// The result for an edited design, with as few bytes moved as can be. It makes no search, and
    /// so may leave the result unsettled.
    pub fn follow(&self, design: &Design, menu_state: MenuState) -> Self {
        let extent =
            menu_state.page_position.map_or(Extent::All, |shown| Extent::AtLeast(shown.page));
        let encoded = Self::encode(design, menu_state, Some(self), extent);
        if encoded.only_current.is_some() {
            return encoded;
        }
        match pack::adjust(&encoded.backend.arena, &encoded.pieces(), &self.packing) {
            Some(packing) => encoded.packed(packing),
            None => encoded,
        }
    }

    /// Encodes the pages and makes the search that [`Compiled::follow`] leaves out.
    pub fn settle(&self) -> Self {
        let encoded = Self::encode(&self.design, self.menu_state, Some(self), Extent::All);
        let packing = pack::pack(&self.backend.arena, &encoded.pieces(), Some(&self.packing));
        encoded.packed(packing)
    }

    /// Encodes the pages, taking from `previous` whatever the design's edits have left valid.
    fn encode(
        design: &Design,
        menu_state: MenuState,
        previous: Option<&Self>,
        extent: Extent,
    ) -> Self {
        let packing = previous.map_or_else(Arc::default, |previous| previous.packing.clone());
        let pinned = match previous {
            Some(previous) if previous.design.glyphs.is_shared_with(&design.glyphs) => {
                previous.pinned.clone()
            }
            _ => Arc::new(pinned_glyphs(design)),
        };
        let page_indices = match previous {
            Some(previous) if page_ids(&previous.design).eq(page_ids(design)) => {
                previous.page_indices.clone()
            }
            _ => Arc::new(page_ids(design).zip(0..).collect()),
        };
        let same_setup = previous.filter(|previous| previous.design.setup == design.setup);
        let backend = same_setup.map_or_else(
            || Arc::new(Backend::new(design.setup.clone())),
            |previous| previous.backend.clone(),
        );
        // Every page depends on these, and on the setup.
        let cache = same_setup.filter(|previous| {
            previous.design.menu == design.menu
                && previous.design.masters == design.masters
                && previous.pinned == pinned
        });
        let unchanged: Vec<_> =
            design.pages.iter().map(|page| cache?.unchanged(design, page)).collect();
        let is_valid = |encoded: &&Arc<EncodedPage>| {
            encoded.is_of(&menu_state.page_state(design, &encoded.expansion.page))
        };
        let valid: Vec<_> = unchanged.iter().map(|encoded| encoded.filter(is_valid)).collect();
        let are_many =
            valid.iter().filter(|encoded| encoded.is_none()).count() > MOST_PAGES_AT_ONCE;
        let only_current = match extent {
            Extent::AtLeast(shown) if are_many && same_setup.is_some() => Some(shown),
            _ => None,
        };
        let encode_page = |(index, page): (usize, &Arc<Page>)| {
            let can_wait = only_current.is_some_and(|shown| shown != page.id);
            let stand_in = || same_setup.filter(|_| can_wait)?.encoding_of(page.id);
            if let Some(encoded) = valid[index].or_else(stand_in) {
                return encoded.clone();
            }
            let expansion = unchanged[index]
                .map_or_else(|| Arc::new(design.expand(page)), |old| old.expansion.clone());
            let page_state = menu_state.page_state(design, &expansion.page);
            Arc::new(EncodedPage::new(&backend, design, &pinned, (page, &expansion), page_state))
        };
        let pages: Vec<_> = design.pages.iter().enumerate().map(encode_page).collect();
        let expanded = Design {
            setup: design.setup.clone(),
            glyphs: design.glyphs.clone(),
            menu: design.menu.clone(),
            masters: Arc::default(),
            tv: design.tv,
            pages: pages.iter().map(|page| page.expansion.page.clone()).collect(),
        };
        let with_same_problems = match only_current {
            Some(_) => previous,
            None => cache.filter(|cache| cache.has_design_problems_of(&expanded)),
        };
        let design_problems = match with_same_problems {
            Some(previous) => previous.design_problems.clone(),
            None => Arc::new(
                [
                    menu_check::problems(&expanded),
                    menu_check::shared_texts(design, pages.iter().map(|page| &*page.expansion)),
                    firmware_check::of_design(&expanded),
                    problems_of_settings(design, &backend),
                ]
                .concat(),
            ),
        };
        Self {
            design: design.clone(),
            expanded,
            menu_state,
            design_problems,
            unused_settings: family::unused::problem(design),
            backend,
            pinned,
            pages,
            only_current,
            page_indices,
            packing,
            is_settled: false,
            misfits: Vec::new(),
        }
    }

    fn encoding_of(&self, page: PageId) -> Option<&Arc<EncodedPage>> {
        Some(&self.pages[*self.page_indices.get(&page)?])
    }

    /// The encoding of one of `design`'s pages, if neither the page nor a glyph that it shows has
    /// changed since.
    fn unchanged(&self, design: &Design, page: &Arc<Page>) -> Option<&Arc<EncodedPage>> {
        let encoded = self.encoding_of(page.id)?;
        let is_unchanged = Arc::ptr_eq(&encoded.source, page)
            && self.only_current.is_none_or(|current| current == page.id)
            && (self.design.glyphs.is_shared_with(&design.glyphs) || encoded.holds_for(design));
        is_unchanged.then_some(encoded)
    }

    /// Whether `design_problems` holds for the expanded `design`, which has the same setup and
    /// menu. Typing leaves those problems as they are, unless one is on a strip.
    fn has_design_problems_of(&self, design: &Design) -> bool {
        self.only_current.is_none()
            && self.design.tv == design.tv
            && menu_check::have_same_links(&self.expanded, design)
            && self.design_problems.iter().all(|problem| problem.place.strip.is_none())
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

    /// The problems that this language lacks, each with the first other language that has it. Only
    /// one language is in memory at a time, and none is grouped into loads.
    pub fn problems_in_other_languages(&self) -> Vec<(usize, Problem)> {
        let mut seen: HashSet<_> = self.problems().cloned().collect();
        let mut found = Vec::new();
        let languages = 0..self.design.menu.language_count();
        for language in languages.filter(|&language| language != self.menu_state.language) {
            let mut other =
                Self::encode(&self.design, MenuState::opening(language), Some(self), Extent::All);
            let is_changed =
                |(new, old): &(&Arc<EncodedPage>, &Arc<EncodedPage>)| new.pieces != old.pieces;
            other.misfits = (other.pages.iter().zip(&self.pages).filter(is_changed))
                .filter_map(|(page, _)| {
                    let misfit = pack::misfit_of(&self.backend.arena, &page.pieces)?;
                    Some(misfit::problem(&self.design, &self.backend, page, misfit))
                })
                .collect();
            for problem in other.problems() {
                if !seen.contains(problem) {
                    seen.insert(problem.clone());
                    found.push((language, problem.clone()));
                }
            }
        }
        found
    }

    /// Whether the page has a place in RAM, as far as is known.
    pub fn fits(&self, page: usize) -> bool {
        self.misfits.iter().all(|problem| problem.place.page != Some(self.design.pages[page].id))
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

    /// How many loads the last packing has, even if it is that of an earlier design.
    pub(super) fn load_count(&self) -> usize {
        self.packing.loads.len()
    }

    /// Whether a running menu rewrites the strip.
    pub fn is_live(&self, page: PageId, strip: usize) -> bool {
        self.pages[self.page_indices[&page]].live_strips.contains(&strip)
    }

    /// The codes of the rows that a running menu can put on a page that fits.
    pub fn variant_words(&self, page: usize) -> HashMap<Variant, Vec<u16>> {
        let encoded = &self.pages[page];
        let Some(placed) = self.packing.loads.iter().find_map(|load| load.page(encoded.pieces.key))
        else {
            return HashMap::new();
        };
        let words = |codes: &[Code]| codes.iter().map(|&code| link::word(code, placed)).collect();
        encoded.variants.iter().map(|(variant, codes)| (*variant, words(codes))).collect()
    }

    /// The load that holds the page, with the registers set to show it. A page that cannot fit is
    /// cut down until it does.
    pub fn link(&self, view: View) -> Linked {
        self.link_part(view, Part::All)
    }

    /// Like [`Compiled::link`], for a caller that needs only the load's descriptors.
    pub fn link_tables(&self, view: View) -> Linked {
        self.link_part(view, Part::Tables)
    }

    /// Like [`Compiled::link`], for a caller that needs only the registers.
    pub fn link_registers(&self, view: View) -> Image {
        self.link_part(view, Part::Registers).image
    }

    /// The page that stands for the whole load which holds `page`.
    pub fn first_page_of_load(&self, page: usize) -> PageId {
        let key = self.pages[page].pieces.key;
        PageId(
            self.packing
                .load_of(key)
                .map_or(key, |load| self.packing.loads[load].pages[0].pieces.key),
        )
    }

    fn link_part(&self, view: View, part: Part) -> Linked {
        let encoded = &self.pages[view.page];
        let Some(load) = self.load_for(encoded) else { return Linked::empty(&self.backend.setup) };
        let pages: Vec<_> =
            load.pages.iter().map(|placed| &*self.pages[self.index(placed.pieces.key)]).collect();
        let shown = pages
            .iter()
            .position(|page| page.page.id == encoded.page.id)
            .expect("this is the page's load");
        let mut linked = link::link(&self.backend, &load, &pages, shown, view.mode, part);
        let chip = self.design.chip();
        for (output, byte) in self.design.tv_pwm() {
            if let Some(register) = chip.pwm_register(output) {
                linked.image.set(register, byte);
            }
        }
        linked
    }

    /// The page's load in the packing, or else one that holds it alone.
    fn load_for(&self, page: &EncodedPage) -> Option<Arc<Load>> {
        match self.packing.load_of(page.pieces.key) {
            Some(index) if self.is_settled => Some(self.packing.loads[index].clone()),
            _ => misfit::place_what_fits(&self.backend, &page.pieces).map(Arc::new),
        }
    }
}

/// The problems of a design's values and its TV, which do not depend on how its pages are
/// linked.
fn problems_of_settings(design: &Design, backend: &Backend) -> Vec<Problem> {
    [value_check::problems(design), tv_check::problems(design, backend)].concat()
}

fn pinned_glyphs(design: &Design) -> GlyphVersions {
    design
        .glyphs
        .iter()
        .filter(|(_, glyph)| glyph.pinned_number.is_some())
        .map(|(id, glyph)| (id, glyph.clone()))
        .collect()
}

fn page_ids(design: &Design) -> impl Iterator<Item = PageId> {
    design.pages.iter().map(|page| page.id)
}
