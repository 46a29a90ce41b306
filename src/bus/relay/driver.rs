//! The relay as a [`Bus`]. It changes no setting on the board, so there is nothing to put back
//! afterwards.

use std::time::Duration;

use super::console::Console;
use super::protocol::{self, HELLO, Hello};
use crate::bus::{Bridge, Bus, BusError, Limits, RESERVED_DEVICE};
use crate::signal::{Transaction, Wiring};

/// Opening the port restarts many boards.
const BOOT_TIMEOUT: Duration = Duration::from_secs(6);
const REPLY_TIMEOUT: Duration = Duration::from_secs(2);

pub struct Relay {
    console: Console,
    limits: Limits,
}

impl Relay {
    pub fn connect(mut console: Console, wiring: Wiring) -> Result<Self, BusError> {
        let hello = match console.ask(HELLO, Vec::new(), BOOT_TIMEOUT) {
            Err(BusError::Timeout) => {
                return Err(BusError::NotThatBridge { bridge: Bridge::Relay });
            }
            reply => Hello::parse(&reply?)?,
        };
        hello.check(wiring)?;
        let mut relay = Self { console, limits: hello.limits };
        if wiring == Wiring::I2c {
            relay.check_lines()?;
        }
        Ok(relay)
    }

    /// Simple firmware takes a low data line for an acknowledgement.
    fn check_lines(&mut self) -> Result<(), BusError> {
        match self.transfer(&Transaction::I2cRead { device: RESERVED_DEVICE, length: 1 }) {
            Err(BusError::NoChip) => Ok(()),
            Ok(_) => Err(BusError::BusHeldLow),
            Err(error) => Err(error),
        }
    }
}

impl Bus for Relay {
    fn limits(&self) -> Limits {
        self.limits
    }

    fn transfer(&mut self, transaction: &Transaction) -> Result<Vec<u8>, BusError> {
        self.limits.check(transaction)?;
        let (command, payload) = protocol::request(transaction);
        let bytes = self.console.ask(command, payload, REPLY_TIMEOUT)?;
        let length = transaction.reply_length();
        if bytes.len() == length {
            Ok(bytes)
        } else {
            Err(BusError::Protocol {
                what: format!("answered with {} bytes instead of {length}", bytes.len()),
            })
        }
    }
}
