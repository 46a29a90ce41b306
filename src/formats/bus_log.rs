//! Bus logs (`.i2c`): one write a line, in hex bytes as they go on the wire, and `#` comments.

use super::Dump;
use super::hex_byte::hex_byte;
use super::other_writes::OtherWrites;
use crate::chip::{Chip, Run};
use crate::signal::Transaction;
use crate::tv::tea5040::Word;
use crate::util::Fault;
use crate::util::text::numbered_lines;

/// The comment between the writes that empty the screen and those that fill it again.
pub const WAIT: &str = "# wait one frame";

/// Whether `text` reads as a log that writes something.
pub fn is_log(text: &str) -> bool {
    let writes = numbered_lines(text).try_fold(false, |writes, (line, content)| {
        let is_write = |entry| matches!(entry, Entry::Write(bytes) if bytes.len() > 2);
        Some(entry(content, line).ok()?.is_some_and(is_write) || writes)
    });
    writes == Some(true)
}

/// Reads what the chip holds after a log.
pub fn parse(text: &str, chip: Chip) -> Result<Dump, Fault> {
    let (mut writes, mut words, mut headings) = (Vec::new(), Vec::new(), Vec::new());
    let mut others = OtherWrites::default();
    let is_another_device = |first: u8| match chip.write(&Run::default()) {
        Transaction::I2cWrite { device, .. } => first & !1 != device.write_byte(),
        _ => false,
    };
    for (line, content) in numbered_lines(text) {
        match entry(content, line)? {
            Some(Entry::Write(bytes)) => match chip.decode_write(&bytes) {
                Some(run) if run.bytes.is_empty() => {}
                Some(run) => writes.push(run),
                None if is_another_device(bytes[0]) => others.to_devices.add(bytes[0]),
                None => others.malformed += 1,
            },
            Some(Entry::Word(word)) => words.push(word),
            None if content.eq_ignore_ascii_case(WAIT) => {}
            None => headings.push(writes.len()),
        }
    }
    headings.dedup();
    let mut dump = Dump::of_log(chip, writes, &others);
    (dump.words, dump.headings) = (words, headings);
    Ok(dump)
}

/// What one line of a log says.
pub enum Entry {
    /// The bytes on the wire.
    Write(Vec<u8>),
    Word(Word),
}

/// Reads one line, whose number goes into an error. A blank line or a comment has no entry.
pub fn entry(content: &str, line: usize) -> Result<Option<Entry>, Fault> {
    let content = content.split('#').next().unwrap_or_default();
    let parts: Vec<_> = content.split([' ', '\t', ',']).filter(|part| !part.is_empty()).collect();
    Ok(match parts[..] {
        [] => None,
        [keyword, digits] if keyword.eq_ignore_ascii_case("word") => {
            Some(Entry::Word(word(digits, line)?))
        }
        _ => Some(Entry::Write(
            parts.into_iter().map(|part| hex_byte(part, line)).collect::<Result<_, _>>()?,
        )),
    })
}

fn word(digits: &str, line: usize) -> Result<Word, Fault> {
    let bits = u16::from_str_radix(digits, 16).ok().filter(|bits| bits >> 9 == 0);
    bits.map(Word)
        .ok_or_else(|| Fault::at(line, "a TEA5040's word is nine bits in hex, from 000 to 1FF"))
}

/// Writes a log: first `hiding`, the writes that empty the screen, and a frame later `rest`.
pub fn write(hiding: &[Transaction], rest: &[Transaction]) -> String {
    let lines = |writes: &[Transaction]| {
        writes.iter().map(|write| format!("{write}\n")).collect::<String>()
    };
    let wait = if hiding.is_empty() { String::new() } else { format!("{WAIT}\n") };
    lines(hiding) + &wait + &lines(rest)
}
