//! The MCP2221's commands. Each is one report, and is answered by one.

use crate::bus::BusError;
use crate::bus::usb::Link;
use crate::signal::Device;

const REPORT_BYTES: usize = 64;
/// What is left of a report for the bytes of a transaction.
pub const DATA_BYTES: usize = 60;

const STATUS: u8 = 0x10;
/// Fields of `STATUS` that make it change something. The reply repeats those that were obeyed.
const CANCEL: u8 = 0x10;
const SET_DIVIDER: u8 = 0x20;
const WRITE: u8 = 0x90;
const READ: u8 = 0x91;
const FETCH: u8 = 0x40;
const REBOOT: [u8; 4] = [0x70, 0xAB, 0xCD, 0xEF];
const ACCEPTED: u8 = 0x00;
const ADDRESS_NACK_FLAG: u8 = 0x40;

type Report = [u8; REPORT_BYTES];

/// What the I²C engine is doing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum State {
    Idle,
    Busy,
    /// Bytes that were read are waiting to be fetched.
    HasBytes,
    /// The engine stays in this state and the next until it is cancelled.
    Nack,
    TimedOut,
}

impl From<u8> for State {
    fn from(code: u8) -> Self {
        match code {
            0x00 => Self::Idle,
            0x25 => Self::Nack,
            0x54 | 0x55 => Self::HasBytes,
            0x12 | 0x17 | 0x23 | 0x33 | 0x44 | 0x52 | 0x62 => Self::TimedOut,
            _ => Self::Busy,
        }
    }
}

pub struct Status {
    pub state: State,
    pub divider: u8,
    pub was_address_refused: bool,
    pub are_lines_high: bool,
    /// The revisions of the hardware and the firmware, two characters each.
    pub revisions: [u8; 4],
}

pub struct Reports(pub Link);

impl Reports {
    pub fn status(&mut self) -> Result<Status, BusError> {
        let reply = self.ask(&[STATUS])?;
        Ok(Status {
            state: reply[8].into(),
            divider: reply[14],
            was_address_refused: reply[20] & ADDRESS_NACK_FLAG != 0,
            are_lines_high: reply[22] != 0 && reply[23] != 0,
            revisions: [reply[46], reply[47], reply[48], reply[49]],
        })
    }

    /// Ends a transfer. This is reported to wedge an engine that is idle.
    pub fn cancel_transfer(&mut self) -> Result<(), BusError> {
        self.ask(&[STATUS, 0, CANCEL]).map(drop)
    }

    /// Sets the speed, which only an idle engine allows.
    pub fn set_divider(&mut self, divider: u8) -> Result<(), BusError> {
        match self.ask(&[STATUS, 0, 0, SET_DIVIDER, divider])?[3] {
            SET_DIVIDER => Ok(()),
            _ => Err(BusError::Protocol { what: "refused to change its speed".into() }),
        }
    }

    /// Queues a write of up to [`DATA_BYTES`], and returns whether the engine took it.
    pub fn offer_write(&mut self, device: Device, bytes: &[u8]) -> Result<bool, BusError> {
        let header = [WRITE, bytes.len() as u8, 0, device.write_byte()];
        Ok(self.ask(&[&header, bytes].concat())?[1] == ACCEPTED)
    }

    /// Queues a read, and returns whether the engine took it.
    pub fn offer_read(&mut self, device: Device, length: usize) -> Result<bool, BusError> {
        let [low, high, ..] = length.to_le_bytes();
        Ok(self.ask(&[READ, low, high, device.read_byte()])?[1] == ACCEPTED)
    }

    /// The next bytes of a read. There are none while the engine is busy, or after a fault.
    pub fn fetch(&mut self) -> Result<Vec<u8>, BusError> {
        let [_, verdict, state, count, bytes @ ..] = self.ask(&[FETCH])?;
        let has_bytes = verdict == ACCEPTED && State::from(state) == State::HasBytes;
        Ok(bytes.get(..count.into()).filter(|_| has_bytes).unwrap_or_default().to_vec())
    }

    /// Restarts the chip, which leaves the USB and comes back.
    pub fn reboot(&mut self) -> Result<(), BusError> {
        self.send(&REBOOT)
    }

    fn ask(&mut self, command: &[u8]) -> Result<Report, BusError> {
        self.send(command)?;
        let deadline = self.0.deadline();
        loop {
            let reply = Report::try_from(self.0.receive(deadline)?);
            let reply = reply.map_err(|reply| BusError::unexpected(&reply))?;
            // Any other is a late answer to an earlier command.
            if reply[0] == command[0] {
                return Ok(reply);
            }
        }
    }

    fn send(&mut self, command: &[u8]) -> Result<(), BusError> {
        let mut report = command.to_vec();
        report.resize(REPORT_BYTES, 0);
        self.0.send(&report)
    }
}

impl Drop for Reports {
    fn drop(&mut self) {
        // The next program would take a reply that is left waiting for the answer to its command.
        self.0.set_cancellable(false);
        let _ = self.0.discard_waiting();
    }
}
