//! The record of one page in one language, with its modes, items, rows and entries.

use std::collections::HashMap;

use super::numbering::Numbering;
use super::{items, values, writes};
use crate::chip::screen;
use crate::compile::{Compiled, Linked, Owner, Variant, View};
use crate::design::menu::ItemIndex;
use crate::design::{Content, Design, Page, PageId, PageState};
use crate::menu::tables::{NONE, Ref, Tables};

/// The scripts with descriptors that have been added for one language, by the first page of their
/// load and by their mode. All pages of a load share them.
pub type DescriptorScripts = HashMap<(PageId, usize), Ref>;

pub struct PageBuilder<'a> {
    pub tables: &'a mut Tables,
    pub numbering: &'a Numbering<'a>,
    pub compiled: &'a Compiled,
    pub design: &'a Design,
    pub page: &'a Page,
    index: usize,
    /// The page's items, in the order in which the keys go through them.
    pub order: Vec<ItemIndex>,
    /// The language, and the bars that the page got.
    pub page_state: &'a PageState,
    /// The codes of every row that the menu can put on the page.
    pub words: &'a HashMap<Variant, Vec<u16>>,
}

/// Adds the records of the page at `index`, in the language that it was compiled for.
pub fn add(
    tables: &mut Tables,
    numbering: &Numbering,
    compiled: &Compiled,
    index: usize,
    descriptors: &mut DescriptorScripts,
) -> Ref {
    let design = compiled.expanded();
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
        page_state: compiled.page(index).page_state(),
        words,
    }
    .page(descriptors)
}

impl PageBuilder<'_> {
    fn page(&mut self, descriptors: &mut DescriptorScripts) -> Ref {
        let linked = self.compiled.link(View { page: self.index, mode: 0 });
        let load = self.load(&linked);
        let modes = 0..self.design.setup.modes.len();
        let modes: Vec<_> = modes.flat_map(|mode| self.mode(mode, descriptors)).collect();

        let live_strips = self.live_strips();
        let row_count = live_strips.len() as u8;
        let entry_count = self.page.list().len() as u8;
        let rows = live_strips.into_iter().flat_map(|strip| self.row(strip, &linked)).collect();
        let entries = self.page.list().flat_map(|strip| self.entry(strip)).collect();
        let items = items::records(self.tables, self.numbering, self.design, self.page);
        let is_start = |&item: &ItemIndex| {
            Some(&self.page.items[usize::from(item)].name) == self.page.start.as_ref()
        };
        let start = self.item_number(self.order.iter().copied().find(is_start));

        let mut fields = Vec::new();
        fields.extend(self.page.timeout_seconds.unwrap_or(0).to_le_bytes());
        fields.extend(self.numbering.first_item(self.index).to_le_bytes());
        fields.extend([
            self.order.len() as u8,
            row_count,
            self.page.list_window(0).len() as u8,
            entry_count,
        ]);
        fields.extend(
            self.design
                .list_marks(self.page, self.page_state.bar_detail)
                .map(|mark| self.character(mark)),
        );
        fields.extend([self.mark_column(), start, self.page.list_inside.is_some().into()]);
        let refs = [
            load,
            self.tables.add_record(&[], &modes),
            self.tables.add(items),
            self.tables.add(rows),
            self.tables.add(entries),
        ];
        self.tables.add_record(&fields, &refs)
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
    fn mode(&mut self, mode: usize, descriptors: &mut DescriptorScripts) -> [Ref; 3] {
        let view = View { page: self.index, mode };
        let descriptors = *descriptors
            .entry((self.compiled.first_page_of_load(self.index), mode))
            .or_insert_with(|| {
                let is_descriptor = |owner| matches!(owner, Owner::Descriptor { .. });
                writes::script(self.tables, &self.compiled.link_tables(view), is_descriptor)
            });
        let image = self.compiled.link_registers(view);
        let chip = self.design.chip();
        let registers = chip.memory_map().registers();
        let show_registers = screen::show_registers(chip);
        let setup = registers.filter_map(|address| Some((address, image.get(address)?))).filter(
            |(address, _)| {
                !show_registers.contains(address) && !values::is_driven(self.design, *address)
            },
        );
        [
            descriptors,
            writes::pokes(self.tables, setup),
            writes::pokes(self.tables, writes::bytes_at(&image, show_registers)),
        ]
    }

    /// The strips that the player draws. The rows of the list come first, as the strips that had
    /// them when the page was encoded.
    fn live_strips(&self) -> Vec<usize> {
        let list = self.page.list();
        let texts = self.page.texts().map(|(strip, _)| strip);
        let others = texts
            .filter(|&strip| !list.contains(&strip) && self.compiled.is_live(self.page.id, strip));
        self.page.list_window(self.page_state.scroll).chain(others).collect()
    }

    fn row(&mut self, strip: usize, linked: &Linked) -> Vec<u8> {
        let page = self.page;
        let addresses =
            linked.map.addresses_of(Owner::String { page: page.id, strip }).unwrap_or_default();
        let word_count = (addresses.len() / 2) as u8;
        let line = match page.text(strip) {
            Some(text) if !page.list().contains(&strip) => self.line(text, Some(strip)),
            _ => self.line(&page.list_entry(None), None),
        };
        let [low, high] = addresses.start.to_le_bytes();
        self.tables.record(&[low, high, word_count], &[line])
    }

    fn entry(&mut self, strip: usize) -> Vec<u8> {
        let line = self.line(&self.page.list_entry(Some(strip)), Some(strip));
        let (first, last) = self.page.entry_items(strip).unzip();
        self.tables.record(&[first, last].map(|item| self.item_number(item)), &[line])
    }

    /// The column of the list's marks: the last one inside any frame that the chip shows.
    fn mark_column(&self) -> u8 {
        let cells = self.page.list_entry(None).cells.len();
        let shown_cells =
            self.compiled.backend().strip_cells().map_or(cells, |most| cells.min(most));
        self.page.mark_column(shown_cells).unwrap_or(0) as u8
    }
}
