//! The tables that Saleae's Logic 1 and Logic 2 export, told apart by their headings.

pub mod byte_rows;
pub mod data_table;
mod digital;
mod radix;
pub mod search_results;
mod table;

pub use digital::DigitalCsv;
pub use table::Table;

use crate::util::Fault;
use crate::util::text::excerpt;

const TIME: &str = "Time [s]";

#[derive(Clone, Copy)]
pub enum Export {
    /// The I²C analyser's own, with a row for each byte.
    Bytes,
    OfAnotherAnalyser,
    SearchResults,
    DataTable,
    /// The raw digital data.
    Levels,
}

impl Export {
    pub fn recognise(text: &str) -> Option<(Self, Table<'_>)> {
        Table::candidates(text).find_map(|table| {
            let has = |heading| table.find(heading).is_some();
            let export = if has("Packet ID") && (has("Read/Write") || has("ACK/NAK")) {
                Self::Bytes
            } else if has("Packet ID") {
                Self::OfAnotherAnalyser
            } else if has("Decoded Protocol Result") {
                Self::SearchResults
            } else if has("type") && has("start_time") {
                Self::DataTable
            } else if has(TIME) {
                Self::Levels
            } else {
                return None;
            };
            Some((export, table))
        })
    }
}

/// Reads whether the byte before was acknowledged, as Logic 1 words it.
fn is_acked(text: &str, line: usize) -> Result<bool, Fault> {
    match text.trim().to_ascii_lowercase().as_str() {
        "ack" => Ok(true),
        "nak" | "nack" | "missing ack/nak" => Ok(false),
        _ => Err(Fault::at(line, format!("{} is neither ACK nor NAK", excerpt(text)))),
    }
}
