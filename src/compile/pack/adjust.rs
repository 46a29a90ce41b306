//! Follows an edit without a search, or says that one is needed.

use std::sync::Arc;

use smallvec::smallvec;

use super::carry::{Carried, Members, OldLoad, carry_over};
use super::contents::Contents;
use super::hints::hints;
use super::{Load, Misfit, Packing, greedy};
use crate::compile::pieces::{Arena, PagePieces};

/// A new page is offered to this many loads, the emptiest, before it gets one of its own.
const MAX_OFFERS: usize = 4;

struct Group {
    members: Members,
    load: Arc<Load>,
    has_shrunk: bool,
}

struct Adjuster<'a> {
    arena: &'a Arena,
    pages: &'a [Arc<PagePieces>],
    groups: Vec<Group>,
    misfits: Vec<(usize, Misfit)>,
}

pub fn adjust(arena: &Arena, pages: &[Arc<PagePieces>], previous: &Packing) -> Option<Packing> {
    let Carried { loads, newcomers } = carry_over(arena, pages, previous);
    let mut adjuster = Adjuster { arena, pages, groups: Vec::new(), misfits: Vec::new() };
    for old in loads {
        adjuster.follow(old)?;
    }
    for page in newcomers {
        adjuster.admit(page)?;
    }
    (!adjuster.may_save_a_load()).then(|| adjuster.finish())
}

pub fn replace(arena: &Arena, page: &Arc<PagePieces>, previous: &Packing) -> Option<Packing> {
    let index = previous.load_of(page.key)?;
    let old = &previous.loads[index];
    let pieces =
        old.pages.iter().map(|own| if own.pieces.key == page.key { page } else { &own.pieces });
    let contents = Contents::new(arena, &pieces.collect::<Vec<_>>()).ok()?;
    let load = greedy::place(&contents, &hints(&contents, old))?;
    let mut packing = previous.clone();
    packing.loads[index] = Arc::new(load);
    Some(packing)
}

impl<'a> Adjuster<'a> {
    /// Places an old load's pages again, or gives `None` if that needs a search.
    fn follow(&mut self, OldLoad { load: old, mut members, is_intact }: OldLoad) -> Option<()> {
        if is_intact {
            self.groups.push(Group { members, load: old.clone(), has_shrunk: false });
            return Some(());
        }
        let mut contents = self.contents(&members);
        if contents.is_err() {
            for page in std::mem::take(&mut members) {
                let alone = self.alone_or_note_misfit(page);
                if alone.is_some() {
                    members.push(page);
                }
            }
            contents = self.contents(&members);
        }
        if !members.is_empty() {
            let contents = contents.ok()?;
            let load = greedy::place(&contents, &hints(&contents, old))?;
            let has_shrunk = unpadded_bytes(&load) < unpadded_bytes(old);
            self.groups.push(Group { members, load: Arc::new(load), has_shrunk });
        }
        Some(())
    }

    /// Finds a load for a new page, or gives `None` if that needs a search.
    fn admit(&mut self, page: usize) -> Option<()> {
        let Some(alone) = self.alone_or_note_misfit(page) else { return Some(()) };
        let mut might_join = false;
        for index in self.emptiest_first().into_iter().take(MAX_OFFERS) {
            let members = merged(&self.groups[index].members, &[page]);
            let Ok(contents) = self.contents(&members) else { continue };
            let group = &mut self.groups[index];
            if let Some(load) = greedy::place(&contents, &hints(&contents, &group.load)) {
                group.members = members;
                group.load = Arc::new(load);
                return Some(());
            }
            might_join = true;
        }
        if might_join {
            return None;
        }
        let load = Arc::new(greedy::place(&alone, &[])?);
        self.groups.push(Group { members: smallvec![page], load, has_shrunk: false });
        Some(())
    }

    /// Whether a load that has shrunk and the emptiest other one now have few enough bytes to be
    /// one.
    fn may_save_a_load(&self) -> bool {
        let shrunk = self.groups.iter().enumerate().filter(|(_, group)| group.has_shrunk);
        shrunk.take(MAX_OFFERS).any(|(index, group)| {
            let other = self.emptiest_first().into_iter().find(|&other| other != index);
            other.is_some_and(|other| {
                self.contents(&merged(&group.members, &self.groups[other].members)).is_ok()
            })
        })
    }

    fn finish(mut self) -> Packing {
        self.groups.sort_by_key(|group| group.members[0]);
        self.misfits.sort_by_key(|&(page, _)| page);
        Packing {
            arena: Some(self.arena.clone()),
            loads: self.groups.into_iter().map(|group| group.load).collect(),
            misfits: self
                .misfits
                .into_iter()
                .map(|(page, misfit)| (self.pages[page].key, misfit))
                .collect(),
        }
    }

    /// The page's contents, or `None` after noting it as a misfit.
    fn alone_or_note_misfit(&mut self, page: usize) -> Option<Contents<'a>> {
        let contents = self.contents(&[page]);
        if let Err(misfit) = contents {
            self.misfits.push((page, misfit));
        }
        contents.ok()
    }

    /// The groups that have a table number to spare.
    fn emptiest_first(&self) -> Vec<usize> {
        let has_number =
            |&index: &usize| self.groups[index].members.len() < self.arena.tables.count.into();
        let mut indices: Vec<_> = (0..self.groups.len()).filter(has_number).collect();
        indices.sort_by_cached_key(|&index| unpadded_bytes(&self.groups[index].load));
        indices
    }

    fn contents(&self, members: &[usize]) -> Result<Contents<'a>, Misfit> {
        Contents::new(self.arena, &self.pieces(members))
    }

    fn pieces(&self, members: &[usize]) -> Vec<&'a Arc<PagePieces>> {
        members.iter().map(|&page| &self.pages[page]).collect()
    }
}

fn unpadded_bytes(load: &Load) -> usize {
    let padding_bytes =
        load.pages.iter().map(|page| usize::from(page.table_bytes - page.pieces.table.bytes));
    load.ram_bytes - padding_bytes.sum::<usize>()
}

fn merged(a: &[usize], b: &[usize]) -> Members {
    let mut members: Members = a.iter().chain(b).copied().collect();
    members.sort_unstable();
    members
}
