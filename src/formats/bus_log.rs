//! Bus logs (`.i2c`): one write a line, in hex bytes as they go on the wire, and `#` comments.

use super::{Dump, sigrok};
use crate::chip::{Address, Chip, Family, Region, Run};
use crate::files::{Fault, excerpt, numbered_lines};
use crate::signal::bytes_from_hex;
use crate::upload::Plan;

/// What the chip holds after the log, which may also be the text of a logic analyser.
pub fn parse(text: &str, chip: Chip) -> Result<Dump, Fault> {
    let all = match (sigrok::is_sigrok(text), chip.family()) {
        (false, _) => writes(text)?,
        (true, Family::Stv942x) => sigrok::writes(text)?,
        (true, Family::Stv9410) => {
            return Err(Fault::new(format!("this is a capture of I²C, and the {chip} has three wires instead")));
        }
    };
    let own: Vec<_> = all.iter().filter_map(|wire_bytes| chip.overhear(wire_bytes)).collect();
    let others = all.len() - own.len();
    let mut dump = Dump::of_writes(chip, own.into_iter().filter(|run| !run.bytes.is_empty()).collect());
    let is_ignored = |&address: &Address| matches!(chip.memory_map().region(address), None | Some(Region::Rom(_)));
    if let Some(address) = dump.writes.iter().flat_map(Run::addresses).find(is_ignored) {
        dump.warnings.push(format!("The {chip} ignores some of the writes, such as the one to address {address:04X}."));
    }
    if others > 0 {
        dump.warnings.push(format!("{others} of the writes are not for the {chip}, and are left out."));
    }
    Ok(dump)
}

/// The bytes of each line. A word of the TEA5040 has none.
fn writes(text: &str) -> Result<Vec<Vec<u8>>, Fault> {
    let write = |(line, content): (usize, &str)| {
        let content = content.split('#').next().unwrap_or_default();
        let words: Vec<_> = content.split([' ', '\t', ',']).filter(|word| !word.is_empty()).collect();
        match words[..] {
            [] => None,
            [keyword, _] if keyword.eq_ignore_ascii_case("word") => Some(Ok(Vec::new())),
            _ => Some(words.into_iter().map(|word| byte(word, line)).collect()),
        }
    };
    numbered_lines(text).filter_map(write).collect()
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
