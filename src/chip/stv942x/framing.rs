//! Reads and writes as I²C transactions (datasheet, "Serial interface"). The address goes low byte
//! first.

use std::ops::Range;

use crate::chip::{Address, Run};
use crate::signal::{Device, Transaction};

pub const DEVICE: Device = Device(0x5D);

pub fn write(run: &Run) -> Transaction {
    Transaction::I2cWrite {
        device: DEVICE,
        bytes: [&run.address.to_le_bytes(), run.bytes.as_slice()].concat(),
    }
}

/// The chip wants a STOP between setting the address and reading, not a repeated START.
pub fn read(addresses: Range<Address>) -> Vec<Transaction> {
    let point = write(&Run { address: addresses.start, bytes: Vec::new() });
    vec![point, Transaction::I2cRead { device: DEVICE, length: addresses.len() }]
}

/// The write that these bytes on the wire amount to, if they are one.
pub fn decode_write(wire_bytes: &[u8]) -> Option<Run> {
    match *wire_bytes {
        [device, low, high, ref data @ ..] if device == DEVICE.write_byte() => {
            Some(Run { address: Address::from_le_bytes([low, high]), bytes: data.to_vec() })
        }
        _ => None,
    }
}
