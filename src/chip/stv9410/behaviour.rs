//! The STV9410's answers to what the rest of `chip` asks of a family.

use std::ops::Range;

use super::layout::{
    self, BLANK_TABLE, CELL, COLUMNS, DISP, Descriptor, DisplayControl, HORI, PAGE_REGISTER,
    TABLE_STRIDE, VERT,
};
use super::pattern::Pattern;
use super::timing::{CLOCKS_HZ, Timebase};
use super::{annotate, code, emulate, fields, framing, shown, walk};
use crate::chip::annotate::{CodeTarget, WalkedStrip};
use crate::chip::behaviour::Behaviour;
use crate::chip::fields::Fields;
use crate::chip::{Address, Chip, Image, Memory, Run, ShownStrip, Sideways, WordKind};
use crate::signal::{Bitmap, Raster, Screen, Transaction, VideoMode};

pub(in crate::chip) struct Stv9410;

impl Behaviour for Stv9410 {
    fn glyph_bytes(&self, _hidden_row: Option<&Bitmap>, dots: &Bitmap) -> Vec<u8> {
        Pattern::from_dots(dots).0.into()
    }

    fn glyph_dots(&self, bytes: &[u8], index: usize) -> Bitmap {
        Pattern(bytes.as_chunks().0[index]).dots()
    }

    fn mosaic_dots(&self, number: u8) -> Option<Bitmap> {
        Some(Pattern::mosaic(number).dots())
    }

    fn write(&self, run: &Run) -> Transaction {
        framing::write(run)
    }

    fn read(&self, addresses: Range<Address>) -> Vec<Transaction> {
        framing::read(addresses)
    }

    fn decode_write(&self, wire_bytes: &[u8]) -> Option<Run> {
        framing::decode_write(wire_bytes)
    }

    fn answers(&self, transaction: &Transaction) -> bool {
        matches!(transaction, Transaction::ThreeWire { .. })
    }

    fn raster(&self, memory: &Memory, _sync_lines: usize, frame: u64) -> Raster {
        emulate::raster(memory, frame)
    }

    fn shown_strips(&self, memory: &Memory, _sync_lines: usize) -> Vec<ShownStrip> {
        shown::strips(memory)
    }

    fn flash_changes(&self, memory: &Memory, _sync_lines: usize) -> Vec<u64> {
        emulate::flash_changes(memory)
    }

    fn visit_reads(&self, memory: &Memory, _sync_lines: usize, visit: &mut dyn FnMut(Address)) {
        walk::visit_reads(memory, visit);
    }

    fn walk(&self, memory: &Memory, _sync_lines: usize) -> Vec<WalkedStrip> {
        annotate::strips(memory)
    }

    fn code_target(&self, memory: &Memory, word: u16) -> CodeTarget {
        annotate::code_target(memory, word)
    }

    fn with_letter(&self, word: u16, letter: Option<u8>) -> u16 {
        annotate::with_letter(word, letter)
    }

    fn screen(&self, memory: &Memory, _video: &VideoMode) -> Screen {
        let is_blank =
            |strip: &walk::Strip| matches!(strip.descriptor, Descriptor::Uniform { dot: None, .. });
        let timebase = walk::timebase(memory);
        let flyback = walk::strips(memory).next().filter(is_blank);
        let blank_lines = flyback.map_or(0, |strip| strip.lines.end);
        let flyback_lines = blank_lines.min(usize::from(timebase.frame_lines) / 8);
        timebase.screen(*CLOCKS_HZ.start(), flyback_lines)
    }

    fn register_names(&self) -> &'static [&'static str] {
        &fields::REGISTER_NAMES
    }

    fn fields(&self, _chip: Chip, kind: WordKind, fields: &mut Fields) {
        fields::list(kind, fields);
    }

    fn with_table_number(&self, _register: u8, number: u8) -> u8 {
        number
    }

    /// Turns to the blank table, unless `target` needs that RAM for something else.
    fn hide(&self, target: &Image, _register: u8) -> Vec<Run> {
        let table = Run { address: BLANK_TABLE, bytes: layout::blank_table() };
        if table.iter().any(|(address, byte)| target.get(address) != Some(byte)) {
            return Vec::new();
        }
        vec![table, Run { address: PAGE_REGISTER, bytes: vec![(BLANK_TABLE / TABLE_STRIDE) as u8] }]
    }

    /// A wider margin pushes the columns to the right, as far as both margins fit the line.
    fn sideways(&self, registers: &Image) -> Sideways {
        const WIDEST_MARGIN: u8 = 7;
        let line_duration =
            Timebase::decode([0, registers.word(HORI).unwrap_or(0), 0]).line_duration;
        let most = (line_duration.saturating_sub(COLUMNS as u8) / 2).saturating_sub(1);
        Sideways { address: HORI + 1, settings: 0..=most.min(WIDEST_MARGIN), step_dots: CELL.width }
    }

    fn inverted(&self, attributes: u8) -> u8 {
        attributes ^ code::IV as u8
    }

    fn reveal(&self, image: &mut Image) {
        if let Some(control) = image.word(DISP).map(DisplayControl::decode) {
            image.write(DISP, DisplayControl { conceals: false, ..control }.encode().to_le_bytes());
        }
    }

    fn drives_lcd(&self, image: &Image) -> bool {
        image.word(VERT).is_some_and(|vert| Timebase::decode([vert, 0, 0]).lcd)
    }

    fn brightness(&self, image: &Image) -> u8 {
        image.word(DISP).map_or(0, |word| DisplayControl::decode(word).brightness)
    }
}
