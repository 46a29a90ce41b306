//! The numbers by which the tables know a design's pages, items, values, events and texts.

use std::collections::HashMap;

use crate::design::Design;

pub struct Numbering<'a> {
    pages: HashMap<&'a str, u16>,
    values: HashMap<&'a str, u16>,
    events: HashMap<&'a str, u16>,
    /// For each page, the number of its first item among those of all pages.
    first_items: Vec<u16>,
    texts: HashMap<&'a str, u16>,
    /// Where each text starts among all texts, and then where the last one ends.
    text_starts: Vec<u16>,
}

impl<'a> Numbering<'a> {
    pub fn new(design: &'a Design) -> Self {
        let texts = design.firmware_texts();
        let item_counts = design.pages.iter().map(|page| page.item_order().len());
        Self {
            pages: numbered(design.pages.iter().map(|page| page.name.as_str())),
            values: numbered(design.menu.values.iter().map(|value| value.name.as_str())),
            events: numbered(design.events()),
            first_items: starts(item_counts),
            text_starts: starts(texts.iter().map(|slot| slot.width.into())),
            texts: numbered(texts.iter().map(|slot| slot.name.as_str())),
        }
    }

    // A name that leads nowhere is an error in the design, so these find what they look for.

    pub fn page(&self, name: &str) -> u16 {
        self.pages[name]
    }

    pub fn value(&self, name: &str) -> u16 {
        self.values[name]
    }

    pub fn event(&self, name: &str) -> u16 {
        self.events[name]
    }

    pub fn first_item(&self, page: usize) -> u16 {
        self.first_items[page]
    }

    pub fn text_start(&self, name: &str) -> u16 {
        self.text_starts[usize::from(self.texts[name])]
    }

    pub fn text_table(&self) -> Vec<u8> {
        self.text_starts.iter().flat_map(|start| start.to_le_bytes()).collect()
    }
}

fn numbered<'a>(names: impl IntoIterator<Item = &'a str>) -> HashMap<&'a str, u16> {
    names.into_iter().zip(0..).collect()
}

/// Lays runs end to end, and gives where each starts and where the last one ends.
fn starts(lengths: impl Iterator<Item = usize>) -> Vec<u16> {
    let mut starts = vec![0];
    for length in lengths {
        starts.push(starts[starts.len() - 1] + length as u16);
    }
    starts
}
