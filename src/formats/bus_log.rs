//! Bus logs (`.i2c`): one write a line, in hex bytes as they go on the wire, and `#` comments.

use super::hex_byte::hex_byte;
use super::{Dump, sigrok};
use crate::chip::{Address, Chip, Region, Run};
use crate::signal::{Transaction, Wiring};
use crate::tv::tea5040::Word;
use crate::util::Fault;
use crate::util::text::numbered_lines;

/// Whether `text` reads as a log, or as the text of a logic analyser, that writes something.
pub fn is_log(text: &str) -> bool {
    let all = if sigrok::is_sigrok(text) {
        sigrok::writes(text)
    } else {
        writes(text).map(|(all, _)| all)
    };
    all.is_ok_and(|all| all.iter().any(|write| write.len() > 2))
}

/// Reads what the chip holds after a log, which may also be the text of a logic analyser.
pub fn parse(text: &str, chip: Chip) -> Result<Dump, Fault> {
    let is_capture = sigrok::is_sigrok(text);
    if is_capture && !matches!(chip.wiring(), Wiring::I2c) {
        return Err(Fault::new(format!(
            "this is a capture of I²C, and the {chip} has three wires instead"
        )));
    }
    let (all, words) = if is_capture { (sigrok::writes(text)?, Vec::new()) } else { writes(text)? };
    let mut own: Vec<_> =
        all.iter().filter_map(|wire_bytes| chip.decode_write(wire_bytes)).collect();
    let others = all.len() - own.len();
    own.retain(|run| !run.bytes.is_empty());
    let mut dump = Dump::of_writes(chip, own);
    dump.words = words;
    let is_ignored = |&address: &Address| {
        matches!(chip.memory_map().region(address), None | Some(Region::Rom(_)))
    };
    if let Some(address) = dump.writes.iter().flat_map(Run::addresses).find(is_ignored) {
        dump.warnings.push(format!(
            "The {chip} ignores some of the writes, such as the one to address {address:04X}."
        ));
    }
    if others > 0 {
        dump.warnings
            .push(format!("{others} of the writes are not for the {chip}, and are left out."));
    }
    Ok(dump)
}

/// Reads the bytes of each write, and the words for a TEA5040.
fn writes(text: &str) -> Result<(Vec<Vec<u8>>, Vec<Word>), Fault> {
    let (mut writes, mut words) = (Vec::new(), Vec::new());
    for (line, content) in numbered_lines(text) {
        match entry(content, line)? {
            Some(Entry::Write(bytes)) => writes.push(bytes),
            Some(Entry::Word(word)) => words.push(word),
            None => {}
        }
    }
    Ok((writes, words))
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
    let wait = if hiding.is_empty() { "" } else { "# wait one frame\n" };
    lines(hiding) + wait + &lines(rest)
}
