//! Raw-wire mode, which moves the CS, CLK and MOSI pins step by step and knows nothing of any
//! chip's framing.
//!
//! The pins are open drain, so a high line is a released one. We keep the mode's defaults, since
//! old and new firmware disagree about the command that changes them.

use std::time::Duration;

use super::binary_mode::{BinaryMode, Protocol, REPLY_TIMEOUT, SUCCESS};
use super::setup::configure;
use crate::bus::serial::Link;
use crate::bus::{BusError, BusOptions};

// Each of these takes the level in its lowest bit.
const SET_SELECT: u8 = 0x04;
const SET_CLOCK: u8 = 0x0A;
const SET_DATA: u8 = 0x0C;

const READ_BYTE: u8 = 0x06;
const READ_LEVEL: u8 = 0x08;
const PULSE: u8 = 0x09;
/// The command that writes bytes. Their count less one goes in its low bits, and they follow it.
const WRITE_BYTES: u8 = 0x10;

/// A v3 queues no more bytes than this, and an overrun leaves it deaf. Each byte gets one byte in
/// reply.
const PACKET_BYTES: usize = 4;
/// No command spans two packets. If a cancel left one half sent, it would pass our next commands on
/// to the chip.
pub const WRITTEN_BYTES_PER_PACKET: usize = PACKET_BYTES - 1;
/// A time-out that outlasts a packet at the slowest speed.
const SETTLE_TIMEOUT: Duration = Duration::from_millis(100);

/// One move of the lines. A step that pulses the clock expects it low and leaves it low. Bytes
/// travel with their top bit first.
#[derive(Clone, Copy)]
pub enum Step<'a> {
    Select {
        high: bool,
    },
    Clock {
        high: bool,
    },
    Data {
        high: bool,
    },
    Pulse,
    Write(&'a [u8]),
    /// Releases the data line, and yields the byte that eight pulses bring.
    ReadByte,
    /// Releases the data line, and yields 1 if it is high.
    ReadLevel,
}

/// The steps that raise all three lines. Select goes first, so that the chip ignores the other two.
pub const IDLE: [Step; 3] =
    [Step::Select { high: true }, Step::Data { high: true }, Step::Clock { high: true }];

/// A byte for the bridge, and whether its reply is a value rather than an acknowledgement.
#[derive(Clone, Copy)]
struct Request {
    byte: u8,
    yields_value: bool,
}

/// A Bus Pirate in raw-wire mode. Dropping it deselects the chip.
pub struct RawWire {
    mode: BinaryMode,
    owed_replies: usize,
}

impl RawWire {
    /// Enters raw-wire mode, and leaves all three lines high.
    pub fn connect(link: Link, options: &BusOptions) -> Result<Self, BusError> {
        let mut mode = BinaryMode::enter(link)?;
        configure(&mut mode, Protocol::RawWire, options)?;
        let mut wires = Self { mode, owed_replies: 0 };
        wires.run(&IDLE)?;
        // Without powered pull-ups, no line ever rises.
        match wires.run(&[Step::ReadLevel])?[..] {
            [1] => Ok(wires),
            [0] => Err(BusError::BusHeldLow),
            ref other => Err(BusError::unexpected(other)),
        }
    }

    /// Carries the steps out, and returns what they yield.
    pub fn run(&mut self, steps: &[Step]) -> Result<Vec<u8>, BusError> {
        let mut values = Vec::new();
        for packet in packets(steps) {
            self.mode.link.send(&packet.iter().map(|request| request.byte).collect::<Vec<_>>())?;
            self.owed_replies = packet.len();
            let deadline = self.mode.link.deadline_in(REPLY_TIMEOUT);
            for request in packet {
                let reply = self.mode.link.receive(deadline)?;
                self.owed_replies -= 1;
                if request.yields_value {
                    values.push(reply);
                } else if reply != SUCCESS {
                    return Err(BusError::unexpected(&[reply]));
                }
            }
        }
        Ok(values)
    }

    fn deselect(&mut self) -> Result<(), BusError> {
        let link = &mut self.mode.link;
        link.ignore_cancel();
        // The bridge's queue may still be full.
        let deadline = link.deadline_in(SETTLE_TIMEOUT);
        for _ in 0..self.owed_replies {
            link.listen(deadline)?;
        }
        // Leaving binary mode skips over the reply.
        link.send(&[SET_SELECT | 1])
    }
}

impl Drop for RawWire {
    fn drop(&mut self) {
        // If this fails, the next connection's change of mode releases the lines.
        let _ = self.deselect();
    }
}

fn packets(steps: &[Step]) -> Vec<Vec<Request>> {
    let mut packets: Vec<Vec<Request>> = Vec::new();
    for command in steps.iter().flat_map(|step| step.commands()) {
        match packets.last_mut() {
            Some(packet) if packet.len() + command.len() <= PACKET_BYTES => packet.extend(command),
            _ => packets.push(command),
        }
    }
    packets
}

impl Step<'_> {
    fn commands(self) -> Vec<Vec<Request>> {
        let yields_value = matches!(self, Self::ReadByte | Self::ReadLevel);
        let command =
            |bytes: &[u8]| bytes.iter().map(|&byte| Request { byte, yields_value }).collect();
        let byte = match self {
            Self::Select { high } => SET_SELECT | u8::from(high),
            Self::Clock { high } => SET_CLOCK | u8::from(high),
            Self::Data { high } => SET_DATA | u8::from(high),
            Self::Pulse => PULSE,
            Self::ReadByte => READ_BYTE,
            Self::ReadLevel => READ_LEVEL,
            Self::Write(bytes) => {
                let write = |part: &[u8]| {
                    command(&[&[WRITE_BYTES | (part.len() - 1) as u8], part].concat())
                };
                return bytes.chunks(WRITTEN_BYTES_PER_PACKET).map(write).collect();
            }
        };
        vec![command(&[byte])]
    }
}
