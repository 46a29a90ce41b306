//! Intel HEX, at the chip's own addresses.

use ihex::Record;

use super::{Dump, records};
use crate::chip::Chip;
use crate::util::Fault;

pub fn is_record(line: &str) -> bool {
    line.starts_with(':')
}

pub fn parse(text: &str, chip: Chip) -> Result<Dump, Fault> {
    let (mut base, mut has_ended) = (0, false);
    let mut dump = records::parse(text, chip, is_record, |record| {
        let record = Record::from_record_string(record)
            .map_err(|error| format!("not Intel HEX: {error}"))?;
        has_ended = record == Record::EndOfFile;
        match record {
            Record::Data { offset, value } => return Ok(Some((base + u64::from(offset), value))),
            Record::ExtendedSegmentAddress(segment) => base = u64::from(segment) << 4,
            Record::ExtendedLinearAddress(upper) => base = u64::from(upper) << 16,
            Record::StartSegmentAddress { .. } | Record::StartLinearAddress(_) => {}
            // Files that were joined with `cat` go on after it.
            Record::EndOfFile => base = 0,
        }
        Ok(None)
    })?;
    if !has_ended {
        dump.warnings.push("The file has no end record, so it may have been cut short.".into());
    }
    Ok(dump)
}

pub fn write(dump: &Dump) -> String {
    let data = dump.records().into_iter().map(|(offset, value)| Record::Data { offset, value });
    data.chain([Record::EndOfFile])
        .map(|record| record.to_record_string().expect("records are short") + "\n")
        .collect()
}
