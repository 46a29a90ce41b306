//! A load in the making: some of its items have addresses.

use std::cmp::Reverse;
use std::ops::Range;

use super::Load;
use super::contents::Contents;
use super::item::Item;
use super::space::Space;
use crate::util::overlap;

#[derive(Clone)]
pub struct Draft<'a> {
    pub contents: &'a Contents<'a>,
    pub space: Space,
    addresses: Vec<Option<usize>>,
}

impl<'a> Draft<'a> {
    /// Starts with the pinned items in place.
    pub fn new(contents: &'a Contents<'a>) -> Self {
        let addresses = contents.items.iter().map(Item::pinned_address).collect();
        Self { contents, space: contents.space.clone(), addresses }
    }

    pub fn item(&self, item: usize) -> &'a Item {
        &self.contents.items[item]
    }

    pub fn address(&self, item: usize) -> Option<usize> {
        self.addresses[item]
    }

    pub fn unplaced(&self) -> impl Iterator<Item = usize> {
        (0..self.addresses.len()).filter(|&item| self.addresses[item].is_none())
    }

    /// The strings without an address, longest first.
    pub fn unplaced_strings(&self) -> Vec<usize> {
        let mut strings: Vec<_> =
            self.unplaced().filter(|&item| self.item(item).is_string()).collect();
        strings.sort_by_key(|&item| Reverse(self.item(item).bytes));
        strings
    }

    /// The placed items that touch `range`.
    pub fn occupants(&self, range: Range<usize>) -> impl Iterator<Item = usize> {
        (0..self.addresses.len()).filter(move |&item| {
            self.addresses[item]
                .is_some_and(|address| overlap(&range, &self.item(item).range_at(address)))
        })
    }

    /// Places the item, unless it has a place already or `address` is taken, and says whether it
    /// did.
    pub fn put(&mut self, item: usize, address: usize) -> bool {
        if self.addresses[item].is_some() {
            return false;
        }
        let is_put = self.space.claim(self.item(item).range_at(address));
        if is_put {
            self.addresses[item] = Some(address);
        }
        is_put
    }

    /// Places the item at the first of `addresses` that is free, if any is.
    pub fn put_at_first_free<'b>(
        &mut self,
        item: usize,
        addresses: impl IntoIterator<Item = &'b usize>,
    ) {
        for &address in addresses {
            let is_put = self.put(item, address);
            if is_put {
                return;
            }
        }
    }

    /// Takes the item's address away, and frees its bytes.
    pub fn lift(&mut self, item: usize) {
        if let Some(address) = self.addresses[item].take() {
            self.space.release(self.item(item).range_at(address));
        }
    }

    /// Lifts every item that touches `range`. The caller knows that none of them is pinned.
    pub fn clear(&mut self, range: Range<usize>) {
        for item in self.occupants(range).collect::<Vec<_>>() {
            self.lift(item);
        }
    }

    /// The load, if every item has an address.
    pub fn finish(&self) -> Option<Load> {
        let addresses: Option<Vec<_>> = self.addresses.iter().copied().collect();
        Some(self.contents.load(&addresses?))
    }
}
