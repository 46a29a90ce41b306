//! Bus logs (`.i2c`): one write a line, in hex bytes as they go on the wire, and `#` comments.

use super::Dump;
use crate::chip::{Chip, Region, Run};
use crate::files::{Fault, numbered_lines};
use crate::signal::bytes_from_hex;
use crate::upload::Plan;

/// The writes to one chip, in their order.
#[derive(Clone, Debug, Default)]
pub struct Log {
    pub writes: Vec<Run>,
    /// Those that were meant for something else.
    pub other_writes: usize,
}

impl Log {
    pub fn overhear(&mut self, chip: Chip, wire_bytes: &[u8]) {
        match chip.overhear(wire_bytes) {
            Some(run) if run.bytes.is_empty() => {}
            Some(run) => self.writes.push(run),
            None => self.other_writes += 1,
        }
    }

    /// What the chip holds afterwards. Like the chip, it ignores writes to the ROM and to empty addresses.
    pub fn dump(&self, chip: Chip) -> Dump {
        let (mut dump, map) = (Dump::empty(chip), chip.memory_map());
        let bytes = || self.writes.iter().flat_map(Run::iter);
        dump.image.extend(bytes());
        if let Some((address, _)) =
            bytes().find(|&(address, _)| matches!(map.region(address), None | Some(Region::Rom(_))))
        {
            dump.warnings
                .push(format!("The {chip} ignores some of the writes, such as the one to address {address:04X}."));
        }
        if self.other_writes > 0 {
            dump.warnings
                .push(format!("{} of the writes are not for the {chip}, and are left out.", self.other_writes));
        }
        dump
    }
}

pub fn parse(text: &str, chip: Chip) -> Result<Log, Fault> {
    let mut log = Log::default();
    for (line, content) in numbered_lines(text) {
        let content = content.split('#').next().unwrap_or_default();
        let words: Vec<_> = content.split([' ', '\t', ',']).filter(|word| !word.is_empty()).collect();
        match words[..] {
            [] => {}
            [keyword, _] if keyword.eq_ignore_ascii_case("word") => log.other_writes += 1,
            _ => log.overhear(chip, &words.into_iter().map(|word| byte(word, line)).collect::<Result<Vec<_>, _>>()?),
        }
    }
    Ok(log)
}

fn byte(word: &str, line: usize) -> Result<u8, Fault> {
    match bytes_from_hex(word.trim_start_matches("0x").trim_start_matches("0X")).as_deref() {
        Some(&[byte]) => Ok(byte),
        _ => Err(Fault::at(
            line,
            format!("{:?} is not a byte of two hex digits", String::from_iter(word.chars().take(20))),
        )),
    }
}

pub fn write(plan: &Plan) -> String {
    let mut lines: Vec<_> = plan.transactions().map(|transaction| format!("{transaction}\n")).collect();
    if !plan.hide.is_empty() {
        lines.insert(plan.hide.len(), "# wait one frame\n".into());
    }
    lines.concat()
}
