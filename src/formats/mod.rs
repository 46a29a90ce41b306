//! Other programs' files, one module for each format. They turn bytes into plain data and back, and
//! neither touch the disk nor know a design.

pub mod bus_log;
pub mod capture;
mod dump;
pub mod font;
pub mod foreign;
pub mod glyph_sheet;
mod hex_byte;
pub mod intel_hex;
pub mod markup;
pub mod memory;
mod other_writes;
pub mod picture;
mod records;
pub mod s_record;
pub mod teletext;
pub mod texts;

pub use dump::Dump;
