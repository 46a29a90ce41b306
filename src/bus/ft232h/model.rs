//! An FT232H for tests, which refuses what would harm the bus or stall the real engine.

use crate::bus::three_wires::Levels;
use crate::bus::usb_rig::{Board, Model, Refusal};

const BUFFER_BYTES: usize = 1024;
/// That of a full-speed port, where replies most often span packets.
const PACKET_BYTES: usize = 64;
const STATUS: [u8; 2] = [0x32, 0x60];

#[derive(Default)]
pub struct Ft232h {
    pub are_data_pins_apart: bool,
    pub divider: u16,
    is_engine_on: bool,
    has_three_phases: bool,
    open_drain: u8,
    /// The pins that are pulled low.
    low: u8,
    /// How many commands in a row have set the pins as they are.
    repeats: usize,
    /// Whether the byte that was just written was acknowledged. `None` after a read.
    acknowledgement: Option<bool>,
    replies: Vec<u8>,
    /// Whether the last packet was empty, so that the chip now waits for its latency.
    is_waiting: bool,
}

impl Ft232h {
    /// Runs the first of the `commands`, and returns the rest.
    fn run<'a>(&mut self, board: &mut Board, commands: &'a [u8]) -> Result<&'a [u8], Refusal> {
        let is_shifting = matches!(commands, [0x11 | 0x13 | 0x20 | 0x22, ..]);
        if is_shifting && (!self.has_three_phases || self.low & 1 == 0) {
            return Err("shifting without three phases, or from a high clock");
        }
        if matches!(commands, [0x20 | 0x22, ..]) && self.low & 2 != 0 {
            return Err("reading while pulling the data line low");
        }
        let mut length = 1;
        match *commands {
            [0x80, levels, outputs, ..] => {
                self.set_pins(board, levels, outputs)?;
                length = 3;
            }
            [0x81, ..] => self.replies.push(self.pins(board)),
            [0x85 | 0x87 | 0x8A | 0x97, ..] => {}
            [0x8C, ..] => self.has_three_phases = true,
            [0x86, low, high, ..] => (self.divider, length) = (u16::from_le_bytes([low, high]), 3),
            [0x9E, pins, 0, ..] => (self.open_drain, length) = (pins, 3),
            [0xAA, ..] => self.replies.extend([0xFA, 0xAA]),
            [0x11, 0, 0, byte, ..] => {
                self.acknowledgement = Some(board.write(byte));
                (self.low, length) = (1 | (!byte & 1) << 1, 4);
            }
            [0x20, 0, 0, ..] => {
                self.replies.push(board.read());
                (self.acknowledgement, length) = (None, 3);
            }
            [0x13, 0, bit, ..] => {
                if bit & 0x80 != 0 {
                    board.end_read();
                }
                (self.low, length) = (1 | (!bit >> 7) << 1, 3);
            }
            [0x22, 0, ..] => {
                if self.acknowledgement.is_none() {
                    board.end_read();
                }
                // Only bit 0 has a meaning.
                self.replies.push(0xA4 | u8::from(self.acknowledgement != Some(true)));
                length = 2;
            }
            _ => return Err("an unknown command, or half of one"),
        }
        Ok(&commands[length..])
    }

    fn set_pins(&mut self, board: &mut Board, levels: u8, outputs: u8) -> Result<(), Refusal> {
        if levels & outputs & !self.open_drain != 0 {
            return Err("driving 3.3 V into the bus");
        }
        let low = outputs & !levels;
        if self.open_drain & 8 != 0 {
            board.drive(Levels { select: low & 8 == 0, clock: low & 1 == 0, data: low & 2 == 0 });
        } else {
            match (self.low, low) {
                (0, 2) | (2, 0) if self.repeats < 9 => return Err("a hasty START or STOP"),
                (0, 2) => board.start(),
                (2, 0) => board.stop(),
                _ => {}
            }
        }
        self.repeats = if low == self.low { self.repeats + 1 } else { 1 };
        self.low = low;
        Ok(())
    }

    fn pins(&self, board: &Board) -> u8 {
        let is_data_low = self.low & 2 != 0 || !board.is_data_free();
        let data_pins = if self.are_data_pins_apart { 0b010 } else { 0b110 };
        !(self.low | u8::from(!board.is_clock_free()) | if is_data_low { data_pins } else { 0 })
    }
}

impl Model for Ft232h {
    fn request(&mut self, board: &mut Board, request: u8, value: u16) -> Result<(), Refusal> {
        match (request, value) {
            (0x00, 0..=2) => self.replies.clear(),
            (0x06 | 0x07, 0) | (0x09, 1..=255) => {}
            (0x0B, 0x0000 | 0x0200) => {
                self.set_pins(board, 0, 0)?;
                (self.is_engine_on, self.has_three_phases, self.open_drain) =
                    (value != 0, false, 0);
            }
            _ => return Err("an unknown request"),
        }
        Ok(())
    }

    fn accept(&mut self, board: &mut Board, mut commands: &[u8]) -> Result<(), Refusal> {
        if !self.is_engine_on {
            return Err("commands that the serial port would send to the chip");
        }
        while !commands.is_empty() {
            commands = self.run(board, commands)?;
        }
        if self.replies.len() > BUFFER_BYTES / 2 { Err("too many replies at once") } else { Ok(()) }
    }

    fn next_packet(&mut self) -> Option<Vec<u8>> {
        let length = self.replies.len().min(PACKET_BYTES - STATUS.len());
        self.is_waiting = length == 0 && !self.is_waiting;
        (!self.is_waiting).then(|| STATUS.into_iter().chain(self.replies.drain(..length)).collect())
    }

    fn is_at_rest(&self) -> bool {
        !self.is_engine_on
    }
}
