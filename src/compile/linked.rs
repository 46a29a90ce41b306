//! The compiler's result for one page in one mode.

use std::ops::Range;

use super::source_map::{Owner, SourceMap};
use crate::chip::{Address, Image, Run};
use crate::design::{Design, Setup};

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

    /// What a write carries: `page "Main", strip 3`, and how much else.
    pub fn describe(&self, run: &Run, design: &Design) -> String {
        let is_touched = |addresses: &Range<Address>| {
            addresses.start < run.addresses().end && run.address < addresses.end
        };
        let mut parts: Vec<_> = if run.address >= design.chip().memory_map().first_register {
            let touched = design.chip().registers_in(run.addresses());
            touched.map(|register| register.name.to_owned()).collect()
        } else {
            let mut spans: Vec<_> =
                self.map.spans().iter().filter(|span| is_touched(&span.addresses)).collect();
            spans.sort_by_key(|span| span.addresses.start);
            spans.into_iter().map(|span| span.owner.describe(design)).collect()
        };
        parts.dedup();
        match &parts[..] {
            [] => "free RAM".into(),
            [only] => only.clone(),
            [first, rest @ ..] => format!("{first}, and {} more", rest.len()),
        }
    }

    pub(super) fn write(&mut self, address: Address, bytes: &[u8], owner: Owner) {
        self.image.write(address, bytes.iter().copied());
        self.map.add(address..address + bytes.len() as u16, owner);
    }
}
