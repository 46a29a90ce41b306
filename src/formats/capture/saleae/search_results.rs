//! The search results of Logic 1: `Setup Write to [0xBA] + ACK`, then `0xF3 + ACK` for each byte.

use super::radix::Radix;
use super::{TIME, Table, is_acked};
use crate::formats::capture::frame::{Buses, Frame};
use crate::util::Fault;

pub fn frames(table: &Table) -> Result<Vec<Frame>, Fault> {
    let (time, name) = (table.column(TIME)?, table.column("Analyzer Name")?);
    let result = table.column("Decoded Protocol Result")?;
    let rows: Vec<_> = table.rows().collect();
    let radix = Radix::of(rows.iter().filter_map(|row| Some(setup(parts(row.get(result))?.0)?.0)));
    let mut buses = Buses::default();
    for row in &rows {
        let (bus, text, line) = (row.get(name), row.get(result), row.line);
        let (what, ack) = parts(text).unwrap_or((text, ""));
        if let Some((address, is_read)) = setup(what) {
            let (seconds, address) = (row.seconds(time)?, radix.byte(address, line)?);
            buses
                .open(bus, Frame::addressed(Some(seconds), address, is_read, is_acked(ack, line)?));
        } else if ["start", "stop"].iter().any(|word| text.eq_ignore_ascii_case(word)) {
            buses.close(bus);
        } else if let Some(frame) = buses.open_frame(bus) {
            // Another kind of analyser never opens a frame.
            frame.push(radix.byte(what, line)?, is_acked(ack, line)?);
            frame.last_until(Some(row.seconds(time)?));
        }
    }
    Ok(buses.frames)
}

/// Splits a result into the byte and its acknowledgement.
fn parts(result: &str) -> Option<(&str, &str)> {
    result.rsplit_once('+').map(|(what, ack)| (what.trim(), ack))
}

/// The address that opens a frame, and whether that is a read.
fn setup(text: &str) -> Option<(&str, bool)> {
    let (words, address) = text.strip_suffix(']')?.split_once('[')?;
    match words.trim().to_ascii_lowercase().as_str() {
        "setup write to" => Some((address, false)),
        "setup read to" => Some((address, true)),
        _ => None,
    }
}
