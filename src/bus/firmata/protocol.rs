//! Firmata's vocabulary, named as in its `FirmataConstants.h`.
//!
//! As in MIDI, only a byte that opens or closes a message has its top bit set. Longer messages are
//! "sysex": a kind and a body between [`START_SYSEX`] and [`END_SYSEX`].

pub const COMMAND_BIT: u8 = 1 << 7;

// These two take a port, which is a group of eight pins, in their low bits.
pub const DIGITAL_MESSAGE: u8 = 0x90;
pub const REPORT_DIGITAL: u8 = 0xD0;

pub const START_SYSEX: u8 = 0xF0;
pub const SET_PIN_MODE: u8 = 0xF4;
pub const END_SYSEX: u8 = 0xF7;
pub const REPORT_VERSION: u8 = 0xF9;

// Kinds of sysex.
pub const CAPABILITY_QUERY: u8 = 0x6B;
pub const CAPABILITY_RESPONSE: u8 = 0x6C;
pub const STRING_DATA: u8 = 0x71;
pub const I2C_REQUEST: u8 = 0x76;
pub const I2C_REPLY: u8 = 0x77;
pub const I2C_CONFIG: u8 = 0x78;
pub const REPORT_FIRMWARE: u8 = 0x79;

// What an I²C request asks for.
pub const I2C_WRITE: u8 = 0x00;
pub const I2C_READ: u8 = 0x08;

pub const PIN_MODE_INPUT: u8 = 0x00;
pub const PIN_MODE_OUTPUT: u8 = 0x01;
pub const PIN_MODE_I2C: u8 = 0x06;
/// Ends one pin's list of modes in a capability response.
pub const END_OF_PIN: u8 = 0x7F;

/// Splits each byte into a pair: its low seven bits, then its top bit.
pub fn to_pairs(bytes: &[u8]) -> Vec<u8> {
    bytes.iter().flat_map(|byte| [byte & !COMMAND_BIT, byte >> 7]).collect()
}

/// Joins pairs into bytes again. Half a pair at the end is left out.
pub fn from_pairs(pairs: &[u8]) -> Vec<u8> {
    pairs.as_chunks().0.iter().map(|[low, high]| low | high << 7).collect()
}
