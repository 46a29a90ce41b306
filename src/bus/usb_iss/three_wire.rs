//! Three-wire transactions, spelt out edge by edge. The module's SPI mode won't do: its data pins
//! are two, not one.

use super::OTHER_WIRING;
use super::module::Drive::{High, Input, Low};
use super::module::Module;
use super::pins::{Lines, Pins};
use crate::bus::three_wires::{Levels, nine_bits};
use crate::bus::{Bus, BusError, Limits};
use crate::signal::Transaction;

/// The longest write takes about 300 round trips and the longest read 400, of a millisecond each.
pub const LIMITS: Limits = Limits { write_bytes: 18, read_bytes: 16 };

const ALL_HIGH: Lines = Lines { select: High, clock: High, data: High };
/// How the lines are left after closing. Select stays high. If it floated, noise could write to the
/// chip.
const AT_REST: Lines = Lines { select: High, clock: Input, data: Input };

pub struct ThreeWire {
    pins: Pins,
    is_selected: bool,
}

impl ThreeWire {
    pub fn connect(module: Module) -> Result<Self, BusError> {
        // A chip that was cut off in a read drives the data line until select rises.
        let mut pins = Pins::take(module, Lines { data: Input, ..ALL_HIGH })?;
        pins.set(ALL_HIGH)?;
        if pins.levels()?.contains(&false) {
            return Err(BusError::BusHeldLow);
        }
        pins.rest_at(AT_REST);
        Ok(Self { pins, is_selected: false })
    }

    fn write_byte(&mut self, byte: u8) -> Result<(), BusError> {
        for bit in 0..u8::BITS {
            let data = if byte >> bit & 1 == 1 { High } else { Low };
            self.pins.set(Lines { select: Low, clock: Low, data })?;
            self.pins.set(Lines { select: Low, clock: High, data })?;
        }
        Ok(())
    }

    fn write_word(&mut self, word: u16) -> Result<(), BusError> {
        let drive = |is_high| if is_high { High } else { Low };
        self.is_selected = true;
        for Levels { select, clock, data } in nine_bits(word) {
            let data = if select && data { Input } else { drive(data) };
            self.pins.set(Lines { select: drive(select), clock: drive(clock), data })?;
        }
        self.is_selected = false;
        Ok(())
    }

    fn read_byte(&mut self) -> Result<u8, BusError> {
        (0..u8::BITS).try_fold(0, |byte, bit| {
            self.pins.set(Lines { select: Low, clock: Low, data: Input })?;
            let [.., data] = self.pins.levels()?;
            self.pins.set(Lines { select: Low, clock: High, data: Input })?;
            Ok(byte | u8::from(data) << bit)
        })
    }
}

impl Bus for ThreeWire {
    fn limits(&self) -> Limits {
        LIMITS
    }

    fn identity(&self) -> Option<String> {
        Some(self.pins.module().identity())
    }

    fn transfer(&mut self, transaction: &Transaction) -> Result<Vec<u8>, BusError> {
        if let Transaction::NineBit(word) = *transaction {
            return self.write_word(word).map(|()| Vec::new());
        }
        let Transaction::ThreeWire { bytes, reply_length } = transaction else {
            return Err(OTHER_WIRING);
        };
        LIMITS.check(transaction)?;
        self.is_selected = true;
        self.pins.set(Lines { select: Low, ..self.pins.lines() })?;
        bytes.iter().try_for_each(|&byte| self.write_byte(byte))?;
        if *reply_length > 0 {
            // The chip takes the data line as soon as the clock falls.
            self.pins.set(Lines { data: Input, ..self.pins.lines() })?;
        }
        let reply = (0..*reply_length).map(|_| self.read_byte()).collect::<Result<_, _>>()?;
        self.pins.set(Lines { select: High, ..self.pins.lines() })?;
        self.is_selected = false;
        Ok(reply)
    }
}

impl Drop for ThreeWire {
    fn drop(&mut self) {
        if self.is_selected {
            // With the clock low no edge rises, whatever the last command did, so no wrong bit
            // completes a byte.
            self.pins.set_before_closing(Lines { select: High, clock: Low, data: Input });
        }
    }
}
