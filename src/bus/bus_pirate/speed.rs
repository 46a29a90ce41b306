//! The Bus Pirate's four bus speeds, and how long a transfer takes at each.

use std::time::Duration;

use crate::bus::{Limits, speed_index};

/// The bus speeds, in the order of their codes. The firmware times the bus in software, so they are
/// approximate.
pub const SPEEDS_KHZ: [u32; 4] = [5, 50, 100, 400];

/// The firmware has space for 4096 bytes. We use far fewer, so that a transfer ends within a fifth
/// of a second, and so that the next connection can soon fill up a command that was left half sent.
pub const USUAL_LIMITS: Limits = Limits { write_bytes: 128, read_bytes: 128 };
const SLOWEST_LIMITS: Limits = Limits { write_bytes: 64, read_bytes: 64 };

/// The command that sets the speed, whose code goes in its low bits.
const SET_SPEED: u8 = 0x60;

#[derive(Clone, Copy)]
pub struct Speed {
    code: u8,
}

impl Speed {
    /// The fastest speed that is not above `khz`, or else the slowest.
    pub fn at_most(khz: u32) -> Self {
        Self { code: speed_index(&SPEEDS_KHZ, khz) as u8 }
    }

    pub fn command(self) -> u8 {
        SET_SPEED | self.code
    }

    pub fn limits(self) -> Limits {
        if self.is_slowest() { SLOWEST_LIMITS } else { USUAL_LIMITS }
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
