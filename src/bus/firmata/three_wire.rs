//! Three-wire transactions through Firmata, with a message for every edge of the clock.

use std::time::Duration;

use super::pins::{Pins, Step};
use super::{ROUND_TRIP, SERIAL_BYTES_PER_SECOND};
use crate::bus::serial::Link;
use crate::bus::three_wires::{IDLE, Levels, nine_bits};
use crate::bus::{Bus, BusError, Limits};
use crate::signal::Transaction;

/// The longest write or read keeps the serial line busy for a little under half a second, at 57600
/// baud.
pub const LIMITS: Limits = Limits { write_bytes: 50, read_bytes: 32 };

/// Writing a bit takes two messages of three bytes. Reading a bit takes four bytes more.
const SERIAL_BYTES_PER_BIT: f64 = 6.0;

/// The shortest step that a TEA5040 is known to follow. A board with native USB has no baud rate to
/// pace it, and would run through a batch of steps in a few microseconds each.
const NINE_BIT_STEP: Duration = Duration::from_micros(70);

/// Roughly how fast an Uno writes. It reads at about 60 % of that.
pub const fn bytes_per_second() -> f64 {
    let bytes = LIMITS.write_bytes as f64;
    // Selecting and deselecting cost as much as a bit.
    let serial_seconds = (8.0 * bytes + 1.0) * SERIAL_BYTES_PER_BIT / SERIAL_BYTES_PER_SECOND;
    bytes / (serial_seconds + ROUND_TRIP.as_secs_f64())
}

pub struct ThreeWire(Pins);

impl ThreeWire {
    pub fn connect(link: Link) -> Result<Self, BusError> {
        Pins::connect(link).map(Self)
    }
}

impl Bus for ThreeWire {
    fn limits(&self) -> Limits {
        LIMITS
    }

    fn identity(&self) -> Option<String> {
        Some(self.0.identity.to_string())
    }

    fn transfer(&mut self, transaction: &Transaction) -> Result<Vec<u8>, BusError> {
        if let Transaction::NineBit(word) = *transaction {
            // The resistor in the data wire takes up whatever the chip answers.
            for levels in nine_bits(word) {
                self.0.hold(levels, NINE_BIT_STEP)?;
            }
            return Ok(Vec::new());
        }
        let Transaction::ThreeWire { bytes, reply_length } = transaction else {
            return Err(BusError::Unsupported {
                reason: "The Arduino is set up for three wires. Connect again for this chip.",
            });
        };
        LIMITS.check(transaction)?;
        let bits = self.0.run(&steps(bytes, *reply_length))?;
        Ok(bits
            .chunks(8)
            .map(|bits| bits.iter().rfold(0, |byte, &bit| byte << 1 | u8::from(bit)))
            .collect())
    }
}

fn steps(bytes: &[u8], reply_length: usize) -> Vec<Step> {
    let mut steps = vec![Step::Set(Levels { select: false, ..IDLE })];
    steps.extend(
        bytes.iter().flat_map(|byte| (0..8).flat_map(move |place| pulse(byte >> place & 1 != 0))),
    );
    if reply_length > 0 {
        // The chip drives the line from the clock's next fall. Our pull-up makes an absent chip
        // read as all ones.
        steps.push(Step::ReleaseData);
        for _ in 0..8 * reply_length {
            steps.extend(pulse(true));
            steps.push(Step::Sample);
        }
        steps.extend([Step::Set(IDLE), Step::DriveData]);
    }
    steps.push(Step::Set(IDLE));
    steps
}

/// One pulse of the clock. Data changes as the clock falls, so that it is steady when the clock
/// rises.
fn pulse(data: bool) -> [Step; 2] {
    [false, true].map(|clock| Step::Set(Levels { select: false, clock, data }))
}

#[cfg(test)]
mod tests;
