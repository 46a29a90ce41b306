//! Three-wire transactions, spelt out edge by edge. The engine's own byte commands are not to be
//! trusted with a clock that idles high.

use std::time::Duration;

use super::OTHER_WIRING;
use super::engine::{CLOCK, DATA_IN, DATA_OUT, Engine, READ_PINS, SELECT, SETTLING_REPEATS};
use crate::bus::three_wires::{IDLE, Levels, nine_bits};
use crate::bus::usb::Link;
use crate::bus::{Bus, BusError, Limits};
use crate::signal::Transaction;

/// Each bit that is read is a byte of reply, and those must fit well within the chip's 1 KB.
pub const LIMITS: Limits = Limits { write_bytes: 130, read_bytes: 32 };

/// The TEA5040 gets at least 70 µs a step. The host counts them, as the engine has no timer.
const WORD_STEP: Duration = Duration::from_micros(70);

const SELECTED: Levels = Levels { select: false, ..IDLE };

pub struct ThreeWire(Engine);

impl ThreeWire {
    pub fn connect(link: Link) -> Result<Self, BusError> {
        let mut engine = Engine::start(link, SELECT | CLOCK | DATA_OUT)?;
        engine.check_idle()?;
        engine.check_data_pins_joined(SELECT | CLOCK)?;
        Ok(Self(engine))
    }

    /// Sends the whole transaction as one transfer, so that cancelling never leaves select low.
    fn exchange(&mut self, bytes: &[u8], reply_length: usize) -> Result<Vec<u8>, BusError> {
        let mut commands = self.step(SELECTED);
        for data in bytes.iter().flat_map(|byte| (0..8).map(move |place| byte >> place & 1 != 0)) {
            commands.extend(self.step(Levels { select: false, clock: false, data }));
            commands.extend(self.step(Levels { data, ..SELECTED }));
        }
        commands.extend(self.step(SELECTED));
        for bit in 0..8 * reply_length {
            // The first bit needs 2 µs, and a step may well be shorter than it is reckoned to be.
            let steps = if bit == 0 { 4 } else { 1 };
            commands.extend(self.step(Levels { clock: false, ..SELECTED }).repeat(steps));
            commands.push(READ_PINS);
            commands.extend(self.step(SELECTED));
        }
        commands.extend(self.step(IDLE));

        let samples = self.0.ask(&commands, 8 * reply_length)?;
        let add_bit = |byte: u8, pins: &u8| byte << 1 | u8::from(pins & DATA_IN != 0);
        Ok(samples.chunks(8).map(|bits| bits.iter().rfold(0, add_bit)).collect())
    }

    /// Sends a word to its end even if cancelled meanwhile, as the chip might act on half of one.
    fn write_word(&mut self, word: u16) -> Result<(), BusError> {
        self.0.link.check_cancel()?;
        self.0.link.set_cancellable(false);
        let result = nine_bits(word).into_iter().try_for_each(|levels| {
            // The reply shows that the step has begun.
            self.0.pins_after(&self.step(levels))?;
            self.0.link.pause(WORD_STEP);
            Ok(())
        });
        self.0.link.set_cancellable(true);
        result
    }

    fn step(&self, Levels { select, clock, data }: Levels) -> Vec<u8> {
        let pin = |is_high, pin| if is_high { pin } else { 0 };
        self.0.hold(pin(select, SELECT) | pin(clock, CLOCK) | pin(data, DATA_OUT), SETTLING_REPEATS)
    }
}

impl Bus for ThreeWire {
    fn limits(&self) -> Limits {
        LIMITS
    }

    fn transfer(&mut self, transaction: &Transaction) -> Result<Vec<u8>, BusError> {
        LIMITS.check(transaction)?;
        let reply = match transaction {
            Transaction::ThreeWire { bytes, reply_length } => {
                self.exchange(bytes, *reply_length)?
            }
            Transaction::NineBit(word) => self.write_word(*word).map(|()| Vec::new())?,
            Transaction::I2cWrite { .. } | Transaction::I2cRead { .. } => return Err(OTHER_WIRING),
        };
        self.0.check_idle()?;
        Ok(reply)
    }
}
