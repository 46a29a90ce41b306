//! I²C through BPIO2: one frame for each transaction, and never a second before its reply.

use std::time::{Duration, Instant};

use super::reply::Table;
use super::request::{MAJOR_VERSION, Request};
use super::{I2C_ONLY, LIMITS, SPEEDS_KHZ};
use crate::bus::serial::Link;
use crate::bus::{Bus, BusError, BusOptions, Limits, RESERVED_DEVICE, speed_index};
use crate::signal::{Device, Transaction};

/// Long enough for a bridge that has only just been plugged in.
const GREETING_TIMEOUT: Duration = Duration::from_secs(5);
const REPLY_TIMEOUT: Duration = Duration::from_millis(800);
/// Shorter, so that a dead bridge does not hold up a cancelled job.
const CLOSING_TIMEOUT: Duration = Duration::from_millis(300);
/// For the supply to come up, and for a board that it feeds to leave its reset.
const POWER_UP: Duration = Duration::from_millis(100);

/// The chip takes 4 V for a high. This allows for the error of the bridge's measurement.
const LEAST_HIGH_MILLIVOLTS: u32 = 3800;
const MOST_LOW_MILLIVOLTS: u32 = 1500;

/// The slots of a reply's own table.
const ERROR: usize = 0;
const BYTES_READ: usize = 1;
const VERSION: usize = 1;
const MODEL: usize = 3;
const PIN_MILLIVOLTS: usize = 23;
/// The error for any NACK or time-out on the bus.
const BUS_FAILURE: &str = "Protocol request failed";

const NO_BPIO2: BusError = BusError::NotPrepared {
    reason: "No Bus Pirate 5 or 6 answered in BPIO2 on this port. It has two ports: choose the \
             second. In its terminal, on the first, choose BPIO2 with `binmode` and save. Firmware \
             from before September 2025 needs an update.",
};
const TOO_LOW: BusError = BusError::Unsupported {
    reason: "The bus lines rise to less than the 4 V that the chip needs. Wire the Bus Pirate's \
             VOUT and the pull-ups to the board's 5 V.",
};

pub struct I2c {
    link: Link,
    timeout: Duration,
    /// The bridge's number, such as 5, once it has answered.
    model: Option<u8>,
    is_reply_owed: bool,
    /// Whether a transaction may lack its stop, as one does that failed.
    is_bus_open: bool,
    /// BPIO2 reports every NACK alike, so only this tells a slip from a missing chip.
    has_chip_answered: bool,
}

impl I2c {
    pub fn connect(link: Link, options: &BusOptions) -> Result<Self, BusError> {
        let mut bridge = Self {
            link,
            timeout: REPLY_TIMEOUT,
            model: None,
            is_reply_owed: false,
            is_bus_open: false,
            has_chip_answered: false,
        };
        bridge.greet()?;
        let hertz = 1000 * SPEEDS_KHZ[speed_index(&SPEEDS_KHZ, options.speed_khz)];
        bridge.tell(Request::I2cMode {
            hertz,
            pull_ups: options.pull_ups,
            power: options.power,
        })?;
        if options.power {
            bridge.link.pause(POWER_UP)?;
        }
        bridge.check_lines()?;
        Ok(bridge)
    }

    fn greet(&mut self) -> Result<(), BusError> {
        let deadline = self.link.deadline_in(GREETING_TIMEOUT);
        let model = |reply: Table| {
            (reply.byte(VERSION)? == MAJOR_VERSION).then(|| reply.byte(MODEL).unwrap_or(5))
        };
        while self.model.is_none() {
            // A zero by itself ends any frame that was left half sent, and draws a complaint.
            self.link.send(&[0])?;
            let complaint = self.receive_frame(self.link.deadline_in(CLOSING_TIMEOUT));
            self.link.drain(self.link.deadline_in(CLOSING_TIMEOUT))?;
            match complaint.and_then(|_| self.ask(Request::Version, model)) {
                Ok(model) => self.model = Some(model),
                Err(error @ (BusError::Cancelled | BusError::Unplugged)) => return Err(error),
                Err(_) if self.link.has_passed(deadline) => return Err(NO_BPIO2),
                Err(_) => {}
            }
        }
        Ok(())
    }

    /// Fails unless both lines are as high as the chip needs. With a low data line, every byte would
    /// seem to be acknowledged.
    fn check_lines(&mut self) -> Result<(), BusError> {
        // Where the bridge cannot raise the lines, the stop fails, and the voltages tell why.
        unless_on_the_bus(self.tell(Request::Stop))?;
        // Nobody answers this. Its clock pulses free a device that was cut off in a read.
        unless_on_the_bus(self.read(RESERVED_DEVICE, 1))?;
        let lower_line = |reply: Table| {
            let &[data, clock, ..] = reply.list(PIN_MILLIVOLTS)? else { return None };
            Some(u32::from_le_bytes(data).min(u32::from_le_bytes(clock)))
        };
        match self.ask(Request::Volts, lower_line)? {
            ..MOST_LOW_MILLIVOLTS => Err(BusError::BusHeldLow),
            MOST_LOW_MILLIVOLTS..LEAST_HIGH_MILLIVOLTS => Err(TOO_LOW),
            LEAST_HIGH_MILLIVOLTS.. => Ok(()),
        }
    }

    fn read(&mut self, device: Device, length: usize) -> Result<Vec<u8>, BusError> {
        self.exchange(&[device.read_byte()], length)
    }

    fn exchange(&mut self, written: &[u8], length: usize) -> Result<Vec<u8>, BusError> {
        let bytes_read = |reply: Table| {
            let bytes = reply.list::<1>(BYTES_READ).unwrap_or_default().as_flattened();
            (bytes.len() == length).then(|| bytes.to_vec())
        };
        self.is_bus_open = true;
        let result =
            self.ask(Request::Transfer { written, read_length: length as u16 }, bytes_read);
        if result == Err(BusError::NoChip) {
            self.tell(Request::Stop)?;
        }
        self.is_bus_open = !matches!(result, Ok(_) | Err(BusError::NoChip));
        result
    }

    fn tell(&mut self, request: Request) -> Result<(), BusError> {
        self.ask(request, |_| Some(()))
    }

    /// Sends a request. `take` gets the reply's own table, unless the reply is an error.
    fn ask<T>(
        &mut self,
        request: Request,
        take: impl Fn(Table) -> Option<T>,
    ) -> Result<T, BusError> {
        self.link.send(&request.frame())?;
        self.is_reply_owed = true;
        let frame = self.receive_frame(self.link.deadline_in(self.timeout))?;
        let buffer = cobs::decode_vec(&frame).unwrap_or_default();
        let packet = Table::root(&buffer);
        let own = packet.filter(|packet| packet.byte(1) == Some(request.kind()));
        let own = own.and_then(|packet| packet.table(2));
        match packet.and_then(|packet| packet.text(ERROR)).or_else(|| own?.text(ERROR)) {
            Some(error) if error == BUS_FAILURE => Err(BusError::NoChip),
            Some(error) => {
                let error: String = error.escape_debug().take(100).collect();
                Err(BusError::reported(error))
            }
            None => own
                .and_then(take)
                .ok_or_else(|| BusError::unexpected(&frame[..frame.len().min(16)])),
        }
    }

    /// The bytes before the next zero.
    fn receive_frame(&mut self, deadline: Instant) -> Result<Vec<u8>, BusError> {
        let mut frame = Vec::new();
        while let byte @ 1.. = self.link.receive(deadline)? {
            frame.push(byte);
        }
        self.is_reply_owed = false;
        Ok(frame)
    }
}

/// Lets a NACK or a time-out on the bus pass, and fails on any fault of the bridge.
fn unless_on_the_bus<T>(result: Result<T, BusError>) -> Result<(), BusError> {
    match result {
        Ok(_) | Err(BusError::NoChip) => Ok(()),
        Err(error) => Err(error),
    }
}

impl Bus for I2c {
    fn limits(&self) -> Limits {
        LIMITS
    }

    fn identity(&self) -> Option<String> {
        self.model.map(|model| format!("Bus Pirate {model}"))
    }

    fn transfer(&mut self, transaction: &Transaction) -> Result<Vec<u8>, BusError> {
        LIMITS.check(transaction)?;
        match transaction {
            Transaction::I2cWrite { .. } | Transaction::I2cRead { .. } => {
                let result = self.exchange(&transaction.sent_bytes(), transaction.reply_length());
                self.has_chip_answered |= result.is_ok();
                match result {
                    Err(BusError::NoChip) if self.has_chip_answered => Err(BusError::ByteRefused),
                    result => result,
                }
            }
            Transaction::ThreeWire { .. } | Transaction::NineBit(_) => Err(I2C_ONLY),
        }
    }
}

impl Drop for I2c {
    fn drop(&mut self) {
        if self.model.is_none() {
            return;
        }
        self.link.ignore_cancel();
        self.timeout = CLOSING_TIMEOUT;
        if self.is_reply_owed {
            let _ = self.receive_frame(self.link.deadline_in(CLOSING_TIMEOUT));
        }
        if self.is_bus_open {
            let _ = self.tell(Request::Stop);
        }
        if self.tell(Request::HiZMode).is_err() {
            let _ = self.tell(Request::AllOff);
        }
    }
}
