//! The compiler's result for one page in one mode.

use super::source_map::{Owner, SourceMap};
use crate::chip::{Address, Image};
use crate::design::Setup;

/// An image that shows one page, and which part of the design each of its bytes comes from.
#[derive(Clone, Debug)]
pub struct Linked {
    pub image: Image,
    pub map: SourceMap,
    /// The RAM in use, with what is shared counted once.
    pub ram_bytes: usize,
    /// How many user glyphs the load holds.
    pub glyphs_in_use: usize,
}

impl Linked {
    /// An image with nothing in it, whose map shows the reserved RAM.
    pub(super) fn empty(setup: &Setup) -> Self {
        let mut map = SourceMap::default();
        for addresses in &setup.reserved {
            map.add(addresses.clone(), Owner::Reserved);
        }
        Self { image: Image::empty(setup.chip), map, ram_bytes: 0, glyphs_in_use: 0 }
    }

    pub(super) fn write(&mut self, address: Address, bytes: &[u8], owner: Owner) {
        self.image.write(address, bytes.iter().copied());
        self.map.add(address..address + bytes.len() as u16, owner);
    }
}
