//! What each chip family does in a way of its own.

use std::ops::Range;

use super::annotate::{CodeTarget, WalkedStrip};
use super::fields::Fields;
use super::{Address, Chip, Image, Memory, Run, ShownStrip, Sideways, WordKind};
use crate::signal::{Bitmap, Raster, Screen, Transaction, VideoMode};

/// A family's half of this module's functions. `sync_lines` is how many lines pass between vertical
/// syncs, which a chip that makes its own syncs ignores.
pub(super) trait Behaviour {
    /// One cell's dots as the chip stores them.
    fn glyph_bytes(&self, hidden_row: Option<&Bitmap>, dots: &Bitmap) -> Vec<u8>;

    /// The dots of the glyph at `index` among those stored in `bytes`.
    fn glyph_dots(&self, bytes: &[u8], index: usize) -> Bitmap;

    /// The dots of the mosaic with this number, if the family has mosaics.
    fn mosaic_dots(&self, _number: u8) -> Option<Bitmap> {
        None
    }

    /// The transaction that writes `run`.
    fn write(&self, run: &Run) -> Transaction;

    /// The transactions whose replies, joined, are the bytes at `addresses`.
    fn read(&self, addresses: Range<Address>) -> Vec<Transaction>;

    /// The write that these bytes on the wire amount to, if they are one.
    fn decode_write(&self, wire_bytes: &[u8]) -> Option<Run>;

    /// Whether the transaction is on the chip's bus, and addressed to it.
    fn answers(&self, transaction: &Transaction) -> bool;

    /// The outputs during frame number `frame`.
    fn raster(&self, memory: &Memory, sync_lines: usize, frame: u64) -> Raster;

    /// The text strips that show, from the top.
    fn shown_strips(&self, memory: &Memory, sync_lines: usize) -> Vec<ShownStrip>;

    /// The frames within each flash period at which the picture changes by itself.
    fn flash_changes(&self, memory: &Memory, sync_lines: usize) -> Vec<u64>;

    /// Calls `visit` with each address that has a part in the picture.
    fn visit_reads(&self, memory: &Memory, sync_lines: usize, visit: &mut dyn FnMut(Address));

    /// Each descriptor that a frame reads, or would if the outputs were on.
    fn walk(&self, memory: &Memory, sync_lines: usize) -> Vec<WalkedStrip>;

    /// What the code `word` puts into its cell.
    fn code_target(&self, memory: &Memory, word: u16) -> CodeTarget;

    /// The code `word`, changed to show the ROM's letter with this number, or else a space.
    fn with_letter(&self, word: u16, letter: Option<u8>) -> u16;

    /// The screen that the chip draws on in this video mode.
    fn screen(&self, memory: &Memory, video: &VideoMode) -> Screen;

    /// Each register's name, by rising address, on the chip that has most.
    fn register_names(&self) -> &'static [&'static str];

    /// Lists the fields of a word, from its top bit down.
    fn fields(&self, chip: Chip, kind: WordKind, fields: &mut Fields);

    /// The page register's value `register`, changed to point to the table with this number.
    fn with_table_number(&self, register: u8, number: u8) -> u8;

    /// The writes that empty the screen on the way to `target`, whose page register is `register`.
    fn hide(&self, target: &Image, register: u8) -> Vec<Run>;

    /// How a page can be moved sideways on a chip that has these registers.
    fn sideways(&self, registers: &Image) -> Sideways;

    /// The low byte of a letter's code, with its dots and its ground swapped.
    fn inverted(&self, attributes: u8) -> u8;

    /// Shows the concealed text, if the family can conceal any.
    fn reveal(&self, _image: &mut Image) {}

    /// Whether the image sets the chip up for an LCD.
    fn drives_lcd(&self, _image: &Image) -> bool {
        false
    }

    /// What the image adds to the level of the luminance output.
    fn brightness(&self, _image: &Image) -> u8 {
        0
    }
}
