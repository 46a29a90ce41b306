//! Works out a program's tables from the compiled design.

use std::collections::HashMap;
use std::ops::Range;

use super::drives;
use super::program::{self, Roots};
use super::tables::{NONE, Ref, SELECTED_VALUE, Tables, bytes_of, field, item};
use crate::chip::{Address, Run, screen};
use crate::compile::{Compiled, Linked, Owner, Place, Problem, Variant, View, field_letters};
use crate::design::menu::{Action, ItemIndex, ItemState, LIST_MARKS, Shows, SlotPlace};
use crate::design::{Cell, Content, Design, Page, Text};

pub(super) struct Builder<'a> {
    design: &'a Design,
    tables: Tables,
    events: Vec<&'a str>,
    page_numbers: HashMap<&'a str, u16>,
    /// By the index of their slot.
    text_starts: HashMap<usize, u16>,
}

/// One page in one language.
struct Subject<'a> {
    page: &'a Page,
    language: usize,
    order: Vec<ItemIndex>,
    words: HashMap<Variant, Vec<u16>>,
}

impl Subject<'_> {
    /// Its number on the page, which is its place in the order of the keys.
    fn number(&self, item: Option<ItemIndex>) -> u8 {
        self.order.iter().position(|&own| Some(own) == item).map_or(NONE, |number| number as u8)
    }

    fn character(&self, content: Content) -> u8 {
        self.words.get(&Variant::Letter(content)).map_or(0, |words| words[0].to_le_bytes()[1])
    }
}

fn too_many(page: &Page, what: &str) -> Box<Problem> {
    Box::new(Problem::error(Place::page(page.id), format!("A menu's page can have at most 250 {what}."), "Use fewer."))
}

impl<'a> Builder<'a> {
    pub fn build(languages: &'a [Compiled], ref_bytes: usize) -> Result<(Tables, Roots), Box<Problem>> {
        let design = languages[0].design();
        let (mut text_starts, mut text_table, mut end) = (HashMap::new(), vec![0, 0], 0u16);
        for slot in program::texts(design) {
            text_starts.insert(slot, end);
            end = end.saturating_add(design.menu.slots[slot].width.into());
            text_table.extend(end.to_le_bytes());
        }
        let page_numbers = design.pages.iter().map(|page| page.name.as_str()).zip(0..).collect();
        let mut builder =
            Self { design, tables: Tables::new(ref_bytes), events: program::events(design), page_numbers, text_starts };

        let mut pages = Vec::new();
        for (language, compiled) in languages.iter().enumerate() {
            let mut first_item = 0;
            for (index, page) in design.pages.iter().enumerate() {
                let subject =
                    Subject { page, language, order: page.item_order(), words: compiled.variant_words(index) };
                pages.push(builder.page(compiled, index, &subject, first_item)?);
                first_item = first_item
                    .checked_add(subject.order.len() as u16)
                    .ok_or_else(|| too_many(page, "items, and all pages 65,535"))?;
            }
        }
        let first = languages[0].link(View::default()).image;
        let outputs = screen::show_registers(design.chip())[1..]
            .iter()
            .filter_map(|&address| Some((address, first.get(address)?)));
        let mode = |mode: &crate::design::Mode| {
            [(mode.video.line_rate_hz() / 10.0).round() as u16, mode.video.frame_lines() as u16]
        };
        let roots = Roots {
            hide: builder.pokes(screen::hide(&first).iter().flat_map(Run::iter)),
            wake: builder.pokes(outputs),
            values: builder.tables.add(drives::value_records(design)),
            pages: builder.tables.add(builder.tables.record(&[], &pages)),
            modes: builder.tables.add(design.setup.modes.iter().flat_map(mode).flat_map(u16::to_le_bytes).collect()),
            texts: builder.tables.add(text_table),
            latches: drives::latch_records(design).map_or(0, |records| builder.tables.add(records)),
        };
        Ok((builder.tables, roots))
    }

    fn pokes(&mut self, bytes: impl Iterator<Item = (Address, u8)>) -> Ref {
        let pokes: Vec<_> =
            bytes.map(|(address, byte)| [address.to_le_bytes()[0], address.to_le_bytes()[1], byte]).collect();
        self.tables.add([&[pokes.len() as u8], pokes.as_flattened()].concat())
    }

    /// Of the parts of the load that `is_wanted`. A page's descriptors make one run, and a shared part is there once.
    fn script(&mut self, linked: &Linked, is_wanted: impl Fn(Owner) -> bool) -> Ref {
        let mut spans: Vec<_> = linked.map.spans().iter().filter(|span| is_wanted(span.owner)).collect();
        spans.sort_by_key(|span| (span.addresses.start, std::cmp::Reverse(span.addresses.end)));
        let mut runs: Vec<Range<Address>> = Vec::new();
        for span in spans {
            let is_descriptor = matches!(span.owner, Owner::Descriptor { .. });
            match runs.last_mut() {
                Some(run) if span.addresses.start < run.end + u16::from(is_descriptor) => {
                    run.end = run.end.max(span.addresses.end)
                }
                _ => runs.push(span.addresses.clone()),
            }
        }
        let (mut records, mut count) = (Vec::new(), 0u16);
        for addresses in runs.iter().flat_map(|run| {
            run.clone().step_by(2).collect::<Vec<_>>().chunks(u8::MAX.into()).map(<[_]>::to_vec).collect::<Vec<_>>()
        }) {
            let words: Vec<u16> = addresses.iter().filter_map(|&address| linked.image.word(address)).collect();
            let ([low, high], planes) = (addresses[0].to_le_bytes(), self.tables.planes(&words));
            records.extend(self.tables.record(&[low, high, words.len() as u8], &planes));
            count += 1;
        }
        self.tables.add([count.to_le_bytes().into(), records].concat())
    }

    fn page(
        &mut self,
        compiled: &Compiled,
        index: usize,
        subject: &Subject,
        first_item: u16,
    ) -> Result<Ref, Box<Problem>> {
        let (page, chip) = (subject.page, self.design.chip());
        let links: Vec<_> =
            (0..self.design.setup.modes.len()).map(|mode| compiled.link(View { page: index, mode })).collect();
        let is_fixed = |owner| match owner {
            Owner::String { page, strip } => !compiled.is_live(page, strip),
            Owner::Glyph { .. } => true,
            Owner::Descriptor { .. } | Owner::BlankTable | Owner::Reserved => false,
        };
        let load = self.script(&links[0], is_fixed);
        let mut modes = Vec::new();
        for linked in &links {
            let (image, shows) = (&linked.image, screen::show_registers(chip));
            let is_setup = |(address, _): &(Address, u8)| {
                chip.memory_map().registers().contains(address)
                    && !shows.contains(address)
                    && !drives::is_driven(self.design, *address)
            };
            let setup: Vec<_> = image.iter().filter(is_setup).collect();
            let show = shows.iter().filter_map(|&address| Some((address, image.get(address)?)));
            modes.extend([
                self.script(linked, |owner| matches!(owner, Owner::Descriptor { .. })),
                self.pokes(setup.into_iter()),
                self.pokes(show),
            ]);
        }

        let (list, window) = (page.list(), page.list_window(0));
        let others = page
            .texts()
            .map(|(strip, _)| strip)
            .filter(|&strip| !list.contains(&strip) && compiled.is_live(page.id, strip));
        let strips: Vec<_> = window.clone().chain(others).collect();
        let count = |count: usize, what| {
            u8::try_from(count).ok().filter(|&count| count <= 250).ok_or_else(|| too_many(page, what))
        };
        let (mut rows, mut entries) = (Vec::new(), Vec::new());
        for &strip in &strips {
            let addresses = links[0].map.addresses_of(Owner::String { page: page.id, strip }).unwrap_or_default();
            let line = match page.text(strip).filter(|_| !list.contains(&strip)) {
                Some(text) => self.line(subject, text, Variant::Normal(strip)),
                None => self.line(subject, &page.list_entry(None), Variant::NoEntry),
            };
            let [low, high] = addresses.start.to_le_bytes();
            rows.extend(self.tables.record(&[low, high, count(addresses.len() / 2, "cells in a row")?], &[line]));
        }
        for strip in list.clone() {
            let line = self.line(subject, &page.list_entry(Some(strip)), Variant::Normal(strip));
            entries.extend(self.tables.record(&[subject.number(page.item_in(strip))], &[line]));
        }
        let items = subject.order.iter().flat_map(|&item| self.item(page, item)).collect();
        let refs = [
            load,
            self.tables.add(self.tables.record(&[], &modes)),
            self.tables.add(items),
            self.tables.add(rows),
            self.tables.add(entries),
        ];
        let counts = [
            subject.order.len() as u8,
            count(strips.len(), "rows that change")?,
            window.len() as u8,
            count(list.len(), "entries")?,
        ];
        // The last cell of a row comes before its end of line, unless the row is full.
        let mark_column = page
            .list_entry(None)
            .cells
            .len()
            .min(compiled.backend().strip_cells().unwrap_or(usize::MAX))
            .saturating_sub(1) as u8;
        let fields = [
            &page.timeout_seconds.unwrap_or(0).to_le_bytes()[..],
            &first_item.to_le_bytes(),
            &counts,
            &LIST_MARKS.map(|mark| subject.character(mark)),
            &[mark_column],
        ];
        Ok(self.tables.add(self.tables.record(&fields.concat(), &refs)))
    }

    fn value_number(&self, name: &str) -> u16 {
        self.design.menu.value_index(name).expect("a link that leads nowhere is an error") as u16
    }

    fn item(&self, page: &Page, index: ItemIndex) -> Vec<u8> {
        let (action, target, number) = match &page.items[usize::from(index)].action {
            Action::Open(name) => (item::OPEN, self.page_numbers[name.as_str()], 0),
            Action::Back => (item::BACK, 0, 0),
            Action::Close => (item::CLOSE, 0, 0),
            Action::Adjust(name) => (item::ADJUST, self.value_number(name), 0),
            Action::Set(name, number) => (item::SET, self.value_number(name), *number),
            Action::Event(name) => (item::EVENT, self.events.partition_point(|known| *known < name.as_str()) as u16, 0),
        };
        let is_sideways = page
            .texts()
            .map(|(strip, _)| page.items_in(strip))
            .find(|items| items.contains(&index))
            .is_some_and(|items| items.len() > 1);
        [[action, is_sideways.into()], target.to_le_bytes(), number.to_le_bytes()].concat()
    }

    fn line(&mut self, subject: &Subject, text: &Text, normal: Variant) -> Ref {
        let (base, mut parts) = (&subject.words[&normal], Vec::new());
        let (strip, items) =
            if let Variant::Normal(strip) = normal { (strip, subject.page.items_in(strip)) } else { (0, Vec::new()) };
        let planes = self.tables.planes(base);
        for &item in &items {
            let looks = [ItemState::Disabled, ItemState::Hidden, ItemState::Selected]
                .map(|state| &subject.words[&Variant::Item(strip, item, state)]);
            let differs = |&column: &usize| looks.iter().any(|words| words[column] != base[column]);
            let columns = (0..base.len())
                .find(differs)
                .zip((0..base.len()).rfind(differs))
                .map_or([0, 0], |(first, last)| [first as u8, last as u8 + 1]);
            let halves = [0, 1].map(|half| {
                let others = looks.map(|words| {
                    let (own, other) = (bytes_of(base, half), bytes_of(words, half));
                    let (first, end) = (usize::from(columns[0]), usize::from(columns[1]));
                    if own[first..end] == other[first..end] { 0 } else { self.tables.plane(&other[first..end]) }
                });
                self.tables.add(self.tables.record(&[], &others))
            });
            parts.extend(self.tables.record(&[subject.number(Some(item)), columns[0], columns[1]], &halves));
        }
        let follows = |a: &Cell, b: &Cell| match (a.content, b.content) {
            (Content::Slot(first), Content::Slot(next)) => {
                (next.slot, next.offset) == (first.slot, first.offset + 1) && a.style.item == b.style.item
            }
            _ => false,
        };
        let (mut column, mut fields) = (0, 0);
        for run in text.cells[..text.cells.len().min(base.len())].chunk_by(follows) {
            if let Content::Slot(place) = run[0].content
                && let Some(record) = self.field(subject, place, run[0].style.item, column..column + run.len())
            {
                parts.extend(record);
                fields += 1;
            }
            column += run.len();
        }
        let parts = self.tables.add([vec![items.len() as u8, fields], parts].concat());
        self.tables.add(self.tables.record(&[], &[planes[0], planes[1], parts]))
    }

    fn field(
        &mut self,
        subject: &Subject,
        place: SlotPlace,
        item: Option<ItemIndex>,
        columns: Range<usize>,
    ) -> Option<Vec<u8>> {
        let index = usize::from(place.slot);
        let slot = &self.design.menu.slots[index];
        let value = slot.value_name().map_or(SELECTED_VALUE, |name| self.value_number(name));
        let (kind, source) = match slot.shows {
            Shows::Label(_) => return None,
            Shows::Choice { .. } => (field::CHOICE, value),
            Shows::Caption => (field::CAPTION, 0),
            Shows::Bar { .. } => (field::BAR, value),
            Shows::Text { .. } => (field::TEXT, self.text_starts[&index]),
            Shows::Number { sign, zeros, .. } => {
                (field::NUMBER | (u8::from(sign) * field::SIGN) | (u8::from(zeros) * field::ZEROS), value)
            }
        };
        let letters = field_letters(self.design, subject.page, index, subject.language);
        let characters = self.tables.add(letters.iter().map(|&content| subject.character(content)).collect());
        let (levels, [low, high]) = ((self.design.bar_cells().len() - 1) as u8, source.to_le_bytes());
        Some(self.tables.record(
            &[
                subject.number(item),
                columns.start as u8,
                columns.end as u8,
                place.offset,
                slot.width,
                kind,
                levels,
                low,
                high,
            ],
            &[characters],
        ))
    }
}
