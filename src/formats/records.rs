//! What Intel HEX and S-records share: a record a line, with bytes at an address.

use super::Dump;
use crate::chip::Chip;
use crate::util::Fault;
use crate::util::text::numbered_lines;

/// The address of a record's first byte, and its bytes.
pub type Data = (u64, Vec<u8>);

/// Hands each line for which `is_record` holds to `read_record`. Other lines are passed over with a
/// warning, as `srec_cat` does.
pub fn parse(
    text: &str,
    chip: Chip,
    is_record: fn(&str) -> bool,
    mut read_record: impl FnMut(&str) -> Result<Option<Data>, String>,
) -> Result<Dump, Fault> {
    let mut dump = Dump::empty(chip);
    let mut first_stray_line = None;
    let mut first_clash = None;
    // A file without any record gets the error for its first line.
    let has_records = numbered_lines(text).any(|(_, content)| is_record(content));
    for (line, content) in numbered_lines(text) {
        if has_records && !is_record(content) {
            first_stray_line.get_or_insert(line);
            continue;
        }
        let at_line = |cause| Fault::at(line, cause);
        let Some((start, bytes)) = read_record(content).map_err(at_line)? else { continue };
        for (address, byte) in (start..).zip(bytes) {
            let earlier = dump.set(address, byte).map_err(at_line)?;
            if earlier.is_some_and(|earlier| earlier != byte) {
                first_clash.get_or_insert((line, address));
            }
        }
    }
    if let Some(line) = first_stray_line {
        dump.warnings
            .push(format!("Lines that are no records are left out. The first is line {line}."));
    }
    if let Some((line, address)) = first_clash {
        dump.warnings.push(format!(
            "Line {line} gives address {address:04X} a second value. The last value counts."
        ));
    }
    Ok(dump)
}
