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
                let host =
                    by_end_address.get(&end_address).copied().filter(|&host| this.join(host, new));
                let host = host.unwrap_or_else(|| this.push(new));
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
            let host = self.of_id[id]
                .or_else(|| self.catalogue.ends_in(id + 1, id).then(|| self.of_id[id + 1])?)
                .or_else(|| {
                    let space = space.as_deref_mut()?;
                    (0..pinned_count).find(|&host| self.grow_backwards(host, id, space))
                });
            self.of_id[id] = Some(host.unwrap_or_else(|| self.push(Host { id, pin: None })));
        }
    }

    /// An index into [`Self::items`].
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

    /// Lets `host` stand for `other` too, if either ends in the other.
    fn join(&mut self, host: usize, other: Host) -> bool {
        let host = &mut self.hosts[host];
        if other.id != host.id && self.catalogue.ends_in(other.id, host.id) {
            *host = other;
        }
        self.catalogue.ends_in(host.id, other.id)
    }

    fn grow_backwards(&mut self, host: usize, id: usize, space: &mut Space) -> bool {
        let Host { id: tail, pin: Some(Pin { address: Some(address), piece }) } = self.hosts[host]
        else {
            return false;
        };
        let strings = &self.catalogue.strings;
        let start = (address + strings[tail].bytes).checked_sub(strings[id].bytes);
        let grows = self.catalogue.ends_in(id, tail)
            && start.is_some_and(|start| space.claim(start..address));
        if grows {
            self.hosts[host] = Host { id, pin: Some(Pin { address: start, piece }) };
        }
        grows
    }
}
