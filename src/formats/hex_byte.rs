//! A byte in a text file, as two hex digits.

use crate::signal::bytes_from_hex;
use crate::util::Fault;
use crate::util::text::excerpt;

/// Reads `3F` or `0x3F`. `line` goes into the error.
pub fn hex_byte(word: &str, line: usize) -> Result<u8, Fault> {
    match bytes_from_hex(word.trim_start_matches("0x").trim_start_matches("0X")).as_deref() {
        Some(&[byte]) => Ok(byte),
        _ => Err(Fault::at(line, format!("{} is not a byte of two hex digits", excerpt(word)))),
    }
}
