//! The record of one page in one language, with its shape, rows and entries.

use std::collections::HashMap;

use super::{Builder, drives, load};
use crate::chip::screen;
use crate::compile::{Compiled, Owner, Variant, View};
use crate::design::menu::ItemIndex;
use crate::design::{Content, Page, PageState, Text};
use crate::menu::outline::Feature;
use crate::menu::tables::constants::{BROWSES, IS_POPUP, NONE};
use crate::menu::tables::records::{self, Entry, Row, Shape};
use crate::menu::tables::{NO_REF, Ref, flags};

pub struct PageBuilder<'a, 'b> {
    pub(super) builder: &'a mut Builder<'b>,
    compiled: &'a Compiled,
    index: usize,
    pub page: &'a Page,
    /// The page's items, in the order in which the keys go through them.
    pub order: Vec<ItemIndex>,
    /// The language, and the bars that the page got.
    pub page_state: &'a PageState,
    /// The codes of every row that the menu can put on the page.
    pub words: &'a HashMap<Variant, Vec<u16>>,
    /// The planes of the lines' characters, and then the formats' tables.
    pub characters: Vec<Ref>,
}

impl Builder<'_> {
    /// Adds the records of the page at `index`, in the language that it was compiled for.
    pub(super) fn page(
        &mut self,
        compiled: &Compiled,
        index: usize,
        load: Ref,
        places: Ref,
    ) -> Ref {
        let page = &compiled.page(index).arranged;
        PageBuilder {
            builder: self,
            compiled,
            index,
            page,
            order: page.item_order(),
            page_state: compiled.page(index).page_state(),
            words: &compiled.variant_words(index),
            characters: Vec::new(),
        }
        .page(load, places)
    }
}

impl PageBuilder<'_, '_> {
    fn page(mut self, load: Ref, places: Ref) -> Ref {
        let linked = self.compiled.link(View { page: self.index, mode: 0 });
        let row = |strip| {
            let owner = Owner::String { page: self.page.id, strip };
            let addresses = linked.map.addresses_of(owner).unwrap_or_default();
            Row { address: addresses.start, words: (addresses.len() / 2) as u8 }
        };
        // The list's rows are the strips that it showed when the page was encoded.
        let of_list = self.page.list_window(self.page_state.scroll);
        let rows: Vec<_> = of_list.chain(self.live_strips_outside_list()).map(row).collect();
        let shape = Shape { row_count: rows.len() as u8, places, ..self.shape() };

        let builder = self.builder;
        let needs = &mut builder.needs;
        needs.most_words =
            rows.iter().map(|row| row.words.into()).fold(needs.most_words, usize::max);
        needs.most_characters = needs.most_characters.max(self.characters.len());
        let show_registers = screen::show_registers(builder.design.chip());
        let page = records::Page {
            shape: builder.tables.add_record(shape),
            load,
            show: builder.pokes(load::bytes_at(&linked.image, show_registers)),
            rows: builder.tables.add_records(&rows, &[]),
        };
        builder.tables.add_records(&[page], &builder.tables.encode_refs(&self.characters))
    }

    fn shape(&mut self) -> Shape {
        let (page, list) = (self.page, self.page.list());
        let browses = page.list_inside.is_some() && !list.is_empty();
        let needs = &mut self.builder.needs;
        needs.add_if(Feature::Lists, !list.is_empty());
        needs.add_if(Feature::Browsing, browses);
        needs.add_if(Feature::Popups, page.popup);
        let is_start =
            |&item: &ItemIndex| Some(&page.items[usize::from(item)].name) == page.start.as_ref();
        let marks = self.builder.design.list_marks(page, self.page_state.bar_detail);
        let entries: Vec<_> = list.clone().map(|strip| self.entry(strip)).collect();
        let (items, extras) = self.builder.items(&self.compiled.expanded().pages[self.index]);
        Shape {
            timeout_seconds: page.timeout_seconds.unwrap_or(0),
            first_item: self.builder.numbering.first_item(self.index),
            item_count: self.order.len() as u8,
            list_rows: page.list_window(0).len() as u8,
            entry_count: list.len() as u8,
            mark_above: self.character(marks[0]),
            mark_below: self.character(marks[1]),
            mark_column: self.mark_column(),
            start: self.item_number(self.order.iter().copied().find(is_start)),
            flags: flags([(BROWSES, browses), (IS_POPUP, page.popup)]),
            setups: self.setups(),
            items,
            extras,
            entries: self.builder.tables.add_records(&entries, &[]),
            lines: self.lines(),
            ..Shape::default()
        }
    }

    /// An item's number on the page, which is its place in the order of the keys.
    pub fn item_number(&self, item: Option<ItemIndex>) -> u8 {
        self.order.iter().position(|&own| Some(own) == item).map_or(NONE, |number| number as u8)
    }

    /// The high byte of the code that shows `content`, or 0 if the page never shows it.
    pub fn character(&self, content: Content) -> u8 {
        self.words.get(&Variant::Letter(content)).map_or(0, |words| words[0].to_le_bytes()[1])
    }

    /// For each mode, the registers that neither turn to the page nor belong to a value.
    fn setups(&mut self) -> Ref {
        let design = self.builder.design;
        let others =
            [screen::show_registers(design.chip()), &drives::driven_registers(design)].concat();
        let registers = design.chip().memory_map().registers();
        let registers: Vec<_> = registers.filter(|address| !others.contains(address)).collect();
        let setup = |mode| {
            let image = self.compiled.link_registers(View { page: self.index, mode });
            self.builder.pokes(load::bytes_at(&image, &registers))
        };
        let setups: Vec<_> = (0..design.setup.modes.len()).map(setup).collect();
        self.builder.tables.add_refs(&setups)
    }

    fn live_strips_outside_list(&self) -> Vec<usize> {
        let (list, strips) = (self.page.list(), self.page.texts().map(|(strip, _)| strip));
        strips
            .filter(|&strip| !list.contains(&strip) && self.compiled.is_live(self.page.id, strip))
            .collect()
    }

    fn lines(&mut self) -> Ref {
        let (page, list) = (self.page, self.page.list());
        let outside = self.live_strips_outside_list().into_iter();
        let outside = outside.filter_map(|strip| Some((page.text(strip)?.clone(), Some(strip))));
        let entries = list.clone().map(Some).chain((!list.is_empty()).then_some(None));
        let texts: Vec<(Text, _)> =
            outside.chain(entries.map(|strip| (page.list_entry(strip), strip))).collect();
        self.characters = vec![NO_REF; texts.len()];
        let mut lines = Vec::new();
        for (number, (text, strip)) in texts.iter().enumerate() {
            let (line, characters) = self.line(text, *strip);
            lines.push(line);
            self.characters[number] = characters;
        }
        self.builder.tables.add_refs(&lines)
    }

    fn entry(&self, strip: usize) -> Entry {
        let (first, last) = self.page.entry_items(strip).unzip();
        Entry { first_item: self.item_number(first), last_item: self.item_number(last) }
    }

    /// The column of the list's marks: the last one inside any frame that the chip shows.
    fn mark_column(&self) -> u8 {
        let cells = self.page.list_entry(None).cells.len();
        let shown_cells =
            self.compiled.backend().strip_cells().map_or(cells, |most| cells.min(most));
        self.page.mark_column(shown_cells).unwrap_or(0) as u8
    }
}
