//! The images and the codes of a compiled design's pages.

use std::collections::HashMap;
use std::sync::Arc;

use super::Compiled;
use crate::chip::Image;
use crate::compile::link::{self, Part};
use crate::compile::pack::Load;
use crate::compile::pieces::Code;
use crate::compile::{EncodedPage, Linked, Variant, View, misfit};
use crate::design::PageId;

impl Compiled {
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
        let has_controls = chip.spec().picture_controls.is_some();
        for value in self.design.menu.values.iter().take_while(|_| has_controls) {
            for driven in self.design.driven_bits(value) {
                let address = driven.bits.address;
                let byte = driven.at_start(value, linked.image.get(address).unwrap_or(0));
                linked.image.set(address, byte);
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
