//! Bus logs (`.i2c`): one write a line, in hex bytes as they go on the wire, and `#` comments.

use super::hex_byte::hex_byte;
use super::{Dump, sigrok};
use crate::chip::{Address, Chip, Region, Run};
use crate::signal::{Transaction, Wiring};
use crate::tv::tea5040::Word;
use crate::util::Fault;
use crate::util::text::numbered_lines;

/// What the chip holds after the log, which may also be the text of a logic analyser.
pub fn parse(text: &str, chip: Chip) -> Result<Dump, Fault> {
    let (all, words) = match (sigrok::is_sigrok(text), chip.wiring()) {
        (false, _) => writes(text)?,
        (true, Wiring::I2c) => (sigrok::writes(text)?, Vec::new()),
        (true, _) => {
            return Err(Fault::new(format!(
                "this is a capture of I²C, and the {chip} has three wires instead"
            )));
        }
    };
    let own: Vec<_> = all.iter().filter_map(|wire_bytes| chip.overhear(wire_bytes)).collect();
    let others = all.len() - own.len();
    let mut dump =
        Dump::of_writes(chip, own.into_iter().filter(|run| !run.bytes.is_empty()).collect());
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

/// The bytes of each write, and the words for a TEA5040.
fn writes(text: &str) -> Result<(Vec<Vec<u8>>, Vec<Word>), Fault> {
    let (mut writes, mut words) = (Vec::new(), Vec::new());
    for (line, content) in numbered_lines(text) {
        let content = content.split('#').next().unwrap_or_default();
        let parts: Vec<_> =
            content.split([' ', '\t', ',']).filter(|part| !part.is_empty()).collect();
        match parts[..] {
            [] => {}
            [keyword, digits] if keyword.eq_ignore_ascii_case("word") => {
                words.push(word(digits, line)?);
            }
            _ => writes.push(
                parts.into_iter().map(|part| hex_byte(part, line)).collect::<Result<_, _>>()?,
            ),
        }
    }
    Ok((writes, words))
}

fn word(digits: &str, line: usize) -> Result<Word, Fault> {
    let bits = u16::from_str_radix(digits, 16).ok().filter(|bits| bits >> 9 == 0);
    bits.map(Word)
        .ok_or_else(|| Fault::at(line, "a TEA5040's word is nine bits in hex, from 000 to 1FF"))
}

/// A log of the writes that empty the screen, if there are any, and of those that follow a frame
/// later.
pub fn write(hiding: &[Transaction], rest: &[Transaction]) -> String {
    let lines = |writes: &[Transaction]| {
        writes.iter().map(|write| format!("{write}\n")).collect::<String>()
    };
    let wait = if hiding.is_empty() { "" } else { "# wait one frame\n" };
    lines(hiding) + wait + &lines(rest)
}
