//! Decides which strings a load stores, and which only point into another.

use std::collections::HashMap;
use std::sync::Arc;

use super::PieceRef;
use super::catalogue::Catalogue;
use super::item::{Item, Pin};
use super::space::Space;
use crate::compile::pieces::PagePieces;

/// The strings that are stored. Every other string ends where its host does.
#[derive(Clone)]
pub struct Hosts<'a> {
    catalogue: &'a Catalogue<'a>,
    hosts: Vec<Host>,
    /// The host of each pinned string, by its id and its address.
    of_pinned: HashMap<(usize, u16), usize>,
    /// A host for each id, once it has one.
    of_id: Vec<Option<usize>>,
}

#[derive(Clone, Copy)]
struct Host {
    id: usize,
    pin: Option<Pin>,
}

impl<'a> Hosts<'a> {
    /// Hosts the pinned strings. Two of them share if they end at one address and one is the tail
    /// of the other.
    pub fn of_pinned(catalogue: &'a Catalogue<'a>, pages: &[&Arc<PagePieces>]) -> Self {
        let of_id = vec![None; catalogue.strings.len()];
        let mut this = Self { catalogue, hosts: Vec::new(), of_pinned: HashMap::new(), of_id };
        let mut by_end_address = HashMap::new();
        for (page, ids) in pages.iter().zip(&catalogue.pages) {
            for (strip, (string, &id)) in page.strings.iter().zip(&ids.strings).enumerate() {
                let Some(address) = string.pinned_address else { continue };
                let new = Host {
                    id,
                    pin: Some(Pin {
                        address: Some(address.into()),
                        piece: PieceRef::String(strip),
                    }),
                };
                let end_address = usize::from(address) + string.bytes();
                let host = match by_end_address.get(&end_address) {
                    Some(&host) => this.join_or_push(host, new),
                    None => this.push(new),
                };
                by_end_address.insert(end_address, host);
                this.of_pinned.insert((id, address), host);
                this.of_id[id] = Some(host);
            }
        }
        this
    }

    /// Hosts the other strings. Given `space`, they grow backwards into it from tails that are
    /// pinned.
    pub fn add_unpinned(&mut self, mut space: Option<&mut Space>) {
        let pinned_count = self.hosts.len();
        for id in (0..self.of_id.len()).rev() {
            let mut host = self.of_id[id]
                .or_else(|| self.catalogue.ends_in(id + 1, id).then(|| self.of_id[id + 1])?);
            if let (None, Some(space)) = (host, space.as_deref_mut()) {
                host = self.grow_a_pinned_host(pinned_count, id, space);
            }
            let host = host.unwrap_or_else(|| self.push(Host { id, pin: None }));
            self.of_id[id] = Some(host);
        }
    }

    /// A string's host, as an index into [`Self::items`].
    pub fn host_of(&self, id: usize, pinned_address: Option<u16>) -> usize {
        match pinned_address {
            Some(address) => self.of_pinned[&(id, address)],
            None => self.of_id[id].expect("`add_unpinned` has given every id a host"),
        }
    }

    pub fn items(&self) -> impl Iterator<Item = Item> {
        self.hosts
            .iter()
            .map(|host| Item::new(self.catalogue.strings[host.id].bytes, None, host.pin))
    }

    fn push(&mut self, host: Host) -> usize {
        self.hosts.push(host);
        self.hosts.len() - 1
    }

    /// Lets the host at `index` stand for `other` too, if either ends in the other, and else adds
    /// `other`. Returns the index of the one that hosts `other`.
    fn join_or_push(&mut self, index: usize, other: Host) -> usize {
        let host = &mut self.hosts[index];
        if other.id != host.id && self.catalogue.ends_in(other.id, host.id) {
            *host = other;
        }
        if self.catalogue.ends_in(host.id, other.id) { index } else { self.push(other) }
    }

    /// Grows the first pinned host that is a tail of the string `id`, and has free bytes before it,
    /// backwards into that string. Returns the host's index.
    fn grow_a_pinned_host(
        &mut self,
        pinned_count: usize,
        id: usize,
        space: &mut Space,
    ) -> Option<usize> {
        let strings = &self.catalogue.strings;
        for (index, host) in self.hosts[..pinned_count].iter_mut().enumerate() {
            let Some(Pin { address: Some(address), piece }) = host.pin else { continue };
            let end = address + strings[host.id].bytes;
            let Some(start) = end.checked_sub(strings[id].bytes) else { continue };
            if self.catalogue.ends_in(id, host.id) && space.is_free(start..address) {
                space.take(start..address);
                *host = Host { id, pin: Some(Pin { address: Some(start), piece }) };
                return Some(index);
            }
        }
        None
    }
}
