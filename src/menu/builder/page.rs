//! The record of one page in one language, with its modes, items, rows and entries.

use std::collections::HashMap;

use super::numbering::Numbering;
use super::{Result, too_many, values, writes};
use crate::chip::screen;
use crate::compile::{Compiled, Linked, Owner, Place, Variant, View};
use crate::design::menu::{Action, Item, ItemIndex};
use crate::design::{Content, Design, LIST_MARKS, Page};
use crate::menu::tables::{NONE, Ref, Tables, item};

/// The most things of one kind on a page, which counts each kind in one byte.
const MOST_ON_A_PAGE: usize = Item::MOST;

pub struct PageBuilder<'a> {
    pub tables: &'a mut Tables,
    pub numbering: &'a Numbering<'a>,
    pub compiled: &'a Compiled,
    pub design: &'a Design,
    pub page: &'a Page,
    index: usize,
    /// The page's items, in the order in which the keys go through them.
    order: Vec<ItemIndex>,
    /// The codes of every row that the menu can put on the page.
    pub words: &'a HashMap<Variant, Vec<u16>>,
}

/// Adds the records of the page at `index`, in the language that it was compiled for.
pub fn add(
    tables: &mut Tables,
    numbering: &Numbering,
    compiled: &Compiled,
    index: usize,
) -> Result<Ref> {
    let design = compiled.design();
    let page = &design.pages[index];
    let words = &compiled.variant_words(index);
    PageBuilder {
        tables,
        numbering,
        compiled,
        design,
        page,
        index,
        order: page.item_order(),
        words,
    }
    .page()
}

impl PageBuilder<'_> {
    fn page(&mut self) -> Result<Ref> {
        let link = |mode| self.compiled.link(View { page: self.index, mode });
        let links: Vec<_> = (0..self.design.setup.modes.len()).map(link).collect();
        let load = self.load(&links[0]);
        let modes: Vec<_> = links.iter().flat_map(|linked| self.mode(linked)).collect();

        let live_strips = self.live_strips();
        let row_count = self.count(live_strips.len(), "rows that change")?;
        let entry_count = self.count(self.page.list().len(), "entries")?;
        let mut rows = Vec::new();
        for strip in live_strips {
            rows.extend(self.row(strip, &links[0])?);
        }
        let entries = self.page.list().flat_map(|strip| self.entry(strip)).collect();
        let items = self.order.iter().flat_map(|&item| self.item(item)).collect();

        let mut fields = Vec::new();
        fields.extend(self.page.timeout_seconds.unwrap_or(0).to_le_bytes());
        fields.extend(self.numbering.first_item(self.index).to_le_bytes());
        fields.extend([
            self.order.len() as u8,
            row_count,
            self.page.list_window(0).len() as u8,
            entry_count,
        ]);
        fields.extend(LIST_MARKS.map(|mark| self.character(mark)));
        fields.push(self.mark_column());
        let refs = [
            load,
            self.tables.add_record(&[], &modes),
            self.tables.add(items),
            self.tables.add(rows),
            self.tables.add(entries),
        ];
        Ok(self.tables.add_record(&fields, &refs))
    }

    fn count(&self, count: usize, things: &str) -> Result<u8> {
        if count > MOST_ON_A_PAGE {
            let limit = format!("A menu's page can have at most {MOST_ON_A_PAGE} {things}.");
            return Err(too_many(Place::page(self.page.id), limit));
        }
        Ok(count as u8)
    }

    /// An item's number on the page, which is its place in the order of the keys.
    pub fn item_number(&self, item: Option<ItemIndex>) -> u8 {
        self.order.iter().position(|&own| Some(own) == item).map_or(NONE, |number| number as u8)
    }

    /// The high byte of the code that shows `content`, or 0 if the page never shows it.
    pub fn character(&self, content: Content) -> u8 {
        self.words.get(&Variant::Letter(content)).map_or(0, |words| words[0].to_le_bytes()[1])
    }

    /// The script for all of the page's load that no key and no mode changes.
    fn load(&mut self, linked: &Linked) -> Ref {
        writes::script(self.tables, linked, |owner| match owner {
            Owner::String { page, strip } => !self.compiled.is_live(page, strip),
            Owner::Glyph { .. } => true,
            Owner::Descriptor { .. } | Owner::BlankTable | Owner::Reserved => false,
        })
    }

    /// The load's descriptors in one mode, the pokes that set the mode up, and those that show the
    /// page.
    fn mode(&mut self, linked: &Linked) -> [Ref; 3] {
        let chip = self.design.chip();
        let registers = chip.memory_map().registers();
        let show_registers = screen::show_registers(chip);
        let setup = linked.image.iter().filter(|(address, _)| {
            registers.contains(address)
                && !show_registers.contains(address)
                && !values::is_driven(self.design, *address)
        });
        [
            writes::script(self.tables, linked, |owner| matches!(owner, Owner::Descriptor { .. })),
            writes::pokes(self.tables, setup),
            writes::pokes(self.tables, writes::bytes_at(&linked.image, show_registers)),
        ]
    }

    /// The strips that the player draws. The rows of the list come first.
    fn live_strips(&self) -> Vec<usize> {
        let list = self.page.list();
        let texts = self.page.texts().map(|(strip, _)| strip);
        let others = texts
            .filter(|&strip| !list.contains(&strip) && self.compiled.is_live(self.page.id, strip));
        self.page.list_window(0).chain(others).collect()
    }

    fn row(&mut self, strip: usize, linked: &Linked) -> Result<Vec<u8>> {
        let page = self.page;
        let addresses =
            linked.map.addresses_of(Owner::String { page: page.id, strip }).unwrap_or_default();
        // This comes before the line, whose columns are then known to fit in a byte.
        let word_count = self.count(addresses.len() / 2, "cells in a row")?;
        let line = match page.text(strip) {
            Some(text) if !page.list().contains(&strip) => self.line(text, Some(strip)),
            _ => self.line(&page.list_entry(None), None),
        };
        let [low, high] = addresses.start.to_le_bytes();
        Ok(self.tables.record(&[low, high, word_count], &[line]))
    }

    fn entry(&mut self, strip: usize) -> Vec<u8> {
        let line = self.line(&self.page.list_entry(Some(strip)), Some(strip));
        self.tables.record(&[self.item_number(self.page.item_in(strip))], &[line])
    }

    fn item(&self, index: ItemIndex) -> Vec<u8> {
        let numbering = self.numbering;
        let (action, target, number) = match &self.page.items[usize::from(index)].action {
            Action::Open(name) => (item::OPEN, numbering.page(name), 0),
            Action::Back => (item::BACK, 0, 0),
            Action::Close => (item::CLOSE, 0, 0),
            Action::Adjust(name) => (item::ADJUST, numbering.value(name), 0),
            Action::Set(name, number) => (item::SET, numbering.value(name), *number),
            Action::Event(name) => (item::EVENT, numbering.event(name), 0),
        };
        [[action, self.shares_its_row(index).into()], target.to_le_bytes(), number.to_le_bytes()]
            .concat()
    }

    /// Whether the first row that holds the item holds another too.
    fn shares_its_row(&self, item: ItemIndex) -> bool {
        let mut rows = self.page.texts().map(|(strip, _)| self.page.items_in(strip));
        rows.find(|items| items.contains(&item)).is_some_and(|items| items.len() > 1)
    }

    /// The column of the list's marks: the last cell of its rows that the chip shows.
    fn mark_column(&self) -> u8 {
        let cells = self.page.list_entry(None).cells.len();
        let shown_cells =
            self.compiled.backend().strip_cells().map_or(cells, |most| cells.min(most));
        shown_cells.saturating_sub(1) as u8
    }
}
