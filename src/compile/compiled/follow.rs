//! Encoding a design's pages, and keeping what an edit has left as it was.

use std::sync::Arc;

use super::{Compiled, problems_of_settings};
use crate::compile::encoder::GlyphVersions;
use crate::compile::{
    Backend, EncodedPage, MenuState, Problem, family, firmware_check, menu_check, name_check, pack,
};
use crate::design::{Design, Page, PageId};

/// How many pages an edit may leave to be encoded before the window draws. If it leaves more, as a
/// change of a style does, only the shown page is, and the others wait for [`Compiled::settle`].
const MOST_PAGES_AT_ONCE: usize = 12;

/// With more loads than this, an edit of one page looks at no other load, and leaves the saving of
/// one to the search.
const MANY_LOADS: usize = 16;

/// Which pages to encode, of those that have changed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Extent {
    All,
    /// All if they are few, and else only this one.
    AtLeast(PageId),
}

impl Compiled {
    /// The result for an edited design, with as few bytes moved as can be. It makes no search, and
    /// so may leave the result unsettled.
    pub fn follow(&self, design: &Design, menu_state: MenuState) -> Self {
        let extent =
            menu_state.page_position.map_or(Extent::All, |shown| Extent::AtLeast(shown.page));
        let encoded = Self::encode(design, menu_state, Some(self), extent);
        if encoded.only_current.is_some() {
            return encoded;
        }
        let arena = &encoded.backend.arena;
        let only_edit = encoded.only_edit_since(self).filter(|_| self.load_count() > MANY_LOADS);
        let replaced = only_edit.and_then(|page| pack::replace(arena, &page.pieces, &self.packing));
        match replaced.or_else(|| pack::adjust(arena, &encoded.pieces(), &self.packing)) {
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
    pub(super) fn encode(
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
            Some(previous) if have_same_page_ids(&previous.design, design) => {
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
        let unchanged = |index| cache?.unchanged(design, index);
        let valid = |index: usize| {
            let id = design.pages[index].id;
            let looks_alike = |old: &&Arc<EncodedPage>| {
                cache.is_some_and(|cache| cache.menu_state.for_page(id) == menu_state.for_page(id))
                    || old.is_of(&menu_state.page_state(design, &old.expansion.page))
            };
            unchanged(index).filter(looks_alike)
        };
        let valid: Vec<_> = (0..design.pages.len()).map(valid).collect();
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
            let expansion = unchanged(index)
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
            None => Arc::new(design_problems(design, &expanded, &pages, &backend)),
        };
        let unused_settings = match previous {
            Some(previous) if family::unused::is_alike(&previous.design, design) => {
                previous.unused_settings.clone()
            }
            _ => family::unused::problem(design),
        };
        Self {
            design: design.clone(),
            expanded,
            menu_state,
            design_problems,
            unused_settings,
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

    /// The one page that differs from a settled design's, if all else is the same.
    fn only_edit_since(&self, earlier: &Self) -> Option<&Arc<EncodedPage>> {
        let is_alike = earlier.is_settled
            && Arc::ptr_eq(&self.backend, &earlier.backend)
            && Arc::ptr_eq(&self.page_indices, &earlier.page_indices);
        let pairs = self.pages.iter().zip(&earlier.pages);
        let mut edits = pairs.filter(|(new, old)| !Arc::ptr_eq(new, old));
        let (page, _) = edits.next().filter(|_| is_alike)?;
        edits.next().is_none().then_some(page)
    }

    fn encoding_of(&self, page: PageId) -> Option<&Arc<EncodedPage>> {
        Some(&self.pages[*self.page_indices.get(&page)?])
    }

    /// The encoding of one of `design`'s pages, if neither the page nor a glyph that it shows has
    /// changed since.
    fn unchanged(&self, design: &Design, index: usize) -> Option<&Arc<EncodedPage>> {
        let page = &design.pages[index];
        let is_at =
            |&index: &usize| self.design.pages.get(index).is_some_and(|own| Arc::ptr_eq(own, page));
        let moved_from = || self.page_indices.get(&page.id).copied().filter(is_at);
        let encoded = &self.pages[Some(index).filter(is_at).or_else(moved_from)?];
        let is_unchanged = self.only_current.is_none_or(|current| current == page.id)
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
}

/// The problems that belong to no one page.
fn design_problems(
    design: &Design,
    expanded: &Design,
    pages: &[Arc<EncodedPage>],
    backend: &Backend,
) -> Vec<Problem> {
    [
        menu_check::problems(expanded),
        menu_check::shared_texts(design, pages.iter().map(|page| &*page.expansion)),
        firmware_check::of_design(expanded),
        name_check::problems(expanded),
        problems_of_settings(design, backend),
    ]
    .concat()
}

fn pinned_glyphs(design: &Design) -> GlyphVersions {
    design
        .glyphs
        .iter()
        .filter(|(_, glyph)| glyph.pinned_number.is_some())
        .map(|(id, glyph)| (id, glyph.clone()))
        .collect()
}

fn have_same_page_ids(a: &Design, b: &Design) -> bool {
    a.pages.len() == b.pages.len()
        && a.pages.iter().zip(&b.pages).all(|(a, b)| Arc::ptr_eq(a, b) || a.id == b.id)
}

fn page_ids(design: &Design) -> impl Iterator<Item = PageId> {
    design.pages.iter().map(|page| page.id)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::compile::View;
    use crate::design::menu::Phrase;
    use crate::internals::samples;
    use crate::preview::Preview;

    #[test]
    fn a_setting_that_the_chip_ignores_is_reported_for_as_long_as_a_page_has_it() {
        let plain = Design::empty(crate::chip::Chip::Stv9410);
        let mut delayed = plain.clone();
        delayed.page_mut(0).horizontal_delay = Some(40);
        let mut renamed = delayed.clone();
        renamed.page_mut(0).name = "Other".into();
        let mut compiled = Compiled::new(&plain);
        for (design, is_reported) in [(&delayed, true), (&renamed, true), (&plain, false)] {
            compiled = compiled.follow(design, compiled.menu_state());
            assert_eq!(compiled.unused_settings.is_some(), is_reported);
        }
    }

    #[test]
    fn among_many_loads_an_edit_changes_only_its_own_and_shows_as_if_compiled_afresh() {
        let mut design = samples::menu_of_rows(60);
        let before = Compiled::new(&design);
        assert!(before.load_count() > MANY_LOADS);
        design.page_mut(30).strip_mut(0).rows_mut()[0].label = Phrase::new("Onwards");
        let after = before.follow(&design, before.menu_state());
        let loads = after.packing.loads.iter().zip(&before.packing.loads);
        assert_eq!(loads.filter(|(new, old)| !Arc::ptr_eq(new, old)).count(), 1);
        let raster =
            |compiled: &Compiled| Preview::of_page(compiled, View { page: 30, mode: 0 }).raster(0);
        assert!(after.is_settled() && raster(&after) == raster(&Compiled::new(&design)));
        assert!(raster(&after) != raster(&before));
    }
}
