//! The virtual board as a bridge's pins meet it: byte by byte on I²C, and edge by edge on three
//! wires.

use std::mem;
use std::time::Duration;

use super::faults::{Fault, Faults};
use crate::bus::three_wires::{IDLE, Levels};
use crate::bus::{Bus, Target, VirtualBoard};
use crate::signal::{Device, Transaction};

#[derive(Default, PartialEq)]
enum I2c {
    #[default]
    Idle,
    Started,
    /// A transaction is open, but the chip takes no part in it.
    Aloof,
    Listening(Device, Vec<u8>),
    /// At worst, a chip that is sending holds the data line low.
    Sending(Device),
}

pub struct Board {
    pub chip: VirtualBoard,
    pub faults: Faults,
    pub time: Duration,
    /// Each change on the three wires, with its time.
    pub edges: Vec<(Duration, Levels)>,
    i2c: I2c,
    levels: Levels,
    /// The bits that the chip has taken since select fell, and those that it has yet to send.
    bits_in: Vec<bool>,
    bits_out: Vec<bool>,
    is_pulling_data: bool,
}

impl Board {
    pub fn new(target: Target) -> Self {
        Self {
            chip: VirtualBoard::new(target),
            faults: Faults::default(),
            time: Duration::ZERO,
            edges: Vec::new(),
            i2c: I2c::Idle,
            levels: IDLE,
            bits_in: Vec::new(),
            bits_out: Vec::new(),
            is_pulling_data: false,
        }
    }

    pub fn is_idle(&self) -> bool {
        self.i2c == I2c::Idle && self.levels == IDLE
    }

    /// Whether the board lets the data line rise.
    pub fn is_data_free(&self) -> bool {
        let is_sending = self.is_pulling_data || matches!(self.i2c, I2c::Sending(_));
        !is_sending && self.faults.current() != Some(Fault::DataLow)
    }

    pub fn is_clock_free(&self) -> bool {
        self.faults.current() != Some(Fault::ClockLow)
    }

    pub fn start(&mut self) {
        self.begin(I2c::Started);
    }

    pub fn stop(&mut self) {
        self.begin(I2c::Idle);
    }

    fn begin(&mut self, next: I2c) {
        if self.step_reaches_chip()
            && self.is_data_free()
            && let I2c::Listening(device, bytes) = mem::replace(&mut self.i2c, next)
        {
            self.chip.transfer(&Transaction::I2cWrite { device, bytes }).unwrap();
        }
    }

    /// Returns whether the byte seems to be acknowledged.
    pub fn write(&mut self, byte: u8) -> bool {
        if !self.step_reaches_chip() {
            return !self.is_data_free();
        }
        if matches!(self.i2c, I2c::Listening(..)) && self.faults.strikes_once(Fault::Nack) {
            self.begin(I2c::Aloof);
        }
        match &mut self.i2c {
            I2c::Started => {
                let device = Device(byte >> 1);
                let probe = Transaction::I2cWrite { device, bytes: Vec::new() };
                self.i2c = match self.chip.transfer(&probe) {
                    Err(_) => I2c::Aloof,
                    Ok(_) if byte & 1 == 0 => I2c::Listening(device, Vec::new()),
                    Ok(_) => I2c::Sending(device),
                };
                self.i2c != I2c::Aloof
            }
            I2c::Listening(_, bytes) => {
                bytes.push(byte);
                true
            }
            // The chip takes the pulses for a read, and its own last bit may look like an answer.
            I2c::Sending(_) => {
                self.i2c = I2c::Aloof;
                true
            }
            I2c::Idle | I2c::Aloof => false,
        }
    }

    pub fn read(&mut self) -> u8 {
        match (self.step_reaches_chip(), &self.i2c) {
            (true, &I2c::Sending(device)) => {
                self.chip.transfer(&Transaction::I2cRead { device, length: 1 }).unwrap()[0]
            }
            _ if self.is_data_free() => 0xFF,
            _ => 0,
        }
    }

    /// Leaves the byte that was just read unacknowledged.
    pub fn end_read(&mut self) {
        if matches!(self.i2c, I2c::Sending(_)) {
            self.i2c = I2c::Aloof;
        }
    }

    /// Takes the levels that a bridge puts on the three wires.
    pub fn drive(&mut self, new: Levels) {
        let old = mem::replace(&mut self.levels, new);
        if old == new {
            return;
        }
        self.edges.push((self.time, new));
        if !self.step_reaches_chip() || new.select {
            let bytes = bytes_of(&mem::take(&mut self.bits_in));
            let _ = self.chip.transfer(&Transaction::ThreeWire { bytes, reply_length: 0 });
            self.bits_out.clear();
            self.is_pulling_data = false;
        } else if old.clock && !new.clock {
            self.is_pulling_data = self.bits_out.pop() == Some(false);
        } else if !old.clock && new.clock && self.bits_out.is_empty() {
            self.bits_in.push(new.data);
            // The top bits of the first byte ask for a read, which starts after the second.
            if self.bits_in.len() == 16 && self.bits_in[7] {
                let bytes = bytes_of(&mem::take(&mut self.bits_in));
                let reply = self.chip.transfer(&Transaction::ThreeWire { bytes, reply_length: 64 });
                let bits = |byte: u8| (0..8).map(move |place| byte >> place & 1 != 0);
                self.bits_out = reply.into_iter().flatten().flat_map(bits).rev().collect();
            }
        }
    }

    fn step_reaches_chip(&mut self) -> bool {
        let is_cut_off =
            matches!(self.faults.step(), Some(Fault::NoChip | Fault::DataLow | Fault::ClockLow));
        if is_cut_off {
            self.i2c = I2c::Idle;
        }
        !is_cut_off
    }
}

fn bytes_of(bits: &[bool]) -> Vec<u8> {
    let byte = |bits: &[bool; 8]| bits.iter().rfold(0, |byte, &bit| byte << 1 | u8::from(bit));
    bits.as_chunks().0.iter().map(byte).collect()
}
