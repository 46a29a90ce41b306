//! An MCP2221 for tests. Like the real one it only queues a transfer, and is busy for a while.

use std::mem;
use std::time::Duration;

use crate::bus::usb_rig::{Board, Model, Refusal};

const IDLE: u8 = 0x00;
const NACK: u8 = 0x25;
const WRITING: u8 = 0x41;
const START_TIMED_OUT: u8 = 0x12;
const MORE_BYTES: u8 = 0x54;
const LAST_BYTES: u8 = 0x55;
const FOUND_DIVIDER: u8 = 0x1C;
/// A few round trips, by the clock of the tests.
const TRANSFER_TIME: Duration = Duration::from_micros(50);

#[derive(Default)]
pub struct Mcp2221 {
    /// The state that the engine is in, or will be in once it is no longer busy.
    pub state: u8,
    /// Whether cancelling has no effect.
    pub is_wedged: bool,
    pub reboots: usize,
    pub new_divider: Option<u8>,
    busy_until: Option<Duration>,
    unfetched: Vec<u8>,
    reply: Option<Vec<u8>>,
}

impl Mcp2221 {
    fn shown_state(&self) -> u8 {
        if self.busy_until.is_some() { WRITING } else { self.state }
    }

    fn status(&mut self, board: &Board, command: &[u8], reply: &mut [u8]) -> Result<(), Refusal> {
        reply[8] = self.shown_state();
        reply[14] = self.new_divider.unwrap_or(FOUND_DIVIDER);
        reply[22] = board.is_clock_free().into();
        reply[23] = board.is_data_free().into();
        reply[46..50].copy_from_slice(b"A612");
        if command[2] == 0x10 {
            if reply[8] == IDLE {
                return Err("cancelling an idle engine");
            }
            if !self.is_wedged {
                (self.state, self.busy_until, reply[2]) = (IDLE, None, 0x10);
            }
        }
        if command[3] == 0x20 && reply[8] == IDLE {
            self.new_divider = Some(command[4]).filter(|&divider| divider != FOUND_DIVIDER);
            reply[3] = 0x20;
        }
        Ok(())
    }

    fn transfer(&mut self, board: &mut Board, command: &[u8]) -> Result<(), Refusal> {
        let length = usize::from(u16::from_le_bytes([command[1], command[2]]));
        let is_read = command[0] == 0x91;
        if length == 0 || !is_read && length > 60 || is_read != (command[3] & 1 == 1) {
            return Err("a transfer with a doubtful length or address");
        }
        self.busy_until = Some(board.time + TRANSFER_TIME);
        if !board.is_data_free() || !board.is_clock_free() {
            self.state = START_TIMED_OUT;
            return Ok(());
        }
        board.start();
        self.state = if !board.write(command[3]) {
            NACK
        } else if is_read {
            self.unfetched = (0..length).map(|_| board.read()).collect();
            board.end_read();
            LAST_BYTES
        } else if command[4..][..length].iter().all(|&byte| board.write(byte)) {
            IDLE
        } else {
            NACK
        };
        board.stop();
        Ok(())
    }

    fn fetch(&mut self, reply: &mut [u8]) {
        if self.shown_state() != LAST_BYTES {
            return reply[1..4].copy_from_slice(&[0x41, self.shown_state(), 0x7F]);
        }
        let later = self.unfetched.split_off(self.unfetched.len().min(60));
        let bytes = mem::replace(&mut self.unfetched, later);
        reply[2] = if self.unfetched.is_empty() { LAST_BYTES } else { MORE_BYTES };
        reply[3] = bytes.len() as u8;
        reply[4..][..bytes.len()].copy_from_slice(&bytes);
        if self.unfetched.is_empty() {
            self.state = IDLE;
        }
    }
}

impl Model for Mcp2221 {
    fn accept(&mut self, board: &mut Board, command: &[u8]) -> Result<(), Refusal> {
        if command.len() != 64 {
            return Err("a report that is not 64 bytes long");
        }
        self.busy_until.take_if(|end| *end <= board.time);
        let mut reply = vec![0; 64];
        reply[0] = command[0];
        match command {
            [0x10, ..] => self.status(board, command, &mut reply)?,
            [0x90 | 0x91, ..] if self.shown_state() == IDLE => self.transfer(board, command)?,
            [0x90 | 0x91, ..] => reply[1..3].copy_from_slice(&[0x01, self.shown_state()]),
            [0x40, ..] => self.fetch(&mut reply),
            [0x70, 0xAB, 0xCD, 0xEF, ..] => {
                *self = Self { reboots: self.reboots + 1, ..Self::default() };
                return Ok(());
            }
            _ => return Err("a command that has nothing to do with I²C"),
        }
        self.reply = Some(reply);
        Ok(())
    }

    fn next_packet(&mut self) -> Option<Vec<u8>> {
        self.reply.take()
    }

    fn is_at_rest(&self) -> bool {
        self.shown_state() == IDLE && self.reply.is_none()
    }
}
