//! The STV942x's answers to what the rest of `chip` asks of a family.

use std::ops::Range;

use super::framing::{self, DEVICE};
use super::layout::{
    self, Attributes, DISPLAY_CONTROL, DisplayControl, Ground, H_RISING, OSD, V_RISING,
};
use super::{annotate, emulate, fields, shown, walk};
use crate::chip::annotate::{CodeTarget, WalkedStrip};
use crate::chip::behaviour::Behaviour;
use crate::chip::fields::Fields;
use crate::chip::{Address, Chip, Image, Memory, Run, ShownStrip, Sideways, WordKind};
use crate::signal::{
    Bitmap, Colour, Edge, Edges, Polarity, Raster, Screen, Transaction, VideoMode,
};

pub(in crate::chip) struct Stv942x;

impl Behaviour for Stv942x {
    fn glyph_bytes(&self, hidden_row: Option<&Bitmap>, dots: &Bitmap) -> Vec<u8> {
        layout::glyph_bytes(hidden_row.and_then(|row| row.words().next()).unwrap_or(0), dots)
    }

    fn glyph_dots(&self, bytes: &[u8], index: usize) -> Bitmap {
        layout::glyph_dots(&bytes.as_chunks().0[index])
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
        matches!(
            transaction,
            Transaction::I2cWrite { device: DEVICE, .. }
                | Transaction::I2cRead { device: DEVICE, .. }
        )
    }

    fn raster(&self, memory: &Memory, sync_lines: usize, frame: u64) -> Raster {
        emulate::raster(memory, sync_lines, frame)
    }

    fn shown_strips(&self, memory: &Memory, sync_lines: usize) -> Vec<ShownStrip> {
        shown::strips(memory, sync_lines)
    }

    fn flash_changes(&self, memory: &Memory, sync_lines: usize) -> Vec<u64> {
        emulate::flash_changes(memory, sync_lines)
    }

    fn visit_reads(&self, memory: &Memory, sync_lines: usize, visit: &mut dyn FnMut(Address)) {
        walk::visit_reads(memory, sync_lines, visit);
    }

    fn walk(&self, memory: &Memory, sync_lines: usize) -> Vec<WalkedStrip> {
        annotate::strips(memory, sync_lines)
    }

    fn code_target(&self, _memory: &Memory, word: u16) -> CodeTarget {
        annotate::code_target(word)
    }

    fn with_letter(&self, word: u16, letter: Option<u8>) -> u16 {
        annotate::with_letter(word, letter)
    }

    fn screen(&self, memory: &Memory, video: &VideoMode) -> Screen {
        let register = memory.byte(layout::LINE_DURATION);
        // The falling edge is taken for the start of a pulse, as behind a monitor's controller.
        let edge = |rising_bit: u8, polarity| match polarity {
            Polarity::Negative if register & rising_bit != 0 => Edge::Trailing,
            _ => Edge::Leading,
        };
        let horizontal = edge(H_RISING, video.horizontal.polarity);
        let vertical = edge(V_RISING, video.vertical.polarity);
        video.screen(layout::line_dots(register), Edges { horizontal, vertical }, (0, 0))
    }

    fn register_names(&self) -> &'static [&'static str] {
        &fields::REGISTER_NAMES
    }

    fn fields(&self, chip: Chip, kind: WordKind, fields: &mut Fields) {
        fields::list(chip, kind, fields);
    }

    fn sideways(&self, _registers: &Image) -> Sideways {
        Sideways {
            address: layout::HORIZONTAL_DELAY,
            settings: layout::SMALLEST_DELAY..=u8::MAX,
            step_dots: layout::DELAY_STEP_DOTS,
        }
    }

    fn inverted(&self, attributes: u8) -> u8 {
        let Attributes { foreground, ground, flash } = Attributes::decode(attributes);
        let behind = match ground {
            Ground::Solid(colour) => colour,
            Ground::Clear { .. } if foreground == Colour::Black => Colour::White,
            Ground::Clear { .. } => Colour::Black,
        };
        Attributes { foreground: behind, ground: Ground::Solid(foreground), flash }.encode()
    }

    fn with_table_number(&self, register: u8, number: u8) -> u8 {
        DisplayControl { table_number: number, ..DisplayControl::decode(register) }.encode()
    }

    fn hide(&self, _target: &Image, register: u8) -> Vec<Run> {
        vec![Run { address: DISPLAY_CONTROL, bytes: vec![register & !OSD] }]
    }
}
