//! Identifiers that are worked out once, and looked up for as long as edits leave them alone.

use std::sync::Arc;

use super::{Kind, Named, named_items, named_page};
use crate::design::menu::{Item, Shows, Slot};
use crate::design::{Design, Page, PageId};

/// The identifiers of all things of one kind. Each depends on the names of all the others, so
/// working one out takes as long as the design is large.
pub struct Directory {
    expanded: Design,
    entries: Vec<Entry>,
}

struct Entry {
    name: String,
    page: Option<PageId>,
    has_c_name: bool,
    wanted: String,
    identifier: String,
}

impl Directory {
    pub fn new(expanded: &Design, kind: Kind) -> Self {
        let entry = |(thing, identifier): (Named, String)| Entry {
            name: thing.name.into(),
            page: thing.page,
            has_c_name: thing.chosen().is_some(),
            wanted: thing.wanted(),
            identifier,
        };
        let things = expanded.named(kind).into_iter().zip(expanded.identifiers(kind));
        Self { expanded: expanded.clone(), entries: things.map(entry).collect() }
    }

    /// Whether the identifiers are those of this design too, as they are after most edits of a page.
    pub fn holds_for(&self, expanded: &Design) -> bool {
        let known = &self.expanded;
        let mut pages = known.pages.iter().zip(&expanded.pages);
        Arc::ptr_eq(&known.setup, &expanded.setup)
            && Arc::ptr_eq(&known.menu, &expanded.menu)
            && known.pages.len() == expanded.pages.len()
            && pages.all(|(a, b)| Arc::ptr_eq(a, b) || have_same_names(a, b))
    }

    /// The index of the first thing that `is_it` accepts. That sees only its name and its page.
    pub fn position(&self, is_it: impl Fn(Named) -> bool) -> Option<usize> {
        let is_found =
            |own: &Entry| is_it(Named { page: own.page, ..Named::new(&own.name, &None) });
        self.entries.iter().position(is_found)
    }

    pub fn identifier(&self, index: usize) -> &str {
        &self.entries[index].identifier
    }

    /// For a thing with a `c_name`, the name of the first other thing that wants the same identifier.
    pub fn rival(&self, index: usize) -> Option<&str> {
        let own = Some(&self.entries[index]).filter(|own| own.has_c_name)?;
        let mut others = self.entries[..index].iter().chain(&self.entries[index + 1..]);
        others.find(|other| other.wanted == own.wanted).map(|other| other.name.as_str())
    }
}

fn have_same_names(a: &Page, b: &Page) -> bool {
    named_page(a) == named_page(b)
        && named_items(a).eq(named_items(b))
        && firmware_texts(a).eq(firmware_texts(b))
        && events(a).eq(events(b))
}

fn firmware_texts(page: &Page) -> impl Iterator<Item = &Slot> {
    page.slots.iter().filter(|slot| matches!(slot.shows, Shows::Text { .. }))
}

fn events(page: &Page) -> impl Iterator<Item = &str> {
    page.items.iter().flat_map(Item::actions).filter_map(|action| action.event_name())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::internals::samples;

    #[test]
    fn a_directory_outlasts_typing_but_not_a_name_that_takes_an_identifier_away() {
        let mut design = samples::linked_menu(3);
        let last = Some(design.pages[2].id);
        let directory = Directory::new(&design, Kind::Item);
        assert_eq!(directory.position(|item| item.page == last), Some(2));
        assert_eq!(directory.identifier(2), "OSD_ITEM_PAGE_2_NEXT");

        design.page_mut(0).strips.pop();
        assert!(directory.holds_for(&design));

        design.page_mut(0).items[0].c_name = Some("PAGE_2_NEXT".into());
        assert!(!directory.holds_for(&design));
        let after = Directory::new(&design, Kind::Item);
        assert_ne!(after.identifier(2), directory.identifier(2));
        assert_eq!((after.rival(0), after.rival(2)), (Some("Next"), None));
    }
}
