//! Three-wire transactions, whose edges the Pico makes by itself.

use super::repl::{Repl, in_hex};
use super::{LIMITS, OTHER_WIRING};
use crate::bus::three_wires::{Levels, nine_bits};
use crate::bus::{Bus, BusError, Limits};
use crate::signal::Transaction;

const PROGRAM: &str = include_str!("../../../assets/pico/three_wire.py");
const LEVELS: &str = "print(select(),clock(),data())";
const RELEASE: &str = "for wire in wires:wire.init(Pin.IN)";
/// A TEA5040 needs 70 µs between any two edges.
const WORD_STEP_MICROS: u32 = 100;

pub struct ThreeWire {
    repl: Repl,
}

impl ThreeWire {
    pub fn connect(mut repl: Repl) -> Result<Self, BusError> {
        let code = PROGRAM.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
        repl.run(&code.map(|line| format!("{line}\n")).collect::<String>())?;
        repl.release = Some(RELEASE);
        if repl.are_high(LEVELS)? { Ok(Self { repl }) } else { Err(BusError::BusHeldLow) }
    }
}

impl Bus for ThreeWire {
    fn limits(&self) -> Limits {
        LIMITS
    }

    fn transfer(&mut self, transaction: &Transaction) -> Result<Vec<u8>, BusError> {
        LIMITS.check(transaction)?;
        match *transaction {
            Transaction::ThreeWire { ref bytes, reply_length } => self
                .repl
                .read(&format!("transfer('{}',{reply_length})", in_hex(bytes)), reply_length),
            Transaction::NineBit(word) => {
                let digit = |Levels { select, clock, data }| {
                    char::from(b'0' | u8::from(select) | u8::from(clock) << 1 | u8::from(data) << 2)
                };
                let steps: String = nine_bits(word).into_iter().map(digit).collect();
                self.repl.read(&format!("play('{steps}',{WORD_STEP_MICROS})"), 0)
            }
            Transaction::I2cWrite { .. } | Transaction::I2cRead { .. } => Err(OTHER_WIRING),
        }
    }
}
