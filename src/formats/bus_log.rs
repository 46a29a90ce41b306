//! Bus logs (`.i2c`): one write a line, in hex bytes as they go on the wire, and `#` comments.

use super::{Dump, sigrok};
use crate::chip::{Address, Chip, Family, Region, Run};
use crate::files::{Fault, excerpt, numbered_lines};
use crate::signal::bytes_from_hex;
use crate::upload::Plan;
use crate::video::tv::tea5040::Word;

/// What the chip holds after the log, which may also be the text of a logic analyser.
pub fn parse(text: &str, chip: Chip) -> Result<Dump, Fault> {
    let (all, words) = match (sigrok::is_sigrok(text), chip.family()) {
        (false, _) => writes(text)?,
        (true, Family::Stv942x) => (sigrok::writes(text)?, Vec::new()),
        (true, Family::Stv9410) => {
            return Err(Fault::new(format!("this is a capture of I²C, and the {chip} has three wires instead")));
        }
    };
    let own: Vec<_> = all.iter().filter_map(|wire_bytes| chip.overhear(wire_bytes)).collect();
    let others = all.len() - own.len();
    let mut dump = Dump::of_writes(chip, own.into_iter().filter(|run| !run.bytes.is_empty()).collect());
    dump.words = words;
    let is_ignored = |&address: &Address| matches!(chip.memory_map().region(address), None | Some(Region::Rom(_)));
    if let Some(address) = dump.writes.iter().flat_map(Run::addresses).find(is_ignored) {
        dump.warnings.push(format!("The {chip} ignores some of the writes, such as the one to address {address:04X}."));
    }
    if others > 0 {
        dump.warnings.push(format!("{others} of the writes are not for the {chip}, and are left out."));
    }
    Ok(dump)
}

/// The bytes of each write, and the words for a TEA5040.
fn writes(text: &str) -> Result<(Vec<Vec<u8>>, Vec<Word>), Fault> {
    let (mut writes, mut words) = (Vec::new(), Vec::new());
    for (line, content) in numbered_lines(text) {
        let content = content.split('#').next().unwrap_or_default();
        let parts: Vec<_> = content.split([' ', '\t', ',']).filter(|part| !part.is_empty()).collect();
        match parts[..] {
            [] => {}
            [keyword, digits] if keyword.eq_ignore_ascii_case("word") => words.push(word(digits, line)?),
            _ => writes.push(parts.into_iter().map(|part| byte(part, line)).collect::<Result<_, _>>()?),
        }
    }
    Ok((writes, words))
}

fn word(digits: &str, line: usize) -> Result<Word, Fault> {
    let bits = u16::from_str_radix(digits, 16).ok().filter(|bits| bits >> 9 == 0);
    bits.map(Word).ok_or_else(|| Fault::at(line, "a TEA5040's word is nine bits in hex, from 000 to 1FF"))
}

pub(super) fn byte(word: &str, line: usize) -> Result<u8, Fault> {
    match bytes_from_hex(word.trim_start_matches("0x").trim_start_matches("0X")).as_deref() {
        Some(&[byte]) => Ok(byte),
        _ => Err(Fault::at(line, format!("{} is not a byte of two hex digits", excerpt(word)))),
    }
}

pub fn write(plan: &Plan) -> String {
    let mut lines: Vec<_> = plan.transactions().map(|transaction| format!("{transaction}\n")).collect();
    if !plan.hide.is_empty() {
        lines.insert(plan.hide.len(), "# wait one frame\n".into());
    }
    lines.concat()
}
