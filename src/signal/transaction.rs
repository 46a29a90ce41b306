//! What travels on a chip's control bus, as plain data.

use std::fmt;

/// A 7-bit I²C device address.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Device(pub u8);

impl Device {
    /// The byte that opens a write.
    pub const fn write_byte(self) -> u8 {
        self.0 << 1
    }

    /// The byte that opens a read.
    pub const fn read_byte(self) -> u8 {
        self.0 << 1 | 1
    }
}

/// The kind of bus that a chip is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wiring {
    I2c,
    /// Select, clock and data.
    ThreeWire,
    /// The same three lines, with the words of a TEA5040 alone.
    NineBit,
}

/// One complete exchange, which begins and ends with the bus idle.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Transaction {
    /// START, the device's write byte, `bytes`, STOP.
    I2cWrite { device: Device, bytes: Vec<u8> },
    /// START, the device's read byte, `length` bytes from the device, STOP.
    I2cRead { device: Device, length: usize },
    /// Select goes low while the clock is high; `bytes` go out and then `reply_length` bytes come
    /// in on the one data line, each with its lowest bit first and valid as the clock rises; select
    /// goes high. The first bit in needs 2 µs.
    ThreeWire { bytes: Vec<u8>, reply_length: usize },
    /// Nine clock pulses while select is low, with bit 0 first, and one more after it. Nothing
    /// answers.
    NineBit(u16),
}

impl Transaction {
    /// The bytes that the host sends, in their order on the wire.
    pub fn sent_bytes(&self) -> Vec<u8> {
        match self {
            Self::I2cWrite { device, bytes } => [&[device.write_byte()], bytes.as_slice()].concat(),
            Self::I2cRead { device, .. } => vec![device.read_byte()],
            Self::ThreeWire { bytes, .. } => bytes.clone(),
            Self::NineBit(word) => word.to_le_bytes().into(),
        }
    }

    /// How many bytes the chip answers with.
    pub fn reply_length(&self) -> usize {
        match self {
            Self::I2cWrite { .. } | Self::NineBit(_) => 0,
            Self::I2cRead { length, .. } | Self::ThreeWire { reply_length: length, .. } => *length,
        }
    }
}

/// A line of a bus log. Reads are comments there, since replaying one changes nothing.
impl fmt::Display for Transaction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bytes = hex_bytes(&self.sent_bytes());
        match (self, self.reply_length()) {
            (Self::NineBit(word), _) => write!(f, "word {word:03X}"),
            (_, 0) => f.write_str(&bytes),
            (_, length) => write!(f, "# {bytes}: read {length}"),
        }
    }
}

/// Bytes as datasheets print them: `BA F0 3F`.
pub fn hex_bytes(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ")
}

/// Reads bytes from hex. Returns `None` unless `text` is whole pairs of hex digits.
pub fn bytes_from_hex(text: &str) -> Option<Vec<u8>> {
    let digit = |byte: u8| char::from(byte).to_digit(16);
    let (pairs, []) = text.as_bytes().as_chunks() else { return None };
    pairs.iter().map(|&[high, low]| Some((digit(high)? << 4 | digit(low)?) as u8)).collect()
}
