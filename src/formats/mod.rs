//! Other programs' files, one module for each format.

pub mod bus_log;
mod dump;
mod intel_hex;
pub mod memory;
pub mod picture;
mod s_record;

pub use dump::Dump;

/// `None` unless `text` is whole pairs of hex digits.
fn bytes_from_hex(text: &str) -> Option<Vec<u8>> {
    let digit = |byte: u8| char::from(byte).to_digit(16);
    let (pairs, rest) = text.as_bytes().as_chunks();
    rest.is_empty().then_some(())?;
    pairs.iter().map(|&[high, low]| Some((digit(high)? << 4 | digit(low)?) as u8)).collect()
}
