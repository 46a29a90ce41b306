//! Memory images in any of their formats.

#[cfg(test)]
mod tests;

use std::path::Path;

use super::capture::{self, TextCapture};
use super::foreign::{Foreign, is_plain_text};
use super::{Dump, bus_log, intel_hex, s_record};
use crate::chip::Chip;
use crate::util::text::{decode_any_text, numbered_lines};
use crate::util::{Fault, files};

/// A kind of file that holds a chip's memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumIter)]
pub enum MemoryFormat {
    IntelHex,
    SRecords,
    /// The bytes of the RAM alone, from address 0.
    Raw,
    /// A log of writes. A capture of the bus, in any form, is read as one.
    BusLog,
}

impl MemoryFormat {
    /// The extensions of the format's files, with the usual one first.
    pub fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::IntelHex => &["hex", "ihex", "ihx"],
            Self::SRecords => &["s19", "srec", "s28", "s37", "mot"],
            Self::Raw => &["bin", "raw"],
            Self::BusLog => &["i2c"],
        }
    }

    /// The format that the extension of `path` stands for.
    pub fn named_by(path: &Path) -> Option<Self> {
        <Self as strum::IntoEnumIterator>::iter()
            .find(|format| format.extensions().contains(&files::extension(path).as_str()))
    }

    /// Finds a file's format. Text says what it is, whatever the file is called. A file that is
    /// recognisably something else is refused, since any bytes would pass for raw ones.
    pub fn of(path: &Path, bytes: &[u8]) -> Result<Self, Fault> {
        let refusal = |kind: Foreign| kind.instead_of("a memory image");
        if capture::is_session(bytes) {
            return Ok(Self::BusLog);
        }
        if let Some(kind) = Foreign::of(bytes) {
            return Err(refusal(kind));
        }
        let named = Self::named_by(path);
        let text = text_of(bytes);
        if TextCapture::recognise(&text).is_some_and(|capture| capture.is_beyond_doubt()) {
            return Ok(Self::BusLog);
        }
        let by_content = || numbered_lines(&text).find_map(|(_, line)| Self::of_record(line));
        let is_control = |letter: char| letter.is_control() && !letter.is_whitespace();
        let is_binary = decode_any_text(bytes).contains(is_control);
        let format = match named {
            Some(named) if named == Self::Raw || is_binary => named,
            None if is_binary => Self::Raw,
            _ => by_content().or(named).unwrap_or(Self::BusLog),
        };
        if format != Self::Raw {
            Ok(format)
        } else if let Some(format) = Self::beyond_doubt(&text) {
            Ok(format)
        } else if is_plain_text(bytes) {
            by_content().ok_or(refusal(Foreign::PLAIN_TEXT))
        } else {
            Ok(Self::Raw)
        }
    }

    /// The format of a text that starts with a whole record or is a whole log, as no RAM does.
    fn beyond_doubt(text: &str) -> Option<Self> {
        const SHORTEST_RECORD: usize = 10;
        let (_, first) = numbered_lines(text).next()?;
        let is_whole = first.len() >= SHORTEST_RECORD
            && first.bytes().skip(1).all(|byte| byte.is_ascii_hexdigit());
        let record = Self::of_record(first).filter(|_| is_whole);
        record.or_else(|| bus_log::is_log(text).then_some(Self::BusLog))
    }

    fn of_record(line: &str) -> Option<Self> {
        if intel_hex::is_record(line) {
            Some(Self::IntelHex)
        } else if s_record::is_record(line) {
            Some(Self::SRecords)
        } else {
            None
        }
    }

    /// Like [`MemoryFormat::of`], but `None` for a capture, which we can only read.
    pub fn written_as(path: &Path, bytes: &[u8]) -> Option<Self> {
        let format = Self::of(path, bytes).ok()?;
        let is_capture =
            capture::is_session(bytes) || TextCapture::recognise(&text_of(bytes)).is_some();
        (!is_capture).then_some(format)
    }
}

/// A file's text, without the padding, and the codes for colours and for the cursor, that a log
/// gets from a terminal.
fn text_of(bytes: &[u8]) -> String {
    let text = decode_any_text(bytes).replace('\0', "");
    let mut parts = text.split('\x1B');
    let first = parts.next();
    let is_parameter = |letter: char| letter.is_ascii_digit() || ";?".contains(letter);
    let after_codes = parts.map(|part| {
        let rest = match part.strip_prefix('[') {
            Some(code) => code.trim_start_matches(is_parameter).strip_prefix(char::is_alphabetic),
            None => part.strip_prefix(['7', '8']),
        };
        rest.unwrap_or(part)
    });
    first.into_iter().chain(after_codes).collect()
}

/// Reads a memory file for `chip`. A file that holds nothing for it is an error.
pub fn parse(format: MemoryFormat, bytes: &[u8], chip: Chip) -> Result<Dump, Fault> {
    let text = || text_of(bytes);
    let dump = match format {
        MemoryFormat::IntelHex => intel_hex::parse(&text(), chip)?,
        MemoryFormat::SRecords => s_record::parse(&text(), chip)?,
        MemoryFormat::BusLog if capture::is_session(bytes) => capture::parse_session(bytes, chip)?,
        MemoryFormat::BusLog => {
            let text = text();
            match TextCapture::recognise(&text) {
                Some(capture) => capture.parse(chip)?,
                None => bus_log::parse(&text, chip)?,
            }
        }
        MemoryFormat::Raw => raw(bytes, chip)?,
    };
    if dump.is_empty() {
        return Err(Fault::new(format!("the file holds nothing for the {chip}")));
    }
    Ok(dump)
}

fn raw(bytes: &[u8], chip: Chip) -> Result<Dump, Fault> {
    let mut dump = Dump::empty(chip);
    let ram_bytes = usize::from(chip.memory_map().ram_bytes);
    if bytes.len() > ram_bytes {
        return Err(Fault::new(format!(
            "a raw dump of {} bytes is larger than the {chip}'s RAM of {ram_bytes}",
            bytes.len()
        )));
    }
    dump.image.write(0, bytes.iter().copied());
    Ok(dump)
}
