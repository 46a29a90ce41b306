//! Which of the places that the page register can point to hold a page.

use std::collections::HashSet;

use super::reader::{Reader, is_text};
use crate::chip::{Address, Image, screen};
use crate::compile::family::DecompiledTable;
use crate::compile::recogniser::Recogniser;
use crate::design::{Strip, Text};

/// The addresses of the tables in an image that show something.
#[derive(Default)]
pub struct Tables {
    /// The one on the screen, and those of the form that the compiler writes.
    pub proper: Vec<Address>,
    /// Those that show text, but end in anything or have unused bits set.
    pub loose: Vec<Address>,
    /// Those whose text changes its look with nearly every cell, as random RAM does.
    pub noisy: Vec<Address>,
}

impl Tables {
    pub fn of(image: &Image, reader: &Reader, recogniser: Recogniser) -> Self {
        let (proper, others) = part_off_proper(image, every_table(image, reader, recogniser));
        let mut tables = Self::default();
        tables.proper.extend(proper.iter().map(|table| table.start));
        let mut taken: HashSet<_> = proper.into_iter().flat_map(|table| table.reads).collect();
        for table in others {
            let Some(first_text) = table.strips.iter().position(shows_text) else { continue };
            // Anything will read as descriptors, even another page's strings, and as codes too.
            let head = &table.descriptors[..=first_text];
            let mut starts = tables.proper.iter().chain(&tables.loose);
            let is_misread = head.iter().chain([&table.start]).any(|at| taken.contains(at))
                || starts
                    .any(|start| table.reads.contains(start) && !table.descriptors.contains(start));
            if is_misread || is_a_fill(image, &table) {
                continue;
            }
            if is_noise(&table) {
                tables.noisy.push(table.start);
            } else {
                tables.loose.push(table.start);
                taken.extend(reads_up_to_last_text(&table));
            }
        }
        tables
    }
}

/// What is at each place, with the table on the screen first.
fn every_table(image: &Image, reader: &Reader, mut recogniser: Recogniser) -> Vec<DecompiledTable> {
    let (chip, mut memory) = (image.chip(), reader.memory(image));
    let address = screen::page_register(chip);
    let shown = memory.byte(address);
    let mut registers: Vec<_> = screen::table_addresses(chip)
        .map(|start| screen::page_register_for(chip, shown, start))
        .collect();
    registers.sort_by_key(|&register| register != shown);
    let read = |register| {
        memory.set(address, register);
        reader.table(&memory, &mut recogniser)
    };
    registers.into_iter().map(read).collect()
}

/// Parts the first table, and each well-formed one that lies in nothing that such a table reads,
/// from the rest.
fn part_off_proper(
    image: &Image,
    tables: Vec<DecompiledTable>,
) -> (Vec<DecompiledTable>, Vec<DecompiledTable>) {
    let is_inked =
        |strip: &Strip| shown_text(strip).is_some_and(|text| text.inked_columns().is_some());
    let is_sound = |&(index, table): &(usize, &DecompiledTable)| {
        index == 0
            || table.is_well_formed
                && table.strips.iter().any(is_inked)
                && table.reads.iter().all(|&address| image.get(address).is_some())
    };
    let sound: Vec<_> = tables.iter().enumerate().filter(is_sound).collect();
    let is_free = |start| {
        sound.iter().all(|(_, other)| other.start == start || !other.reads.contains(&start))
    };
    let proper = sound.iter().filter(|(index, table)| *index == 0 || is_free(table.start));
    let starts: Vec<_> = proper.map(|(_, table)| table.start).collect();
    tables.into_iter().partition(|table| starts.contains(&table.start))
}

fn shown_text(strip: &Strip) -> Option<&Text> {
    strip.as_text().filter(|text| text.shown)
}

fn shows_text(strip: &Strip) -> bool {
    shown_text(strip).is_some_and(|text| text.cells.iter().any(is_text))
}

/// What a table reads, but for the descriptors after its text, which may well be the next table's.
fn reads_up_to_last_text(table: &DecompiledTable) -> impl Iterator<Item = Address> {
    let last_text = table.strips.iter().rposition(shows_text).unwrap_or(0);
    let tail = &table.descriptors[last_text + 1..];
    table.reads.iter().copied().filter(|address| !tail.contains(&(address & !1)))
}

/// Whether the table is one word over and over, as RAM is that firmware has filled.
fn is_a_fill(image: &Image, table: &DecompiledTable) -> bool {
    table.descriptors.iter().all(|&address| image.word(address) == image.word(table.start))
}

fn is_noise(table: &DecompiledTable) -> bool {
    let texts = table.strips.iter().filter_map(shown_text);
    let neighbours = texts.flat_map(|text| text.cells.array_windows());
    let (alike, unlike) = neighbours.fold((0, 0), |(alike, unlike), [left, right]| {
        if left.style == right.style { (alike + 1, unlike) } else { (alike, unlike + 1) }
    });
    // A word in the colours of the rainbow is too short to tell.
    unlike > usize::max(alike, 12)
}
