//! Intel HEX, at the chip's own addresses.

use ihex::Record;

use super::Dump;
use crate::chip::Chip;
use crate::files::{Fault, numbered_lines};

pub fn parse(text: &str, chip: Chip) -> Result<Dump, Fault> {
    let (mut dump, mut base) = (Dump::empty(chip), 0);
    let mut has_ended = false;
    for (line, record) in numbered_lines(text) {
        let record =
            Record::from_record_string(record).map_err(|error| Fault::at(line, format!("not Intel HEX: {error}")))?;
        match record {
            Record::Data { offset, value } => {
                dump.write(base + u64::from(offset), &value).map_err(|cause| Fault::at(line, cause))?
            }
            Record::ExtendedSegmentAddress(segment) => base = u64::from(segment) << 4,
            Record::ExtendedLinearAddress(upper) => base = u64::from(upper) << 16,
            Record::StartSegmentAddress { .. } | Record::StartLinearAddress(_) => {}
            // Files that were joined with `cat` go on after it.
            Record::EndOfFile => (base, has_ended) = (0, true),
        }
    }
    if !has_ended {
        dump.warnings.push("The file has no end record, so it may have been cut short.".into());
    }
    Ok(dump)
}

pub fn write(dump: &Dump) -> String {
    let data = dump.records().into_iter().map(|(offset, value)| Record::Data { offset, value });
    data.chain([Record::EndOfFile]).map(|record| record.to_record_string().expect("records are short") + "\n").collect()
}
