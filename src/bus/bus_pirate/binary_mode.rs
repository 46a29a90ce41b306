//! Leads from any state into the Bus Pirate's binary mode, and back out to its text terminal.
//!
//! Binary mode begins with bit-bang mode, from which each bus protocol is one command away. The v3
//! queues only four bytes there and never recovers from an overrun, so commands go out one by one.

use std::time::{Duration, Instant};

use super::{SPEC, SPI_ONLY};
use crate::bus::BusError;
use crate::bus::serial::Link;

/// Leads to bit-bang mode: at once from any binary mode, and at its 20th repetition from the
/// terminal.
const BIT_BANG: u8 = 0x00;
const BIT_BANG_NAME: &[u8] = b"BBIO1";
/// Leads from bit-bang mode to the terminal. In I²C mode the same byte would start the bus sniffer.
const RESET: u8 = 0x0F;
/// Keys that accept the defaults of any menu in the terminal, and then restart it.
const ESCAPE_KEYS: &[u8] = b"\r\r\r\r\r\r\r\r\r\r#\r";

/// Each of these leads from bit-bang mode to a bus protocol, which answers with its name.
const I2C_MODE: u8 = 0x02;
const I2C_MODE_NAME: &[u8] = b"I2C1";
const RAW_WIRE_MODE: u8 = 0x05;
const RAW_WIRE_MODE_NAME: &[u8] = b"RAW1";

pub const SUCCESS: u8 = 0x01;
const FAILURE: u8 = 0x00;

/// How often to ask for bit-bang mode: the 20 times that the terminal wants, and a few in case the
/// first are lost.
const PROBES: usize = 25;
const PROBE_INTERVAL: Duration = Duration::from_millis(20);
const RESTART_TIME: Duration = Duration::from_millis(200);
/// The time for the supply to rise and the chip to leave reset. A guess: a scope on a board's RESET
/// pin would settle it.
pub const POWER_UP_TIME: Duration = Duration::from_millis(200);
const CONNECT_TIMEOUT: Duration = Duration::from_secs(5);
pub const REPLY_TIMEOUT: Duration = Duration::from_millis(500);
/// The time-out for leaving binary mode. It outlasts the longest transfer, which may still be under
/// way after a cancel.
const LEAVE_TIMEOUT: Duration = Duration::from_millis(400);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Protocol {
    I2c,
    RawWire,
}

impl Protocol {
    /// The names with which a bridge has answered on its way into this protocol.
    pub fn identity(self) -> String {
        let name = match self {
            Self::I2c => I2C_MODE_NAME,
            Self::RawWire => RAW_WIRE_MODE_NAME,
        };
        format!("{}, in mode {}", BIT_BANG_NAME.escape_ascii(), name.escape_ascii())
    }
}

/// A Bus Pirate in binary mode. Dropping it floats the pins, switches supplies and pull-ups off,
/// and brings the terminal back.
pub struct BinaryMode {
    pub link: Link,
}

impl BinaryMode {
    /// Reaches bit-bang mode from the terminal, one of its menus, another binary mode or a
    /// half-sent command.
    ///
    /// Commands never time out, so a half-sent write takes our bytes for its data and passes them
    /// on to the chip.
    pub fn enter(mut link: Link) -> Result<Self, BusError> {
        let deadline = link.deadline_in(CONNECT_TIMEOUT);
        loop {
            let has_answered = probe(&mut link)?;
            if has_answered {
                break;
            }
            if link.has_passed(deadline) {
                return Err(BusError::NotThatBridge { label: SPEC.label });
            }
            escape_from_menus(&mut link)?;
        }
        let mut mode = Self { link };
        // If the answer was slow, the later probes are answered too.
        mode.link.drain(mode.link.deadline_in(REPLY_TIMEOUT))?;
        Ok(mode)
    }

    /// Refuses a 5 or 6, by a visit to I²C mode. It would take other commands of bit-bang mode for
    /// those of SPI, and start a transfer.
    pub fn check_model(&mut self) -> Result<(), BusError> {
        self.change_mode(I2C_MODE, I2C_MODE_NAME)?;
        self.change_mode(BIT_BANG, BIT_BANG_NAME)
    }

    /// Moves on from bit-bang mode to a bus protocol.
    pub fn select_protocol(&mut self, protocol: Protocol) -> Result<(), BusError> {
        match protocol {
            Protocol::I2c => self.change_mode(I2C_MODE, I2C_MODE_NAME),
            Protocol::RawWire => self.change_mode(RAW_WIRE_MODE, RAW_WIRE_MODE_NAME),
        }
    }

    fn change_mode(&mut self, command: u8, name: &'static [u8]) -> Result<(), BusError> {
        self.link.send(&[command])?;
        let deadline = self.link.deadline_in(REPLY_TIMEOUT);
        let mut name = NameScanner::new(name);
        loop {
            let byte = self.link.receive(deadline)?;
            // A 5 or 6 greets us like the others, but then takes every command for one of SPI's.
            if byte == SUCCESS {
                return Err(SPI_ONLY);
            }
            name.push(byte);
            if name.is_complete() {
                return Ok(());
            }
        }
    }

    /// Sends a one-byte command that the bridge has no reason to refuse.
    pub fn command(&mut self, command: u8) -> Result<(), BusError> {
        let has_succeeded = self.request(&[command], REPLY_TIMEOUT)?;
        if has_succeeded { Ok(()) } else { Err(BusError::unexpected(&[FAILURE])) }
    }

    /// Sends a one-byte command, and returns the byte that answers it.
    pub fn ask(&mut self, command: u8) -> Result<u8, BusError> {
        self.link.send(&[command])?;
        self.link.receive(self.link.deadline_in(REPLY_TIMEOUT))
    }

    /// Sends a command and tells whether it succeeded.
    pub fn request(&mut self, command: &[u8], timeout: Duration) -> Result<bool, BusError> {
        self.link.send(command)?;
        match self.link.receive(self.link.deadline_in(timeout))? {
            SUCCESS => Ok(true),
            FAILURE => Ok(false),
            other => Err(BusError::unexpected(&[other])),
        }
    }

    fn leave(&mut self) -> Result<(), BusError> {
        self.link.ignore_cancel();
        self.link.send(&[BIT_BANG])?;
        let deadline = self.link.deadline_in(LEAVE_TIMEOUT);
        let has_answered = NameScanner::new(BIT_BANG_NAME).wait(&mut self.link, deadline)?;
        if has_answered {
            self.link.send(&[RESET])?;
            // The terminal's banner would confuse the next program to open the port.
            self.link.pause(RESTART_TIME)?;
        }
        Ok(())
    }
}

impl Drop for BinaryMode {
    fn drop(&mut self) {
        // If this fails, the next connection finds its own way in.
        let _ = self.leave();
    }
}

/// Asks for bit-bang mode until the bridge answers, and tells whether it did.
fn probe(link: &mut Link) -> Result<bool, BusError> {
    let mut answer = NameScanner::new(BIT_BANG_NAME);
    for _ in 0..PROBES {
        link.send(&[BIT_BANG])?;
        let has_answered = answer.wait(link, link.deadline_in(PROBE_INTERVAL))?;
        if has_answered {
            return Ok(true);
        }
    }
    Ok(false)
}

fn escape_from_menus(link: &mut Link) -> Result<(), BusError> {
    for &key in ESCAPE_KEYS {
        link.send(&[key])?;
        link.pause(PROBE_INTERVAL)?;
    }
    link.pause(RESTART_TIME)
}

/// Looks out for a mode's name, which may come after noise and in pieces.
struct NameScanner {
    name: &'static [u8],
    received: Vec<u8>,
}

impl NameScanner {
    fn new(name: &'static [u8]) -> Self {
        Self { name, received: Vec::new() }
    }

    fn push(&mut self, byte: u8) {
        self.received.push(byte);
    }

    /// Whether the last bytes that were pushed are the name.
    fn is_complete(&self) -> bool {
        self.received.ends_with(self.name)
    }

    /// Tells whether the name comes before the deadline.
    fn wait(&mut self, link: &mut Link, deadline: Instant) -> Result<bool, BusError> {
        while let Some(byte) = link.listen(deadline)? {
            self.push(byte);
            if self.is_complete() {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
