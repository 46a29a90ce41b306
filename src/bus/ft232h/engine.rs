//! The MPSSE: switching it on and off, setting and reading its pins, and fetching its replies.

use crate::bus::BusError;
use crate::bus::usb::Link;

// The pins AD0 to AD3, as bits of a byte.
pub const CLOCK: u8 = 1 << 0;
pub const DATA_OUT: u8 = 1 << 1;
pub const DATA_IN: u8 = 1 << 2;
pub const SELECT: u8 = 1 << 3;

/// Takes the levels, and which pins are outputs.
const SET_PINS: u8 = 0x80;
pub const READ_PINS: u8 = 0x81;
const NO_LOOP_BACK: u8 = 0x85;
const SEND_REPLIES: u8 = 0x87;
const FAST_BASE_CLOCK: u8 = 0x8A;
const NO_RETURNED_CLOCK: u8 = 0x97;
/// Takes the pins that are to float in place of a high, in two bytes.
const OPEN_DRAIN: u8 = 0x9E;
/// The engine answers a command that it does not know with `BAD_COMMAND` and the command.
const NO_COMMAND: u8 = 0xAA;
const BAD_COMMAND: u8 = 0xFA;

// Control requests, each with its value.
const RESET: (u8, u16) = (0x00, 0);
const EMPTY_BUFFERS: [(u8, u16); 2] = [(0x00, 1), (0x00, 2)];
/// The chip's own default, of 16 ms. `SEND_REPLIES` cuts the wait short.
const USUAL_LATENCY: (u8, u16) = (0x09, 16);
const NO_SPECIAL_CHARACTERS: [(u8, u16); 2] = [(0x06, 0), (0x07, 0)];
const ENGINE_OFF: (u8, u16) = (0x0B, 0x0000);
const ENGINE_ON: (u8, u16) = (0x0B, 0x0200);
const PORT_A: u16 = 1;

/// Every packet from the chip starts with the state of its serial port.
const STATUS_BYTES: usize = 2;
/// How often a level is set so that a pull-up has time to raise its line. pyftdi reckons 0.5 µs for
/// each time, which nobody has measured for us.
pub const SETTLING_REPEATS: usize = 8;

const DATA_PINS_APART: BusError = BusError::Unsupported {
    reason: "The FT232H cannot hear its own data line. Join AD1 to AD2, or set the board's I²C \
             switch to on.",
};

pub struct Engine {
    pub link: Link,
    outputs: u8,
    /// Until the engine is on, the chip would send commands out of its serial port.
    is_on: bool,
}

impl Engine {
    /// Starts the engine, whatever it was doing, with these `outputs` open-drain and released.
    pub fn start(link: Link, outputs: u8) -> Result<Self, BusError> {
        let mut engine = Self { link, outputs, is_on: false };
        let requests = [
            &[RESET][..],
            &EMPTY_BUFFERS,
            &[USUAL_LATENCY],
            &NO_SPECIAL_CHARACTERS,
            &[ENGINE_OFF, ENGINE_ON],
        ];
        for request in requests.concat() {
            engine.request(request)?;
        }
        engine.is_on = true;
        engine.get_in_step()?;
        // Open drain comes before any output, or 3.3 V would be driven.
        let setup =
            [FAST_BASE_CLOCK, NO_RETURNED_CLOCK, NO_LOOP_BACK, OPEN_DRAIN, outputs | DATA_IN, 0];
        engine.link.send(&[&setup[..], &engine.hold(outputs, 1)].concat())?;
        Ok(engine)
    }

    /// The commands that set the outputs to `levels`. Repeating them is the only way to take time.
    pub fn hold(&self, levels: u8, repeats: usize) -> Vec<u8> {
        [SET_PINS, levels, self.outputs].repeat(repeats)
    }

    /// Sends `commands`, and returns the `length` bytes that they answer with.
    pub fn ask(&mut self, commands: &[u8], length: usize) -> Result<Vec<u8>, BusError> {
        self.link.send(&[commands, &[SEND_REPLIES]].concat())?;
        let reply = self.receive_until(|reply| reply.len() >= length)?;
        if reply.len() > length { Err(BusError::unexpected(&reply)) } else { Ok(reply) }
    }

    /// Sends `commands`, and then reads the levels of the pins.
    pub fn pins_after(&mut self, commands: &[u8]) -> Result<u8, BusError> {
        Ok(self.ask(&[commands, &[READ_PINS]].concat(), 1)?[0])
    }

    /// Fails unless every line is high. That also proves that all earlier commands have run.
    pub fn check_idle(&mut self) -> Result<(), BusError> {
        let lines = self.outputs | DATA_IN;
        if self.pins_after(&[])? & lines == lines { Ok(()) } else { Err(BusError::BusHeldLow) }
    }

    /// Fails unless the data input follows the data output. The other outputs are meanwhile at
    /// `levels`, with which the chip must ignore its data line.
    pub fn check_data_pins_joined(&mut self, levels: u8) -> Result<(), BusError> {
        let hold = |levels| self.hold(levels, SETTLING_REPEATS);
        let (before, low, idle) = (hold(levels | DATA_OUT), hold(levels), hold(self.outputs));
        let pins = self.ask(&[&before[..], &low, &[READ_PINS], &before, &idle].concat(), 1)?[0];
        if pins & DATA_IN == 0 { Ok(()) } else { Err(DATA_PINS_APART) }
    }

    /// Skips whatever an earlier program left unread.
    fn get_in_step(&mut self) -> Result<(), BusError> {
        self.link.send(&[NO_COMMAND, SEND_REPLIES])?;
        self.receive_until(|reply| reply.ends_with(&[BAD_COMMAND, NO_COMMAND])).map(drop)
    }

    fn receive_until(&mut self, is_whole: impl Fn(&[u8]) -> bool) -> Result<Vec<u8>, BusError> {
        let deadline = self.link.deadline();
        let mut reply = Vec::new();
        while !is_whole(&reply) {
            reply.extend(self.link.receive(deadline)?.into_iter().skip(STATUS_BYTES));
        }
        Ok(reply)
    }

    fn request(&mut self, (request, value): (u8, u16)) -> Result<(), BusError> {
        self.link.request(request, value, PORT_A)
    }
}

impl Drop for Engine {
    fn drop(&mut self) {
        self.link.set_cancellable(false);
        // Switching off could drop commands that have yet to run, so a reply is awaited first.
        if self.is_on {
            let all_inputs = [SET_PINS, 0, 0];
            let _ = self.link.send(&all_inputs).and_then(|()| self.get_in_step());
        }
        let _ = self.request(ENGINE_OFF);
    }
}
