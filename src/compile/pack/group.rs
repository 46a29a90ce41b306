//! Decides which pages share a load, by best fit: each page joins the load to which it adds the
//! fewest bytes.

use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::HashMap;
use std::rc::Rc;
use std::sync::Arc;

use fastrand::Rng;

use super::anneal::{Effort, shuffle};
use super::carry::{Carried, OldLoad, carry_over};
use super::catalogue::Catalogue;
use super::footprint::Footprint;
use super::place::{place, with_more_padding};
use super::space::Space;
use super::{Load, Misfit, Packing};
use crate::compile::pieces::{Arena, PagePieces};

/// Only the emptiest loads take further pages: as many as keep the comparisons of a page with a
/// load within this number, but at least `MIN_OPEN_LOADS`. That keeps the time linear in the number
/// of pages.
const MAX_COMPARISONS: usize = 40_000;
const MIN_OPEN_LOADS: usize = 16;
/// A page tries this many of the loads that suit it best, and then the emptiest.
const MAX_CANDIDATES: usize = 8;
/// A load is not asked to reach a size at which this many searches have failed.
const MAX_FAILED_SEARCHES: usize = 2;
/// A small design is also grouped in random orders, until this many pages have been through.
const SHUFFLED_PAGES: usize = 192;

/// Pages that are known to fit together.
struct Group {
    /// Sorted indices into the design's pages.
    members: Vec<usize>,
    footprint: Footprint,
    load: Arc<Load>,
    /// The bytes that the load would have had with each page for which a search failed.
    failed_sizes: RefCell<Vec<usize>>,
}

impl Group {
    fn might_reach(&self, bytes: usize) -> bool {
        self.failed_sizes.borrow().iter().filter(|&&failed| failed <= bytes).count()
            < MAX_FAILED_SEARCHES
    }
}

struct Grouper<'a> {
    arena: &'a Arena,
    pages: Vec<&'a Arc<PagePieces>>,
    catalogue: Catalogue<'a>,
    capacity_bytes: usize,
    /// The effort for each attempt to add a page to a load.
    effort: Effort,
    /// Whether a load keeps its addresses when a page joins it.
    is_stable: bool,
    /// The outcome for each set of members, kept for a small design, which repeats them in each
    /// order.
    attempts: HashMap<Vec<usize>, Option<Rc<Group>>>,
    misfits: Vec<(usize, Misfit)>,
}

pub fn pack(arena: &Arena, pages: &[Arc<PagePieces>], previous: Option<&Packing>) -> Packing {
    let mut grouper = Grouper::new(arena, pages, previous.is_some());
    let mut groups = match previous {
        Some(previous) => grouper.regroup(carry_over(arena, pages, previous)),
        None => grouper.group_afresh(),
    };
    groups.sort_by_key(|group| group.members[0]);
    grouper.misfits.sort_by_key(|&(page, _)| page);

    let loads = groups.iter().map(|group| {
        let effort = grouper.effort.min(Effort::BRIEF);
        let padded =
            if grouper.is_stable { None } else { with_more_padding(arena, &group.load, effort) };
        padded.map_or_else(|| group.load.clone(), Arc::new)
    });
    let misfits = grouper.misfits.iter().map(|&(page, misfit)| (pages[page].key, misfit));
    Packing { arena: Some(arena.clone()), loads: loads.collect(), misfits: misfits.collect() }
}

impl<'a> Grouper<'a> {
    fn new(arena: &'a Arena, pages: &'a [Arc<PagePieces>], is_stable: bool) -> Self {
        let pages: Vec<_> = pages.iter().collect();
        Self {
            arena,
            catalogue: Catalogue::new(&pages),
            capacity_bytes: Space::new(arena).free_bytes(),
            effort: Effort(Effort::THOROUGH.0 / (2 * pages.len()).max(1)).max(Effort::GLANCE),
            is_stable,
            attempts: HashMap::new(),
            misfits: Vec::new(),
            pages,
        }
    }

    fn group_afresh(&mut self) -> Vec<Rc<Group>> {
        let mut singles: Vec<_> =
            (0..self.pages.len()).filter_map(|page| self.single(page, None)).collect();
        if let Some(whole) = self.all_in_one(&singles) {
            return vec![whole];
        }
        // The given order comes first, so that neighbours share a load unless another order saves
        // one.
        let fewest_possible =
            self.footprint(&members_of(&singles)).bytes.div_ceil(self.capacity_bytes.max(1)).max(2);
        let mut best = self.best_fit(&singles);
        let mut rng = Rng::with_seed(0);
        for round in 0..=SHUFFLED_PAGES / singles.len().max(1) {
            if best.len() <= fewest_possible {
                break;
            }
            match round {
                0 => singles.sort_by_key(|single| Reverse(single.footprint.bytes)),
                _ => shuffle(&mut rng, &mut singles),
            }
            let groups = self.best_fit(&singles);
            if groups.len() < best.len() {
                best = groups;
            }
        }
        best
    }

    fn regroup(&mut self, Carried { loads, mut newcomers }: Carried) -> Vec<Rc<Group>> {
        let mut groups: Vec<_> =
            loads.into_iter().filter_map(|old| self.refit(old, &mut newcomers)).collect();
        groups.sort_by_key(|group| Reverse(group.footprint.bytes));
        groups.extend(newcomers.into_iter().filter_map(|page| self.single(page, None)));
        self.all_in_one(&groups).map_or_else(|| self.best_fit(&groups), |whole| vec![whole])
    }

    /// Places an old load's pages again. Those that no longer fit, edited ones first, are added to
    /// `evicted`.
    fn refit(&mut self, old: OldLoad, evicted: &mut Vec<usize>) -> Option<Rc<Group>> {
        let OldLoad { load: old, members, is_intact } = old;
        let mut members = members.into_vec();
        if is_intact {
            return Some(self.group(members, old.clone()));
        }
        while members.len() > 1 {
            if let Ok(group) = self.place(members.clone(), Some(old), self.effort) {
                return Some(group);
            }
            let is_edited =
                |&page: &usize| old.pages.iter().all(|old| old.pieces != *self.pages[page]);
            let index = members.iter().rposition(is_edited).unwrap_or(members.len() - 1);
            evicted.push(members.remove(index));
        }
        self.single(*members.first()?, Some(old))
    }

    /// The page alone, or `None` after noting it as a misfit.
    fn single(&mut self, page: usize, previous: Option<&Load>) -> Option<Rc<Group>> {
        let group = self.place(vec![page], previous, Effort::ONE_PAGE);
        if let Err(misfit) = group {
            self.misfits.push((page, misfit));
        }
        group.ok()
    }

    fn all_in_one(&self, groups: &[Rc<Group>]) -> Option<Rc<Group>> {
        let members = members_of(groups);
        match groups {
            [] => None,
            [only] => Some(only.clone()),
            _ if members.len() > self.arena.tables.count.into() => None,
            [first, ..] => {
                self.place(members, self.is_stable.then_some(&first.load), Effort::THOROUGH).ok()
            }
        }
    }

    /// Takes the groups in turn, and keeps those whose pages cannot all join earlier ones.
    fn best_fit(&mut self, groups: &[Rc<Group>]) -> Vec<Rc<Group>> {
        let max_open = (MAX_COMPARISONS / self.pages.len().max(1)).max(MIN_OPEN_LOADS);
        let mut open = Vec::new();
        let mut closed = Vec::new();
        for group in groups {
            match self.join_all(&open, &group.members) {
                Some(joined) => open = joined,
                None => open.push(group.clone()),
            }
            if open.len() > max_open {
                open.sort_by_key(|group| group.footprint.bytes);
                closed.extend(open.pop());
            }
        }
        closed.extend(open);
        closed
    }

    /// The groups with each of `pages` added to one of them, if every page finds one.
    fn join_all(&mut self, groups: &[Rc<Group>], pages: &[usize]) -> Option<Vec<Rc<Group>>> {
        let mut groups = groups.to_vec();
        for &page in pages {
            let (index, joined) = self.join_best(&groups, page)?;
            groups[index] = joined;
        }
        Some(groups)
    }

    /// The index of the best group that takes the page, and that group with the page in it.
    fn join_best(&mut self, groups: &[Rc<Group>], page: usize) -> Option<(usize, Rc<Group>)> {
        for (index, bytes) in self.candidates(groups, page) {
            if let Some(joined) = self.join(&groups[index], page, bytes) {
                return Some((index, joined));
            }
        }
        None
    }

    /// The groups that may have space for the page, each with the bytes that it would then have.
    /// Those that share most with the page come first, and of those the fullest.
    fn candidates(&self, groups: &[Rc<Group>], page: usize) -> Vec<(usize, usize)> {
        let footprint = self.footprint(&[page]);
        let mut candidates: Vec<_> = (groups.iter().enumerate())
            .filter(|(_, group)| group.footprint.has_table_numbers_for(&footprint, self.arena))
            .map(|(index, group)| (index, group.footprint.bytes_with(&footprint, &self.catalogue)))
            .filter(|&(index, bytes)| {
                bytes <= self.capacity_bytes && groups[index].might_reach(bytes)
            })
            .collect();
        candidates
            .sort_by_key(|&(index, bytes)| (bytes - groups[index].footprint.bytes, Reverse(bytes)));
        let emptiest = candidates
            .drain(MAX_CANDIDATES.min(candidates.len())..)
            .min_by_key(|&(_, bytes)| bytes);
        candidates.extend(emptiest);
        candidates
    }

    fn join(&mut self, group: &Group, page: usize, bytes: usize) -> Option<Rc<Group>> {
        let mut members = group.members.clone();
        members.insert(members.partition_point(|&member| member < page), page);
        if let Some(attempt) = self.attempts.get(&members) {
            return attempt.clone();
        }
        let attempt =
            self.place(members.clone(), self.is_stable.then_some(&group.load), self.effort);
        if matches!(attempt, Err(Misfit::Fragmented { .. })) {
            group.failed_sizes.borrow_mut().push(bytes);
        }
        let attempt = attempt.ok();
        if !self.is_stable && self.pages.len() <= SHUFFLED_PAGES {
            self.attempts.insert(members, attempt.clone());
        }
        attempt
    }

    fn place(
        &self,
        members: Vec<usize>,
        previous: Option<&Load>,
        effort: Effort,
    ) -> Result<Rc<Group>, Misfit> {
        let load = place(self.arena, &self.pieces(&members), previous, effort)?;
        Ok(self.group(members, Arc::new(load)))
    }

    fn group(&self, members: Vec<usize>, load: Arc<Load>) -> Rc<Group> {
        Rc::new(Group {
            footprint: self.footprint(&members),
            members,
            load,
            failed_sizes: RefCell::default(),
        })
    }

    fn footprint(&self, members: &[usize]) -> Footprint {
        Footprint::new(&self.catalogue, members.iter().map(|&page| (page, self.pages[page].table)))
    }

    fn pieces(&self, members: &[usize]) -> Vec<&'a Arc<PagePieces>> {
        members.iter().map(|&page| self.pages[page]).collect()
    }
}

fn members_of(groups: &[Rc<Group>]) -> Vec<usize> {
    let mut members: Vec<_> = groups.iter().flat_map(|group| &group.members).copied().collect();
    members.sort_unstable();
    members
}
