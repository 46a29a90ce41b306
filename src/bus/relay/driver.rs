//! The relay as a [`Bus`]. It changes no setting on the board, so there is nothing to put back
//! afterwards.

use std::time::Duration;

use super::SPEC;
use super::console::Console;
use super::protocol::{self, HELLO, Hello};
use crate::bus::{Bus, BusError, Limits, RESERVED_DEVICE};
use crate::signal::{Transaction, Wiring};

/// The time-out for a hello, which is long because opening the port restarts many boards.
const BOOT_TIMEOUT: Duration = Duration::from_secs(6);
const REPLY_TIMEOUT: Duration = Duration::from_secs(2);

pub struct Relay {
    console: Console,
    hello: Hello,
}

impl Relay {
    pub fn connect(mut console: Console, wiring: Wiring) -> Result<Self, BusError> {
        console.wait_for_firmware()?;
        let hello = match console.ask(HELLO, Vec::new(), BOOT_TIMEOUT) {
            Err(BusError::Timeout) => {
                return Err(BusError::NotThatBridge { label: SPEC.label });
            }
            reply => Hello::parse(&reply?)?,
        };
        hello.check(wiring)?;
        let mut relay = Self { console, hello };
        if wiring == Wiring::I2c {
            relay.check_lines()?;
        }
        Ok(relay)
    }

    /// Fails if the data line is low. Simple firmware takes a low data line for an acknowledgement.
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
        self.hello.limits
    }

    fn identity(&self) -> Option<String> {
        Some(format!("a relay with version {} of the protocol", self.hello.version))
    }

    fn transfer(&mut self, transaction: &Transaction) -> Result<Vec<u8>, BusError> {
        self.limits().check(transaction)?;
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
