//! The numbers by which the tables know a design's pages, items, values, events and texts.

use std::collections::HashMap;

use crate::design::Design;
use crate::menu::tables::Ordinal;

pub struct Numbering<'a> {
    pages: HashMap<&'a str, Ordinal>,
    values: HashMap<&'a str, Ordinal>,
    events: HashMap<&'a str, Ordinal>,
    texts: HashMap<&'a str, Ordinal>,
    /// For each page, the number of its first item among those of all pages, and then their count.
    first_items: Vec<Ordinal>,
    text_cells: usize,
}

impl<'a> Numbering<'a> {
    pub fn new(design: &'a Design) -> Self {
        let texts = design.firmware_texts();
        let mut first_items = vec![0];
        for (index, page) in design.pages.iter().enumerate() {
            first_items.push(first_items[index] + page.item_order().len());
        }
        Self {
            pages: numbered(design.pages.iter().map(|page| page.name.as_str())),
            values: numbered(design.menu.values.iter().map(|value| value.name.as_str())),
            events: numbered(design.events()),
            texts: numbered(texts.iter().map(|slot| slot.name.as_str())),
            first_items,
            text_cells: texts.iter().map(|slot| usize::from(slot.width)).sum(),
        }
    }

    /// The most things that there are of any kind which ordinals count.
    pub fn largest_count(&self) -> usize {
        let items = self.first_items[self.first_items.len() - 1];
        let counts = [self.pages.len(), self.values.len(), self.events.len(), self.text_cells];
        counts.into_iter().fold(items, usize::max)
    }

    // A name that leads nowhere is an error in the design, so these find what they look for.

    pub fn page(&self, name: &str) -> Ordinal {
        self.pages[name]
    }

    pub fn value(&self, name: &str) -> Ordinal {
        self.values[name]
    }

    pub fn event(&self, name: &str) -> Ordinal {
        self.events[name]
    }

    pub fn text(&self, name: &str) -> Ordinal {
        self.texts[name]
    }

    pub fn first_item(&self, page: usize) -> Ordinal {
        self.first_items[page]
    }
}

fn numbered<'a>(names: impl IntoIterator<Item = &'a str>) -> HashMap<&'a str, Ordinal> {
    names.into_iter().zip(0..).collect()
}
