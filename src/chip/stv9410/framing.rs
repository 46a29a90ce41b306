//! Reads and writes on the three wires (datasheet, 2.1). The address goes high byte first.

use std::ops::Range;

use crate::chip::{Address, Run};
use crate::signal::Transaction;

/// R/W is one of the first byte's top two bits, and the scans don't show which. So both are set, or
/// neither: a guess that is right either way, unless the other bit means something.
const READ: Address = 0xC000;

pub fn write(run: &Run) -> Transaction {
    Transaction::ThreeWire {
        bytes: [&run.address.to_be_bytes(), run.bytes.as_slice()].concat(),
        reply_length: 0,
    }
}

pub fn read(addresses: Range<Address>) -> Vec<Transaction> {
    vec![Transaction::ThreeWire {
        bytes: (READ | addresses.start).to_be_bytes().into(),
        reply_length: addresses.len(),
    }]
}

/// The address that a transaction starts at, and whether it reads.
pub fn header(wire_bytes: &[u8]) -> Option<(Address, bool)> {
    let word = Address::from_be_bytes(*wire_bytes.first_chunk()?);
    [0, READ].contains(&(word & READ)).then_some((word & !READ, word & READ != 0))
}

/// The write that these bytes on the wire amount to, if they are one.
pub fn decode_write(wire_bytes: &[u8]) -> Option<Run> {
    let (address, reads) = header(wire_bytes)?;
    Some(Run { address, bytes: if reads { Vec::new() } else { wire_bytes[2..].to_vec() } })
}
