//! Three-wire transactions through a Bus Pirate, with select on its CS pin, the clock on CLK and
//! data on MOSI.

use std::iter;

use super::ROUND_TRIP;
use super::binary_mode::Protocol;
use super::raw_wire::{IDLE, RawWire, Step, WRITTEN_BYTES_PER_PACKET};
use crate::bus::serial::Link;
use crate::bus::three_wires::{self, Levels};
use crate::bus::{Bus, BusError, BusOptions, Limits};
use crate::signal::Transaction;

/// The longest write or read takes some 24 round trips, or 0.4 s.
pub const LIMITS: Limits = Limits { write_bytes: 66, read_bytes: 64 };

/// The steps that open a transaction. Select falls while the clock is high. The clock must then
/// fall too, or the first pulse would have no rising edge.
const START: [Step; 2] = [Step::Select { high: false }, Step::Clock { high: false }];

/// Roughly how fast a v3 writes or reads. A packet crosses the serial line and the bus well within
/// its round trip. Starting and ending take one each.
pub const fn bytes_per_second() -> f64 {
    let round_trips = LIMITS.write_bytes.div_ceil(WRITTEN_BYTES_PER_PACKET) + 2;
    LIMITS.write_bytes as f64 / (round_trips as f64 * ROUND_TRIP.as_secs_f64())
}

pub struct ThreeWire(RawWire);

impl ThreeWire {
    pub fn connect(link: Link, options: &BusOptions) -> Result<Self, BusError> {
        RawWire::connect(link, options).map(Self)
    }
}

impl Bus for ThreeWire {
    fn limits(&self) -> Limits {
        LIMITS
    }

    fn identity(&self) -> Option<String> {
        Some(Protocol::RawWire.identity())
    }

    fn transfer(&mut self, transaction: &Transaction) -> Result<Vec<u8>, BusError> {
        if let Transaction::NineBit(word) = *transaction {
            // One at a time, since a v4 would run through a packet faster than the chip's 70 µs a
            // step.
            for step in edges(&three_wires::nine_bits(word)) {
                self.0.run(&[step])?;
            }
            return Ok(Vec::new());
        }
        let Transaction::ThreeWire { bytes, reply_length } = transaction else {
            return Err(BusError::Unsupported {
                reason: "The Bus Pirate is set up for three wires. Connect again for this chip.",
            });
        };
        LIMITS.check(transaction)?;

        let bytes = mirrored(bytes);
        let mut steps = START.to_vec();
        match bytes.split_last() {
            Some((&last, others)) if *reply_length > 0 => {
                steps.push(Step::Write(others));
                steps.extend(write_and_let_go(last));
            }
            _ => steps.push(Step::Write(&bytes)),
        }
        steps.extend(iter::repeat_n(Step::ReadByte, *reply_length));
        steps.extend(IDLE);
        Ok(mirrored(&self.0.run(&steps)?))
    }
}

/// The steps from idle through `levels`, of which each differs from the last in one line.
fn edges(levels: &[Levels]) -> impl Iterator<Item = Step<'static>> {
    iter::once(&three_wires::IDLE).chain(levels).zip(levels).map(|(old, new)| {
        if old.select != new.select {
            Step::Select { high: new.select }
        } else if old.clock != new.clock {
            Step::Clock { high: new.clock }
        } else {
            Step::Data { high: new.data }
        }
    })
}

/// Reverses the bits of each byte. The chip wants the lowest bit first, and the bridge starts with
/// the highest.
fn mirrored(bytes: &[u8]) -> Vec<u8> {
    bytes.iter().map(|byte| byte.reverse_bits()).collect()
}

/// Sends a byte bit by bit, so as to release the data line before the last fall of the clock. The
/// chip drives it from then on, and the serial line keeps the next command away for far longer than
/// the 2 µs that it needs.
fn write_and_let_go(byte: u8) -> Vec<Step<'static>> {
    let mut steps = Vec::new();
    let mut level = None;
    for place in (0..8).rev() {
        let high = byte >> place & 1 != 0;
        if level != Some(high) {
            level = Some(high);
            steps.push(Step::Data { high });
        }
        if place > 0 {
            steps.push(Step::Pulse);
        }
    }
    steps.extend([
        Step::Clock { high: true },
        Step::Data { high: true },
        Step::Clock { high: false },
    ]);
    steps
}

#[cfg(test)]
mod tests;
