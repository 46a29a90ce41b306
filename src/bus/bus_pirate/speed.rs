//! The Bus Pirate's four bus speeds, and how long a transfer takes at each.

use std::time::Duration;

use crate::bus::{Limits, Settings};

/// In the order of their codes. The firmware times the bus in software, so they are approximate.
pub const SPEEDS_KHZ: [u32; 4] = [5, 50, 100, 400];

/// Takes the speed's code in its low bits.
const SET_SPEED: u8 = 0x60;

#[derive(Clone, Copy)]
pub struct Speed {
    code: u8,
}

impl Speed {
    /// The fastest speed that is not above `khz`, or else the slowest.
    pub fn at_most(khz: u32) -> Self {
        let code = SPEEDS_KHZ.iter().rposition(|&speed| speed <= khz).unwrap_or(0);
        Self { code: code as u8 }
    }

    pub fn command(self) -> u8 {
        SET_SPEED | self.code
    }

    /// The firmware has room for 4096 bytes. We use far fewer, so that a transfer ends within a
    /// fifth of a second, and so that the next connection can soon fill up a command that was left
    /// half sent.
    pub fn limits(self) -> Limits {
        let bytes = if self.is_slowest() { 64 } else { 128 };
        Limits { write_bytes: bytes, read_bytes: bytes }
    }

    /// A generous estimate of the time that `bytes` spend on the serial line and the bus.
    pub fn time_for(self, bytes: u16) -> Duration {
        let micros_per_byte = if self.is_slowest() { 3000 } else { 400 };
        Duration::from_micros(micros_per_byte * u64::from(bytes))
    }

    fn is_slowest(self) -> bool {
        self.code == 0
    }
}

pub fn usual_limits() -> Limits {
    Speed::at_most(Settings::default().speed_khz).limits()
}
