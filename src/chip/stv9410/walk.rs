//! What the display reads from memory during a frame (datasheet, 4 and 5).

use std::ops::Range;

use super::code::{Code, FIRST_USER, Serial};
use super::layout::{
    self, Bases, CELL, COLUMNS, Descriptor, DisplayControl, GLYPH_BYTES, RAM_BYTES, ROM_G0, ROM_G1,
    VOE,
};
use super::pattern::Pattern;
use super::timing::Timebase;
use crate::chip::{Address, Memory};
use crate::signal::Colour;

/// A descriptor, with its address and the lines that it governs.
pub struct Strip {
    pub address: Address,
    pub descriptor: Descriptor,
    /// The strip's lines, as far as the frame goes.
    pub lines: Range<usize>,
}

/// Where a cell's dots come from. A number counts within its set, as in a code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Alphanumeric(u8),
    Graphic(u8),
    Blank,
    Full,
}

/// A code, with what the codes before it in its row have left to it.
#[derive(Clone, Copy)]
pub struct Cell {
    /// The code's address, or `None` after an end of line, where nothing is read.
    pub address: Option<Address>,
    pub code: Code,
    pub source: Source,
    pub fg: Colour,
    pub bg: Colour,
    pub serial: Serial,
}

pub fn timebase(memory: &Memory) -> Timebase {
    Timebase::decode(
        [layout::VERT, layout::HORI, layout::HSYN].map(|register| memory.word(register)),
    )
}

pub fn control(memory: &Memory) -> DisplayControl {
    DisplayControl::decode(memory.word(layout::DISP))
}

pub fn is_on(memory: &Memory) -> bool {
    memory.word(layout::PORT) & VOE != 0
}

fn bases(memory: &Memory) -> Bases {
    Bases::decode(memory.word(layout::ADDR))
}

/// A word as the display reads it. That it reads 0 above the RAM is a guess.
fn ram_word(memory: &Memory, address: Address) -> u16 {
    if address < RAM_BYTES { memory.word(address) } else { 0 }
}

/// The strips of the table on the screen. A table has no end marker: descriptors are read until the
/// frame is over.
pub fn strips(memory: &Memory) -> impl Iterator<Item = Strip> {
    let frame_lines = usize::from(timebase(memory).frame_lines);
    (bases(memory).table..).step_by(2).scan(0, move |top, address| {
        let descriptor = Descriptor::decode(ram_word(memory, address));
        let height = match descriptor {
            // A guess: the datasheet only says that the least is 1.
            Descriptor::Uniform { lines: 0, .. } => 256,
            Descriptor::Uniform { lines, .. } => lines.into(),
            Descriptor::Text { zoom, .. } => CELL.height << usize::from(zoom),
        };
        let lines = *top..frame_lines.min(*top + height);
        *top = lines.end;
        (!lines.is_empty()).then_some(Strip { address, descriptor, lines })
    })
}

/// The 40 cells of the row whose codes start at `string`.
pub fn cells(memory: &Memory, string: Address) -> Vec<Cell> {
    let margin = control(memory).margin;
    let mut bg = margin.colour();
    let mut held = Source::Blank;
    let mut serial = Serial { fg_keyed: true, bg_keyed: margin.is_keyed(), ..Serial::default() };
    let mut cells: Vec<Cell> = Vec::with_capacity(COLUMNS);
    for address in (string..).step_by(2).take(COLUMNS) {
        let code = Code::decode(ram_word(memory, address));
        let (source, fg) = match code {
            Code::Alphanumeric { number, fg, .. } => (Source::Alphanumeric(number), fg),
            Code::Graphic { number, fg, bg: own, .. } => {
                bg = own;
                held = Source::Graphic(number);
                (held, fg)
            }
            Code::Control { fg, bg: own, holds, serial: set, .. } => {
                bg = own;
                serial = set;
                (if holds { held } else { Source::Full }, fg)
            }
        };
        let cell = Cell { address: Some(address), code, source, fg, bg, serial };
        cells.push(cell);
        if let Code::Control { ends_line: true, .. } = code {
            // A guess: "spaces" could also be lit dots, like the control code's own.
            cells.resize(COLUMNS, Cell { address: None, source: Source::Blank, ..cell });
            break;
        }
    }
    cells
}

/// Where a glyph's slices are, unless nothing is read for it.
pub fn glyph_addresses(
    memory: &Memory,
    source: Source,
) -> Option<impl Iterator<Item = Option<Address>>> {
    let (number, rom, user_set) = match source {
        Source::Alphanumeric(number) => (number, ROM_G0, bases(memory).alphanumeric_set),
        Source::Graphic(number) => (number, ROM_G1, bases(memory).graphic_set),
        Source::Blank | Source::Full => return None,
    };
    let is_rom = number < FIRST_USER;
    let start = if is_rom { rom } else { user_set } + GLYPH_BYTES * u16::from(number % FIRST_USER);
    Some(
        (start..start + GLYPH_BYTES)
            .map(move |address| (is_rom || address < RAM_BYTES).then_some(address)),
    )
}

pub fn pattern(memory: &Memory, source: Source) -> Pattern {
    let mut pattern = if source == Source::Full { Pattern::FULL } else { Pattern::BLANK };
    let addresses = glyph_addresses(memory, source).into_iter().flatten();
    for (slice, address) in pattern.0.iter_mut().zip(addresses) {
        *slice = address.map_or(0, |address| memory.byte(address));
    }
    pattern
}

/// The cells of every text strip that shows.
pub fn shown_cells(memory: &Memory) -> impl Iterator<Item = Cell> {
    let row = |strip: Strip| match strip.descriptor {
        Descriptor::Text { shown: true, string, .. } if is_on(memory) => cells(memory, string),
        _ => Vec::new(),
    };
    strips(memory).flat_map(row)
}

/// Calls `visit` with each address that has a part in the picture.
pub fn visit_reads(memory: &Memory, mut visit: impl FnMut(Address)) {
    if !is_on(memory) {
        return;
    }
    (layout::VERT..layout::PORT).chain(layout::ADDR..layout::CURS + 2).for_each(&mut visit);
    let words = strips(memory)
        .map(|strip| strip.address)
        .chain(shown_cells(memory).filter_map(|cell| cell.address));
    words
        .filter(|&address| address < RAM_BYTES)
        .flat_map(|address| [address, address + 1])
        .for_each(&mut visit);
    shown_cells(memory)
        .filter_map(|cell| glyph_addresses(memory, cell.source))
        .flatten()
        .flatten()
        .for_each(visit);
}
