//! Captures of a chip's bus, as logic analysers and sniffers save them.
//!
//! Each reader finds the [`Frame`]s in its form of file, and [`Traffic`] keeps the chip's writes
//! among them. Files that hold only the levels of the lines go through [`levels`] first.

mod annotations;
mod bus_pirate;
mod frame;
mod levels;
mod saleae;
mod session;
mod traffic;

#[cfg(test)]
mod tests;

pub use session::is_session;

use self::frame::Frame;
use self::saleae::{Export, Table};
use self::traffic::Traffic;
use super::Dump;
use crate::chip::Chip;
use crate::signal::Wiring;
use crate::util::Fault;

/// The extensions that only captures have. Their text may also be called `.txt` or `.log`.
pub const EXTENSIONS: &[&str] = &["csv", "sr"];

/// A text that has been recognised as a capture.
pub struct TextCapture<'a>(Form<'a>);

enum Form<'a> {
    Saleae(Export, Table<'a>),
    Annotations(&'a str),
    BusPirate(&'a str),
}

impl<'a> TextCapture<'a> {
    pub fn recognise(text: &'a str) -> Option<Self> {
        if let Some((export, table)) = Export::recognise(text) {
            Some(Self(Form::Saleae(export, table)))
        } else if annotations::has_annotations(text) {
            Some(Self(Form::Annotations(text)))
        } else {
            bus_pirate::is_sniffed(text).then_some(Self(Form::BusPirate(text)))
        }
    }

    /// Whether the text cannot be a chip's RAM that happens to hold a capture's words.
    pub fn is_beyond_doubt(&self) -> bool {
        let Form::Annotations(text) = self.0 else { return true };
        annotations::frames(text).is_ok_and(|frames| frames.iter().any(|frame| frame.taken > 2))
    }

    /// Reads what the chip holds after the capture. One with no write to the chip is an error.
    pub fn parse(&self, chip: Chip) -> Result<Dump, Fault> {
        let frames = match &self.0 {
            Form::Saleae(Export::Levels, table) => {
                return levels::decode(&saleae::DigitalCsv::new(table)?, chip)?.into_dump();
            }
            Form::Saleae(Export::OfAnotherAnalyser, _) => Err(Fault::new(
                "this is the export of an analyser for another bus than I²C. Export the raw \
                 digital data as CSV instead",
            )),
            _ if chip.wiring() != Wiring::I2c => Err(Fault::new(format!(
                "this is a capture of I²C, and the {chip} has three wires instead"
            ))),
            Form::Saleae(Export::Bytes, table) => saleae::byte_rows::frames(table),
            Form::Saleae(Export::SearchResults, table) => saleae::search_results::frames(table),
            Form::Saleae(Export::DataTable, table) => saleae::data_table::frames(table),
            Form::Annotations(text) => annotations::frames(text),
            Form::BusPirate(text) => bus_pirate::frames(text),
        };
        let mut traffic = Traffic::new(chip);
        for frame in frames? {
            traffic.add(&frame);
        }
        traffic.into_dump()
    }
}

/// Reads what the chip holds after a sigrok session. One with no write to the chip is an error.
pub fn parse_session(bytes: &[u8], chip: Chip) -> Result<Dump, Fault> {
    levels::decode(&session::Session::open(bytes)?, chip)?.into_dump()
}
